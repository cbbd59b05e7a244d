using WordEq.Tests.Support;

namespace WordEq.Tests.Formats;

public sealed class WriterTests
{
    [Theory]
    [InlineData(ProblemFormat.Text)]
    [InlineData(ProblemFormat.Eq)]
    [InlineData(ProblemFormat.SmtLib)]
    public void AWrittenProblemHasTheSameSolutions(ProblemFormat format)
    {
        var random = new RandomProblems(1);
        for (int i = 0; i < 150; i++)
        {
            var problem = ProblemReader.Parse($"{random.Small(2)}, (XY)^{i % 4} = X^{i % 3} Y").WithNonEmpty(i % 5 == 0);
            var copy = ProblemReader.Parse(ProblemWriter.Write(problem, format));
            Assert.Equal(BruteForce.Solutions(problem, "ab", 2), BruteForce.Solutions(copy, "ab", 2));
        }
    }

    [Fact]
    public void HugePowersStayShortOrAreRefused()
    {
        var problem = ProblemReader.Parse("X1 = (ab)^1000000000000");
        string script = ProblemWriter.Write(problem, ProblemFormat.SmtLib);
        Assert.InRange(script.Length, 1, 3000);
        Assert.Equal(2_000_000_000_000, Solver.Solve(ProblemReader.Parse(script)).Model!["X1"].Length);
        Assert.True(Assert.Throws<InputException>(() => ProblemWriter.Write(problem, ProblemFormat.Eq)).IsUnsupported);
    }

    [Fact]
    public void LongNamesAreReplacedInTheEqFormat() => Assert.Equal(
        "Variables {BA}\nTerminals {a}\nEquation: Ba = A\nSatGlucose(100)\nB stands for X1\n",
        ProblemWriter.Write(ProblemReader.Parse("X1 a = A"), ProblemFormat.Eq));
}
