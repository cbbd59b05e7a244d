using WordEq.Kernel;

namespace WordEq.Search;

/// <summary>Shares a run between searchers, in counted work, until one of them has a verdict.</summary>
internal sealed class Portfolio(Problem problem, Searcher[] searchers, Workspace workspace)
{
    // Long enough that most problems end in the first searcher's first turn.
    private const long WorkPerTurn = 200_000;

    private readonly List<Searcher> open = [.. searchers];
    private SolveResult? undecided;

    public Portfolio(Problem problem, Strategy strategy, Workspace workspace)
        : this(problem, Search.Searchers.For(problem, strategy, workspace), workspace)
    {
    }

    public Searcher[] Searchers => searchers;

    /// <summary>The searcher that had the last word.</summary>
    public Searcher? Winner { get; private set; }

    /// <summary>Gives the searchers turns until one has the last word, or the run's work has reached the mark.</summary>
    /// <returns>A model in the result has been checked against the problem.</returns>
    public SolveResult? Continue(long untilWork)
    {
        while (workspace.Budget.Work < untilWork)
        {
            var searcher = open.MinBy(searcher => searcher.Work / searcher.Share)!;
            if (searcher.Advance(problem, workspace, WorkPerTurn) is { } result)
            {
                open.Remove(searcher);
                bool found = result.Model is not null;
                if (result.Model is not null)
                {
                    result = Solver.Checked(problem, result.Model, workspace.Budget);
                }

                // A wrong model of any other searcher is a fault, and is not passed over.
                result = searcher.IsRelaxed && result.Status == Status.Unknown && undecided is not null ? undecided : result;
                undecided = searcher.IsRelaxed ? undecided : result;
                if (result.Status != Status.Unknown || open.Count == 0 || (found && !searcher.IsRelaxed))
                {
                    Winner = searcher;
                    workspace.Count($"strategy.{searcher.Name}.verdicts", 1);
                    return result;
                }
            }
        }

        return null;
    }
}
