using WordEq.Limits;

namespace WordEq.Smt;

/// <summary>
/// Conflict-driven clause learning: watched literals, first unique implication points, activities and saved phases.
/// Variable v has the literals 2v and 2v + 1, which is its negation.
/// </summary>
internal sealed class SatSolver(Budget budget)
{
    private const double ActivityGrowth = 1.05;
    private const double MaxActivity = 1e100;

    private readonly List<Variable> variables = [];
    private readonly List<List<int[]>> watches = [];
    private readonly List<int> trail = [];
    private readonly List<int> levelStarts = [];
    private readonly PriorityQueue<int, (double, int)> undecided = new();
    private double bump = 1;
    private int propagated;
    private bool isRefuted;

    public bool IsTrue(int literal) => variables[literal >> 1] is { IsAssigned: true } variable && variable.Literal == literal;

    /// <summary>Whether the literal, which is true, follows from the clauses with no decision.</summary>
    public bool IsForced(int literal) => variables[literal >> 1].Level == 0;

    public void Grow(int variableCount)
    {
        while (variables.Count < variableCount)
        {
            undecided.Enqueue(variables.Count, (0, variables.Count));
            variables.Add(new() { Literal = (2 * variables.Count) + 1, IsQueued = true });
            watches.AddRange([], []);
        }
    }

    /// <summary>Adds a clause, and takes back all decisions.</summary>
    public void Add(int[] clause)
    {
        Backtrack(0);
        if (!Array.Exists(clause, IsTrue))
        {
            int[] open = [.. clause.Where(literal => !IsTrue(literal ^ 1)).Distinct()];
            isRefuted |= open is [];
            Attach(open, isUnit: open.Length == 1);
        }
    }

    /// <summary>Whether the clauses can be satisfied; if so, every variable is assigned.</summary>
    public bool Solve()
    {
        while (!isRefuted)
        {
            if (Propagate() is { } conflict)
            {
                isRefuted = levelStarts.Count == 0;
                Attach(isRefuted ? [] : Learn(conflict), isUnit: !isRefuted);
            }
            else if (!undecided.TryDequeue(out int next, out _))
            {
                return true;
            }
            else
            {
                variables[next].IsQueued = false;
                if (!variables[next].IsAssigned)
                {
                    levelStarts.Add(trail.Count);
                    Assign(variables[next].Literal, null);
                }
            }
        }

        return false;
    }

    private void Attach(int[] clause, bool isUnit)
    {
        if (clause.Length > 1)
        {
            watches[clause[0]].Add(clause);
            watches[clause[1]].Add(clause);
        }

        if (isUnit)
        {
            Assign(clause[0], clause);
        }
    }

    private void Assign(int literal, int[]? reason)
    {
        var variable = variables[literal >> 1];
        (variable.IsAssigned, variable.Literal, variable.Level, variable.Reason) = (true, literal, levelStarts.Count, reason);
        trail.Add(literal);
    }

    /// <returns>A clause that has become false, or null.</returns>
    private int[]? Propagate()
    {
        while (propagated < trail.Count)
        {
            int falsified = trail[propagated++] ^ 1;
            var watching = watches[falsified];
            budget.Spend(4 + (2 * watching.Count));
            for (int i = watching.Count - 1; i >= 0; i--)
            {
                int[] clause = watching[i];
                (clause[0], clause[1]) = (clause[0] ^ clause[1] ^ falsified, falsified);
                if (IsTrue(clause[0]))
                {
                    continue;
                }

                int other = 2;
                while (other < clause.Length && IsTrue(clause[other] ^ 1))
                {
                    other++;
                }

                if (other < clause.Length)
                {
                    (clause[1], clause[other], watching[i]) = (clause[other], falsified, watching[^1]);
                    watching.RemoveAt(watching.Count - 1);
                    watches[clause[1]].Add(clause);
                }
                else if (IsTrue(clause[0] ^ 1))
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

    /// <summary>Resolves until one literal of the last level is left, and goes back to where the clause implies it.</summary>
    private int[] Learn(int[] conflict)
    {
        var (seen, earlier) = (new HashSet<int>(), new List<int>());
        int open = 0, at = trail.Count;
        for (int[]? clause = conflict; clause is not null; clause = --open > 0 ? variables[trail[at] >> 1].Reason : null)
        {
            foreach (int literal in clause)
            {
                if (variables[literal >> 1] is { Level: > 0 } variable && seen.Add(literal >> 1))
                {
                    (variable.Activity, variable.IsQueued) = (variable.Activity + bump, false);
                    open += variable.Level == levelStarts.Count ? 1 : 0;
                    earlier.AddRange(variable.Level < levelStarts.Count ? [literal] : []);
                }
            }

            at = trail.FindLastIndex(at - 1, literal => seen.Contains(literal >> 1));
        }

        int[] learned = [trail[at] ^ 1, .. earlier.OrderByDescending(literal => variables[literal >> 1].Level)];
        Backtrack(learned.Length > 1 ? variables[learned[1] >> 1].Level : 0);
        if ((bump *= ActivityGrowth) > MaxActivity)
        {
            variables.ForEach(variable => variable.Activity /= MaxActivity);
            bump /= MaxActivity;
        }

        return learned;
    }

    private void Backtrack(int level)
    {
        if (level == levelStarts.Count)
        {
            return;
        }

        foreach (int literal in trail[levelStarts[level]..])
        {
            var variable = variables[literal >> 1];
            if (!variable.IsQueued)
            {
                undecided.Enqueue(literal >> 1, (-variable.Activity, literal >> 1));
            }

            (variable.IsAssigned, variable.IsQueued) = (false, true);
        }

        propagated = levelStarts[level];
        trail.RemoveRange(propagated, trail.Count - propagated);
        levelStarts.RemoveRange(level, levelStarts.Count - level);
    }

    private sealed class Variable
    {
        public bool IsAssigned { get; set; }

        /// <summary>It waits for a decision under its present activity.</summary>
        public bool IsQueued { get; set; }

        /// <summary>Its literal that is true, or was last.</summary>
        public int Literal { get; set; }

        public int Level { get; set; }

        public int[]? Reason { get; set; }

        public double Activity { get; set; }
    }
}
