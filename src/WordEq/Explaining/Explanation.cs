using System.Numerics;
using WordEq.Explaining;
using WordEq.Search;
using WordEq.Solving;

namespace WordEq;

/// <summary>A step of an <see cref="Explanation"/>. All its parts are text for people.</summary>
public sealed record ExplanationStep
{
    internal ExplanationStep()
    {
    }

    /// <summary>The phase, from 1. Step 0 prepares; each guided move is a phase by itself.</summary>
    public int Phase { get; internal init; }

    /// <summary>The name of the move.</summary>
    public string Move { get; internal init; } = "";

    /// <summary>What the move does here.</summary>
    public string Purpose { get; internal init; } = "";

    /// <summary>The equations before it, with the regular constraints and disequalities.</summary>
    public string Before { get; internal init; } = "";

    /// <summary>The equations after it, or what became of this case.</summary>
    public string After { get; internal init; } = "";

    /// <summary>What variables and parameters were replaced by.</summary>
    public IReadOnlyList<string> Popped { get; internal init; } = [];

    /// <summary>The fresh letters: the rules that the grammar gains.</summary>
    public IReadOnlyList<string> FreshLetters { get; internal init; } = [];

    /// <summary>The Diophantine system.</summary>
    public IReadOnlyList<string> System { get; internal init; } = [];

    /// <summary>What is left of the solution after the step, if one is followed.</summary>
    public IReadOnlyList<string> Solution { get; internal init; } = [];

    /// <summary>The number of symbols in the equations after the step.</summary>
    public int EquationLength { get; internal init; }

    /// <summary>The number of letters that the left sides then spell, if a solution is followed.</summary>
    public BigInteger? SolutionLength { get; internal init; }
}

/// <summary>The steps of a run, for people to follow.</summary>
public sealed class Explanation
{
    internal Explanation(string introduction, IEnumerable<ExplanationStep> steps, string conclusion, SolveResult result) =>
        (Introduction, Steps, Conclusion, Result) = (introduction, [.. steps], conclusion, result);

    /// <summary>How to read the steps.</summary>
    public string Introduction { get; }

    /// <summary>The steps.</summary>
    public IReadOnlyList<ExplanationStep> Steps { get; }

    /// <summary>Why the run ends as it does.</summary>
    public string Conclusion { get; }

    /// <summary>If there is no solution, a minimal subset of the constraints that has none.</summary>
    public IReadOnlyList<Constraint> Blame { get; private init; } = [];

    /// <summary>The verdict, and the solution.</summary>
    public SolveResult Result { get; }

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
        var (result, searcher) = Search(problem, pipeline);
        if (result.Status == Status.Unknown)
        {
            return CutShort(result);
        }

        return UnderLimits(() => result.Model switch
        {
            null => OfRefutation(problem, result, searcher!, pipeline),
            var model when options.Strategy == Strategy.Auto => ScheduleNarrator.Narrate(problem, model, options.Strategy, pipeline.Budget),
            _ => new SearchNarrator(problem, searcher!, pipeline.Workspace).Narrate(result),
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
        return UnderLimits(() => ScheduleNarrator.Narrate(problem, solution, options.Strategy, options.StartBudget(cancellation)));
    }

    /// <summary>The steps as text.</summary>
    public override string ToString() => ExplanationWriter.Text(this);

    /// <summary>The steps as JSON, which docs/explain.md describes.</summary>
    public string ToJson() => ExplanationWriter.Json(this);

    /// <summary>One self-contained page that steps through the run and plots its lengths.</summary>
    public string ToHtml() => ExplanationWriter.Html(this);

    /// <summary>Only the last stage has steps to tell, so the problem goes straight there.</summary>
    private static (SolveResult Result, Searcher? Winner) Search(Problem problem, Pipeline pipeline)
    {
        try
        {
            pipeline.Budget.Spend(1);
            var (result, winner) = SearchStage.Run(problem, pipeline);
            return (pipeline.ResultOf(Outcome.Of(result, problem)), winner);
        }
        catch (Limits.LimitReachedException limit)
        {
            return (pipeline.ResultOf(Outcome.Unknown(limit.Message)), null);
        }
    }

    /// <summary>The steps are those for the constraints that are to blame, which are fewer.</summary>
    private static Explanation OfRefutation(Problem problem, SolveResult result, Searcher whole, Pipeline pipeline)
    {
        var (core, isMinimal) = Explaining.Blame.Minimise(problem, pipeline);

        // These last steps are quick, and should not be lost to a limit that minimising has used up.
        var (ofCore, searcher) = Search(core, pipeline with { Workspace = new(new() { MaxWork = 2 * pipeline.Budget.Work }) });
        var told = new SearchNarrator(problem, ofCore.Status == Status.Unsat ? searcher! : whole, new(new())).Narrate(result);
        string needed = !isMinimal ? "These constraints are to blame, though a limit kept some from being tried without"
            : core.Constraints.Length > 1 ? "These constraints are to blame, and none can be left out"
            : "This constraint is to blame";
        return new(told.Introduction, told.Steps, $"{Explaining.Blame.Reason(core, new(new())) ?? told.Conclusion} {needed}:", result)
        {
            Blame = core.Constraints,
        };
    }

    private static Explanation CutShort(SolveResult result) => new("", [], "The run was cut short, so there are no steps to show.", result);

    private static Explanation UnderLimits(Func<Explanation> narrate)
    {
        try
        {
            return narrate();
        }
        catch (Limits.LimitReachedException limit)
        {
            return CutShort(SolveResult.Unknown(limit.Message));
        }
    }
}
