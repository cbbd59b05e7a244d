using WordEq.Limits;

namespace WordEq.Solutions;

/// <summary>Shares a run between the graph and the search for a closed form, and takes the shortest text that they give.</summary>
internal sealed class Describer(Problem problem, Strategy strategy, Budget budget)
{
    private readonly ClosedFormSearch search = new(problem, strategy, budget);

    public SolutionDescription Describe()
    {
        // The exponents of a formula are its own, so it cannot say what a condition asks of the problem's.
        if (problem.HasUnknownExponents && problem.HasOnlyAtoms() && ProblemParts.Of(problem) is { Core.HasCounts: false } parts
            && !parts.Conditions.Concat(parts.Lengths.Constraints).Any(HasUnknownExponents))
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

        if (search.Found is null)
        {
            builder.Continue(long.MaxValue);
        }
        else if (IsLoose(search.Found.Beside))
        {
            builder.Continue(budget.Work + Tuning.WorkForClosedForm);
        }

        return search.Found is null || builder.IsFinished ? Describe(builder.Graph()) : Described(Found(search.Found.Beside)!);
    }

    /// <summary>For a graph on which no more work is done.</summary>
    public SolutionDescription Describe(SolutionGraph graph)
    {
        var own = Described(wording => new Description(graph, wording).Text(), graph.Reason);
        var merged = MergedPaths(graph);
        long allowed = merged is null ? Tuning.WorkForClosedForm : merged.Forms.Count > 1 ? Tuning.WorkForShorterClosedForm : 0;
        SearchUntil(allowed);
        var closed = new[] { merged, Found(merged?.Beside ?? graph.Beside) }.OfType<ClosedForm>()
            .MinBy(each => (IsLoose(each.Beside), Lines(each.Text())));
        bool hasExactRules = graph.IsComplete && !IsLoose(graph.Beside) && Lines(own.ToString()) <= Tuning.MaxLinesOfExactRules;
        if (closed is null || (IsLoose(closed.Beside) && hasExactRules))
        {
            return own;
        }

        bool prefersFormulas = !graph.IsComplete || merged is not null || IsLoose(graph.Beside);
        return prefersFormulas || Lines(closed.Text()) <= Lines(own.ToString()) ? Described(closed) : own;
    }

    private static int Lines(string text) => text.Count(letter => letter == '\n');

    private static bool HasUnknownExponents(Constraint constraint) => constraint.HasUnknownExponents;

    private static bool IsLoose(IEnumerable<Constraint> beside) => beside.OfType<Disequality>().Any();

    /// <summary>What the search has found. With conditions, and constraints beside the text, no value of that may be a solution.</summary>
    private ClosedForm? Found(IReadOnlyList<Constraint> beside)
    {
        if (problem.HasConditions && beside.Count > 0)
        {
            search.TryToRefute();
        }

        return search.Found;
    }

    private SolutionDescription DescribeWithoutGraph()
    {
        SearchUntil(Tuning.WorkForClosedFormIfOpen);
        string reason = search.Limit ?? "no formulas were found";
        return search.Found is { } found
            ? Described(Found(found.Beside)!)
            : Described(wording => wording.Layout([], [wording.Prose($"incomplete ({reason}): the solutions are not described")]), reason);
    }

    private SolutionDescription Described(ClosedForm closed) => Described(closed.Text, reason: null);

    private SolutionDescription Described(Func<Wording, string> write, string? reason) =>
        new(write(Wording.Plain), () => write(new LatexWording(problem)), reason);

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
            using var scope = ArithmeticScope.Of(budget);
            List<Constraint> unmet = [.. graph.Beside.Where(each => !each.IsAboutNumbers)];
            return Loops.FoldedPaths(graph) is { } paths ? ClosedForm.Of(problem, paths, unmet, budget) : null;
        }
        catch (LimitReachedException)
        {
            return null;
        }
    }
}
