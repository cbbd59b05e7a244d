using System.Text.Json;
using WordEq.Tests.Support;

namespace WordEq.Tests.Explaining;

public sealed class ExplanationTests
{
    [Fact]
    public void TheTextShowsEachMoveOfTheSchedule()
    {
        var outcome = Wordeq.Run("explain", "-e", "aXca = abYa", "--solution", "X=baba,Y=abac");
        Assert.Equal(0, outcome.ExitCode);
        Assert.Contains("X → b^x_X X a^y_X", outcome.Output);
        Assert.Contains("x_X = 1", outcome.Output);
        Assert.EndsWith("sat\nX = baba\nY = abac\n", outcome.Output);
    }

    [Fact]
    public void ANonSolutionIsRefused()
    {
        var outcome = Wordeq.Run("explain", "-e", "aXca = abYa", "--solution", "X=baba,Y=abab");
        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains("at letter 6", outcome.Errors);
    }

    [Fact]
    public void EveryStrategyExplainsBothVerdicts()
    {
        var random = new RandomProblems(1);
        foreach (var strategy in Enum.GetValues<Strategy>())
        {
            foreach (var problem in Enumerable.Range(0, 40).Select(_ => ProblemReader.Parse(random.Small(1))))
            {
                if (Runs.Solve(problem, strategy, 100_000).Status is var status and not Status.Unknown)
                {
                    var json = JsonDocument.Parse(Explanation.Of(problem, new() { Strategy = strategy }).ToJson()).RootElement;
                    Assert.Equal(status.ToString(), json.GetProperty("status").GetString(), ignoreCase: true);
                    Assert.Equal("Start", json.GetProperty("steps")[0].GetProperty("move").GetString());
                }
            }
        }
    }

    [Fact]
    public void TheLinearStrategyReportsItsBits()
    {
        string statistics = Wordeq.Run("solve", "-e", "aXca = abYa", "--strategy", "recompress-linear", "--stats").Errors;
        Assert.Matches(@"encoding.input-bits +\d+\nencoding.peak-bits +\d+\n", statistics);
    }

    [SkippableFact]
    public void ThePageStepsThroughTheRunAndKeepsTextAsText()
    {
        Skip.IfNot(Tool.IsInstalled("chromium"), "Chromium is not installed.");
        const string Name = "</script><img src=x>";
        var explanation = Explanation.Following(
            ProblemReader.Parse($"a `{Name}` ca = abYa"),
            new(new Dictionary<string, Word> { [Name] = Word.Of("baba"), ["Y"] = Word.Of("abac") }));
        const string Clicks = """
            <script>
            const button = document.getElementById("next");
            button.click(); button.click(); button.click(); document.getElementById("back").click();
            document.title = `${document.images.length} images, ${document.querySelectorAll("polyline").length} lines`;
            </script>
            """;
        using var scratch = new Scratch();
        string page = scratch.Write("run.html", explanation.ToHtml().Replace("</body>", Clicks + "</body>", StringComparison.Ordinal));
        string shown = Tool.Finish(Tool.Start("chromium", [
            "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
            "--disable-component-update", "--disable-sync", $"--user-data-dir={scratch.PathOf("profile")}",
            .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
            "--dump-dom", new Uri(page).AbsoluteUri])).Output;
        Assert.Contains("<title>0 images, 2 lines</title>", shown);
        Assert.Contains($"<h2 id=\"move\">Phase 1: {explanation.Steps[2].Move}</h2>", shown);
        Assert.Contains("<h1 id=\"title\">a &lt;/script&gt;&lt;img src=x&gt; ca", shown);
    }
}
