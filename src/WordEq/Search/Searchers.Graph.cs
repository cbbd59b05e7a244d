using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Search;

// The searches for the graph of all solutions of a problem with regular constraints or disequalities.
internal static partial class Searchers
{
    /// <param name="problem">It has no linear constraints.</param>
    /// <param name="strategy">The strategy.</param>
    /// <param name="workspace">A run that keeps all solutions.</param>
    public static Searcher[] ForGraph(Problem problem, Strategy strategy, Workspace workspace)
    {
        const Early Everything = Early.Restrictions | Early.Differences;
        bool hasDisequalities = problem.Constraints.OfType<Disequality>().Any();
        List<Searcher> searchers = [];
        if (strategy is Strategy.Auto or Strategy.Guided)
        {
            Add(Guided[0], Early.Powers);
            Add(Guided[0] with { Share = 2 }, Early.Restrictions);
            Add(Guided[^1], Early.Restrictions);
            if (hasDisequalities)
            {
                Add(Guided[0] with { Share = 1 }, Everything);
                Add(Guided[^1] with { Share = 1 }, Everything);
            }
        }

        if (strategy != Strategy.Guided)
        {
            // Its own schedule splits the restrictions, with regard to the effects of its letters.
            Add(strategy == Strategy.Auto ? Recompress : RecipesOf(strategy)[0], Early.Differences);
        }

        return [.. searchers];

        void Add(SearchRecipe recipe, Early early)
        {
            bool mayBeLoose = early.HasFlag(Early.Differences) && hasDisequalities && problem.Alphabet is null;
            var forGraph = new SearchRecipe(
                recipe.Name,
                recipe.Share,
                recipe.Form,
                budget => new GraphSchedule(recipe.Schedule(budget), early, problem.Alphabet is not null, budget));
            long delay = mayBeLoose ? Tuning.DelayOfLooseGraph : 0;
            searchers.Add(new(forGraph with { Lower = FirstStateOfGraph, Delay = delay }, problem, workspace));
        }
    }

    /// <summary>The letters that a description of all solutions may write.</summary>
    public static IEnumerable<int> LettersOfGraph(Problem problem) =>
        problem.MentionedLetters() is { Length: <= Tuning.MaxLettersOfGraph } few ? few : problem.WrittenLetters();

    /// <summary>A long counted repetition is lowered to bounds on a length. Like other such bounds they stand beside the graph.</summary>
    private static State FirstStateOfGraph(Problem problem, Budget budget, PowerForm form)
    {
        var state = Lowering.Lower(problem, budget, form, LettersOfGraph(problem));
        return state with { Constraints = Array.FindAll(state.Constraints, each => each.Value.IsConstant) };
    }
}
