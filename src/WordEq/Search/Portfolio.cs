using WordEq.Checking;
using WordEq.Moves;

namespace WordEq.Search;

/// <summary>Shares a run between the lanes of a strategy, in counted work, until one of them has a verdict.</summary>
internal sealed class Portfolio(Problem problem, Strategy strategy, Workspace workspace)
{
    // Long enough that most problems end in the first lane's first turn.
    private const long WorkPerTurn = 200_000;

    private List<Lane>? open;

    public Lane[] Lanes { get; } = LanesOf(problem, strategy, workspace);

    /// <summary>Whether an equation with one variable is solved directly, with no lane.</summary>
    public bool TriesOneVariable { get; init; }

    /// <summary>The lane that had the last word.</summary>
    public Lane? Winner { get; private set; }

    /// <summary>A model in the result has been checked against the problem.</summary>
    public SolveResult Run()
    {
        if (TriesOneVariable && OneVariableEquation.From(problem, workspace.Budget) is { } special)
        {
            workspace.Count(Rule.OneVariable);
            return special.Solutions().FirstOrDefault() is { } model ? new(Status.Sat, model) : new(Status.Unsat);
        }

        return Continue(long.MaxValue)!;
    }

    /// <summary>Gives the lanes turns until one has the last word, or the run's work has reached the mark.</summary>
    public SolveResult? Continue(long untilWork)
    {
        open ??= [.. Lanes];
        while (workspace.Budget.Work < untilWork)
        {
            var lane = open.MinBy(lane => lane.Debt)!;
            if (lane.Advance(problem, workspace, WorkPerTurn) is { } result)
            {
                open.Remove(lane);
                if (result.Status != Status.Unknown || open.Count == 0)
                {
                    Winner = lane;
                    return result.Model is not null && ModelChecker.FindViolation(problem, result.Model, workspace.Budget) is { } violation
                        ? new(Status.Unknown, reason: $"internal error: the model found is wrong. {violation}")
                        : result;
                }
            }
        }

        return null;
    }

    private static Lane[] LanesOf(Problem problem, Strategy strategy, Workspace workspace)
    {
        State WithBlocks() => Lowering.Lower(problem, workspace.Budget, PowerForm.Block);
        State ForPhases() => Lowering.Lower(problem, workspace.Budget, PowerForm.LetterBlock);
        Order[] orders = [Orders.ByRepeats, Orders.BySize];
        Lane[] guided =
        [
            new("guided", 4, WithBlocks, new GuidedSchedule(periods: true), orders),
            new("guided-without-periods", 4, WithBlocks, new GuidedSchedule(periods: false), orders),
        ];
        Lane recompress = new("recompress", 1, ForPhases, new RecompressSchedule(BlockCompImp.NextMoves), orders);
        return strategy switch
        {
            Strategy.Auto => [.. guided, new("combined", 1, ForPhases, new CombinedSchedule(), orders), recompress],
            Strategy.Guided => guided,
            Strategy.Recompress => [recompress],
            Strategy.RecompressExplicit =>
                [new("recompress-explicit", 1, ForPhases, new RecompressSchedule(BlockComp.NextMoves, BlockComp.Limit), orders)],
            Strategy.RecompressLinear => [new("recompress-linear", 1, ForPhases, new LinearSchedule(), orders)],
            _ => throw new ArgumentOutOfRangeException(nameof(strategy)),
        };
    }
}
