using System.Text.RegularExpressions;
using WordEq.Tests.Support;

namespace WordEq.Tests.Explaining;

public sealed partial class PageTests
{
    private const string FitsTheWindow = "document.documentElement.scrollWidth <= innerWidth";

    [SkippableFact]
    public void ThePageStepsThroughTheRunAndKeepsTextAsText()
    {
        const string Name = "</script><img src=x>";
        var explanation = Explanation.Following(
            ProblemReader.Parse($"a `{Name}` ca = abYa"),
            new(new Dictionary<string, Word> { [Name] = Word.Of("baba"), ["Y"] = Word.Of("abac") }));
        string seen = Chromium.Evaluate(explanation.ToHtml(), $$"""
            const press = key => document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
            const shown = selector => all(`.step:not([hidden]) ${selector}`).map(each => each.textContent).join(" ");
            byId("next").click(); press("ArrowRight"); byId("back").click();
            const popping = [shown("h2"), shown(".bar .pop")];
            [1, 2, 3, 4].forEach(() => press("ArrowRight"));
            const compressing = shown("tr.fresh b");
            press("End");
            return [byId("title").textContent, document.images.length, all("polyline").length, ...popping, compressing, shown("h2"),
              {{FitsTheWindow}}].join("|");
            """);
        Assert.Equal(
            $"a {Name} ca = ab Y a|0|2|Phase 1: Pop blocks out of the variables CutPrefSuffImp|b a a c|⟨1⟩ ⟨1⟩ ⟨2⟩|The end|true", seen);
    }

    [SkippableFact]
    public void TheTreeNestsAndFolds()
    {
        var explanation = Explanation.Of(ProblemReader.Parse("(aX)^2(bY)^2 = Z^2"));
        string seen = Chromium.Evaluate(explanation.ToHtml(), $$"""
            const visible = () => all("summary").filter(each => each.checkVisibility()).length;
            const nests = all("details").every(each => each.parentElement.id === each.id.replace(/\.?\d+$/, ""));
            byId("fold").click();
            const folded = visible();
            byId("unfold").click();
            return [nests, folded, visible(), all("h1 sup").length, {{FitsTheWindow}}].join("|");
            """);
        Assert.Equal($"true|{explanation.Cases[0].CaseCount}|{explanation.Cases.Count - 1}|3|true", seen);
    }

    /// <summary>The bars are read back: they must spell the solution, with each variable over its value.</summary>
    [Fact]
    public void TheBarsSpellTheSolution()
    {
        var random = new RandomProblems(5);
        for (int i = 0; i < 100 * Runs.Scale; i++)
        {
            var values = random.Values("XYZ", "ab", shortest: 1);
            string text = random.Planted(values, "ab", 6);
            var problem = ProblemReader.Parse(text);
            var model = new Model(problem.WordVariables.ToDictionary(name => name, name => Word.Of(values[name[0]])));
            string spelled = model.Evaluate(((Equation)problem.Constraints[0]).Left).ToText();
            string page = Explanation.Following(problem, model).ToHtml();
            if (spelled.Length is > 0 and <= WordEq.Limits.Tuning.LettersAcrossBoard)
            {
                var rows = Row().Matches(page).Take(4).Select(row => Cell().Matches(row.Value)).ToList();
                foreach (var (names, letters) in new[] { (rows[0], rows[1]), (rows[3], rows[2]) })
                {
                    Assert.Equal(spelled, string.Concat(letters.Select(Content)));
                    int start = 0;
                    foreach (var (name, span) in names.Select(cell => (Content(cell), int.Parse(cell.Groups[1].Value, null))))
                    {
                        Assert.True(name == "" || values[name[0]] == spelled.Substring(start, span), text);
                        start += span;
                    }
                }
            }
        }

        static string Content(Match cell) => Tag().Replace(cell.Groups[2].Value, "");
    }

    [Fact]
    public void AnAstronomicalSolutionAndManyEquationsMakeASmallPage()
    {
        string page = Explanation.Following(ProblemReader.Parse("abX = Xab"), Model.Parse($"X = (ab)^1{new string('0', 60)}")).ToHtml();
        Assert.Contains("·10<sup>60</sup> more", page);
        Assert.InRange(page.Length, 0, 100_000);
        page = Explanation.Of(ProblemReader.Parse(string.Join(", ", Enumerable.Range(1, 40).Select(n => $"X{n} a = a X{n + 1}")))).ToHtml();
        Assert.Contains("The first 6 of 40 equations are drawn.", page);
    }

    [Theory]
    [InlineData("html", "<!doctype html>", "</html>\n")]
    [InlineData("latex", "% ", "\\endgroup\n")]
    public void AtALimitItIsStillADocument(string format, string start, string end)
    {
        // The input never ends, so the limit strikes while it is read.
        var outcome = Tool.Finish(Wordeq.Start("explain", "-", "--timeout", "0.1", "--format", format), input: null);
        Assert.Equal(0, outcome.ExitCode);
        Assert.StartsWith(start, outcome.Output);
        Assert.Contains("timeout", outcome.Output);
        Assert.EndsWith(end, outcome.Output);
    }

    [GeneratedRegex("<tr.*?</tr>")]
    private static partial Regex Row();

    [GeneratedRegex("<td(?: colspan=\"(\\d+)\")?[^>]*>(.*?)</td>")]
    private static partial Regex Cell();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();
}
