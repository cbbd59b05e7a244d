using WordEq.Kernel;
using WordEq.Moves;

namespace WordEq.Search;

/// <summary>The searches that make up each strategy. docs/performance.md shows what each adds.</summary>
internal static class Searchers
{
    /// <param name="problem">The problem.</param>
    /// <param name="strategy">The strategy.</param>
    /// <param name="workspace">The run.</param>
    /// <param name="divisible">A strategy with one search gets one for each order instead, so that threads can share it.</param>
    public static Searcher[] For(Problem problem, Strategy strategy, Workspace workspace, bool divisible = false)
    {
        Order[] orders = [Orders.ByRepeats, Orders.BySize];
        Searcher[] searchers = strategy switch
        {
            _ when !problem.IsPlain => Conditioned(),
            Strategy.Auto => [.. Guided(), Phases("combined", new CombinedSchedule(), orders), Phases("recompress", Recompress(), orders)],
            Strategy.Guided => Guided(),
            Strategy.Recompress => Single("recompress", Recompress()),
            Strategy.RecompressExplicit => Single("recompress-explicit", new RecompressSchedule(BlockComp.NextMoves, BlockComp.Limit)),
            Strategy.RecompressLinear => Single("recompress-linear", new LinearSchedule()),
            _ => throw new ArgumentOutOfRangeException(nameof(strategy)),
        };
        return Array.FindAll(searchers, searcher => !workspace.SkippedSearchers.Contains(searcher.Name)) is [_, ..] kept ? kept : searchers;

        Searcher[] Guided() =>
        [
            new("guided", 4, WithBlocks, new GuidedSchedule(periods: true), orders),
            new("guided-from-the-left", 2, WithBlocks, new GuidedSchedule(periods: true, End.First), orders),
            new("guided-from-the-right", 2, WithBlocks, new GuidedSchedule(periods: true, End.Last), orders),
            new("guided-without-periods", 2, WithBlocks, new GuidedSchedule(periods: false), orders),
        ];

        Searcher[] Conditioned() =>
        [
            new("guided", 3, WithBlocks, new ConditionSchedule(new(periods: true), eager: false, workspace.Budget), orders),
            new("automata-first", 2, WithBlocks, new ConditionSchedule(new(periods: false), eager: true, workspace.Budget), orders),
            new("automata-first-with-periods", 1, WithBlocks, new ConditionSchedule(new(periods: true), eager: true, workspace.Budget),
                orders),
            new("recompress", 1, () => Lowering.Lower(problem.PlainPart(), workspace.Budget, PowerForm.LetterBlock), Recompress(), orders)
            {
                IsRelaxed = true,
            },
        ];

        State WithBlocks() => Lowering.Lower(problem, workspace.Budget, PowerForm.Block);

        Searcher Phases(string name, ISchedule schedule, params Order[] own) =>
            new(name, 1, () => Lowering.Lower(problem, workspace.Budget, PowerForm.LetterBlock), schedule, own);

        Searcher[] Single(string name, ISchedule schedule) =>
            divisible ? Array.ConvertAll(orders, order => Phases(name, schedule, order)) : [Phases(name, schedule, orders)];

        static RecompressSchedule Recompress() => new(BlockCompImp.NextMoves);
    }
}
