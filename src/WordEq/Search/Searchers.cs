using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Moves;

namespace WordEq.Search;

/// <summary>The searches that make up each strategy. docs/performance.md shows what each adds.</summary>
internal static class Searchers
{
    // Each search is registered by one line of these tables. Its name in the statistics, and for switching it off, is here.
    private static readonly Plan[] Guided =
    [
        new("guided", 4, PowerForm.Block, _ => new GuidedSchedule(periods: true)),
        new("guided-from-the-left", 2, PowerForm.Block, _ => new GuidedSchedule(periods: true, End.First)),
        new("guided-from-the-right", 2, PowerForm.Block, _ => new GuidedSchedule(periods: true, End.Last)),
        new("guided-without-periods", 2, PowerForm.Block, _ => new GuidedSchedule(periods: false)),
    ];

    private static readonly Plan Combined = new("combined", 1, PowerForm.LetterBlock, _ => new CombinedSchedule());

    private static readonly Plan Recompress =
        new("recompress", 1, PowerForm.LetterBlock, _ => new RecompressSchedule(BlockCompImp.NextMoves));

    private static readonly Plan Explicit =
        new("recompress-explicit", 1, PowerForm.LetterBlock, _ => new RecompressSchedule(BlockComp.NextMoves, BlockComp.Limit));

    private static readonly Plan Linear = new("recompress-linear", 1, PowerForm.LetterBlock, _ => new LinearSchedule());

    // A problem with regular constraints or disequalities gets these, whatever the strategy.
    private static readonly Plan[] Conditioned =
    [
        Guided[0] with { Share = 3, Schedule = budget => new ConditionSchedule(new(periods: true), eager: false, budget) },
        new("automata-first", 2, PowerForm.Block, budget => new ConditionSchedule(new(periods: false), eager: true, budget)),
        new("automata-first-with-periods", 1, PowerForm.Block, budget => new ConditionSchedule(new(periods: true), eager: true, budget)),
        Recompress with { IsRelaxed = true },
    ];

    public static IEnumerable<string> Names =>
        Enum.GetValues<Strategy>().SelectMany(PlansOf).Concat(Conditioned).Select(plan => plan.Name).Distinct();

    public static IEnumerable<string> NamesIn(Strategy strategy) => PlansOf(strategy).Select(plan => plan.Name);

    /// <summary>The search that is meant by a name, or by a key such as <c>strategy.guided.work</c>; null if there is none.</summary>
    public static string? Named(string text)
    {
        string name = text.Split('.') switch
        {
            ["strategy", var inner] => inner,
            ["strategy", var inner, "states" or "work" or "verdicts"] => inner,
            _ => text,
        };
        return Names.Contains(name) ? name : null;
    }

    /// <summary>The searches that are not switched off, or all of them if none would be left.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="strategy">The strategy.</param>
    /// <param name="workspace">The run.</param>
    /// <param name="divisible">A strategy with one search gets one for each order instead, so that threads can share it.</param>
    public static Searcher[] For(Problem problem, Strategy strategy, Workspace workspace, bool divisible = false)
    {
        var plans = problem.IsPlain ? PlansOf(strategy) : Conditioned;
        Order[] orders = [Orders.ByRepeats, Orders.BySize];
        if (divisible && plans is [var only])
        {
            return Array.ConvertAll(orders, order => only.Start(problem, workspace.Budget, order));
        }

        var kept = Array.FindAll(plans, plan => !workspace.SkippedSearchers.Contains(plan.Name));
        return Array.ConvertAll(kept.Length > 0 ? kept : plans, plan => plan.Start(problem, workspace.Budget, orders));
    }

    private static Plan[] PlansOf(Strategy strategy) => strategy switch
    {
        Strategy.Auto => [.. Guided, Combined, Recompress],
        Strategy.Guided => Guided,
        Strategy.Recompress => [Recompress],
        Strategy.RecompressExplicit => [Explicit],
        Strategy.RecompressLinear => [Linear],
        _ => throw new ArgumentOutOfRangeException(nameof(strategy)),
    };

    /// <summary>What a <see cref="Searcher"/> is made from.</summary>
    private sealed record Plan(string Name, int Share, PowerForm Powers, Func<Budget, ISchedule> Schedule)
    {
        public bool IsRelaxed { get; init; }

        public Searcher Start(Problem problem, Budget budget, params Order[] orders)
        {
            return new(Name, Share, FirstState, Schedule(budget), orders) { IsRelaxed = IsRelaxed };

            State FirstState() => Lowering.Lower(IsRelaxed ? problem.PlainPart() : problem, budget, Powers);
        }
    }
}
