using System.Net;
using System.Text;
using Microsoft.Msagl.Core.Geometry;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Layout.Layered;
using static System.FormattableString;
using Layout = Microsoft.Msagl.Core.Layout;

namespace WordEq.Solutions;

/// <summary>
/// Lays out a picture and writes it as SVG. The label of an arrow is laid out as a node in the middle of it, which keeps the
/// label clear of everything else. So an arrow is two edges: one to its label, and one from there to its target.
/// </summary>
internal sealed class SvgWriter
{
    // The layout takes more than quadratic time, and no larger picture can be read.
    private const int MaxArrows = 300;

    // A longer line would make its box wider than half a screen.
    private const int MaxLineLength = 70;

    // With this many straight pieces a curve looks smooth.
    private const int PiecesPerCurve = 20;

    // In pixels, to suit the 13-pixel monospaced font.
    private const double LetterWidth = 7.9;
    private const double LineHeight = 17;
    private const double Margin = 12;
    private const double LayerSeparation = 34;
    private const double NodeSeparation = 24;
    private const double SampleWidth = 34;
    private const double LegendRowHeight = 21;

    private const string Styles = "text{font:13px monospace;text-anchor:middle;white-space:pre}"
        + "polyline{fill:none;stroke:#555}"
        + ".node{fill:#dce9fb;stroke:#1f6fd0}"
        + ".problem{fill:#dce9fb;stroke:#1f6fd0;stroke-width:3}"
        + ".solved{fill:#ddf3e0;stroke:#23803a}"
        + ".open{fill:#fdeedd;stroke:#c2570c;stroke-dasharray:5}"
        + ".label{fill:#f6f6f6}"
        + ".legend{fill:none;stroke:#ccc}"
        + ".meaning{text-anchor:start;fill:#444}";

    private const string ArrowHead = """<marker id="head" markerWidth="9" markerHeight="8" refX="9" refY="4" orient="auto">"""
        + """<path d="M0 0 9 4 0 8z" fill="#555"/></marker>""";

    private readonly Layout.GeometryGraph graph = new();
    private readonly List<(Layout.Node Node, string[] Lines, string Style)> texts = [];
    private readonly StringBuilder svg = new();

    // Where the graph starts on the page, so that it is in the middle.
    private double left;

    private SvgWriter()
    {
    }

    /// <exception cref="InputException">The picture has too many arrows.</exception>
    public static string Write(Picture picture)
    {
        int arrows = picture.Arrows.Count;
        if (arrows > MaxArrows)
        {
            throw new InputException(
                $"a picture has at most {MaxArrows} arrows, and this graph has {arrows}; try --format dot", isUnsupported: true);
        }

        var writer = new SvgWriter();
        writer.LayOut(picture);
        return writer.Draw(Wrap(picture.Notes), picture.LegendEntries);
    }

    private static string[] Wrap(string[] lines) => [.. lines.SelectMany(Wrap)];

    /// <summary>Breaks after a comma if it can, and else at a space.</summary>
    private static IEnumerable<string> Wrap(string line)
    {
        int start = 0;
        while (line.Length - start > MaxLineLength)
        {
            string head = line.Substring(start, MaxLineLength - (char.IsLowSurrogate(line[start + MaxLineLength]) ? 1 : 0));
            int length = head.LastIndexOf(", ", StringComparison.Ordinal) is > 0 and int comma ? comma + 2
                : head.LastIndexOf(' ') is > 0 and int space ? space + 1
                : head.Length;
            yield return head[..length].TrimEnd(' ');
            start += length;
        }

        yield return line[start..];
    }

    private static string StyleOf(Shape shape) => shape switch
    {
        Shape.Problem => "problem",
        Shape.Open => "open",
        Shape.Solved => "solved",
        _ => "node",
    };

    private static string Encoded(string line) => WebUtility.HtmlEncode(Picture.Printable(line));

    private static double WidthOf(string[] lines) => lines.Select(line => line.Length).DefaultIfEmpty().Max() * LetterWidth;

    private void LayOut(Picture picture)
    {
        var boxes = picture.Boxes.ConvertAll(box => AddNode([box.Text], StyleOf(box.Shape)));
        foreach (var arrow in picture.Arrows)
        {
            var label = AddNode(arrow.Lines, "label");
            graph.Edges.Add(new(boxes[arrow.Source], label));
            graph.Edges.Add(new(label, boxes[arrow.Target]));
        }

        new LayeredLayout(graph, new() { LayerSeparation = LayerSeparation, NodeSeparation = NodeSeparation }).Run();
        graph.UpdateBoundingBox();
    }

    private Layout.Node AddNode(string[] text, string style)
    {
        string[] lines = Wrap(text);
        double width = WidthOf(lines) + Margin;
        double height = (lines.Length * LineHeight) + (Margin / 2);
        var node = new Layout.Node(CurveFactory.CreateRectangle(width, height, default));
        graph.Nodes.Add(node);
        texts.Add((node, lines, style));
        return node;
    }

