using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq;

/// <summary>How the solver searches, and for how long.</summary>
public sealed record SolveOptions
{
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
    /// Pruning rules and searchers to do without, by their names in <see cref="SolveResult.Statistics"/>, such as
    /// <c>Absorption</c> or <c>combined</c>. This is for experiments; a name that means nothing is ignored.
    /// </summary>
    public IReadOnlyCollection<string> Without { get; init; } = [];

    internal Workspace StartRun(CancellationToken cancellation) => new(
        StartBudget(cancellation),
        Without.Count == 0 ? [] : [.. Enum.GetValues<Rule>().Where(rule => Without.Contains(rule.ToString()))])
    { Threads = Threads, SkippedSearchers = Without };

    internal Budget StartBudget(CancellationToken cancellation) => new(Timeout, (long?)MemoryMiB << 20, cancellation);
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
