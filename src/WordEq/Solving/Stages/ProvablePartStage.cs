using WordEq.Limits;

namespace WordEq.Solving;

/// <summary>
/// Proofs have no rules for formulas and avoided factors. So a problem with those is first decided without a proof. If it has no
/// solution, its plain part is tried by itself, since a refutation of a part is one of the whole.
/// </summary>
internal sealed class ProvablePartStage : IStage
{
    public bool AppliesTo(Problem problem, Pipeline rest) =>
        rest.WantsProof && (problem.HasFormulas || problem.Constraints.Any(constraint => constraint is Avoidance));

    public Outcome Solve(Problem problem, Pipeline rest)
    {
        var verdict = (rest with { WantsProof = false }).Solve(problem);
        if (verdict.Status != Status.Unsat)
        {
            return verdict;
        }

        return Prove(problem.PlainPart(), rest) is { Proof: not null } proved
            ? proved
            : verdict with { Proof = null, Reason = "proofs have no rules for formulas" };
    }

    private static Outcome? Prove(Problem part, Pipeline rest)
    {
        try
        {
            return rest.Budget.Within((3 * rest.Budget.Work) + Tuning.WorkForProvablePart, () => rest.Solve(part));
        }
        catch (LimitReachedException)
        {
            return null;
        }
    }
}
