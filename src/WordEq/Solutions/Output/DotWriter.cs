using System.Text;
using static System.FormattableString;

namespace WordEq.Solutions;

/// <summary>Writes a picture in Graphviz's language.</summary>
internal static class DotWriter
{
    public static string Write(Picture picture)
    {
        var dot = new StringBuilder("digraph solutions {\n  node [shape=box];\n");
        dot.Append(Invariant($"  label={Label(picture.Notes)};\n"));
        foreach (var (index, box) in picture.Boxes.Index())
        {
            string style = box.IsOpen ? ", style=dashed" : "";
            dot.Append(Invariant($"  n{index} [label={Label([box.Text])}{style}];\n"));
        }

        foreach (var (source, target, lines) in picture.Arrows)
        {
            dot.Append(Invariant($"  n{source} -> n{target} [label={Label(lines)}];\n"));
        }

        return dot.Append("}\n").ToString();
    }

    private static string Label(string[] lines) => $"\"{string.Join("\\n", lines.Select(Escaped))}\"";

    /// <summary>Graphviz reads backslashes and entities in a label.</summary>
    private static string Escaped(string line) => Picture.Printable(line)
        .Replace("\\", "\\\\", StringComparison.Ordinal)
        .Replace("\"", "\\\"", StringComparison.Ordinal)
        .Replace("&", "&amp;", StringComparison.Ordinal);
}
