using WordEq.Paper;
using WordEq.Tests.Support;

namespace WordEq.Tests.Paper;

public sealed class DerivationTests
{
    private static readonly Problem Example = ProblemReader.Parse("aXca = abYa");

    [Fact]
    public void ThePapersExampleRunsAsItIsPrinted()
    {
        var start = Derivation.Start(Example, Model.Parse("X=baba,Y=abac"));
        int a = start.LetterOf('a'), b = start.LetterOf('b'), c = start.LetterOf('c');
        Assert.Throws<InvalidOperationException>(() => start.PairCompNCr(a, b));
        var first = start.PairComp([a], [b]).Single();
        var second = first.PairComp([c], [a]).Single();
        Assert.Equal("⟨1⟩ X aca = ⟨1⟩ Y a", first.ToString());
        Assert.Equal("⟨1⟩ X a⟨2⟩ = ⟨1⟩ Y ⟨2⟩", second.ToString());
        Assert.Equal("X = baba\nY = abac\n", second.Restore()!.ToString());
    }

    [Theory]
    [InlineData("PairComp")]
    [InlineData("BlockComp")]
    [InlineData("BlockCompImp")]
    public void TheCasesOfAMoveAreSatisfiableExactlyIfTheEquationIs(string move)
    {
        var random = new RandomProblems(1);
        for (int i = 0; i < 40; i++)
        {
            var problem = ProblemReader.Parse($"{random.Equation("abXY", 4)}, ab = ab");
            var start = Derivation.Start(problem);
            var cases = move switch
            {
                "PairComp" => start.PairComp([start.LetterOf('a')], [start.LetterOf('b')]),
                "BlockComp" => start.BlockComp(3),
                _ => start.BlockCompImp(),
            };
            bool isSatisfiable = Solver.Solve(problem).Status == Status.Sat;
            Assert.Equal(isSatisfiable, cases.Take(isSatisfiable ? int.MaxValue : 300).Any(IsSatisfiable));
        }

        static bool IsSatisfiable(Derivation derivation) => derivation.Simplify() is { } simplified && Solver.Solve(ProblemReader.Parse(
            simplified.ToString().Replace("⟨", "\"\\u{10", StringComparison.Ordinal).Replace("⟩", "}\"·", StringComparison.Ordinal)))
                .Status == Status.Sat;
    }

    [Fact]
    public void CutPrefSuffTakesTheLengthsOfTheSolution() => Assert.Equal(
        "a a^3 = a^3 a", Derivation.Start(ProblemReader.Parse("aX = Xa"), Model.Parse("X=aaa")).CutPrefSuff(1).Single().ToString());

    [Fact]
    public void ANonSolutionIsRefusedWithThePlace() => Assert.Contains(
        "at letter 3 the left side has a and the right side has b",
        Assert.Throws<InputException>(() => Derivation.Start(Example, Model.Parse("X=baba,Y=bbac"))).Message);

    [Theory]
    [InlineData(Strategy.Recompress)]
    [InlineData(Strategy.RecompressExplicit)]
    [InlineData(Strategy.RecompressLinear)]
    public void RecompressionDecidesShortEquations(Strategy strategy)
    {
        var random = new RandomProblems(2);
        var problems = Enumerable.Range(0, 1000).Select(i => ProblemReader.Parse(random.Equation("abXY", 4)).WithNonEmpty(i % 2 == 0));
        Assert.InRange(problems.Count(problem => Runs.Solve(problem, strategy).Status == Status.Unknown), 0, 30);
    }

    [Fact]
    public void AnUnprovedBoundOnBlocksGivesUnknown()
    {
        var problem = ProblemReader.Parse("aaX = Xaa, XbXc = YYbZ, |X| > 100, |Z| > 1");
        var result = Runs.Solve(problem, Strategy.RecompressExplicit, 100_000_000);
        Assert.Equal(Status.Sat, Runs.Solve(problem, Strategy.Recompress).Status);
        Assert.Equal((Status.Unknown, WordEq.Moves.BlockComp.Limit), (result.Status, result.Reason));
    }
}
