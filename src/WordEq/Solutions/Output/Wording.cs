using WordEq.Formats;

namespace WordEq.Solutions;

/// <summary>Some cases, of which each solution meets one.</summary>
/// <param name="Heading">The name and the equations of a node of the graph; null if the cases are the problem's.</param>
/// <param name="Cases">The formulas.</param>
internal sealed record Section(string? Heading, List<string> Cases);

/// <summary>How a description is spelled and laid out. This class gives plain text.</summary>
internal class Wording
{
    public static Wording Plain { get; } = new();

    /// <summary>A name as it is to stand in a text for <see cref="Formula(string)"/>.</summary>
    public virtual string Name(string name) => name;

    public virtual string Formula(string text) => text;

    public virtual string Formula(Constraint constraint) => TextFormatWriter.Write(constraint);

    public virtual string Prose(string text) => text;

    /// <summary>The whole description, from parts that are spelled already.</summary>
    public virtual string Layout(IEnumerable<Section> sections, IEnumerable<string> notes) =>
        string.Concat(sections.SelectMany(Lines).Concat(notes).Select(line => $"{line}\n"));

    private static IEnumerable<string> Lines(Section section) => section.Heading is null
        ? section.Cases.Select((formula, index) => index == 0 ? formula : $"or {formula}")
        : section.Cases.Select((formula, index) => $"  {(index == 0 ? "  " : "or")} {formula}").Prepend(section.Heading);
}
