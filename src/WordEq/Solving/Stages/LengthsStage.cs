using WordEq.Kernel;

namespace WordEq.Solving;

/// <summary>
/// Asks the integer solver before the search. If the lengths alone are contradictory, it names the constraints to blame. If the
/// search does not end soon, a few guesses of lengths get their turn. On a plain problem the search counts for itself, with a proof.
/// </summary>
internal sealed class LengthsStage : IStage
{
    // Most problems end in the search within this much work.
    private const long WorkBeforeGuesses = 100_000;

    // About a tenth of a second.
    private const long WorkPerGuess = 5_000_000;

    // Each spreads the lengths twice as far as the one before.
    private const int LengthGuesses = 6;

    public bool AppliesTo(Problem problem, Pipeline rest) =>
        (rest.ComesFromConditions || !problem.IsPlain) && problem.Constraints.Length > 2 && rest.Workspace.Allows(Rule.LengthsFirst);

    public Outcome Solve(Problem problem, Pipeline rest)
    {
        var lengths = new LengthSystem(problem, rest.Budget);
        if (lengths.FindContradiction() is { } core)
        {
            return Outcome.Unsat(core);
        }

        if (rest.Budget.Within(WorkBeforeGuesses, () => rest.Solve(problem)) is { } quick)
        {
            return quick;
        }

        for (int seed = 1; seed <= LengthGuesses; seed++)
        {
            if (rest.Budget.Within(WorkPerGuess, () => lengths.Guess(seed)!) is { } model)
            {
                return Outcome.Sat(model, checkedFor: problem);
            }
        }

        return rest.Solve(problem);
    }
}
