using WordEq.Checking;
using WordEq.Formats;
using WordEq.Limits;

namespace WordEq.Smt;

/// <summary>
/// Solves a problem with formulas. The SAT solver proposes truth values, the word solver decides the constraints that matter
/// among them, and a small set that has no solution is learned as a clause. A proposal that is too hard is put aside for the
/// next round, which has more work for each.
/// </summary>
internal sealed class BooleanSearch
{
    private const long FirstWorkLimit = 20_000_000;
    private const int WorkGrowth = 8;

    // Models that a function without a reduction spoils: after so many the function's values are no longer learned, and after
    // so many more the search ends.
    private const int MaxInstantiations = 16;
    private const int MaxSpoiled = 64;

    private readonly Problem problem;
    private readonly Func<Problem, SolveResult> solve;
    private readonly Budget budget;
    private readonly Circuit circuit = new();
    private readonly Encoder encoder;
    private int spoiled;

    public BooleanSearch(Problem problem, Func<Problem, SolveResult> solve, Budget budget)
    {
        (this.problem, this.solve, this.budget) = (problem, solve, budget);
        encoder = new(circuit, new(circuit, [.. problem.WordVariables, .. problem.IntegerVariables]), budget);

        // The alphabet and non-emptiness are for the user's variables, and not for those that reductions add.
        var words = problem.Alphabet is null ? null : Language.Over(problem.Alphabet);
        circuit.Assert(circuit.Holds([
            .. problem.Constraints.Where(constraint => constraint is not Assertion),
            .. problem.WordVariables.Where(_ => problem.NonEmpty)
                .Select(name => new LinearConstraint(LinearSum.LengthOf(name), Relation.Greater, 0)),
            .. problem.WordVariables.Where(_ => words is not null).Select(name => new Membership(Term.Variable(name), words!))]));
        foreach (var constraint in problem.Constraints)
        {
            if (constraint is Assertion assertion)
            {
                circuit.Assert(encoder.Encode(assertion.Formula));
            }
            else
            {
                circuit.Know(constraint);
            }
        }
    }

    public SolveResult Solve()
    {
        for (long work = FirstWorkLimit; ; work *= WorkGrowth)
        {
            if (Round(work) is { } result)
            {
                return result;
            }
        }
    }

    /// <returns>Null if more work could change the answer.</returns>
    private SolveResult? Round(long work)
    {
        var sat = new SatSolver(budget);
        var (added, wasCutShort, verdict) = (0, false, new SolveResult(Status.Unsat));
        while (spoiled < MaxSpoiled)
        {
            sat.Grow(circuit.VariableCount);
            circuit.Clauses[added..].ForEach(sat.Add);
            added = circuit.Clauses.Count;
            if (!sat.Solve())
            {
                return wasCutShort ? null : verdict;
            }

            var relevant = circuit.Relevant(sat);
            var (proposal, before) = (new Problem(relevant.SelectMany(circuit.MeaningOf)), budget.Work);
            var result = relevant.TrueForAll(sat.IsForced) && !wasCutShort ? solve(proposal) : budget.Within(work, () => solve(proposal));
            if (result?.Status == Status.Unsat)
            {
                var core = new Conflict(circuit, solve, budget, budget.Work - before).Among(relevant, sat.IsForced, result.Core);
                circuit.Clauses.Add([.. core.Select(literal => literal ^ 1)]);
                continue;
            }

            if (result?.Model is { } values && (result = Evaluate(Complete(values, sat))) is not { Status: Status.Unknown })
            {
                if (result is not null)
                {
                    return result;
                }

                continue;
            }

            // This clause is not known to be true, so it holds for this round only. Forced literals may rest on such clauses.
            (wasCutShort, verdict) = (wasCutShort || result is null, result ?? verdict);
            sat.Add([.. relevant.Select(literal => literal ^ 1)]);
        }

        return verdict;
    }

    private Model Complete(Model values, SatSolver sat) => new(
        problem.WordVariables.Select(name => KeyValuePair.Create(name, values.Words.GetValueOrDefault(name, Word.Empty))),
        problem.IntegerVariables.Select(name => KeyValuePair.Create(name, values.Integers.GetValueOrDefault(name))))
    {
        Booleans = new OrderedDictionary<string, bool>(problem.BooleanVariables.Select(name =>
            KeyValuePair.Create(name, encoder.Flags.TryGetValue(name, out int literal) && sat.IsTrue(literal)))).AsReadOnly<string, bool>(),
    };

    /// <returns>Sat or unknown; or null, if something was learned that rules the model out.</returns>
    private SolveResult? Evaluate(Model model)
    {
        if (ModelChecker.FindViolation(problem, model, budget) is not { } violation)
        {
            return new(Status.Sat, model);
        }

        if (encoder.Opaque.Count > 0 && ++spoiled <= MaxInstantiations)
        {
            var evaluator = new Evaluator(model, budget);
            encoder.Opaque.ForEach(application => encoder.Instantiate(application, evaluator));
            return null;
        }

        var names = encoder.Opaque.Select(each => each.Operator == "str.in_re" ? "str.to_re" : each.Operator).Distinct();
        return new(Status.Unknown,
            reason: names.Any() ? string.Join(", ", names) : $"internal error: the model found is wrong. {violation}");
    }
}
