namespace WordEq;

/// <summary>All solutions of a problem as text: formulas where they are found, and otherwise the rules of its graph.</summary>
public sealed class SolutionDescription
{
    private readonly string text;
    private readonly Lazy<string> latex;

    internal SolutionDescription(string text, Func<string> latex, string? reason) =>
        (this.text, this.latex, Reason) = (text, new(latex), reason);

    /// <summary>Whether the text describes every solution. If not, it says so too.</summary>
    public bool IsComplete => Reason is null;

    /// <summary>The limit that left it incomplete.</summary>
    public string? Reason { get; }

    /// <summary>The text, as <c>wordeq all</c> prints it.</summary>
    public override string ToString() => text;

    /// <summary>The same as a fragment of LaTeX, in ASCII, that needs the packages amsmath and amssymb.</summary>
    public string ToLatex() => latex.Value;
}
