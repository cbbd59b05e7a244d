using WordEq.Limits;

namespace WordEq.Solutions;

/// <summary>Shares a run between the graph and the search for a closed form, and takes the shortest text that they give.</summary>
internal sealed class Describer(Problem problem, Strategy strategy, Budget budget)
{
    private readonly ClosedFormSearch search = new(problem, strategy, budget);

    public SolutionDescription Describe()
    {
        if (problem.HasUnknownExponents && !problem.HasConditions)
        {
            return DescribeWithoutGraph();
        }

        var builder = new GraphBuilder(problem, strategy, budget);
        builder.Continue(budget.Work + Tuning.WorkPerTurn);
        while (!builder.IsFinished && !search.IsFinished && search.Work < Tuning.WorkForClosedFormIfOpen)
        {
            long before = search.Work;
            search.PlayRound();
            long share = search.Work < Tuning.WorkForClosedForm ? 1 : Tuning.LateShareOfGraph;
            builder.Continue(budget.Work + (share * (search.Work - before)));
        }

        if (search.Found is null && !builder.IsFinished)
        {
            builder.Continue(long.MaxValue);
        }

        if (search.Found is { } found && !builder.IsFinished)
        {
            return new(found.Text());
        }

        return Describe(builder.Graph());
    }

    /// <summary>For a graph on which no more work is done.</summary>
    public SolutionDescription Describe(SolutionGraph graph)
    {
        string own = new Description(graph).Text();
        var merged = MergedPaths(graph);
        long allowed = merged is null ? Tuning.WorkForClosedForm : merged.Forms.Count > 1 ? Tuning.WorkForShorterClosedForm : 0;
        SearchUntil(allowed);
        string? closed = new[] { merged, search.Found }.OfType<ClosedForm>().Select(each => each.Text()).MinBy(Lines);
        bool isBetter = closed is not null && (!graph.IsComplete || merged is not null || Lines(closed) <= Lines(own));
        return isBetter ? new(closed!) : new(own, graph.Reason);
    }

    private static int Lines(string text) => text.Count(letter => letter == '\n');

    private SolutionDescription DescribeWithoutGraph()
    {
        SearchUntil(Tuning.WorkForClosedFormIfOpen);
        string reason = search.Limit ?? "no formulas were found";
        return search.Found is { } found
            ? new(found.Text())
            : new($"incomplete ({reason}): the solutions are not described\n", reason);
    }

    private void SearchUntil(long work)
    {
        while (!search.IsFinished && search.Work < work)
        {
            search.PlayRound();
        }
    }

    private ClosedForm? MergedPaths(SolutionGraph graph)
    {
        try
        {
            return Loops.FoldedPaths(graph) is { } paths
                ? budget.Within(Tuning.WorkToFinishForms, () => ClosedForm.Of(problem, paths, budget)!)
                : null;
        }
        catch (LimitReachedException)
        {
            return null;
        }
    }
}
