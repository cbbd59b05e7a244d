namespace WordEq;

/// <summary>All solutions of a problem as text: formulas where they are found, and otherwise the rules of its graph.</summary>
public sealed class SolutionDescription
{
    private readonly string text;

    internal SolutionDescription(string text, string? reason = null) => (this.text, Reason) = (text, reason);

    /// <summary>Whether the text describes every solution. If not, it says so too.</summary>
    public bool IsComplete => Reason is null;

    /// <summary>The limit that left it incomplete.</summary>
    public string? Reason { get; }

    /// <summary>The text, as <c>wordeq all</c> prints it.</summary>
    public override string ToString() => text;
}
