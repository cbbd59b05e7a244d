using WordEq.Limits;
using WordEq.Moves;
using WordEq.Search;

namespace WordEq;

/// <summary>Decides word equations. Any number of calls may run at once.</summary>
public static class Solver
{
    /// <summary>Finds a solution of the problem, or shows that it has none.</summary>
    /// <exception cref="OperationCanceledException"><paramref name="cancellation"/> was cancelled.</exception>
    public static SolveResult Solve(Problem problem, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        options ??= new();
        var workspace = new Workspace(options.StartBudget(cancellation));
        var result = Run(problem, options.Strategy, workspace);
        return options.Shortest && result.Status == Status.Sat ? Shortest.Improve(problem, result, options.Strategy, workspace) : result;
    }

    internal static SolveResult Run(Problem problem, Strategy strategy, Workspace workspace) =>
        Run(new Portfolio(problem, strategy, workspace) { TriesOneVariable = strategy == Strategy.Auto }, workspace);

    internal static SolveResult Run(Portfolio portfolio, Workspace workspace)
    {
        SolveResult result;
        try
        {
            workspace.Budget.Spend(1);
            result = portfolio.Run();
        }
        catch (LimitReachedException limit)
        {
            result = new(Status.Unknown, reason: limit.Message);
        }

        return result with { Elapsed = workspace.Budget.Elapsed, Statistics = StatisticsOf(portfolio, workspace) };
    }

    private static Dictionary<string, long> StatisticsOf(Portfolio portfolio, Workspace workspace)
    {
        var statistics = new Dictionary<string, long>();
        foreach (var lane in portfolio.Lanes.Where(lane => lane.Work > 0))
        {
            statistics[$"strategy.{lane.Name}.states"] = lane.States;
            statistics[$"strategy.{lane.Name}.work"] = lane.Work;
        }

        foreach (var (rule, uses) in workspace.Uses.Where(each => each.Uses > 0))
        {
            statistics[$"{(rule < Rule.Cancellation ? "move" : "pruning")}.{rule}"] = uses;
        }

        return statistics;
    }
}
