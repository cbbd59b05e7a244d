using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Search;
using WordEq.Solving;

namespace WordEq.Explaining;

/// <summary>Tells why a problem has no solution. It speaks only of the constraints that are to blame, which are fewer.</summary>
internal static class RefutationNarrator
{
    /// <param name="problem">The problem.</param>
    /// <param name="result">Its verdict.</param>
    /// <param name="whole">The search that refuted the whole problem; null if the stages did.</param>
    /// <param name="pipeline">The run.</param>
    public static Explanation Narrate(Problem problem, SolveResult result, Searcher? whole, Pipeline pipeline)
    {
        var (core, isMinimal) = Blame.Minimise(problem, pipeline);
        var told = Tell(problem, core, result, whole, pipeline);
        string needed = !isMinimal ? "These constraints are to blame, though a limit kept some from being tried without"
            : core.Constraints.Length > 1 ? "These constraints are to blame, and none can be left out"
            : "This constraint is to blame";
        return new(problem, told.IntroductionProse, told.Steps, $"{told.Conclusion} {needed}:", result)
        {
            Blame = core.Constraints,
            AboutBlame = $"{needed}:",
            Cases = told.Cases,
        };
    }

    private static Explanation Tell(Problem problem, Problem core, SolveResult result, Searcher? whole, Pipeline pipeline)
    {
        // These last steps are quick, and should not be lost to a limit that minimising has used up.
        var workspace = new Workspace(new());
        var byStage = whole is not null ? null
            : StageArguments.ByGrammar(core, workspace.Budget)
                ?? StageArguments.ByLargeLanguages(core, pipeline with { Workspace = workspace });
        if (byStage is not null)
        {
            return WithoutSteps(core, byStage, result);
        }

        long work = Math.Max(2 * pipeline.Budget.Work, whole is null ? Tuning.WorkBeforeStagesExplain : 0);
        var (ofCore, searcher) = Explanation.Search(core, pipeline with { Workspace = new(new() { MaxWork = work }) });
        if (ofCore.Status != Status.Unsat)
        {
            if (whole is null)
            {
                return WithoutSteps(core, StageArguments.WithoutSearch(core, workspace.Budget), result);
            }

            (searcher, workspace) = (whole, new(new(), [.. Rule.All.Where(rule => !pipeline.Workspace.Allows(rule))]));
        }

        var steps = new SearchNarrator(problem, searcher!, workspace).Narrate(result);
        return new(problem, steps.IntroductionProse, steps.Steps, Blame.Reason(core, new(new())) ?? steps.Conclusion, result)
        {
            Cases = CaseTree.Of(problem, searcher!, workspace),
        };
    }

    private static Explanation WithoutSteps(Problem core, ExplanationCase argument, SolveResult result)
    {
        string constraints = argument.Equations;
        var start = new ExplanationStep { Move = "Start", Purpose = argument.Reason, Before = constraints, After = "no solution" };
        return new(core, "", [start], "So there is no solution.", result) { Cases = [argument] };
    }
}
