using WordEq.Limits;

namespace WordEq.Solving;

/// <summary>
/// Proves a problem with formulas. It is first decided without a proof, so the verdict never depends on one. If it has no solution,
/// its equations and linear constraints are tried by themselves, and then its Boolean structure is refuted with lemmas.
/// </summary>
internal sealed class ProvablePartStage : IStage
{
    public bool AppliesTo(Problem problem, Pipeline rest) =>
        rest.WantsProof && (problem.HasFormulas || problem.Constraints.Any(constraint => constraint is Avoidance));

    public Outcome Solve(Problem problem, Pipeline rest)
    {
        if (problem.Constraints.All(constraint => constraint is { IsBasic: true } and not Avoidance))
        {
            return WithoutBooleans(problem, rest);
        }

        long before = rest.Budget.Work;
        var verdict = (rest with { WantsProof = false }).Solve(problem);
        if (verdict.Status != Status.Unsat)
        {
            return verdict;
        }

        long verdictWork = rest.Budget.Work - before;
        try
        {
            return RefutePlainPart(problem, verdictWork, rest) ?? RefuteFormula(problem, verdict, verdictWork, rest);
        }
        catch (LimitReachedException limit)
        {
            return verdict with { Reason = limit.Message };
        }
    }

    /// <summary>A conjunction of atoms, beside Boolean variables that are only declared.</summary>
    private static Outcome WithoutBooleans(Problem problem, Pipeline rest)
    {
        var atoms = new Problem(problem.Constraints, problem.WordVariables, problem.IntegerVariables);
        var outcome = rest.Solve(atoms.WithAlphabet(problem.Alphabet).WithNonEmpty(problem.NonEmpty));
        return outcome with { Model = outcome.Model?.WithBooleans(problem.BooleanVariables.ToDictionary(name => name, _ => false)) };
    }

    private static long ShortAttempt(long verdictWork) => (3 * verdictWork) + Tuning.WorkForProvablePart;

    private static Outcome? RefutePlainPart(Problem problem, long verdictWork, Pipeline rest)
    {
        try
        {
            var outcome = rest.Budget.Within(ShortAttempt(verdictWork), () => rest.Solve(problem.PlainPart()));
            return outcome?.Proof is null ? null : outcome;
        }
        catch (CaseTooLargeException)
        {
            return null;
        }
    }

    private static Outcome RefuteFormula(Problem problem, Outcome verdict, long verdictWork, Pipeline rest)
    {
        var encoding = new PlainEncoding(problem, rest.Budget);
        bool isExact = encoding.OpaqueFunctions.Count == 0;

        // The core may rest on a function, while other constraints can be refuted without.
        var roots = encoding.Roots(isExact ? verdict.Core : null);
        var search = new LemmaSearch(encoding.Circuit, roots, rest with { WantsProof = false, ComesFromConditions = true });
        long work = isExact ? (Tuning.ProofWorkPerVerdictWork * verdictWork) + Tuning.SpareWorkForFormulaProof : ShortAttempt(verdictWork);
        return rest.Budget.Within(work, search.Run) switch
        {
            { Proof: ClauseRefutation refutation } => verdict with { Proof = refutation with { WorkPerLemma = work } },
            _ when !isExact => verdict with { Reason = $"proofs have no rules for {string.Join(", ", encoding.OpaqueFunctions)}" },
            { Status: Status.Sat } => Outcome.Unknown("internal error: a formula that was refuted has a solution"),
            var open => verdict with { Reason = open?.Reason ?? "the search for lemmas takes far more work than the verdict did" },
        };
    }
}
