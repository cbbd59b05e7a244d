using WordEq.Limits;
using WordEq.Search;

namespace WordEq.Solving;

/// <summary>The last stage: runs the searches of the strategy on a conjunction of atoms, as it is.</summary>
internal sealed class SearchStage : IStage
{
    /// <summary>The result, and the search that had the last word.</summary>
    public static (SolveResult Result, Searcher Winner) Run(Problem problem, Pipeline pipeline)
    {
        var (strategy, workspace) = pipeline;
        if (workspace.Threads > 1)
        {
            return Race.Run(problem, strategy, workspace, Tuning.WorkBeforeThreads);
        }

        var portfolio = new Portfolio(problem, strategy, workspace);
        return (portfolio.Continue(long.MaxValue)!, portfolio.Winner!);
    }

    public bool AppliesTo(Problem problem, Pipeline rest) => true;

    public Outcome Solve(Problem problem, Pipeline rest)
    {
        var (result, winner) = Run(problem, rest);
        bool isProof = rest.WantsProof && result.Status == Status.Unsat;
        return Outcome.Of(result, problem) with { Proof = isProof ? new ExhaustedSearch(problem, winner) : null };
    }
}
