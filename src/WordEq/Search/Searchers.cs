using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Moves;

namespace WordEq.Search;

/// <summary>The searches that make up each strategy. docs/performance.md shows what each adds.</summary>
internal static partial class Searchers
{
    // Each search is registered by one line of these tables. Its name in the statistics, and for switching it off, is here.
    private static readonly SearchRecipe[] Guided =
    [
        new("guided", 4, PowerForm.Block, _ => new GuidedSchedule(periods: true)),
        new("guided-from-the-left", 2, PowerForm.Block, _ => new GuidedSchedule(periods: true, End.First)),
        new("guided-from-the-right", 2, PowerForm.Block, _ => new GuidedSchedule(periods: true, End.Last)),
        new("guided-without-periods", 2, PowerForm.Block, _ => new GuidedSchedule(periods: false)),
    ];

    private static readonly SearchRecipe Combined = new("combined", 2, PowerForm.LetterBlock, _ => new CombinedSchedule());

    private static readonly SearchRecipe Recompress = Phased("recompress", () => new RecompressSchedule(BlockCompImp.NextMoves));

    private static readonly SearchRecipe Explicit =
        Phased("recompress-explicit", () => new RecompressSchedule(BlockComp.NextMoves, BlockComp.Limit));

    private static readonly SearchRecipe Linear = Phased("recompress-linear", () => new LinearSchedule());

    private static readonly SearchRecipe Powers =
        new("powers", Tuning.ShareOfPowers, PowerForm.Block, _ => new PowerSchedule()) { Kind = SearchKind.Planning, MakesPowers = true };

    private static readonly SearchRecipe Sampling =
        Guided[0] with { Name = "sampling", Share = Tuning.ShareOfSampling, Kind = SearchKind.Sampling };

    private static readonly SearchRecipe[] Ends =
    [
        AtEnd(End.First, Guided[1] with { Share = Tuning.ShareOfAnEnd }),
        AtEnd(End.Last, Guided[2] with { Share = Tuning.ShareOfAnEnd }),
        AtEnd(End.First, Combined with { Share = 1, Delay = Tuning.DelayOfLongShots }),
        AtEnd(End.Last, Combined with { Share = 1, Delay = Tuning.DelayOfLongShots }),
    ];

    // Few problems need the searches from one end beside those of the ends, mostly systems. So they come late.
    private static readonly SearchRecipe[] Auto =
    [
        Guided[0], Sampling, .. Ends, Combined, Recompress, Powers,
        Guided[1] with { Share = 1, Delay = Tuning.DelayOfLongShots },
        Guided[2] with { Share = 1, Delay = Tuning.DelayOfLongShots },
    ];

    // With regular constraints or disequalities, these take the place of the guided searches and of the planner.
    private static readonly SearchRecipe[] GuidedWithConditions =
    [
        Guided[0] with { Share = 3, Schedule = WithConditions(periods: true, eager: false) },
        new("automata-first", 2, PowerForm.Block, WithConditions(periods: false, eager: true)),
    ];

    private static readonly SearchRecipe PowersWithConditions =
        Powers with { Schedule = budget => new WeakeningSchedule(new ConditionSchedule(new PowerSchedule(), eager: false, budget)) };

    private static readonly SearchRecipe[] AutoWithConditions = [.. GuidedWithConditions, Recompress, PowersWithConditions];

    // The planner is made for refuting. With unknown exponents, this search looks for models with the same moves.
    private static readonly SearchRecipe PowerModels =
        new("powers-best-first", 2, PowerForm.Block, budget => new ConditionSchedule(new PowerSchedule(), eager: false, budget))
        {
            MakesPowers = true,
        };

    public static IEnumerable<string> Names =>
        Enum.GetValues<Strategy>().SelectMany(NamesIn).Concat(GuidedWithConditions.Append(PowerModels).Select(recipe => recipe.Name.Text))
            .Distinct();

    public static IEnumerable<string> NamesIn(Strategy strategy) => RecipesOf(strategy).Select(recipe => recipe.Name.Text).Distinct();

