using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Search;

namespace WordEq;

/// <summary>How the solver searches, and for how long.</summary>
public sealed record SolveOptions
{
    // Rules and searches that the solver no longer has. To do without them is no mistake.
    private static readonly string[] Retired = ["LeastLengths", "automata-first-with-periods"];

    /// <summary>The schedule of moves.</summary>
    public Strategy Strategy { get; init; }

    /// <summary>Whether to go on to a length-minimal solution: one in which the left sides together are shortest.</summary>
    public bool Shortest { get; init; }

    /// <summary>Past this time the answer is unknown; null sets no limit.</summary>
    public TimeSpan? Timeout { get; init; }

    /// <summary>When the process' managed heap passes this many MiB the answer is unknown; null sets no limit.</summary>
    public int? MemoryMiB { get; init; }

    /// <summary>How many threads may search. With one, the same problem always gives the same answer.</summary>
    public int Threads { get; init; } = 1;

    /// <summary>
    /// Pruning rules, stages and searches to do without, by their names in <see cref="SolveResult.Statistics"/>, such as
    /// <c>Absorption</c>, <c>pruning.Absorption</c> or <c>combined</c>. This is for experiments. A name that cannot be
    /// followed is ignored, and <see cref="GetWarnings"/> tells of it.
    /// </summary>
    public IReadOnlyCollection<string> Without { get; init; } = [];

    /// <summary>Past this much counted work the answer is unknown.</summary>
    internal long MaxWork { get; init; } = long.MaxValue;

    /// <summary>A message for each name in <see cref="Without"/> that means nothing, or cannot be switched off.</summary>
    public IReadOnlyList<string> GetWarnings()
    {
        var warnings = new List<string>();
        foreach (string name in Without.Distinct())
        {
            var rule = Rule.Named(name);
            if (rule is { CanBeSwitchedOff: false })
            {
                string what = rule.Kind == RuleKind.Move ? "is a move" : "is needed by the search";
                warnings.Add($"'{name}' {what}, and cannot be switched off");
            }
            else if (rule is null && Searchers.Named(name) is null && !name.Split('.').Any(Retired.Contains))
            {
                var names = Rule.All.Where(each => each.CanBeSwitchedOff).Select(each => each.Name).Concat(Searchers.Names);
                warnings.Add($"'{name}' is no rule or search, and is ignored. These can be switched off: {string.Join(", ", names)}");
            }
        }

        string[] searches = [.. Searchers.NamesIn(Strategy)];
        if (!searches.Except(SkippedSearches()).Any())
        {
            warnings.Add($"the strategy would have no search left, so it keeps {string.Join(", ", searches)}");
        }

        return warnings;
    }

    /// <param name="cancellation">Ends the run.</param>
    /// <param name="earlier">The budget of an earlier run, to be used again.</param>
    internal Workspace StartRun(CancellationToken cancellation, Budget? earlier = null)
    {
        earlier?.Restart(Timeout, (long?)MemoryMiB << 20, MaxWork, cancellation);
        Rule[] switchedOff = [.. Without.Select(Rule.Named).OfType<Rule>()];
        return new(earlier ?? StartBudget(cancellation), switchedOff) { Threads = Threads, SkippedSearchers = SkippedSearches() };
    }

    internal Budget StartBudget(CancellationToken cancellation) => new(Timeout, (long?)MemoryMiB << 20, cancellation) { MaxWork = MaxWork };

    private string[] SkippedSearches() => [.. Without.Select(Searchers.Named).OfType<string>()];
}

/// <summary>The schedules by which the solver makes its moves.</summary>
public enum Strategy
{
    /// <summary>Shares the work between the others.</summary>
    Auto,

    /// <summary>Pops where the ends of an equation force something, and takes a block where a period appears.</summary>
    Guided,

    /// <summary>The phases of the paper's WordEqSat with BlockCompImp. Complete for pure equations.</summary>
    Recompress,

    /// <summary>WordEqSat with BlockComp, which guesses the lengths of blocks as numbers, up to a bound.</summary>
    RecompressExplicit,

    /// <summary>The paper's LinWordEqSat. Complete for pure equations.</summary>
    RecompressLinear,
}
