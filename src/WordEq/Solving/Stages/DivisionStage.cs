using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Solving;

/// <summary>Solves a large system by its <see cref="Division"/>.</summary>
internal sealed class DivisionStage : IStage
{
    public bool AppliesTo(Problem problem, Pipeline rest) =>
        problem.Constraints.Length > (problem.HasConditions ? 1 : Tuning.SmallSystem) && rest.Workspace.Allows(Rule.Division);

    public Outcome Solve(Problem problem, Pipeline rest)
    {
        var outcome = new Division(problem, rest with { WantsProof = false }).Solve();
        return outcome.Status == Status.Unsat && rest.WantsProof ? WithProof(outcome, problem, rest) : outcome;
    }

    /// <summary>A proof numbers the variables as the whole problem does, so the core is refuted again among all of them.</summary>
    private static Outcome WithProof(Outcome refuted, Problem problem, Pipeline rest)
    {
        var core = refuted.Core?.ToHashSet();
        try
        {
            var again = rest.Solve(problem.WithConstraints(problem.Constraints.Where(each => core?.Contains(each) != false)));
            return again.Status == Status.Sat
                ? Outcome.Unknown("internal error: a core has a solution")
                : refuted with { Proof = again.Proof, Reason = again.Reason };
        }
        catch (LimitReachedException limit)
        {
            return refuted with { Reason = limit.Message };
        }
    }
}
