using WordEq.Kernel;
using WordEq.Search;

namespace WordEq.Solving;

/// <summary>Solves a single equation with one variable directly. It refutes by fingerprints, which leave no proof.</summary>
internal sealed class OneVariableStage : IStage
{
    public bool AppliesTo(Problem problem, Pipeline rest) =>
        problem.WordVariables.Length == 1 && rest is { Strategy: Strategy.Auto, WantsProof: false }
        && !problem.HasUnknownExponents && rest.Workspace.Allows(Rule.OneVariable);

    public Outcome Solve(Problem problem, Pipeline rest)
    {
        if (OneVariableEquation.From(problem, rest.Budget) is not { } equation)
        {
            return rest.Solve(problem);
        }

        rest.Workspace.Count(Rule.OneVariable);
        return equation.Solutions().FirstOrDefault() is { } model ? Outcome.Sat(model, checkedFor: problem) : Outcome.Unsat();
    }
}
