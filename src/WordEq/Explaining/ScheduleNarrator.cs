using WordEq.Checking;
using WordEq.Formats;
using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Paper;

namespace WordEq.Explaining;

/// <summary>Tells the run of one of the paper's schedules on a solution.</summary>
internal static class ScheduleNarrator
{
    private static readonly string Introduction =
        "The paper's algorithm makes the solution shorter and shorter by changing only the equation. Each phase compresses blocks "
        + $"such as {Prose.Formula("aaa")}, and then pairs such as {Prose.Formula("ab")}, into fresh letters "
        + $"{Prose.Formula("⟨1⟩, ⟨2⟩, …")}. "
        + $"Where one would cross the border of a variable, letters are first popped out of it: {Sentences.Arrow}. "
        + "The algorithm has to guess those letters; here the solution tells them.";

    private const string Conclusion =
        "No side has more than one symbol, so the equation is trivial. Going back, each fresh letter is replaced by what it "
        + "stands for, and each popped letter is put back. That restores the solution.";

    private const string AboutLanguages =
        " A regular constraint speaks of what the fresh letters expand to. What is popped out of a variable is taken off its "
        + "language; for a block that depends on the length, so the system says which lengths leave the same language.";

    public static Explanation Narrate(Problem problem, Model solution, Strategy strategy, Budget budget)
    {
        ArgumentNullException.ThrowIfNull(solution);
        ModelChecker.Require(problem, solution, budget);
        var (guide, automata) = (new ConditionGuide(problem, solution, budget), new AutomatonText(problem));
        var start = Derivation.Following(guide.Equations, guide.Solution, budget);
        var first = start.Since(null).First();
        var languages = guide.Languages
            .ToDictionary(each => Symbol.Variable(guide.Equations.WordVariables.IndexOf(each.Key)), each => each.Value);
        var tracker = new LanguageTracker(new(languages), budget);
        string prepared = (first.Notation with { Automata = automata }).Of(first.State with { Conditions = tracker.Conditions });
        List<ExplanationStep> steps = [.. Preparations(problem, guide, prepared, first)];
        var opening = new ScheduledMove(
            0, "Start", "The equation and its solution. The paper's variables are non-empty, so empty ones go first.", first, start);
        List<ScheduledMove> moves =
            [opening, .. strategy == Strategy.RecompressLinear ? Schedules.LinWordEqSat(start) : Schedules.WordEqSat(start)];
        steps.AddRange(moves.Select(move => Describe(move, tracker, automata))
            .Where(step => step.Phase == 0 || step.Before != step.After || step.FreshLetters.Count + step.System.Count > 0));

        var restored = moves[^1].After.Restore()!;
        var model = new Model(problem.WordVariables.Select(name => KeyValuePair.Create(name, restored[name])), solution.Integers);
        var result = new SolveResult(Status.Sat, model) { Elapsed = budget.Elapsed };
        string rest = tracker.Conditions.IsEmpty ? "" : " What was left of a variable with a regular constraint is a word of its language.";
        return new(problem, Introduction + (languages.Count > 0 ? AboutLanguages : ""), steps, Conclusion + rest, result);
    }

    /// <summary>One step for all that brings the conditions into the form that the phases carry; none if they have it.</summary>
    private static IEnumerable<ExplanationStep> Preparations(Problem problem, ConditionGuide guide, string after, Derivation first)
    {
        List<Rule> rules =
        [
            .. guide.Partings.Count > 0 ? [Rule.FirstDifference] : Array.Empty<Rule>(),
            .. problem.Constraints.Any(each => each is Membership { Term: not VariableTerm }) ? [Rule.StateSplit] : Array.Empty<Rule>(),
        ];
        return rules is [] ? [] :
        [
            new()
            {
                Move = string.Join(" and ", rules),
                Purpose = $"{string.Join(' ', rules.Select(Sentences.For))} The solution tells.",
                Before = string.Join(", ", problem.Constraints.Where(each => each is not LinearConstraint).Select(TextFormatWriter.Write)),
                After = after,
                Solution = guide.Partings,
                EquationLength = first.Length,
                SolutionLength = first.SolutionLength,
            },
        ];
    }

    private static ExplanationStep Describe(ScheduledMove move, LanguageTracker tracker, AutomatonText automata)
    {
        var (after, notation, guide) = (move.After, move.After.Notation with { Automata = automata }, move.After.Guide!);
        var operators = after.OperatorsSince(move.Before).ToList();
        var before = move.Before.State with { Constraints = [], Conditions = tracker.Conditions };
        var demands = tracker.Follow(operators, after);
        var step = StepDetails.Of(notation, before, after.State with { Constraints = [], Conditions = tracker.Conditions }, operators);
        var lengths = after.State.Constraints.SelectMany(each => each.Value.Unknowns).Union(after.State.WordParameters()).Order();
        return step with
        {
            Followed = move,
            Phase = move.Phase,
            Move = move.Move,
            Purpose = move.Purpose,
            EquationLength = after.Length,
            System = [.. after.State.Constraints.Select(notation.Of), .. demands],
            FreshLetters = [.. step.FreshLetters.Zip(operators.OfType<LetterRule>(), (text, rule) =>
                rule.Word is [int block] && after.State.Table[block].Exponent is { IsConstant: false } length
                    ? $"{text} (here {notation.Of(after.State.Table[block].Base)}^{guide.Evaluate(length)})"
                    : text)],
            Solution =
            [
                .. after.State.Variables.Union(tracker.Conditions.Words.Select(word => word[0]))
                    .Select(variable => $"{notation.Name(variable)} = {notation.Of(guide.Values[variable])}"),
                .. lengths.Select(parameter => $"{notation.Unknown(parameter)} = {guide.Parameters[parameter] + 1}"),
            ],
            SolutionLength = after.SolutionLength,
        };
    }
}
