using WordEq.Kernel;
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
        var portfolio = new Portfolio(problem, strategy, workspace);
        var result = portfolio.Continue(workspace.Threads > 1 ? workspace.Budget.Work + Tuning.WorkBeforeThreads : long.MaxValue);
        if (result is null)
        {
            (result, portfolio) = Race.Run(problem, strategy, workspace);
        }

        return (result, portfolio.Winner!);
    }

    public bool AppliesTo(Problem problem, Pipeline rest) => true;

    public Outcome Solve(Problem problem, Pipeline rest)
    {
        var (result, winner) = Run(problem, rest);
        var outcome = Outcome.Of(result, problem);
        if (!rest.WantsProof || result.Status != Status.Unsat)
        {
            return outcome;
        }

        bool hasNoRules = problem.HasConditions && IsRecompression(winner) && winner.Search is not null;
        return hasNoRules
            ? WithOtherProof(outcome, problem, rest.Workspace)
            : outcome with { Proof = new ExhaustedSearch(problem, winner) };
    }

    private static bool IsRecompression(Searcher searcher) => searcher.Name.StartsWith("recompress", StringComparison.Ordinal);

    /// <summary>The checker takes no fresh letters in a case with conditions, so another search must refute the problem.</summary>
    private static Outcome WithOtherProof(Outcome refuted, Problem problem, Workspace workspace)
    {
        Searcher[] others = [.. Searchers.For(problem, Strategy.Auto, workspace).Where(searcher => !IsRecompression(searcher))];
        var portfolio = new Portfolio(problem, others, workspace);
        try
        {
            return others.Length > 0 && portfolio.Continue(long.MaxValue)!.Status == Status.Unsat
                ? refuted with { Proof = new ExhaustedSearch(problem, portfolio.Winner!) }
                : refuted with { Reason = "proofs have no rules for recompression with conditions" };
        }
        catch (LimitReachedException limit)
        {
            return refuted with { Reason = limit.Message };
        }
    }
}
