using WordEq.Checking;
using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Search;

/// <summary>Shares a run between searchers, in counted work, until one of them has a verdict.</summary>
internal sealed class Portfolio(Problem problem, Searcher[] searchers, Workspace workspace)
{
    private readonly List<Searcher> open = [.. searchers];
    private SolveResult? undecided;

    public Portfolio(Problem problem, Strategy strategy, Workspace workspace)
        : this(problem, Search.Searchers.For(problem, strategy, workspace), workspace)
    {
    }

    public Searcher[] Searchers => searchers;

    public long WorkPerTurn { get; } = problem.IsPlain && problem.Constraints is [Equation]
        ? Math.Min(Tuning.WorkPerTurn, Tuning.WorkPerTurnAndSymbol * (problem.WrittenSize + 1))
        : Tuning.WorkPerTurn;

    /// <summary>Those that can go on.</summary>
    public IReadOnlyList<Searcher> Open => open;

    /// <summary>The searcher that had the last word.</summary>
    public Searcher? Winner { get; private set; }

    /// <summary>Gives the searchers turns until one has the last word, or the run's work has reached the mark.</summary>
    /// <returns>A model in the result has been checked against the problem.</returns>
    public SolveResult? Continue(long untilWork)
    {
        while (workspace.Budget.Work < untilWork)
        {
            var searcher = open.MinBy(searcher => searcher.Progress)!;
            if (searcher.Advance(WorkPerTurn) is { } result && Conclude(searcher, result) is { } last)
            {
                return last;
            }
        }

        return null;
    }

    /// <summary>Takes a searcher that has ended out of the turns.</summary>
    /// <returns>The result of the run, or null if the others go on.</returns>
    public SolveResult? Conclude(Searcher searcher, SolveResult result)
    {
        open.Remove(searcher);
        var last = ResultOfRun(searcher, result);
        if (last is not null)
        {
            Winner = searcher;
            workspace.Count(searcher.Recipe.Name.Verdicts, 1);
        }

        return last;
    }

    private SolveResult? ResultOfRun(Searcher searcher, SolveResult result)
    {
        if (result.Model is not null)
        {
            return ModelChecker.Verdict(problem, result.Model, workspace.Budget);
        }

        if (result.Status != Status.Unknown)
        {
            return result;
        }

        // The reason of a search that saw the whole problem says more.
        if (undecided is null || searcher is { Recipe.Weaken: null, Search: null or BestFirstSearch })
        {
            undecided = result;
        }

        return open.Count == 0 ? undecided : null;
    }
}
