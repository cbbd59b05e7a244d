using System.Net;
using System.Text;
using Microsoft.Msagl.Core.Geometry;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Layout.Layered;
using static System.FormattableString;
using Layout = Microsoft.Msagl.Core.Layout;

namespace WordEq.Solutions;

/// <summary>Draws the rules of a <see cref="Description"/>. Rules between the same two nodes share an arrow.</summary>
internal static class Picture
{
    // The layout takes more than quadratic time, and no larger picture can be read.
    private const int MaxArrows = 300;
    private const int MaxLineLength = 70;

    // Of the 13-pixel monospaced font.
    private const double LetterWidth = 7.9;
    private const double LineHeight = 17;
    private const double Margin = 12;

    public static string Dot(Description description)
    {
        var dot = new StringBuilder("digraph solutions {\n  node [shape=box];\n");
        dot.Append("  label=").Append(Quote(description.Notes)).Append(";\n");
        var (boxes, arrows) = Parts(description);
        foreach (var (index, box) in boxes.Index())
        {
            dot.Append(Invariant($"  n{index} [label={Quote(box.Lines)}{(box.IsOpen ? ", style=dashed" : "")}];\n"));
        }

        foreach (var (source, target, lines) in arrows)
        {
            dot.Append(Invariant($"  n{source} -> n{target} [label={Quote(lines)}];\n"));
        }

        return dot.Append("}\n").ToString();

        // Graphviz reads backslashes and entities in a label.
        static string Quote(IEnumerable<string> lines) => $"\"{string.Join("\\n", lines.Select(line => Printable(line)
            .Replace("\\", "\\\\", StringComparison.Ordinal).Replace("\"", "\\\"", StringComparison.Ordinal)
            .Replace("&", "&amp;", StringComparison.Ordinal)))}\"";
    }

    public static string Svg(Description description)
    {
        var (boxes, arrows) = Parts(description);
        if (arrows.Count > MaxArrows)
        {
            throw new InputException(
                $"a picture has at most {MaxArrows} arrows, and this graph has {arrows.Count}; try --format dot", isUnsupported: true);
        }

        // A label is laid out as a node in the middle of its arrow, which keeps it clear of everything else.
        var graph = new Layout.GeometryGraph();
        List<(string[] Lines, string Style)> texts =
        [
            .. boxes.Select(box => (Wrap(box.Lines), box.IsOpen ? "open" : "node")),
                .. arrows.Select(arrow => (Wrap(arrow.Lines), "label")),
        ];
        foreach (var (lines, _) in texts)
        {
            graph.Nodes.Add(new(CurveFactory.CreateRectangle(
                (lines.Max(line => line.Length) * LetterWidth) + Margin, (lines.Length * LineHeight) + (Margin / 2), default)));
        }

        foreach (var (index, arrow) in arrows.Index())
        {
            var label = graph.Nodes[boxes.Count + index];
            graph.Edges.Add(new(graph.Nodes[arrow.Source], label));
            graph.Edges.Add(new(label, graph.Nodes[arrow.Target]));
        }

        new LayeredLayout(graph, new() { LayerSeparation = 34, NodeSeparation = 24 }).Run();
        graph.UpdateBoundingBox();
        string[] notes = Wrap(description.Notes);
        var frame = graph.BoundingBox;
        double width = Math.Max(frame.Width, notes.Select(note => note.Length * LetterWidth).DefaultIfEmpty().Max()) + (2 * Margin);
        double height = frame.Height + (2 * Margin) + (notes.Length * LineHeight);
        var svg = new StringBuilder(Invariant($$"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{{width:0}}" height="{{height:0}}" viewBox="0 0 {{width:0}} {{height:0}}">
            <style>text{font:13px monospace;text-anchor:middle;white-space:pre}polyline{fill:none;stroke:#555}.node{fill:#dce9fb;stroke:#1f6fd0}.open{fill:#fdeedd;stroke:#c2570c;stroke-dasharray:5}.label{fill:#f6f6f6}</style>
            <marker id="head" markerWidth="9" markerHeight="8" refX="9" refY="4" orient="auto"><path d="M0 0 9 4 0 8z" fill="#555"/></marker>
            <rect width="100%" height="100%" fill="#fff"/>

            """));
        foreach (var (index, edge) in graph.Edges.Index())
        {
            const int Samples = 20;
            var curve = edge.Curve;
            var points = Enumerable.Range(0, Samples + 1)
                .Select(i => Place(curve[curve.ParStart + ((curve.ParEnd - curve.ParStart) * i / Samples)]));
            svg.Append("<polyline points=\"").AppendJoin(' ', points.Select(point => Invariant($"{point.X:0.#},{point.Y:0.#}")))
                .Append(index % 2 == 1 ? "\" marker-end=\"url(#head)\"/>\n" : "\"/>\n");
        }

        foreach (var (node, (lines, style)) in graph.Nodes.Zip(texts))
        {
            var corner = Place(node.BoundingBox.LeftTop);
            svg.Append(Invariant(
                $"<rect class=\"{style}\" x=\"{corner.X:0.#}\" y=\"{corner.Y:0.#}\" width=\"{node.Width:0.#}\" height=\"{node.Height:0.#}\" rx=\"5\"/>\n"));
            Write(lines, corner.X + (node.Width / 2), corner.Y);
        }

        Write(notes, width / 2, frame.Height + Margin);
        return svg.Append("</svg>\n").ToString();

        Point Place(Point point) => new(point.X - frame.Left + Margin, frame.Top - point.Y + Margin);

        void Write(string[] lines, double middle, double top) => svg.AppendJoin("", lines.Select((line, i) =>
            Invariant($"<text x=\"{middle:0.#}\" y=\"{top + ((i + 1) * LineHeight) - 1:0.#}\">{WebUtility.HtmlEncode(Printable(line))}</text>\n")));
    }

    private static string Printable(string text) =>
        string.Concat(text.Select(unit => char.IsControl(unit) || unit >= '\uFFFE' ? '\uFFFD' : unit));

    private static string[] Wrap(IEnumerable<string> lines) =>
        [.. lines.SelectMany(line => line.EnumerateRunes().Chunk(MaxLineLength).Select(part => string.Concat(part)))];

    /// <summary>The named nodes and the end, and the arrows between them. An arrow shows its target, so its text need not.</summary>
    private static (List<(string[] Lines, bool IsOpen)> Boxes, List<(int Source, int Target, string[] Lines)> Arrows) Parts(
        Description description) =>
    (
        [
            .. description.Nodes.Select(node => (new[] { node.Equations + (node.IsOpen ? "  (open)" : "") }, node.IsOpen)),
            .. description.Rules.Exists(rule => rule.Target is null) ? [(["solved"], false)] : Array.Empty<(string[], bool)>(),
        ],
        [
            .. description.Rules.GroupBy(rule => (rule.Source, Target: rule.Target ?? description.Nodes.Count)).Select(group =>
                (group.Key.Source, group.Key.Target,
                    group.Select((rule, i) => (i == 0 ? "" : "or ") + rule.Formula.Split(", then E")[0]).ToArray())),
        ]);
}
