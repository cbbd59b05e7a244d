using WordEq.Limits;

namespace WordEq.Solving;

/// <summary>
/// Proves a problem with formulas. It is first decided without a proof, so the verdict never depends on one. If it has no solution,
/// its equations and linear constraints are tried by themselves, and then its Boolean structure is refuted with lemmas.
/// </summary>
internal sealed class FormulaProofStage : IStage
{
    public bool AppliesTo(Problem problem, Pipeline rest) =>
        rest.WantsProof && (problem.HasFormulas || problem.Constraints.Any(constraint => constraint is Avoidance));

    public Outcome Solve(Problem problem, Pipeline rest)
    {
        if (problem.Constraints.All(constraint => constraint is { IsBasic: true } and not Avoidance))
        {
            return WithoutBooleans(problem, rest);
        }

        var verdict = (rest with { WantsProof = false }).Solve(problem);
        if (verdict.Status != Status.Unsat)
        {
            return verdict;
        }

        if (PlainProofStage.TryPlainPart(problem, rest) is { Proof: not null } plain)
        {
            return plain;
        }

        try
        {
            return RefuteFormula(problem, verdict, rest);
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

    private static Outcome RefuteFormula(Problem problem, Outcome verdict, Pipeline rest)
    {
        var encoding = new PlainEncoding(problem, rest.Budget);
        bool isExact = encoding.OpaqueFunctions.Count == 0;

        // The core may rest on a function, while other constraints can be refuted without.
        var roots = encoding.Roots(isExact ? verdict.Core : null);
        var search = new LemmaSearch(encoding.Circuit, roots, rest with { WantsProof = false, ComesFromConditions = true });
        long work = isExact ? (Tuning.ProofWorkPerVerdictWork * rest.Budget.Work) + Tuning.SpareWorkForFormulaProof
            : (Tuning.OpaqueProofWorkPerVerdictWork * rest.Budget.Work) + Tuning.WorkForProvablePart;
        return rest.Budget.Within(work, search.Run) switch
        {
            { Proof: ClauseRefutation refutation } => verdict with { Proof = refutation with { WorkPerLemma = work } },
            _ when !isExact => verdict with { Reason = $"proofs have no rules for {string.Join(", ", encoding.OpaqueFunctions)}" },
            { Status: Status.Sat } => Outcome.Unknown("internal error: a formula that was refuted has a solution"),
            var open => verdict with { Reason = open?.Reason ?? "the search for lemmas takes far more work than the verdict did" },
        };
    }
}
