using WordEq.Moves;

namespace WordEq.Search;

/// <summary>Shares a run between lanes, in counted work, until one of them has a verdict.</summary>
internal sealed class Portfolio(Problem problem, Lane[] lanes, Workspace workspace)
{
    // Long enough that most problems end in the first lane's first turn.
    private const long WorkPerTurn = 200_000;

    private readonly List<Lane> open = [.. lanes];
    private SolveResult? undecided;

    public Portfolio(Problem problem, Strategy strategy, Workspace workspace)
        : this(problem, Search.Lanes.For(problem, strategy, workspace), workspace)
    {
    }

    public Lane[] Lanes => lanes;

    /// <summary>The lane that had the last word.</summary>
    public Lane? Winner { get; private set; }

    /// <summary>Gives the lanes turns until one has the last word, or the run's work has reached the mark.</summary>
    /// <returns>A model in the result has been checked against the problem.</returns>
    public SolveResult? Continue(long untilWork)
    {
        while (workspace.Budget.Work < untilWork)
        {
            var lane = open.MinBy(lane => lane.Work / lane.Share)!;
            if (lane.Advance(problem, workspace, WorkPerTurn) is { } result)
            {
                open.Remove(lane);
                bool found = result.Model is not null;
                if (result.Model is not null)
                {
                    result = Solver.Checked(problem, result.Model, workspace.Budget);
                }

                // A wrong model of any other lane is a fault, and is not passed over.
                result = lane.IsRelaxed && result.Status == Status.Unknown && undecided is not null ? undecided : result;
                undecided = lane.IsRelaxed ? undecided : result;
                if (result.Status != Status.Unknown || open.Count == 0 || (found && !lane.IsRelaxed))
                {
                    Winner = lane;
                    workspace.Count($"strategy.{lane.Name}.verdicts", 1);
                    return result;
                }
            }
        }

        return null;
    }
}
