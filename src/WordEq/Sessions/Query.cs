using System.Diagnostics;
using WordEq.Formats;
using WordEq.Limits;

namespace WordEq.Sessions;

/// <summary>One check of the assertions, and its answer.</summary>
internal sealed class Query
{
    // About a tenth of a second. A part that cannot be ruled out of a core with this much work stays in it.
    private const long WorkForEachDeletion = 5_000_000;

    private readonly Assertion[] assertions;
    private List<Assertion>? core;

    public Query(Expression[] constants, Assertion[] assertions, string? doubt, SolveOptions options, CancellationToken cancellation)
    {
        (Constants, this.assertions) = (constants, assertions);
        var result = Solve(options, cancellation);

        // Without what is beyond us, only unsat carries over.
        doubt ??= Array.Find(assertions, each => each.Formula is null)?.Obstacle;
        Result = doubt is null || result.Status != Status.Sat ? result : SolveResult.Unknown(doubt, result.Elapsed);
    }

    public Expression[] Constants { get; }

    public SolveResult Result { get; }

    /// <summary>Named assertions and assumptions that contradict the rest. Found by deleting ever smaller runs of them.</summary>
    public List<Assertion> Core(SolveOptions options, CancellationToken cancellation)
    {
        if (core is not null)
        {
            return core;
        }

        long start = Stopwatch.GetTimestamp();
        var parts = assertions.Where(each => each.Formula is not null).ToLookup(each => each.IsAssumed || each.Names.Any());
        List<Assertion> kept = [.. parts[true]];
        for (int size = kept.Count; size > 0; size /= 2)
        {
            for (int at = 0; at < kept.Count && !(Stopwatch.GetElapsedTime(start) > options.Timeout);)
            {
                List<Assertion> fewer = [.. kept.Take(at), .. kept.Skip(at + size)];
                var rest = options with { Timeout = options.Timeout - Stopwatch.GetElapsedTime(start), Threads = 1 };
                (kept, at) = IsQuicklyRefuted([.. parts[false], .. fewer], rest, cancellation) ? (fewer, at) : (kept, at + size);
            }
        }

        return core = kept;
    }

    private Problem ProblemOf(Assertion[] chosen, Budget budget) =>
        Conjunction.Of(Constants, chosen.Select(each => each.Formula).OfType<Expression>(), budget);

    private SolveResult Solve(SolveOptions options, CancellationToken cancellation)
    {
        var budget = options.StartBudget(cancellation);
        try
        {
            var problem = ProblemOf(assertions, budget);
            return Solver.Solve(problem, options with { Timeout = options.Timeout - budget.Elapsed }, cancellation);
        }
        catch (Exception error) when (error is LimitReachedException or InputException or OutOfMemoryException)
        {
            return SolveResult.Unknown(error is OutOfMemoryException ? "memory limit" : error.Message, budget.Elapsed);
        }
    }

    private bool IsQuicklyRefuted(Assertion[] chosen, SolveOptions options, CancellationToken cancellation)
    {
        var workspace = options.StartRun(cancellation);
        workspace.Budget.MaxWork = WorkForEachDeletion;
        try
        {
            return Solver.Run(ProblemOf(chosen, workspace.Budget), options.Strategy, workspace).Status == Status.Unsat;
        }
        catch (Exception error) when (error is LimitReachedException or InputException)
        {
            return false;
        }
    }
}
