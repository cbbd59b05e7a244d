using WordEq.Limits;
using WordEq.Smt;

namespace WordEq.Solving;

/// <summary>
/// Finds the hints for the clauses that a SAT solver has learned, by reverse unit propagation: with such a clause false, the earlier
/// ones lead to a conflict. A literal that holds outright becomes a clause of its own, so that its reasons are given only once.
/// </summary>
internal sealed class UnitPropagation(int variableCount, Budget budget)
{
    private const int Assumed = -1;

    private readonly List<ClauseStep> steps = [];
    private readonly List<Watched>?[] watches = new List<Watched>?[2 * variableCount];
    private readonly bool[] isTrue = new bool[2 * variableCount];
    private readonly (int Reason, int Place)[] assignments = new (int, int)[variableCount];
    private readonly List<Literal> trail = [];
    private int propagated;

    private bool IsRefuted { get; set; }

    /// <returns>The lemmas and the derived clauses that the empty clause needs, which is the last.</returns>
    /// <exception cref="LimitReachedException">A limit was reached, or the learned clauses are no refutation.</exception>
    public static List<ClauseStep> Refute(PlainCircuit circuit, List<Literal[]> lemmas, List<Literal[]> learned, Budget budget)
    {
        var propagation = new UnitPropagation(circuit.VariableCount, budget);
        propagation.steps.AddRange(circuit.Clauses.Concat(lemmas).Select((clause, number) => new ClauseStep(number, clause, null)));
        for (int number = 0; number < circuit.Clauses.Count + lemmas.Count && !propagation.IsRefuted; number++)
        {
            propagation.Use(number);
        }

        foreach (var clause in learned.Append([]).TakeWhile(_ => !propagation.IsRefuted))
        {
            propagation.Derive(clause);
        }

        return propagation.Needed().FindAll(step => step.Number >= circuit.Clauses.Count);
    }

    private bool IsFalse(Literal literal) => isTrue[(!literal).Index];

    private List<ClauseStep> Needed()
    {
        bool[] isNeeded = new bool[steps.Count];
        isNeeded[^1] = true;
        for (int number = steps.Count - 1; number >= 0; number--)
        {
            foreach (int hint in isNeeded[number] ? steps[number].Hints ?? [] : [])
            {
                isNeeded[hint] = true;
            }
        }

        return steps.FindAll(step => isNeeded[step.Number]);
    }

    private int AddStep(Literal[] clause, int[] hints)
    {
        steps.Add(new(steps.Count, clause, hints));
        IsRefuted = clause is [];
        return steps.Count - 1;
    }

    private void Derive(Literal[] learned)
    {
        if (Array.Exists(learned, literal => isTrue[literal.Index]))
        {
            return;
        }

        var clause = Array.FindAll(learned, literal => !IsFalse(literal));
        int outright = trail.Count;
        Array.ForEach(clause, literal => Assign(!literal, Assumed));
        int[] hints = Hints(Propagate() ?? throw new LimitReachedException("internal error: a learned clause does not follow"));
        trail[outright..].ForEach(literal => isTrue[literal.Index] = false);
        trail.RemoveRange(outright, trail.Count - outright);
        propagated = outright;
        Use(AddStep(clause, hints));
    }

    /// <summary>Lets a clause take part, with nothing assumed.</summary>
    private void Use(int number)
    {
        budget.Spend(10 + steps[number].Literals.Length);
        Literal[] open = [.. steps[number].Literals.Where(literal => !IsFalse(literal)).Distinct()];
        if (Array.Exists(open, literal => isTrue[literal.Index]))
        {
            return;
        }

        if (open.Length > 1)
        {
            Watch(open[0], new(number, open));
            Watch(open[1], new(number, open));
            return;
        }

        int? conflict = open is [var unit] ? HoldOutright(unit, number) : number;
        if (conflict is { } falsified)
        {
            AddStep([], Hints(falsified));
        }
    }

    /// <returns>The number of a clause that has become false, or null.</returns>
    private int? HoldOutright(Literal unit, int reason)
    {
        int first = trail.Count;
        Assign(unit, reason);
        if (Propagate() is { } conflict)
        {
            return conflict;
        }

        foreach (var literal in trail[first..])
        {
            ref int its = ref assignments[literal.Variable].Reason;
            its = steps[its].Literals.Length == 1 ? its : AddStep([literal], Hints(its, assumed: literal.Variable));
        }

        return null;
    }

    private void Watch(Literal literal, Watched clause) => (watches[literal.Index] ??= []).Add(clause);

    private void Assign(Literal literal, int reason)
    {
        (isTrue[literal.Index], assignments[literal.Variable]) = (true, (reason, trail.Count));
        trail.Add(literal);
    }

    /// <returns>The number of a clause that has become false, or null.</returns>
    private int? Propagate()
    {
        while (propagated < trail.Count)
        {
            var falsified = !trail[propagated++];
            var watching = watches[falsified.Index] ?? [];
            budget.Spend(4 + (2 * watching.Count));
            for (int i = watching.Count - 1; i >= 0; i--)
            {
                var (number, clause) = watching[i];
                (clause[0], clause[1]) = (clause[0] == falsified ? clause[1] : clause[0], falsified);
                if (isTrue[clause[0].Index])
                {
                    continue;
                }

                if (NextOpen(clause) is { } other)
                {
                    (clause[1], clause[other]) = (clause[other], falsified);
                    Watch(clause[1], watching[i]);
                    watching[i] = watching[^1];
                    watching.RemoveAt(watching.Count - 1);
                }
                else if (IsFalse(clause[0]))
                {
                    return number;
                }
                else
                {
                    Assign(clause[0], number);
                }
            }
        }

        return null;
    }

    private int? NextOpen(Literal[] clause)
    {
        for (int place = 2; place < clause.Length; place++)
        {
            if (!IsFalse(clause[place]))
            {
                return place;
            }
        }

        return null;
    }

    /// <summary>The reasons that make a clause false, in the order in which they did, and then that clause.</summary>
    private int[] Hints(int conflict, int? assumed = null)
    {
        var seen = new HashSet<int>(assumed is { } variable ? [variable] : []);
        var used = new List<(int Reason, int Place)>();
        for (var pending = new Stack<int>([conflict]); pending.TryPop(out int number);)
        {
            budget.Spend(4 * steps[number].Literals.Length);
            foreach (var literal in steps[number].Literals)
            {
                if (seen.Add(literal.Variable) && assignments[literal.Variable] is { Reason: not Assumed } assignment)
                {
                    used.Add(assignment);
                    pending.Push(assignment.Reason);
                }
            }
        }

        return [.. used.OrderBy(each => each.Place).Select(each => each.Reason), conflict];
    }

    /// <summary>The literals of a clause that are not false outright. The first two are watched.</summary>
    private readonly record struct Watched(int Number, Literal[] Literals);
}
