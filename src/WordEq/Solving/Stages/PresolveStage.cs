using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Solving;

/// <summary>
/// Removes defined variables before the search. Plain problems go without it: there the search's own rule for definitions
/// does the same, and leaves a proof. So do those with unknown exponents, where the length of a definition is not linear.
/// </summary>
internal sealed class PresolveStage : IStage
{
    public bool AppliesTo(Problem problem, Pipeline rest) =>
        (rest.ComesFromConditions || !problem.IsPlain) && !problem.HasUnknownExponents && rest.Workspace.Allows(Rule.Presolve);

    public Outcome Solve(Problem problem, Pipeline rest)
    {
        rest = rest with { ComesFromConditions = true };
        var presolve = new Presolve(problem, rest.Budget);
        if (rest.WantsProof && presolve.Definitions.Count == 0 && !presolve.BreaksRestrictions())
        {
            return rest.Solve(problem);
        }

        return CoreProof.AddTo(Solve(presolve, rest with { WantsProof = false }, Tuning.PresolveRounds), problem, rest);
    }

    private static Outcome Solve(Presolve presolve, Pipeline rest, int rounds)
    {
        if (presolve.BreaksRestrictions())
        {
            return Outcome.Unsat(presolve.Definitions);
        }

        bool hasChanged = presolve.Definitions.Count > 0;
        if (hasChanged)
        {
            rest.Workspace.Count(Rule.Presolve);
        }

        var outcome = hasChanged && rounds > 1 ? Solve(new(presolve.Reduced, rest.Budget), rest, rounds - 1) : rest.Solve(presolve.Reduced);
        if (outcome.Model is { } model)
        {
            return Outcome.Sat(presolve.Complete(model));
        }

        return outcome.WithCore(outcome.Core?.Select(presolve.SourceOf).Concat(presolve.Definitions));
    }
}
