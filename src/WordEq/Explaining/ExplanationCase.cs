using WordEq.Explaining;

namespace WordEq;

/// <summary>How a case of a refutation ends.</summary>
public enum CaseEnding
{
    /// <summary>What was deduced cannot hold.</summary>
    Contradiction,

    /// <summary>What is left is another case again, with a shorter solution.</summary>
    Repeat,

    /// <summary>It is split into further cases.</summary>
    Split,
}

/// <summary>A step within a case that needs no guess.</summary>
public sealed class ExplanationDeduction
{
    internal ExplanationDeduction(string reason, string result) => (ReasonProse, ResultProse) = (reason, result);

    /// <summary>What is done, and why it may be.</summary>
    public string Reason => Prose.Plain(ReasonProse);

    /// <summary>The equations and other constraints after it; empty if they are not shown.</summary>
    public string Result => Prose.Plain(ResultProse);

    internal string ReasonProse { get; }

    internal string ResultProse { get; }
}

/// <summary>A case of a refutation: what it assumes, what follows, and why that fails. All its parts are text for people.</summary>
public sealed class ExplanationCase
{
    internal ExplanationCase()
    {
    }

    /// <summary>Such as 2.1, for the first case of case 2. It is empty for the whole problem.</summary>
    public string Number { get; internal init; } = "";

    /// <summary>How many cases it lies in; 0 for the whole problem.</summary>
    public int Depth => Number == "" ? 0 : Number.Count('.') + 1;

    /// <summary>What it assumes.</summary>
    public string Assumption => Prose.Plain(Opening.ReasonProse);

    /// <summary>The equations and other constraints under that assumption; empty if the assumption itself is impossible.</summary>
    public string Equations => Opening.Result;

    /// <summary>What follows from them, in order.</summary>
    public IReadOnlyList<ExplanationDeduction> Deductions { get; internal init; } = [];

    /// <summary>How it ends.</summary>
    public CaseEnding Ending { get; internal init; }

    /// <summary>Why it fails, or why the cases into which it is split cover it.</summary>
    public string Reason => Prose.Plain(ReasonProse);

    /// <summary>For a split: the name of the move.</summary>
    public string? Move { get; internal init; }

    /// <summary>For a split: the number of its cases. A large refutation does not show them all.</summary>
    public int CaseCount { get; internal init; }

    /// <summary>For a repeat: the number of the case that it repeats.</summary>
    public string? Repeats { get; internal init; }

    internal ExplanationDeduction Opening { get; init; } = new("", "");

    internal string ReasonProse { get; init; } = "";
}
