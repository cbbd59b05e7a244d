using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Paper;

namespace WordEq.Explaining;

/// <summary>Tells the run of one of the paper's schedules on a solution.</summary>
internal static class ScheduleNarrator
{
    private const string Introduction =
        "The paper's algorithm makes the solution shorter and shorter by changing only the equation. Each phase compresses blocks "
        + "such as aaa, and then pairs such as ab, into fresh letters ⟨1⟩, ⟨2⟩, …. Where one would cross the border of a variable, "
        + "letters are first popped out of it: X → b X means that X starts with b, and that from now on X is the rest. "
        + "The algorithm has to guess those letters; here the solution tells them.";

    private const string Conclusion =
        "No side has more than one symbol, so the equation is trivial. Going back, each fresh letter is replaced by what it "
        + "stands for, and each popped letter is put back. That restores the solution.";

    public static Explanation Narrate(Problem problem, Model solution, Strategy strategy, Budget budget)
    {
        var start = Derivation.Following(problem, solution, budget);
        var opening =
            new ScheduledMove(0, "Start", "The equation and its solution. The paper's variables are non-empty, so empty ones go first.",
                start.Since(null).First(), start);
        List<ScheduledMove> moves =
            [opening, .. strategy == Strategy.RecompressLinear ? Schedules.LinWordEqSat(start) : Schedules.WordEqSat(start)];
        var steps = moves.Select(Describe)
            .Where(step => step.Phase == 0 || step.Before != step.After || step.FreshLetters.Count + step.System.Count > 0);
        return new(Introduction, steps, Conclusion, new(Status.Sat, moves[^1].After.Restore()) { Elapsed = budget.Elapsed });
    }

    private static ExplanationStep Describe(ScheduledMove move)
    {
        var (after, notation, guide) = (move.After, move.After.Notation, move.After.Guide!);
        var operators = after.OperatorsSince(move.Before).ToList();
        var step = StepDetails.Of(notation, move.Before.State with { Constraints = [] }, after.State with { Constraints = [] }, operators);
        var lengths = after.State.Constraints.SelectMany(each => each.Value.Unknowns).Union(after.State.WordParameters()).Order();
        return step with
        {
            Phase = move.Phase,
            Move = move.Move,
            Purpose = move.Purpose,
            System = [.. after.State.Constraints.Select(notation.Of)],
            FreshLetters = [.. step.FreshLetters.Zip(operators.OfType<LetterRule>(), (text, rule) =>
                rule.Word is [int block] && after.State.Table[block].Exponent is { IsConstant: false } length
                    ? $"{text} (here {notation.Of(after.State.Table[block].Base)}^{guide.Evaluate(length)})"
                    : text)],
            Solution =
            [
                .. after.State.Variables.Select(variable => $"{notation.Name(variable)} = {notation.Of(guide.Values[variable])}"),
                .. lengths.Select(parameter => $"{notation.Unknown(parameter)} = {guide.Parameters[parameter] + 1}"),
            ],
            SolutionLength = after.SolutionLength,
        };
    }
}
