using System.Runtime.ExceptionServices;
using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Search;

/// <summary>
/// Lets several threads give the turns of a <see cref="Portfolio"/>. Each searcher has a workspace of its own, and goes to whichever
/// thread is free. One that is due more than a thread gets twins, which expand its states side by side.
/// </summary>
internal sealed class Race : IDisposable
{
    // Guards the portfolio, the run's workspace and the fields below.
    private readonly object gate = new();
    private readonly CancellationTokenSource isOver = new();
    private readonly Workspace workspace;
    private readonly Portfolio portfolio;
    private readonly Dictionary<Searcher, Team> teams = [];
    private readonly List<Workspace> forks = [];
    private readonly int threadCount;
    private SolveResult? result;
    private ExceptionDispatchInfo? fault;

    private Race(Problem problem, Strategy strategy, Workspace workspace)
    {
        this.workspace = workspace;
        var searchers = Array.ConvertAll(
            Searchers.RecipesFor(problem, strategy, workspace), recipe => new Searcher(recipe, problem, Fork()));
        portfolio = new(problem, searchers, workspace);
        Array.ForEach(searchers, searcher => teams[searcher] = new(searcher));
        threadCount = Math.Min(workspace.Threads, searchers.Length + Environment.ProcessorCount);
    }

    /// <param name="problem">The problem.</param>
    /// <param name="strategy">The strategy.</param>
    /// <param name="workspace">The run.</param>
    /// <param name="workAlone">What the calling thread does before it starts the others.</param>
    public static (SolveResult Result, Searcher Winner) Run(Problem problem, Strategy strategy, Workspace workspace, long workAlone)
    {
        using var race = new Race(problem, strategy, workspace);
        race.GiveTurns(workspace.Budget.Work + workAlone);
        var threads = new List<Thread>();
        while (threads.Count + 1 < race.threadCount && !race.isOver.IsCancellationRequested)
        {
            threads.Add(new(() => race.GiveTurns(long.MaxValue)) { IsBackground = true });
            threads[^1].Start();
        }

        race.GiveTurns(long.MaxValue);
        threads.ForEach(thread => thread.Join());
        race.forks.ForEach(workspace.Join);
        if (race.result is null)
        {
            race.fault!.Throw();
        }

        return (race.result, race.portfolio.Winner!);
    }

    public void Dispose() => isOver.Dispose();

    private Workspace Fork()
    {
        forks.Add(workspace.Fork(isOver.Token));
        return forks[^1];
    }

    private void GiveTurns(long untilWork)
    {
        try
        {
            while (Take(untilWork) is var (team, member))
            {
                using var scope = ArithmeticScope.Of(member.Workspace.Budget);
                HandBack(team, member, member.Advance(portfolio.WorkPerTurn));
            }
        }
        catch (Exception error)
        {
            lock (gate)
            {
                // The first fault is the cause; the others only follow from ending the race.
                fault ??= ExceptionDispatchInfo.Capture(error);
                End();
            }
        }
    }

    /// <returns>Null once the race is over, or its work has reached the mark.</returns>
    private (Team Team, Searcher Member)? Take(long untilWork)
    {
        lock (gate)
        {
            while (!isOver.IsCancellationRequested && workspace.Budget.Work < untilWork)
            {
                long shares = portfolio.Open.Sum(searcher => searcher.Share);
                var next = portfolio.Open.Select(searcher => teams[searcher])
                    .Where(team => team.Idle.Count > 0 || team.Leader.CanHaveTwins)
                    .MinBy(team => (HasItsDue: team.Busy * shares >= (long)threadCount * team.Leader.Share, team.Leader.Progress));
                if (next is not null)
                {
                    next.Busy++;
                    return (next, next.Idle.TryPop(out var idle) ? idle : next.Leader.Twin(Fork()));
                }

                Monitor.Wait(gate);
            }

            return null;
        }
    }

    private void HandBack(Team team, Searcher member, SolveResult? lastWord)
    {
        lock (gate)
        {
            using var scope = ArithmeticScope.Of(workspace.Budget);
            team.Busy--;
            team.Idle.Push(member);
            workspace.Budget.Join(member.Workspace.Budget);
            if (result is null && lastWord is not null && (lastWord.Model is not null || portfolio.Open.Contains(team.Leader)))
            {
                result = portfolio.Conclude(team.Leader, lastWord);
            }

            if (result is not null)
            {
                End();
                return;
            }

            // The limit on work is for all threads together.
            workspace.Budget.Spend(0);
            Monitor.PulseAll(gate);
        }
    }

    private void End()
    {
        isOver.Cancel();
        Monitor.PulseAll(gate);
    }

    /// <summary>A searcher and its twins.</summary>
    private sealed class Team(Searcher leader)
    {
        public Searcher Leader => leader;

        public Stack<Searcher> Idle { get; } = new([leader]);

        public int Busy { get; set; }
    }
}