    /// <summary>The search that is meant by a name, or by a key such as <c>strategy.guided.work</c>; null if there is none.</summary>
    public static string? Named(string text)
    {
        string name = text.Split('.') switch
        {
            ["strategy", var inner] => inner,
            ["strategy", var inner, "states" or "work" or "verdicts"] => inner,
            _ => text,
        };
        return Names.Contains(name) ? name : null;
    }

    public static Searcher[] For(Problem problem, Strategy strategy, Workspace workspace) =>
        Array.ConvertAll(RecipesFor(problem, strategy, workspace), recipe => new Searcher(recipe, problem, workspace));

    /// <summary>The searches that are not switched off, or all of them if none would be left.</summary>
    public static SearchRecipe[] RecipesFor(Problem problem, Strategy strategy, Workspace workspace)
    {
        var recipes = RecipesOf(strategy, problem.HasConditions);
        if (strategy == Strategy.Auto && problem.NamedCounts.Any())
        {
            // Recompression and the planner carry no tallies.
            recipes = [.. GuidedWithConditions, PowerModels];
        }

        if (problem.HasUnknownExponents && strategy is Strategy.Auto or Strategy.Guided)
        {
            recipes = ForUnknownExponents(recipes == Auto ? [.. Guided, Powers] : recipes);
        }

        recipes = workspace.KeepsAllSolutions && recipes == Auto ? [.. Guided, Combined with { Share = 1 }, Recompress]
            : problem.WrittenSize > Tuning.MaxSizeForPowers ? Array.ConvertAll(recipes, ForLongProblems)
            : Array.FindAll(recipes, recipe => recipe.Kind != SearchKind.Sampling);
        var skipped = workspace.SkippedSearchers;
        var kept = skipped.Count == 0 ? recipes : Array.FindAll(recipes, recipe => !skipped.Contains(recipe.Name.Text));
        return kept.Length > 0 ? kept : recipes;
    }

    private static SearchRecipe[] RecipesOf(Strategy strategy, bool hasConditions = false) => strategy switch
    {
        Strategy.Auto when hasConditions => AutoWithConditions,
        Strategy.Guided when hasConditions => GuidedWithConditions,
        Strategy.Auto => Auto,
        Strategy.Guided => Guided,
        Strategy.Recompress => [Recompress],
        Strategy.RecompressExplicit => [Explicit],
        Strategy.RecompressLinear => [Linear],
        _ => throw new ArgumentOutOfRangeException(nameof(strategy)),
    };

    private static SearchRecipe ForLongProblems(SearchRecipe recipe) =>
        recipe.Kind == SearchKind.Planning ? recipe with { Share = 1, Delay = Tuning.DelayOfLongShots } : recipe;

    /// <summary>Recompression takes no unknown exponents, and only the planner's schedule looks into open blocks.</summary>
    private static SearchRecipe[] ForUnknownExponents(SearchRecipe[] recipes) =>
    [
        .. recipes.Where(recipe => recipe is { Form: PowerForm.Block, MakesPowers: false })
            .Select(recipe => recipe with { Schedule = budget => new CopyCountingSchedule(recipe.Schedule(budget)) }),
        .. recipes.Where(recipe => recipe.MakesPowers).SelectMany(recipe => new[] { recipe, PowerModels }).Distinct(),
    ];

    private static SearchRecipe AtEnd(End end, SearchRecipe recipe) => recipe with
    {
        Name = "ends",
        Weaken = state => Truncation.Of(state, end, Tuning.VariablesAtAnEnd) ?? Truncation.Of(state, end, Tuning.VariablesAtAnEnd - 1),
    };

    private static SearchRecipe Phased(string name, Func<ISchedule> phases) =>
        new(name, 1, PowerForm.LetterBlock, budget => new EffectSchedule(phases(), budget))
        {
            Orders = [Orders.ByRepeats, Orders.BySize, Orders.ByFreshLetters],
        };

    private static Func<Budget, ISchedule> WithConditions(bool periods, bool eager) =>
        budget => new ConditionSchedule(new GuidedSchedule(periods), eager, budget);
}
