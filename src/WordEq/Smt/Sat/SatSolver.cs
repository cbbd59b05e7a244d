using System.Runtime.InteropServices;
using WordEq.Limits;

namespace WordEq.Smt;

/// <summary>
/// Conflict-driven clause learning, with assumptions and restarts. With a theory, the theory chooses the decisions and may end them
/// early; after every second restart, the variables of recent conflicts come first.
/// </summary>
internal sealed partial class SatSolver(Budget budget)
{
    private readonly List<bool?> values = [];
    private readonly List<Variable> variables = [];
    private readonly List<List<Literal[]>?> watches = [];
    private readonly List<Literal> trail = [];
    private readonly List<int> levelStarts = [];
    private readonly VariableOrder order = new();

    // Empty, except while repeats are dropped.
    private readonly NumberSet taken = new();
    private int propagated;
    private int assumptionLevels;
    private int restarts;
    private int conflictsSinceRestart;
    private bool isRefuted;

    public ITheory? Theory { get; set; }

    /// <summary>If given, receives each learned clause. Without a theory it follows by unit propagation from the earlier ones.</summary>
    public List<Literal[]>? Learned { get; init; }

    /// <summary>The true literals, oldest first.</summary>
    public ReadOnlySpan<Literal> Trail => CollectionsMarshal.AsSpan(trail);

    /// <summary>After <see cref="Solve"/> has failed: assumptions that cannot all hold.</summary>
    public List<Literal> Failed { get; } = [];

    public int VariableCount => variables.Count;

    private int Level => levelStarts.Count;

    public bool? ValueOf(Literal literal) => values[literal.Index];

    public bool IsTrue(Literal literal) => values[literal.Index] == true;

    /// <summary>Whether the literal, which is true, follows from the clauses and the assumptions with no decision.</summary>
    public bool IsForced(Literal literal) => VariableOf(literal).Level <= assumptionLevels;

    public Literal NewLiteral()
    {
        var literal = Literal.Of(variables.Count);
        variables.Add(new() { Phase = !literal });
        for (int sign = 0; sign < 2; sign++)
        {
            values.Add(null);
            watches.Add(null);
        }

        order.AddVariable();
        Release(literal.Variable);
        return literal;
    }

    public void Grow(int variableCount)
    {
        while (variables.Count < variableCount)
        {
            NewLiteral();
        }
    }

    public void TakeBackDecisions() => Backtrack(0);

    /// <summary>Adds a clause, and takes back all decisions.</summary>
    public void Add(params ReadOnlySpan<Literal> clause)
    {
        Backtrack(0);
        Span<Literal> open = clause.Length <= Tuning.FewOperands ? stackalloc Literal[Tuning.FewOperands] : new Literal[clause.Length];
        int count = 0;
        foreach (var literal in clause)
        {
            if (IsTrue(literal))
            {
                return;
            }

            if (!IsTrue(!literal))
            {
                open[count++] = literal;
            }
        }

        var kept = Distinct(open[..count]);
        isRefuted |= kept is [];
        Watch(kept);
        if (kept is [var unit])
        {
            Assign(unit, kept);
        }
    }

    /// <summary>Each literal once, in their order.</summary>
    public Literal[] Distinct(ReadOnlySpan<Literal> literals, Literal? without = null)
    {
        var (kept, count) = (new Literal[literals.Length], 0);
        foreach (var literal in literals)
        {
            if (literal != without && taken.Add(literal.Index))
            {
                kept[count++] = literal;
            }
        }

        Array.Resize(ref kept, count);
        foreach (var literal in kept)
        {
            taken.Remove(literal.Index);
        }

        return kept;
    }

