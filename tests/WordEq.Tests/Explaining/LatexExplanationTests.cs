using WordEq.Tests.Support;

namespace WordEq.Tests.Explaining;

public sealed class LatexExplanationTests
{
    private static readonly string[] Problems =
    [
        "aXca = abYa",
        "abX = Xba, |X| = 2000000000000000000000000001",
        "aX = Xa, X in /(aa)+/, Xb != aac",
        "(aX)^2(bY)^2 = Z^2",
        "aX = Xb",
        "X in /(ab)*/, |X|_a = 2, |X|_b = 3",
        "abX = Xba, |X| = 4",
        "XY = YX, X in /a+/, Y in /b+/",
        "A = (ab)^1000000000000, B = A a A, B = P bb Q",
        """ "$%\u{5c}é漢" `a_b^{$` = `a_b^{$` "é漢$%\u{5c}" """,
        """ "#" `}%_ & 𝑥` = `}%_ & 𝑥` "~" """,
    ];

    [SkippableFact]
    public void EveryKindOfExplanationCompiles()
    {
        var explanations = Problems.Select(text => ProblemReader.Parse(text))
            .SelectMany(problem => new[] { Strategy.Auto, Strategy.Guided }
                .Where(strategy => strategy == Strategy.Auto || problem.WordVariables[0] != "A")
                .Select(strategy => Explanation.Of(problem, new() { Strategy = strategy })))
            .Append(Explanation.Of(ProblemReader.Parse("XabY = YbaX, X in /b+/, Y in /b*/"), new() { Strategy = Strategy.Recompress }))
            .Append(Explanation.Unknown("timeout"))
            .ToList();
        Assert.Contains(explanations, explanation => explanation.Cases.Any(each => each.Depth > 4));
        Pdflatex.AssertCompiles(explanations.Select(explanation => explanation.ToLatex()));
    }

    [Fact]
    public void AFragmentNamesItsPackagesAndSetsCountsAsSubscripts()
    {
        string latex = Wordeq.Run("explain", "-e", "aX = Xb", "--format", "latex").Output;
        Assert.StartsWith("% Written by wordeq explain. It needs only \\usepackage{amsmath,amssymb}.\n", latex);
        Assert.Contains(@"|X|_{\mathtt{a}}", latex);
    }
}
