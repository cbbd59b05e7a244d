using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Moves;

namespace WordEq.Search;

/// <summary>The searches that make up each strategy. docs/performance.md shows what each adds.</summary>
internal static partial class Searchers
{
    // Each search is registered by one line of these tables. Its name in the statistics, and for switching it off, is here.
    private static readonly Recipe[] Guided =
    [
        new("guided", 4, PowerForm.Block, _ => new GuidedSchedule(periods: true)),
        new("guided-from-the-left", 2, PowerForm.Block, _ => new GuidedSchedule(periods: true, End.First)),
        new("guided-from-the-right", 2, PowerForm.Block, _ => new GuidedSchedule(periods: true, End.Last)),
        new("guided-without-periods", 2, PowerForm.Block, _ => new GuidedSchedule(periods: false)),
    ];

    private static readonly Recipe Combined = new("combined", 1, PowerForm.LetterBlock, _ => new CombinedSchedule());

    private static readonly Recipe Recompress = Phased("recompress", () => new RecompressSchedule(BlockCompImp.NextMoves));

    private static readonly Recipe Explicit =
        Phased("recompress-explicit", () => new RecompressSchedule(BlockComp.NextMoves, BlockComp.Limit));

    private static readonly Recipe Linear = Phased("recompress-linear", () => new LinearSchedule());

    private static readonly Recipe Powers =
        new("powers", Tuning.ShareOfPowers, PowerForm.Block, _ => new PowerSchedule()) { Plans = true, MakesPowers = true };

    private static readonly Recipe[] Ends =
    [
        .. from variables in Enumerable.Range(Tuning.FewestVariablesAtAnEnd, Tuning.TruncationsOfEachEnd)
           from end in new[] { End.First, End.Last }
           select Combined with { Name = "ends", Weaken = state => Truncation.Of(state, end, variables) },
    ];

    // With regular constraints or disequalities, these take the place of the guided searches and of the planner.
    private static readonly Recipe[] GuidedWithConditions =
    [
        Guided[0] with { Share = 3, Schedule = WithConditions(periods: true, eager: false) },
        new("automata-first", 2, PowerForm.Block, WithConditions(periods: false, eager: true)),
        new("automata-first-with-periods", 1, PowerForm.Block, WithConditions(periods: true, eager: true)),
    ];

    private static readonly Recipe PowersWithConditions =
        Powers with { Schedule = budget => new WeakeningSchedule(new ConditionSchedule(new PowerSchedule(), eager: false, budget)) };

    // The planner is made for refuting. With unknown exponents, this search looks for models with the same moves.
    private static readonly Recipe PowerModels =
        new("powers-best-first", 2, PowerForm.Block, budget => new ConditionSchedule(new PowerSchedule(), eager: false, budget))
        {
            MakesPowers = true,
        };

    public static IEnumerable<string> Names =>
        Enum.GetValues<Strategy>().SelectMany(NamesIn).Concat(GuidedWithConditions.Append(PowerModels).Select(recipe => recipe.Name))
            .Distinct();

    public static IEnumerable<string> NamesIn(Strategy strategy) => RecipesOf(strategy).Select(recipe => recipe.Name).Distinct();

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

    /// <summary>The searches that are not switched off, or all of them if none would be left.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="strategy">The strategy.</param>
    /// <param name="workspace">The run.</param>
    /// <param name="divisible">A strategy with one search gets one for each order instead, so that threads can share it.</param>
    public static Searcher[] For(Problem problem, Strategy strategy, Workspace workspace, bool divisible = false)
    {
        var recipes = RecipesOf(strategy, problem.HasConditions);
        if (strategy == Strategy.Auto && problem.NamedCounts.Any())
        {
            // Recompression and the planner carry no tallies.
            recipes = [.. GuidedWithConditions, PowerModels];
        }

        if (problem.HasUnknownExponents && strategy is Strategy.Auto or Strategy.Guided)
        {
            recipes = ForUnknownExponents(recipes);
        }

        recipes = workspace.KeepsAllSolutions ? Array.FindAll(recipes, recipe => recipe is { Plans: false, Weaken: null }) : recipes;
        if (divisible && recipes is [var only])
        {
            return Array.ConvertAll(only.Orders, order => only.Start(problem, workspace, order));
        }

        var kept = Array.FindAll(recipes, recipe => !workspace.SkippedSearchers.Contains(recipe.Name));
        return Array.ConvertAll(kept.Length > 0 ? kept : recipes, recipe => recipe.Start(problem, workspace, recipe.Orders));
    }

    private static Recipe[] RecipesOf(Strategy strategy, bool hasConditions = false) => strategy switch
    {
        Strategy.Auto when hasConditions => [.. GuidedWithConditions, Recompress, PowersWithConditions],
        Strategy.Guided when hasConditions => GuidedWithConditions,
        Strategy.Auto => [.. Guided, Combined, Recompress, Powers, .. Ends],
        Strategy.Guided => Guided,
        Strategy.Recompress => [Recompress],
        Strategy.RecompressExplicit => [Explicit],
        Strategy.RecompressLinear => [Linear],
        _ => throw new ArgumentOutOfRangeException(nameof(strategy)),
    };

    /// <summary>Recompression takes no unknown exponents, and only the planner's schedule looks into open blocks.</summary>
    private static Recipe[] ForUnknownExponents(Recipe[] recipes) =>
    [
        .. recipes.Where(recipe => recipe is { Form: PowerForm.Block, MakesPowers: false })
            .Select(recipe => recipe with { Schedule = budget => new CopyCountingSchedule(recipe.Schedule(budget)) }),
        .. recipes.Where(recipe => recipe.MakesPowers).SelectMany(recipe => new[] { recipe, PowerModels }).Distinct(),
    ];

    private static Recipe Phased(string name, Func<ISchedule> phases) =>
        new(name, 1, PowerForm.LetterBlock, budget => new EffectSchedule(phases(), budget))
        {
            Orders = [Orders.ByRepeats, Orders.BySize, Orders.ByFreshLetters],
        };

    private static Func<Budget, ISchedule> WithConditions(bool periods, bool eager) =>
        budget => new ConditionSchedule(new GuidedSchedule(periods), eager, budget);

    /// <summary>What a <see cref="Searcher"/> is made from.</summary>
    private sealed record Recipe(string Name, int Share, PowerForm Form, Func<Budget, ISchedule> Schedule)
    {
        public Order[] Orders { get; init; } = [Search.Orders.ByRepeats, Search.Orders.BySize];

        /// <summary>Whether the search is a <see cref="Planner"/>, and not a <see cref="BestFirstSearch"/>.</summary>
        public bool Plans { get; init; }

        public bool MakesPowers { get; init; }

        public Func<State, Move?>? Weaken { get; init; }

        public Searcher Start(Problem problem, Workspace workspace, params Order[] orders)
        {
            bool isLarge = Plans && problem.WrittenSize > Tuning.MaxSizeForPowers;
            long delay = isLarge || Weaken is not null ? Tuning.DelayOfLongShots : 0;
            return new(Name, isLarge ? 1 : Share, FirstState, Begin) { Weaken = Weaken, Delay = delay };

            State FirstState()
            {
                var state = Lowering.Lower(problem, workspace.Budget, Form);
                state.Table.MakesPowers = MakesPowers;
                return state;
            }

            IStateSearch Begin(State root) => Plans
                ? new Planner(root, Schedule(workspace.Budget), workspace)
                : new BestFirstSearch(root, Schedule(workspace.Budget), orders, workspace);
        }
    }
}
