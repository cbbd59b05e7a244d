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