    /// <summary>Whether the clauses and the assumptions can all hold. If so, and with no theory, every variable has a value.</summary>
    public bool Solve(params ReadOnlySpan<Literal> assumptions)
    {
        Backtrack(0);
        Failed.Clear();
        assumptionLevels = assumptions.Length;
        while (!isRefuted)
        {
            if ((Propagate() ?? Theory?.FindConflict()) is { } conflict)
            {
                Learn(conflict);
                RestartIfDue();
            }
            else if (Level < assumptions.Length)
            {
                if (!Assume(assumptions[Level]))
                {
                    return false;
                }
            }
            else if (NextDecision() is { } decision)
            {
                OpenLevel();
                Assign(decision, null);
            }
            else
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>1, 1, 2, 1, 1, 2, 4, …, counted from one.</summary>
    private static int Luby(int index) =>
        int.IsPow2(index + 1) ? (index + 1) / 2 : Luby(index + 1 - (1 << int.Log2(index)));

    private ref Variable VariableOf(Literal literal) => ref CollectionsMarshal.AsSpan(variables)[literal.Variable];

    private void Watch(Literal[] clause)
    {
        if (clause.Length > 1)
        {
            (watches[clause[0].Index] ??= []).Add(clause);
            (watches[clause[1].Index] ??= []).Add(clause);
        }
    }

    private void Assign(Literal literal, Literal[]? reason)
    {
        ref var variable = ref VariableOf(literal);
        (variable.Phase, variable.Level, variable.Reason) = (literal, Level, reason);
        (values[literal.Index], values[(!literal).Index]) = (true, false);
        trail.Add(literal);
    }

    private void OpenLevel()
    {
        levelStarts.Add(trail.Count);
        Theory?.OpenLevel();
    }

    /// <returns>False if the assumption is false already.</returns>
    private bool Assume(Literal assumption)
    {
        if (IsTrue(!assumption))
        {
            Blame(assumption);
            return false;
        }

        OpenLevel();
        if (!IsTrue(assumption))
        {
            Assign(assumption, null);
        }

        return true;
    }

    private Literal? NextDecision()
    {
        while ((Theory is null || restarts % 2 == 1) && order.Dequeue() is { } next)
        {
            var phase = variables[next].Phase;
            if (ValueOf(phase) is null)
            {
                return Theory?.Prefers(phase) == false ? !phase : phase;
            }
        }

        return Theory?.Choose();
    }

    private void RestartIfDue()
    {
        if (++conflictsSinceRestart >= Tuning.ConflictsPerRestart * Luby(restarts + 1))
        {
            (restarts, conflictsSinceRestart) = (restarts + 1, 0);
            Backtrack(0);
            DeleteClausesIfDue();
        }
    }

    /// <returns>A clause that has become false, or null.</returns>
    private Literal[]? Propagate()
    {
        while (propagated < trail.Count)
        {
            var falsified = !trail[propagated++];
            var watching = watches[falsified.Index];
            budget.Spend(4 + (2 * (watching?.Count ?? 0)));
            for (int i = (watching?.Count ?? 0) - 1; i >= 0; i--)
            {
                var clause = watching![i];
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
                (watches[clause[1].Index] ??= []).Add(clause);
                return true;
            }
        }

        return false;
    }

    private void Backtrack(int level)
    {
        if (level >= Level)
        {
            return;
        }

        propagated = levelStarts[level];
        for (int at = propagated; at < trail.Count; at++)
        {
            values[trail[at].Index] = values[(!trail[at]).Index] = null;
            Release(trail[at].Variable);
        }

        trail.RemoveRange(propagated, trail.Count - propagated);
        levelStarts.RemoveRange(level, Level - level);
        Theory?.Backtrack(level);
    }

    /// <summary>Lets a variable without a value wait for a decision. A theory decides those that were in no conflict, if need be.</summary>
    private void Release(int variable)
    {
        if (Theory is null || order.WasInConflict(variable))
        {
            order.Enqueue(variable);
        }
    }

    private struct Variable
    {
        /// <summary>Its literal that is true, or was last.</summary>
        public Literal Phase { get; set; }

        public int Level { get; set; }

        public Literal[]? Reason { get; set; }
    }
}
