using System.Text.RegularExpressions;
using System.Xml.Linq;
using WordEq.Tests.Support;

namespace WordEq.Tests.Solutions;

public class PresentationTests
{
    [Theory]
    [InlineData("abX = Xba", @"\item[] $X = (\mathtt{ab})^{n}\mathtt{a}$, $n \geq 0$")]
    [InlineData("nX = Xn", @"\item[] $X = \mathtt{n}^{n}$, $n \geq 0$")]
    [InlineData("`a` = a `b`", @"\item[] $a = \mathtt{a}w$, $b = w$, for any word $w$")]
    [InlineData("aX = Xb", @"\item[] no solution")]
    [InlineData("XY = YX, |X| = 6", @"\item[] subject to $|X| = 6$")]
    [InlineData("XY = YX, |X|_a = |Y|_1", @"subject to $|X|_{\mathtt{a}} = |Y|_{\mathtt{1}}$")]
    [InlineData("X != Y, X in /a*/", @"for any word $w \in \neg (\mathtt{a}\Sigma ^{*})$")]
    [InlineData("@alphabet \"01\"; X = Y", @"\item[] words are over the letters $\mathtt{01}$")]
    [InlineData("X^n = Y^m, n ≥ 1, m ≥ 1", @"$X = w^{n}$, $Y = w^{k}$, $n \geq 1$")]
    public void FormulasAreWrittenInLatex(string text, string part) =>
        Assert.Contains(part, Regex.Replace(Describe(text).ToLatex(), @"\s+", " "));

    [SkippableFact]
    public void EveryKindOfDescriptionCompilesWithinAColumn()
    {
        SolutionDescription[] descriptions =
        [
            Describe("XZ = ZY, X != Y"),
            Describe("aX = Xb"),
            Describe($"`$ _%` = \"\\u{{5c}}{{é中#\" X' {string.Concat(Enumerable.Range(0, 200).Select(i => (char)('a' + (i * i % 23))))}"),
            Describe("X = a^n, n = 10^100"),
            Describe("X in /[^a]*(bc|d){2,5}/"),
            Describe("@nonempty; X X' = X' X", Strategy.Guided),
            Describe("@alphabet \"ab\"; XaY != YbX", Strategy.Guided),
            Describe("XabY = YbaX", Strategy.Recompress, work: 20_000),
        ];
        Assert.Contains(@"then $E_{0}$ for the primed names", Regex.Replace(descriptions[5].ToLatex(), @"\s+", " "));
        Assert.Contains("incomplete (work limit)", descriptions[^1].ToLatex());
        Pdflatex.AssertCompiles(descriptions.Select(each => each.ToLatex()));
    }

    [Theory]
    [InlineData("XaY != YbX", "T")]
    [InlineData("T1 a Y != Y b T1", "S")]
    public void SpareVariablesHaveCleanNamesOfTheirOwn(string text, string initial)
    {
        string dot = Graph($"@alphabet \"ab\"; {text}").ToDot();
        Assert.Matches($@"{initial}\d′", dot);
        Assert.Matches($@"{initial}\d: a variable for a part", dot);
        Assert.DoesNotContain("'", dot);
    }

    [Theory]
    [InlineData("aX = Xb", "no solution")]
    [InlineData("aXb = Y", "the problem|nothing is left|values for")]
    [InlineData("@nonempty; XY = YX", "the problem|nothing is left|values for|the X of the box|the empty word")]
    [InlineData("X in /[ab]*c/", "the problem|nothing is left|values for|a regular expression")]
    public void TheLegendHasOnlyWhatThePictureHas(string text, string meanings)
    {
        var graph = Graph(text);
        var elements = XDocument.Parse(graph.ToSvg()).Descendants();
        string[] legend = [.. elements.Where(each => each.Attribute("class")?.Value == "meaning").Select(each => each.Value)];
        Assert.Equal(meanings.Split('|'), legend, (expected, shown) => shown.Contains(expected));
        Assert.All(legend, meaning => Assert.Contains(meaning, graph.ToDot()));
    }

    [Fact]
    public void TheLegendExplainsCompressionAndOpenBoxes()
    {
        var options = new SolveOptions { Strategy = Strategy.Recompress, MaxWork = 20_000 };
        string dot = SolutionGraph.Build(ProblemReader.Parse("XabY = YbaX"), options).ToDot();
        Assert.Contains("dashed box: equations that a limit left open", dot);
        Assert.Matches(@"⟨\d+⟩: a letter that stands for a compressed word", dot);
    }

    private static SolutionGraph Graph(string text) =>
        SolutionGraph.Build(ProblemReader.Parse(text), new() { Strategy = Strategy.Guided, MaxWork = 5_000_000 });

    private static SolutionDescription Describe(string text, Strategy strategy = Strategy.Auto, long work = 5_000_000) =>
        SolutionGraph.Describe(ProblemReader.Parse(text), new() { Strategy = strategy, MaxWork = work });
}
