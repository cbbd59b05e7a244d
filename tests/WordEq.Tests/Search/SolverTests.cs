using System.Numerics;
using WordEq.Tests.Support;

namespace WordEq.Tests.Search;

public sealed class SolverTests
{
    private const long AmpleWork = 50_000_000;

    [Theory]
    [InlineData("aXca = abYa", Status.Sat, Status.Sat)]
    [InlineData("aXb = Y", Status.Sat, Status.Sat)]
    [InlineData("aX = Xa", Status.Sat, Status.Sat)]
    [InlineData("aXYXXX = XYaYY", Status.Sat, Status.Sat)]
    [InlineData("XaY = a", Status.Sat, Status.Unsat)]
    [InlineData("aX = Xb", Status.Unsat, Status.Unsat)]
    [InlineData("aXb = abX", Status.Sat, Status.Sat)]
    [InlineData("XabY = YbaX", Status.Sat, Status.Sat)]
    [InlineData("abX = Xba, |X| = 4", Status.Unsat, Status.Unsat)]
    [InlineData("abX = Xba, |X| = 5", Status.Sat, Status.Sat)]
    [InlineData("aabbX = Xabab", Status.Unsat, Status.Unsat)]
    [InlineData("XY = YX, |X| = 4, |Y| = 6", Status.Sat, Status.Sat)]
    [InlineData("X = Y, |X| != |Y|", Status.Unsat, Status.Unsat)]
    [InlineData("|X| <= 2, |X| != 0, |X| != 1", Status.Sat, Status.Sat)]
    [InlineData("|X| <= 2, |X| != 1, |X| != 2", Status.Sat, Status.Unsat)]
    [InlineData("a^1000000000000 = XXX", Status.Unsat, Status.Unsat)]
    public void EveryStrategyGivesTheKnownVerdict(string text, Status expected, Status expectedIfNonEmpty)
    {
        var problem = ProblemReader.Parse(text);
        foreach (var strategy in Enum.GetValues<Strategy>())
        {
            Assert.Equal((strategy, expected), (strategy, Runs.Solve(problem, strategy, AmpleWork).Status));
            Assert.Equal((strategy, expectedIfNonEmpty), (strategy, Runs.Solve(problem.WithNonEmpty(), strategy, AmpleWork).Status));
        }
    }

    [Theory]
    [InlineData("(ab)^1000000000000 = XX", "1000000000000")]
    [InlineData("X^1000000000000 = (ab)^3000000000000", "6")]
    [InlineData("abX = Xba, |X| = 1000000000000000000001", "1000000000000000000001")]
    [InlineData("X = (a^1000000 b)^1000000, XY = YX", "1000001000000")]
    public void HugeSolutionsStayCompressed(string text, string length) => Assert.Equal(
        BigInteger.Parse(length, null), Runs.Solve(ProblemReader.Parse(text), Strategy.Auto, AmpleWork).Model!["X"].Length);

    [Theory]
    [InlineData("aaaZXaaa=aUaaXaYUUa, aaaaaa=UX, aaaUaaa=aYUa, 3|U|-|Z|=-3, 3|U|-2|Y|<=-2")]
    [InlineData("(a^300b)^1000000000000 X = a^100(a^200ba^100)^1000000000000")]
    public void BlocksThatAreHardToCompareDoNotStopTheSearch(string text) =>
        Assert.Equal(Status.Sat, Runs.Solve(ProblemReader.Parse(text), Strategy.Auto, 40 * AmpleWork).Status);

    [Theory]
    [InlineData(Strategy.Auto, 100)]
    [InlineData(Strategy.Recompress, 12)]
    public void DoublingEquationsHaveExponentialSolutions(Strategy strategy, int n)
    {
        var lower = Enumerable.Range(1, n - 1).Reverse().ToList();
        var problem = ProblemReader.Parse(
            $"X{n} a X{n} {string.Concat(lower.Select(i => $"b X{i} "))} = a X{n} {string.Concat(lower.Select(i => $"X{i} X{i} b "))} a a");
        Assert.Equal(BigInteger.Pow(2, n), Runs.Solve(problem, strategy, AmpleWork).Model![$"X{n}"].Length);
    }

    [Theory]
    [InlineData("aXb = Y", "a", Status.Unsat)]
    [InlineData("aXb = Yb, |X| = 2", "a", Status.Sat)]
    [InlineData("XbY = YbX, |X| = 3", "c", Status.Sat)]
    [InlineData("XbY = YbX, |X| > |Y|", "c", Status.Unsat)]
    [InlineData("X = Y", "", Status.Sat)]
    [InlineData("X = Y, |X| = 1", "", Status.Unsat)]
    public void ValuesKeepToTheAlphabet(string text, string alphabet, Status expected) =>
        Assert.Equal(expected, Solver.Solve(ProblemReader.Parse(text).WithAlphabet(alphabet)).Status);

    [Fact]
    public void IntegerVariablesMayBeNegative()
    {
        var (x, n) = (Term.Variable("X"), LinearSum.Variable("n"));
        var model = Solver.Solve(new Problem(
            new Equation(x + x, Term.Text("abab")), new LinearConstraint(n + LinearSum.LengthOf(x), Relation.Equal, -5))).Model!;
        Assert.Equal(("ab", -7), (model["X"].ToText(), (int)model.Integers["n"]));
    }

    [Fact]
    public void LimitsGiveUnknownWithTheReason()
    {
        var problem = ProblemReader.Parse("XabY = YbaX");
        var late = Solver.Solve(problem, new() { Timeout = TimeSpan.Zero });
        var large = Solver.Solve(problem, new() { MemoryMiB = 0 });
        Assert.Equal((Status.Unknown, "timeout"), (late.Status, late.Reason));
        Assert.Equal((Status.Unknown, "memory limit"), (large.Status, large.Reason));
    }

    [Fact]
    public void CancellationThrows() => Assert.Throws<OperationCanceledException>(
        () => Solver.Solve(ProblemReader.Parse("aX = Xa"), null, new CancellationToken(canceled: true)));
}
