using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Moves;

namespace WordEq.Search;

internal enum SearchKind
{
    /// <summary>A <see cref="BestFirstSearch"/>.</summary>
    BestFirst,

    /// <summary>A <see cref="Planner"/>.</summary>
    Planning,

    /// <summary>A <see cref="Sampler"/>, which needs no schedule.</summary>
    Sampling,
}

/// <summary>What a <see cref="Searcher"/> is made from.</summary>
/// <param name="Name">Its name in the statistics, and for switching it off.</param>
/// <param name="Share">Its part of the work, relative to the other searches.</param>
/// <param name="Form">What long powers become in its first state.</param>
/// <param name="Schedule">Makes a schedule that spends from the given budget.</param>
internal sealed record SearchRecipe(SearchName Name, int Share, PowerForm Form, Func<Budget, ISchedule> Schedule)
{
    public Order[] Orders { get; init; } = [Search.Orders.ByRepeats, Search.Orders.BySize];

    public SearchKind Kind { get; init; }

    public bool MakesPowers { get; init; }

    /// <summary>It waits until each other search has had this much work for each of its shares.</summary>
    public long Delay { get; init; }

    /// <summary>For a search that only refutes: chooses a move that weakens the first state, if there is one.</summary>
    public Func<State, Move?>? Weaken { get; init; }

    /// <summary>Gives the first state.</summary>
    public Func<Problem, Budget, PowerForm, State> Lower { get; init; } = (problem, budget, form) => Lowering.Lower(problem, budget, form);
}

/// <summary>The name of a search, and its keys in the statistics.</summary>
internal sealed class SearchName(string text)
{
    public string Text => text;

    public string States => field ??= $"strategy.{text}.states";

    public string Work => field ??= $"strategy.{text}.work";

    public string Verdicts => field ??= $"strategy.{text}.verdicts";

    public static implicit operator SearchName(string text) => new(text);
}
