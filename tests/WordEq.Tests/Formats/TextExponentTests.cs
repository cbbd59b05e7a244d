using WordEq.Tests.Support;

namespace WordEq.Tests.Formats;

public sealed class TextExponentTests
{
    [Theory]
    [InlineData("X = (ab)^n a", "X = (ab)^`n` a")]
    [InlineData("X = ab^{2n + 1}", "X = a b^(2`n` + 1)")]
    [InlineData("X^nY^k1 = Z, n = 2k1", "X^`n` Y^`k1` = Z; `n` = 2`k1`")]
    [InlineData("n != m, X^n = Y^m", "`n` != `m`; X^`n` = Y^`m`")]
    [InlineData("@int N; X = a^N", "X = a^N")]
    [InlineData("X = a^(n·m + 2)", "X = (a^`n`)^`m` a^2")]
    [InlineData("X = a^(n - n + 2)", "X = a^2; `n` >= 0")]
    [InlineData("X = a^(1 + 2)", "X = a^3")]
    [InlineData("X = a^n, n = 2k, k ≥ 1", "X = a^`n`; `n` = 2`k`; `k` >= 1; `k` >= 0")]
    [InlineData("2|X^n| = 6 or n = 1", "2·|X^`n`| = 6 or `n` = 1")]
    [InlineData("X = a^n \"n\"", "X = a^`n` n")]
    [InlineData("X = awu1, for any word w, for any non-empty word u1", "X = a `w` `u1`; |`u1`| >= 1")]
    [InlineData("X = w, for any word w\nY = w, for any word w", "X = `w`; Y = `w'`")]
    [InlineData("X = ε, Y = ab\nor X = a, Y = b\nor X = ab, Y = ε", "X = ε and Y = ab or X = a and Y = b or X = ab and Y = ε")]
    [InlineData("X = a, Y = b\nor X = w, Y = w, for any word w\nsubject to |X| = 1", "X = a and Y = b or X = `w` and Y = `w`; |X| = 1")]
    public void ReadsWithoutWarning(string text, string expected)
    {
        var problem = ProblemReader.Parse(text, new() { Warning = warning => Assert.Fail(warning) });
        Assert.Equal(expected, string.Join("; ", Runs.Text(problem).Split('\n').Where(line => line is [not '@', ..])));
    }

    [Theory]
    [InlineData("X = (ab)^na", 10, "ambiguous")]
    [InlineData("X = a^(nm)", 8, "ambiguous")]
    [InlineData("X^Y = Z", 3, "Y is no number")]
    [InlineData("X = a^(|Y|)", 8, "no lengths")]
    [InlineData("X = a^(n + 1", 7, "not closed")]
    [InlineData("X = a^(-1)", 6, "negative")]
    [InlineData("X = a^(n·m - 1)", 6, "not supported")]
    [InlineData("X = a^(2^n)", 9, "needs a number")]
    [InlineData("X = a^n^m", 8, "parentheses")]
    [InlineData("X = a^ n", 7, "expected a number, a name")]
    [InlineData("|X| = 2^n", 8, "plain number")]
    [InlineData("X = a^n1 0", 7, "ambiguous")]
    [InlineData("X = a^n, n|X| = 4", 11, "products of lengths")]
    [InlineData("X = a^w, for any word w", 23, "exponent, not a word")]
    [InlineData("X = a^n, n = 2m", 10, "numbers or letters")]
    [InlineData("X = a^n, n != m", 10, "numbers or letters")]
    [InlineData("X = a^n, m = 1", 10, "numbers or letters")]
    [InlineData("or X = a^n", 1, "before this 'or'")]
    public void RefusesWithThePlace(string text, int column, string message)
    {
        var error = Assert.Throws<InputException>(() => ProblemReader.Parse(text));
        Assert.Contains(message, error.Message, StringComparison.Ordinal);
        Assert.Equal(column, error.Column);
    }

    [Theory]
    [InlineData("X = a^n, Y = ban")]
    [InlineData("X = a^2n, Y = b^n")]
    [InlineData("X = w, for any word w\nY = w")]
    public void WarnsOfANameThatIsALetterToo(string text)
    {
        var warnings = new List<string>();
        ProblemReader.Parse(text, new() { Warning = warnings.Add });
        Assert.Contains("is read as a constant here", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(ProblemFormat.Eq)]
    [InlineData(ProblemFormat.SmtLib)]
    public void OtherFormatsRefuse(ProblemFormat format)
    {
        var error = Assert.Throws<InputException>(() => ProblemWriter.Write(ProblemReader.Parse("X = a^n"), format));
        Assert.EndsWith("cannot hold unknown exponents", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void TheGraphRefuses() => Assert.EndsWith(
        "does not support unknown exponents",
        Assert.Throws<InputException>(() => SolutionGraph.Build(ProblemReader.Parse("X = a^n"))).Message,
        StringComparison.Ordinal);

    [Fact]
    public void AValueHasNoUnknownExponent() => Assert.Throws<InputException>(() => Model.Parse("X = a^n"));

    [Fact]
    public void TextMeansWhatItSaysBeforeAndAfterConverting()
    {
        foreach (int seed in Enumerable.Range(0, 100 * Runs.Scale))
        {
            var constraints = new ExponentProblems(seed).Planted()[2..];
            var problem = ProblemReader.Parse(ExponentProblems.TextOf(constraints));
            var converted = ProblemReader.Parse(Runs.Text(problem));
            foreach (var values in ExponentValues.Small.Where((_, index) => index % 29 == seed % 29))
            {
                var model = new Model([new("X", Word.Of(values.X)), new("Y", Word.Of(values.Y))], [new("n", values.N), new("m", values.M)]);
                bool solves = ExponentProblems.Solves(values, constraints);
                Assert.Equal((solves, solves), (model.Satisfies(problem), model.Satisfies(converted)));
            }
        }
    }

    [Theory]
    [InlineData("abX = Xba")]
    [InlineData("aXb = Y")]
    [InlineData("@nonempty; aXYXXX = XYaYY")]
    [InlineData("@nonempty; XZ = ZY")]
    [InlineData("XY = abZ, |X| = 1")]
    [InlineData("@alphabet \"a\"; Xa = aY")]
    [InlineData("XY = YX")]
    [InlineData("XZ = ZY")]
    [InlineData("XXYY = ZZ")]
    [InlineData("X^2 Y^3 = Z^2")]
    [InlineData("XY = YX, |X| = 2")]
    [InlineData("abX = Xba, |X| > 1")]
    public void WhatAllPrintsHasTheSameSolutions(string text)
    {
        var problem = ProblemReader.Parse(text);
        var typedBack = ProblemReader.Parse(SolutionGraph.Describe(problem).ToString());
        var anyValues = new Problem([], problem.WordVariables, []);
        foreach (var values in BruteForce.Solutions(anyValues, "ab", longest: problem.WordVariables.Length > 2 ? 2 : 3))
        {
            var model = new Model(values.Select(each => KeyValuePair.Create(each.Key, Word.Of(each.Value))));
            var pins = values.Select(each => Term.Variable(each.Key).EqualTo(each.Value));
            var pinned = typedBack.WithConstraints([.. typedBack.Constraints, .. pins]);
            Assert.Equal(model.Satisfies(problem) ? Status.Sat : Status.Unsat, Runs.Solve(pinned, Strategy.Auto).Status);
        }
    }
}
