using System.Text;
using static System.FormattableString;

namespace WordEq.Solutions;

/// <summary>Writes a picture in Graphviz's language.</summary>
internal static class DotWriter
{
    public static string Write(Picture picture)
    {
        var dot = new StringBuilder("digraph solutions {\n  node [shape=box];\n");
        var legend = picture.LegendEntries.Select(entry => $"{(entry.Shape is { } shape ? NameOf(shape) : entry.Sample)}: {entry.Meaning}");
        string caption = string.Concat(picture.Notes.Concat(["", .. legend]).Select(line => $"{Escaped(line)}\\l"));
        dot.Append(Invariant($"  label=\"{caption}\";\n"));
        foreach (var (index, box) in picture.Boxes.Index())
        {
            dot.Append(Invariant($"  n{index} [label={Label([box.Text])}{StyleOf(box.Shape)}];\n"));
        }

        foreach (var (source, target, lines) in picture.Arrows)
        {
            dot.Append(Invariant($"  n{source} -> n{target} [label={Label(lines)}];\n"));
        }

        return dot.Append("}\n").ToString();
    }

    private static string StyleOf(Shape shape) => shape switch
    {
        Shape.Problem => ", style=bold",
        Shape.Open => ", style=dashed",
        Shape.Solved => ", style=rounded",
        _ => "",
    };

    private static string NameOf(Shape shape) => shape switch
    {
        Shape.Problem => "bold box",
        Shape.Open => "dashed box",
        Shape.Solved => "rounded box",
        Shape.Arrow => "arrow",
        _ => "plain box",
    };

    private static string Label(string[] lines) => $"\"{string.Join("\\n", lines.Select(Escaped))}\"";

    /// <summary>Graphviz reads backslashes and entities in a label.</summary>
    private static string Escaped(string line) => Picture.Printable(line)
        .Replace("\\", "\\\\", StringComparison.Ordinal)
        .Replace("\"", "\\\"", StringComparison.Ordinal)
        .Replace("&", "&amp;", StringComparison.Ordinal);
}
