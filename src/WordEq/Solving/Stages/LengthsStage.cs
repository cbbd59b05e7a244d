using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Solving;

/// <summary>
/// Asks the integer solver before the search. If the lengths alone are contradictory, it names the constraints to blame. If the
/// search does not end soon, a few guesses of lengths get their turn. On a plain problem the search counts for itself, with a proof.
/// It does so with unknown exponents too, since their lengths are not linear.
/// </summary>
internal sealed class LengthsStage : IStage
{
    public bool AppliesTo(Problem problem, Pipeline rest) =>
        (rest.ComesFromConditions || !problem.IsPlain) && problem.Constraints.Length > 2 && !problem.HasUnknownExponents
        && rest.Workspace.Allows(Rule.LengthsFirst);

    public Outcome Solve(Problem problem, Pipeline rest)
    {
        rest.Workspace.Count(Rule.LengthsFirst);
        var lengths = new LengthSystem(problem, rest.Budget);
        if (lengths.FindContradiction() is { } core)
        {
            return CoreProof.AddTo(Outcome.Unsat(core), problem, rest);
        }

        if (rest.Budget.Within(Tuning.WorkBeforeGuesses, () => rest.Solve(problem)) is { } quick)
        {
            // The work may have been enough for the verdict only.
            return CoreProof.AddTo(quick, problem, rest);
        }

        for (int seed = 1; seed <= Tuning.LengthGuesses; seed++)
        {
            if (rest.Budget.Within(Tuning.WorkPerGuess, () => lengths.Guess(seed)!) is { } model)
            {
                return Outcome.Sat(model, checkedFor: problem);
            }
        }

        return rest.Solve(problem);
    }
}
