using System.Security;

namespace WordEq.Bench;

/// <summary>For each solver, the time of its n-th quickest answer against n.</summary>
internal static class CactusPlot
{
    private const int Left = 60, Right = 620, Top = 20, Bottom = 320;
    private const double Quickest = 0.001;

    private static readonly string[] Colours = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#555555"];

    public static string Draw(List<Run> runs, double timeout)
    {
        var solvers = runs.GroupBy(run => run.Solver).ToList();
        int problems = Math.Max(1, solvers.Select(each => each.Count()).DefaultIfEmpty().Max());
        var times = Enumerable.Range(0, 8).Select(power => Quickest * Math.Pow(10, power)).TakeWhile(time => time < timeout)
            .Append(timeout);
        return string.Join('\n', [
            """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 640 365" font-family="sans-serif" font-size="13">""",
            """<rect width="640" height="365" fill="white"/>""",
            .. times.Select(time =>
                $"""<path d="M{Left} {Y(time)}H{Right}" stroke="#ddd"/>{Label(Left - 6, Y(time) + 4, "end", $"{time:0.###} s")}"""),
            .. Enumerable.Range(0, 6).Select(step => problems * step / 5)
                .Select(count => Label(X(count), Bottom + 18, "middle", $"{count}")),
            Label((Left + Right) / 2, Bottom + 38, "middle", "problems decided"),
            .. solvers.Select((solver, index) => Curve(solver, Colours[index % Colours.Length], Top + 20 + (18 * index))),
            "</svg>\n"]);

        int X(int count) => Left + ((Right - Left) * count / problems);

        int Y(double time) => Bottom - (int)((Bottom - Top) * Math.Log(Math.Max(time, Quickest) / Quickest) / Math.Log(timeout / Quickest));

        string Curve(IGrouping<string, Run> solver, string colour, int legend)
        {
            var solved = solver.Where(run => run.IsSolved).Select(run => run.Seconds).Order().ToList();
            string points = string.Join(' ', solved.Select((time, index) => $"{X(index + 1)},{Y(time)}").Distinct());
            return $"""<g fill="{colour}"><polyline points="{points}" fill="none" stroke="{colour}" stroke-width="2"/>"""
                + $"{Label(Left + 12, legend, "start", $"{solver.Key}: {solved.Count} of {solver.Count()}")}</g>";
        }
    }

    private static string Label(int x, int y, string anchor, string text) =>
        $"""<text x="{x}" y="{y}" text-anchor="{anchor}">{SecurityElement.Escape(text)}</text>""";
}
