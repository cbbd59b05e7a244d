using System.Runtime.ExceptionServices;
using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Search;

/// <summary>
/// Shares the searchers of a strategy out between threads. They have nothing in common, and the first verdict stops the rest.
/// </summary>
internal static class Race
{
    public static (SolveResult Result, Portfolio Winner) Run(Problem problem, Strategy strategy, Workspace workspace)
    {
        using var decided = new CancellationTokenSource();
        int count = Math.Min(workspace.Threads, SearchersIn(workspace).Length);
        var workspaces = Enumerable.Range(0, count).Select(_ => workspace.Fork(decided.Token)).ToList();
        var portfolios = workspaces
            .Select((own, index) => new Portfolio(problem, Share(SearchersIn(own), count)[index], own))
            .ToList();
        var results = new SolveResult?[count];
        var faults = new Exception?[count];
        var threads = Enumerable.Range(0, count).Select(index => new Thread(() =>
        {
            try
            {
                using var scope = ArithmeticScope.Of(workspaces[index].Budget);
                results[index] = portfolios[index].Continue(long.MaxValue);
                if (results[index]!.Status != Status.Unknown)
                {
                    decided.Cancel();
                }
            }
            catch (Exception error)
            {
                faults[index] = error;
                decided.Cancel();
            }
        })
        { IsBackground = true }).ToList();
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
        workspaces.ForEach(workspace.Join);

        int winner = Array.FindIndex(results, result => result is { Status: not Status.Unknown });
        if (winner < 0 && faults.OfType<Exception>().MinBy(fault => fault is RaceLostException) is { } fault)
        {
            ExceptionDispatchInfo.Throw(fault);
        }

        return (results[Math.Max(winner, 0)]!, portfolios[Math.Max(winner, 0)]);

        Searcher[] SearchersIn(Workspace own) => Searchers.For(problem, strategy, own, divisible: true);
    }

    /// <summary>Each searcher goes to the thread with the least share so far.</summary>
    private static Searcher[][] Share(Searcher[] searchers, int count)
    {
        var groups = Enumerable.Range(0, count).Select(_ => new List<Searcher>()).ToList();
        foreach (var searcher in searchers.OrderByDescending(searcher => searcher.Share))
        {
            groups.MinBy(group => group.Sum(each => each.Share))!.Add(searcher);
        }

        return [.. groups.Select(group => group.ToArray())];
    }
}
