using WordEq.Solving;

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
        var pipeline = new Pipeline(options.Strategy, options.StartRun(cancellation));
        return Shortest.IfAsked(problem, pipeline.Run(problem), options, pipeline);
    }
}
