using WordEq.Explaining;
using WordEq.Limits;
using WordEq.Problems;
using WordEq.Search;
using WordEq.Solving;

namespace WordEq;

/// <summary>The steps of a run, for people to follow.</summary>
public sealed class Explanation
{
    internal Explanation(
        Problem? problem, string introduction, IEnumerable<ExplanationStep> steps, string conclusion, SolveResult result) =>
        (Problem, IntroductionProse, Steps, Conclusion, Result) = (problem, introduction, [.. steps], conclusion, result);

    /// <summary>How to read the steps.</summary>
    public string Introduction => Prose.Plain(IntroductionProse);

    /// <summary>The steps.</summary>
    public IReadOnlyList<ExplanationStep> Steps { get; }

    /// <summary>Why the run ends as it does.</summary>
    public string Conclusion { get; }

    /// <summary>If there is no solution, a minimal subset of the constraints that has none.</summary>
    public IReadOnlyList<Constraint> Blame { get; internal init; } = [];

    /// <summary>If there is no solution, the argument: first the whole problem, and then each case before the cases within it.</summary>
    public IReadOnlyList<ExplanationCase> Cases { get; internal init; } = [];

    /// <summary>The verdict, and the solution.</summary>
    public SolveResult Result { get; }

    /// <summary>Null if a limit ended the run before the problem was read.</summary>
    internal Problem? Problem { get; }

    internal string IntroductionProse { get; }

    /// <summary>The last sentence of the conclusion, which introduces <see cref="Blame"/>.</summary>
    internal string AboutBlame { get; init; } = "";

    /// <summary>For a run that a limit has ended from outside, so that it can still be written in every format.</summary>
    public static Explanation Unknown(string reason) => CutShort(null, SolveResult.Unknown(reason));

    /// <summary>
    /// Solves the problem and shows how. With <see cref="Strategy.Auto"/> a solution is shown by running the paper's own
    /// schedule on it; with another strategy, by the moves that the search made.
    /// </summary>
    /// <exception cref="InputException">The problem has formulas or unknown exponents.</exception>
    public static Explanation Of(Problem problem, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        problem.RequireAtoms("an explanation");
        options ??= new();
        var pipeline = new Pipeline(options.Strategy, options.StartRun(cancellation));
        return UnderLimits(problem, () => Decide(problem, pipeline) switch
        {
            ({ Status: Status.Unknown } result, _) => CutShort(problem, result),
            ({ Model: null } result, var searcher) => RefutationNarrator.Narrate(problem, result, searcher, pipeline),
            ({ Model: { } model }, _) when options.Strategy == Strategy.Auto =>
                ScheduleNarrator.Narrate(problem, model, options.Strategy, pipeline.Budget),
            var (result, searcher) => new SearchNarrator(problem, searcher!, pipeline.Workspace).Narrate(result),
        });
    }

    /// <summary>
    /// Runs the paper's own schedule with no search: the solution answers every guess. That is LinWordEqSat for
    /// <see cref="Strategy.RecompressLinear"/>, and otherwise WordEqSat.
    /// </summary>
    /// <exception cref="InputException">It is no solution; the message says where the sides differ.</exception>
    public static Explanation Following(
        Problem problem, Model solution, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        problem.RequireAtoms("an explanation");
        options ??= new();
        return UnderLimits(problem, () => ScheduleNarrator.Narrate(problem, solution, options.Strategy, options.StartBudget(cancellation)));
    }

    /// <summary>The steps, or the cases of a refutation, as text.</summary>
    public override string ToString() => ExplanationText.Of(this);

    /// <summary>The steps as JSON, which docs/explain.md describes.</summary>
    public string ToJson() => ExplanationJson.Of(this);

    /// <summary>One self-contained page that draws the run step by step, or has the cases of a refutation to fold.</summary>
    public string ToHtml() => ExplanationPage.Of(this);

    /// <summary>A LaTeX fragment that needs only amsmath and amssymb.</summary>
    public string ToLatex() => ExplanationLatex.Of(this);

    /// <summary>The problem as a search takes it.</summary>
    internal static Problem WithCountsNamed(Problem problem) => problem.HasCounts ? new CountNaming(problem).Problem : problem;

    /// <summary>Only the last stage has steps to tell, so the problem goes straight there.</summary>
    internal static (SolveResult Result, Searcher? Winner) Search(Problem problem, Pipeline pipeline)
    {
        try
        {
            pipeline.Budget.Spend(1);
            var (result, winner) = SearchStage.Run(WithCountsNamed(problem), pipeline);
            var model = result.Model is { } found && problem.HasCounts
                ? found.WithValues(found.Words, problem.IntegerVariables.ToDictionary(name => name, name => found.Integers[name]), [])
                : result.Model;
            return (pipeline.ResultOf(Outcome.Of(result, problem) with { Model = model }), winner);
        }
        catch (LimitReachedException limit)
        {
            return (pipeline.ResultOf(Outcome.Unknown(limit.Message)), null);
        }
    }

    /// <summary>The search goes first. If it does not end soon, or words or languages are too large for it, the stages decide.</summary>
    private static (SolveResult Result, Searcher? Winner) Decide(Problem problem, Pipeline pipeline)
    {
        if (pipeline.Strategy != Strategy.Auto)
        {
            return Search(problem, pipeline);
        }

        var (budget, limit) = (pipeline.Budget, pipeline.Budget.MaxWork);
        if (!LongWords.AreIn(problem, budget) && !StageArguments.HasLargeLanguage(problem, pipeline))
        {
            budget.MaxWork = Math.Min(limit, budget.Work + Tuning.WorkBeforeStagesExplain);
            var searched = Search(problem, pipeline);
            budget.MaxWork = limit;
            if (searched.Result.Status != Status.Unknown)
            {
                return searched;
            }
        }

        return (pipeline.Run(problem), null);
    }

    private static Explanation CutShort(Problem? problem, SolveResult result) =>
        new(problem, "", [], "The run was cut short, so there are no steps to show.", result);

    private static Explanation UnderLimits(Problem problem, Func<Explanation> narrate)
    {
        try
        {
            return narrate();
        }
        catch (LimitReachedException limit)
        {
            return CutShort(problem, SolveResult.Unknown(limit.Message));
        }
    }
}
