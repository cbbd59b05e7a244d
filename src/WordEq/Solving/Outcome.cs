using WordEq.Search;

namespace WordEq.Solving;

/// <summary>What a stage keeps of a refutation, so that a proof can be written from it.</summary>
internal abstract record Disproof;

/// <summary>A search that ran out of states, and the problem that it was given: the one asked about, or a part of it.</summary>
internal sealed record ExhaustedSearch(Problem Problem, Searcher Searcher) : Disproof
{
    /// <summary>The search was given regular constraints in place of the alphabet, so its equations are not cut at other letters.</summary>
    public bool IsUncut { get; init; }
}

/// <summary>What a stage has found out about the problem that it was given.</summary>
internal sealed record Outcome(Status Status)
{
    /// <summary>With sat: values for the variables of that problem.</summary>
    public Model? Model { get; init; }

    /// <summary>The problem against which the model has been checked, if any.</summary>
    public Problem? CheckedFor { get; init; }

    /// <summary>Why the status is unknown, or why a proof that was wanted is missing.</summary>
    public string? Reason { get; init; }

    /// <summary>With unsat: some of the problem's constraints that have no solution by themselves. Null stands for all.</summary>
    public IReadOnlyList<Constraint>? Core { get; private init; }

    /// <summary>With unsat, if a proof is wanted: that from which it can be written.</summary>
    public Disproof? Proof { get; init; }

    public static Outcome Sat(Model model, Problem? checkedFor = null) => new(Status.Sat) { Model = model, CheckedFor = checkedFor };

    public static Outcome Unsat(IEnumerable<Constraint>? core = null) => new(Status.Unsat) { Core = core?.ToList() };

    public static Outcome Unknown(string? reason) => new(Status.Unknown) { Reason = reason };

    /// <summary>The outcome with another core, if it is unsat. This is how a stage maps one back: it cannot change the status.</summary>
    public Outcome WithCore(IEnumerable<Constraint>? core) => Status == Status.Unsat ? this with { Core = core?.ToList() } : this;

    /// <summary>The result's model must have been checked against the problem.</summary>
    public static Outcome Of(SolveResult result, Problem problem) =>
        new(result.Status) { Model = result.Model, CheckedFor = problem, Reason = result.Reason };
}
