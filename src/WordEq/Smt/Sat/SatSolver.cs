using WordEq.Limits;

namespace WordEq.Smt;

/// <summary>Conflict-driven clause learning: watched literals, first unique implication points, activities and saved phases.</summary>
internal sealed class SatSolver(Budget budget)
{
    // Activities are scaled down long before they overflow.
    private const double MaxActivity = 1e100;

    private readonly List<Variable> variables = [];
    private readonly List<List<Literal[]>> watches = [];
    private readonly List<Literal> trail = [];
    private readonly List<int> levelStarts = [];
    private readonly PriorityQueue<int, (double, int)> undecided = new();
    private double bump = 1;
    private int propagated;
    private bool isRefuted;

    /// <summary>If given, receives each learned clause. It follows by unit propagation from the added and the earlier ones.</summary>
    public List<Literal[]>? Learned { get; init; }

    private int Level => levelStarts.Count;

    public bool IsTrue(Literal literal) => VariableOf(literal) is { IsAssigned: true } variable && variable.Literal == literal;

    /// <summary>Whether the literal, which is true, follows from the clauses with no decision.</summary>
    public bool IsForced(Literal literal) => VariableOf(literal).Level == 0;

    public void Grow(int variableCount)
    {
        while (variables.Count < variableCount)
        {
            undecided.Enqueue(variables.Count, (0, variables.Count));
            variables.Add(new() { Literal = !Literal.Of(variables.Count), IsQueued = true });
            watches.AddRange([], []);
        }
    }

    /// <summary>Adds a clause, and takes back all decisions.</summary>
    public void Add(Literal[] clause)
    {
        Backtrack(0);
        if (Array.Exists(clause, IsTrue))
        {
            return;
        }

        Literal[] open = [.. clause.Where(literal => !IsTrue(!literal)).Distinct()];
        isRefuted |= open is [];
        Watch(open);
        if (open is [var unit])
        {
            Assign(unit, open);
        }
    }

    /// <summary>Whether the clauses can be satisfied; if so, every variable is assigned.</summary>
    public bool Solve()
    {
        while (!isRefuted)
        {
            if (Propagate() is not { } conflict)
            {
                if (!Decide())
                {
                    return true;
                }
            }
            else if (Level == 0)
            {
                isRefuted = true;
            }
            else
            {
                Learn(conflict);
            }
        }

        return false;
    }

    private Variable VariableOf(Literal literal) => variables[literal.Variable];

    private void Watch(Literal[] clause)
    {
        if (clause.Length > 1)
        {
            watches[clause[0].Index].Add(clause);
            watches[clause[1].Index].Add(clause);
        }
    }

    private void Assign(Literal literal, Literal[]? reason)
    {
        var variable = VariableOf(literal);
        (variable.IsAssigned, variable.Literal, variable.Level, variable.Reason) = (true, literal, Level, reason);
        trail.Add(literal);
    }

    /// <returns>False if every variable is assigned.</returns>
    private bool Decide()
    {
        while (undecided.TryDequeue(out int next, out _))
        {
            variables[next].IsQueued = false;
            if (!variables[next].IsAssigned)
            {
                levelStarts.Add(trail.Count);
                Assign(variables[next].Literal, null);
                return true;
            }
        }

        return false;
    }

    /// <returns>A clause that has become false, or null.</returns>
    private Literal[]? Propagate()
    {
        while (propagated < trail.Count)
        {
            var falsified = !trail[propagated++];
            var watching = watches[falsified.Index];
            budget.Spend(4 + (2 * watching.Count));
            for (int i = watching.Count - 1; i >= 0; i--)
            {
                var clause = watching[i];
                if (clause[0] == falsified)
                {
                    (clause[0], clause[1]) = (clause[1], falsified);
                }

                if (IsTrue(clause[0]))
                {
                    continue;
                }

                if (MoveSecondWatch(clause))
                {
                    watching[i] = watching[^1];
                    watching.RemoveAt(watching.Count - 1);
                }
                else if (IsTrue(!clause[0]))
                {
                    return clause;
                }
                else
                {
                    Assign(clause[0], clause);
                }
            }
        }

        return null;
    }

    /// <returns>False if all literals but the first are false.</returns>
    private bool MoveSecondWatch(Literal[] clause)
    {
        for (int other = 2; other < clause.Length; other++)
        {
            if (!IsTrue(!clause[other]))
            {
                (clause[1], clause[other]) = (clause[other], clause[1]);
                watches[clause[1].Index].Add(clause);
                return true;
            }
        }

        return false;
    }

    /// <summary>Goes back to where the clause that the conflict teaches has one literal left, and makes that true.</summary>
    private void Learn(Literal[] conflict)
    {
        var learned = Resolve(conflict);
        Learned?.Add(learned);
        Backtrack(learned.Length > 1 ? VariableOf(learned[1]).Level : 0);
        Watch(learned);
        Assign(learned[0], learned);
        bump *= Tuning.ActivityGrowth;
        if (bump > MaxActivity)
        {
            variables.ForEach(variable => variable.Activity /= MaxActivity);
            bump /= MaxActivity;
        }
    }

    /// <summary>Resolves with reasons until one literal of the last level is left. It comes first, and the others by level.</summary>
    private Literal[] Resolve(Literal[] clause)
    {
        var seen = new HashSet<int>();
        var earlier = new List<Literal>();
        int ofLastLevel = 0, at = trail.Count;
        while (true)
        {
            foreach (var literal in clause.Where(literal => VariableOf(literal).Level > 0 && seen.Add(literal.Variable)))
            {
                var variable = VariableOf(literal);
                (variable.Activity, variable.IsQueued) = (variable.Activity + bump, false);
                if (variable.Level == Level)
                {
                    ofLastLevel++;
                }
                else
                {
                    earlier.Add(literal);
                }
            }

            at = trail.FindLastIndex(at - 1, literal => seen.Contains(literal.Variable));
            if (--ofLastLevel == 0)
            {
                return [!trail[at], .. earlier.OrderByDescending(literal => VariableOf(literal).Level)];
            }

            clause = VariableOf(trail[at]).Reason!;
        }
    }

    private void Backtrack(int level)
    {
        if (level == Level)
        {
            return;
        }

        foreach (var literal in trail[levelStarts[level]..])
        {
            var variable = VariableOf(literal);
            if (!variable.IsQueued)
            {
                undecided.Enqueue(literal.Variable, (-variable.Activity, literal.Variable));
            }

            (variable.IsAssigned, variable.IsQueued) = (false, true);
        }

        propagated = levelStarts[level];
        trail.RemoveRange(propagated, trail.Count - propagated);
        levelStarts.RemoveRange(level, Level - level);
    }

    private sealed class Variable
    {
        public bool IsAssigned { get; set; }

        /// <summary>It waits for a decision under its present activity.</summary>
        public bool IsQueued { get; set; }

        /// <summary>Its literal that is true, or was last.</summary>
        public Literal Literal { get; set; }

        public int Level { get; set; }

        public Literal[]? Reason { get; set; }

        public double Activity { get; set; }
    }
}