    private string Draw(string[] notes, Legend.Entry[] legend)
    {
        var frame = graph.BoundingBox;
        double samplesWidth = Math.Max(SampleWidth, WidthOf([.. legend.Select(entry => entry.Sample)]));
        double legendWidth = samplesWidth + WidthOf([.. legend.Select(entry => entry.Meaning)]) + (3 * Margin);
        double legendHeight = (legend.Length * LegendRowHeight) + Margin;
        double legendTop = frame.Height + (2 * Margin) + (notes.Length * LineHeight);
        double width = Math.Max(Math.Max(frame.Width, WidthOf(notes)), legendWidth) + (2 * Margin);
        double height = legendTop + legendHeight + Margin;
        left = (width - frame.Width) / 2;
        svg.Append(Invariant($"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{width:0}" height="{height:0}" viewBox="0 0 {width:0} {height:0}">
            <style>{Styles}</style>
            {ArrowHead}
            <rect width="100%" height="100%" fill="#fff"/>

            """));
        foreach (var (index, edge) in graph.Edges.Index())
        {
            DrawCurve(edge.Curve, hasHead: index % 2 == 1);
        }

        foreach (var (node, lines, style) in texts)
        {
            DrawBox(node, lines, style);
        }

        DrawText(notes, width / 2, frame.Height + Margin);
        var corner = new Point((width - legendWidth) / 2, legendTop);
        DrawRectangle("legend", corner, legendWidth, legendHeight);
        foreach (var (row, entry) in legend.Index())
        {
            DrawLegendEntry(entry, corner + new Point(Margin, (Margin / 2) + (row * LegendRowHeight)), samplesWidth);
        }

        return svg.Append("</svg>\n").ToString();
    }

    private void DrawLegendEntry(Legend.Entry entry, Point corner, double sampleWidth)
    {
        double middle = corner.Y + (LegendRowHeight / 2);
        if (entry.Shape == Shape.Arrow)
        {
            DrawLine([new(corner.X, middle), new(corner.X + sampleWidth, middle)], hasHead: true);
        }
        else if (entry.Shape is { } shape)
        {
            DrawRectangle(StyleOf(shape), new(corner.X, middle - (Margin / 2)), sampleWidth, Margin);
        }
        else
        {
            DrawText([entry.Sample], corner.X + (sampleWidth / 2), corner.Y);
        }

        string place = Invariant($"x=\"{corner.X + sampleWidth + Margin:0.#}\" y=\"{corner.Y + LineHeight - 1:0.#}\"");
        svg.Append(Invariant($"<text class=\"meaning\" {place}>{Encoded(entry.Meaning)}</text>\n"));
    }

    private void DrawCurve(ICurve curve, bool hasHead)
    {
        var steps = Enumerable.Range(0, PiecesPerCurve + 1);
        DrawLine(steps.Select(i => OnPage(curve[curve.ParStart + ((curve.ParEnd - curve.ParStart) * i / PiecesPerCurve)])), hasHead);
    }

    private void DrawLine(IEnumerable<Point> points, bool hasHead)
    {
        string places = string.Join(' ', points.Select(point => Invariant($"{point.X:0.#},{point.Y:0.#}")));
        string head = hasHead ? " marker-end=\"url(#head)\"" : "";
        svg.Append(Invariant($"<polyline points=\"{places}\"{head}/>\n"));
    }

    private void DrawBox(Layout.Node node, string[] lines, string style)
    {
        var corner = OnPage(node.BoundingBox.LeftTop);
        DrawRectangle(style, corner, node.Width, node.Height);
        DrawText(lines, corner.X + (node.Width / 2), corner.Y);
    }

    private void DrawRectangle(string style, Point corner, double width, double height)
    {
        string place = Invariant($"x=\"{corner.X:0.#}\" y=\"{corner.Y:0.#}\"");
        string size = Invariant($"width=\"{width:0.#}\" height=\"{height:0.#}\"");
        svg.Append(Invariant($"<rect class=\"{style}\" {place} {size} rx=\"5\"/>\n"));
    }

    private void DrawText(string[] lines, double middle, double top)
    {
        foreach (var (index, line) in lines.Index())
        {
            double baseline = top + ((index + 1) * LineHeight) - 1;
            svg.Append(Invariant($"<text x=\"{middle:0.#}\" y=\"{baseline:0.#}\">{Encoded(line)}</text>\n"));
        }
    }

    /// <summary>The layout's y grows upwards, and the page's downwards.</summary>
    private Point OnPage(Point point) => new(point.X - graph.BoundingBox.Left + left, graph.BoundingBox.Top - point.Y + Margin);
}
