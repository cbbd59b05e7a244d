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
        rest.Workspace.Count(Rule.Division);
        return CoreProof.AddTo(new Division(problem, rest).Solve(), problem, rest);
    }
}
