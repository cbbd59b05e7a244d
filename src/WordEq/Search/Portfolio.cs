using WordEq.Moves;

namespace WordEq.Search;

/// <summary>Shares a run between the lanes of a strategy, in counted work, until one of them has a verdict.</summary>
internal sealed class Portfolio(Problem problem, Strategy strategy, Workspace workspace)
{
    // Long enough that most problems end in the first lane's first turn.
    private const long WorkPerTurn = 200_000;

    public Lane[] Lanes { get; } = LanesOf(problem, strategy, workspace);

    public SolveResult Run()
    {
        var open = Lanes.ToList();
        while (true)
        {
            var lane = open.MinBy(lane => lane.Debt)!;
            if (lane.Advance(problem, workspace, WorkPerTurn) is { } result)
            {
                open.Remove(lane);
                if (result.Status != Status.Unknown || open.Count == 0)
                {
                    return result;
                }
            }
        }
    }

    private static Lane[] LanesOf(Problem problem, Strategy strategy, Workspace workspace)
    {
        State WithBlocks() => Lowering.Lower(problem, workspace.Budget, blocksOfWords: true);
        State ForPhases() => Lowering.Lower(problem, workspace.Budget, blocksOfWords: false);
        Order[] orders = [.. new Order[] { Orders.ByRepeats, Orders.BySize, Orders.ByDepth }.Where((_, i) => (Tune.Get("ORD", 3) >> i & 1) == 1)];
        Lane[] guided =
        [
            new("guided", 4, WithBlocks, new GuidedSchedule(periods: true), orders),
            new("guided-without-periods", 4, WithBlocks, new GuidedSchedule(periods: false), orders),
        ];
        guided = [.. guided.Where((_, i) => (Tune.Get("LANES", 3) >> i & 1) == 1)];
        Lane recompress = new("recompress", 1, ForPhases, new RecompressSchedule(), orders);
        return strategy switch
        {
            Strategy.Auto => [.. guided, new("combined", 1, ForPhases, new CombinedSchedule(periods: false), orders), recompress],
            Strategy.Guided => guided,
            Strategy.Recompress => [recompress],
            _ => throw new ArgumentOutOfRangeException(nameof(strategy)),
        };
    }
}
