using WordEq.Limits;

namespace WordEq.Solving;

/// <summary>
/// Proofs have rules for equations and linear constraints only. So any other problem is first decided without a proof. If it has no
/// solution, those constraints are tried by themselves, since a refutation of a part is one of the whole.
/// </summary>
internal sealed class ProvablePartStage : IStage
{
    public bool AppliesTo(Problem problem, Pipeline rest) => rest.WantsProof && problem.HasConditions;

    public Outcome Solve(Problem problem, Pipeline rest)
    {
        var verdict = (rest with { WantsProof = false }).Solve(problem);
        if (verdict.Status != Status.Unsat)
        {
            return verdict;
        }

        return Prove(problem.PlainPart(), rest) is { Proof: not null } proved
            ? proved
            : verdict with { Proof = null, Reason = "proofs have no rules for regular constraints, disequalities and formulas" };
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
