using System.Numerics;
using WordEq.Arithmetic;
using WordEq.Limits;
using WordEq.Paper;
using WordEq.Tests.Support;

namespace WordEq.Tests.Paper;

public sealed class TheoryTests
{
    [Fact]
    public void AChainOfDoublingsIsVerifiedAndItsHugeMinimalSolutionIsGivenUp()
    {
        var unknowns = Enumerable.Range(0, 40).ToList();
        var system = new DiophantineSystem(unknowns.Select(i => $"x{i}"), unknowns.Select(row => (
            (IReadOnlyList<BigInteger>)unknowns.ConvertAll(i => (BigInteger)(i == row ? 1 : i == row + 1 ? -2 : 0)),
            (BigInteger)(row == unknowns[^1] ? 2 : 0))));
        Assert.True(system.VerifyDiophantine());
        Assert.True(Assert.Throws<InputException>(() => system.MinimalSolutions()).IsUnsupported);
    }

    [Fact]
    public void VerifyDiophantineAgreesWithTheIntegerSolverAndTheMinimalSolutions()
    {
        var random = new Random(1);
        for (int i = 0; i < 300; i++)
        {
            var equations = Enumerable.Range(0, random.Next(1, 3))
                .Select(_ => (Coefficients: (IReadOnlyList<BigInteger>)[random.Next(-3, 4), random.Next(-3, 4), random.Next(-3, 4)],
                    Constant: (BigInteger)random.Next(-6, 7)))
                .ToList();
            var system = new DiophantineSystem(["x", "y", "z"], equations);
            var constraints = equations
                .Select(each => new PolynomialConstraint(
                    each.Coefficients.Index().Aggregate(
                        Polynomial.Of(-each.Constant), (sum, term) => sum.Plus(Polynomial.Unknown(term.Index) + 1, term.Item)), Sign.Zero));
            var minimal = system.MinimalSolutions();
            Assert.Equal(
                new PolynomialSolver(new Budget()).Solve([.. constraints], out _) == Feasibility.Feasible, system.VerifyDiophantine());
            Assert.Equal(system.VerifyDiophantine(), minimal.Count > 0);
            Assert.All(minimal.SelectMany(each => each), value => Assert.InRange(value, 1, system.MinimalSolutionBound));

            var small = (from x in Enumerable.Range(1, 8)
                         from y in Enumerable.Range(1, 8)
                         from z in Enumerable.Range(
                1, 8)
                         select new BigInteger[] { x, y, z })
                .Where(system.IsSolvedBy).ToList();
            Assert.Equal(
                small.Where(each => !small.Exists(other => other != each && other.Zip(each).All(pair => pair.First <= pair.Second)))
                    .Select(Text).Order(),
                minimal.Where(each => each.Max() <= 8).Select(Text).Order());
        }

        static string Text(IEnumerable<BigInteger> values) => string.Join(' ', values);
    }

    [Fact]
    public void TheBoundIsThePapersFormula() =>
        Assert.Equal(
            (BigInteger)Math.Ceiling(5 * Math.Exp(5 / Math.E)), new DiophantineSystem(["x", "y"], [([3, -2], 1)]).MinimalSolutionBound);

    [Fact]
    public void EverySolutionOfTheSystemGivesASimilarSolution()
    {
        foreach (var (problem, solution) in ClaimTests.Planted(7, 60))
        {
            var family = SimilarSolutions.Of(problem, solution);
            Assert.Equal(solution.Words, family.Instantiate(family.Lengths).Words);
            foreach (var member in family.System.MinimalSolutions().Select(family.Instantiate))
            {
                Assert.True(member.Satisfies(problem));
                Assert.All(problem.WordVariables, name => Assert.Equal(Outline(solution[name]), Outline(member[name])));
            }
        }

        static string Outline(Word word) => string.Concat(word.ToText().Where((letter, i) => i == 0 || letter != word[i - 1]));
    }

    [Fact]
    public void TheFamilyOfThePapersExample()
    {
        var family = SimilarSolutions.Of(ProblemReader.Parse("aXYXXX = XYaYY"), Model.Parse("X=a^20,Y=a^30"));
        Assert.Equal("X = a^x_X\nY = a^x_Y\n", family.ToString());
        Assert.Equal("3x_X = 2x_Y, x_X ≥ 1, x_Y ≥ 1", family.System.ToString());
        Assert.Equal([2, 3], Assert.Single(family.System.MinimalSolutions()));
    }

    [Theory]
    [InlineData("aX = Xa", "X=aaa", SolutionKind.Minimal, null)]
    [InlineData("aXYXXX = XYaYY", "X=aaaa,Y=aaaaaa", SolutionKind.Minimal, null)]
    [InlineData("aXb = Y", "X=a,Y=aab", SolutionKind.Instance, "X=α,Y=aαb")]
    [InlineData("aXb = Y", "X=z,Y=azb", SolutionKind.MinimalUnifier, null)]
    [InlineData("aXb = Y", "X=yz,Y=ayzb", SolutionKind.Unifier, "X=α,Y=aαb")]
    [InlineData("XY = YX", "X=zz,Y=zzz", SolutionKind.MinimalUnifier, null)]
    [InlineData("XY = YX", "X=zzzz,Y=zz", SolutionKind.Unifier, "X=αα,Y=α")]
    [InlineData("XY = Z", "X=z,Y=z,Z=zz", SolutionKind.Unifier, "X=α,Y=β,Z=αβ")]
    public void SolutionsAreClassified(string problem, string solution, SolutionKind kind, string? unifier)
    {
        var model = Model.Parse(solution);
        var classification = Classification.Of(ProblemReader.Parse(problem), model);
        Assert.Equal(
            (kind, unifier is null ? null : Model.Parse(unifier).ToString()), (classification.Kind, classification.Unifier?.ToString()));
        Assert.All(classification.Unifier?.Words ?? model.Words, each => Assert.Equal(
            model[each.Key], each.Value.Map(letter => classification.Morphism.GetValueOrDefault(letter) ?? Word.Of(letter))));
    }

    [Fact]
    public void TheExponentOfPeriodicityAgreesWithItsDefinition()
    {
        var random = new RandomProblems(3);
        for (int i = 0; i < 200; i++)
        {
            var word = Word.Concat(Enumerable.Range(0, 3).Select(_ =>
                (Word.Of(random.Word("ab", 1, 3)).Power(random.Next(1, 3)) + Word.Of(random.Word("ab", 0, 2)))
                    .Power(random.Next(0, i % 2 == 0 ? 4 : 20))));
            string text = word.ToText();
            int Naive(int longestPeriod) => (from start in Enumerable.Range(0, text.Length)
                                             from period in Enumerable.Range(1, Math.Min(longestPeriod, text.Length - start))
                                             select 1 + (text.AsSpan(start).CommonPrefixLength(text.AsSpan(start + period)) / period))
                                                 .DefaultIfEmpty().Max();
            int exponent = Naive(text.Length);
            var (atLeast, atMost) = Periodicity.OfCompressed(word, new Budget());
            Assert.Equal((exponent, exponent), Periodicity.Of(word));
            Assert.Equal(Naive(1), Periodicity.OfLetters(word));
            Assert.InRange(exponent, atLeast, atMost);
        }
    }

    [Fact]
    public void AHugePowerIsMeasuredWithoutExpandingIt()
    {
        var huge = BigInteger.Pow(10, 30);
        var word = Word.Of("cb") + Word.Of("aab").Power(huge) + Word.Of("aac");
        Assert.Equal((huge + 1, huge + 1), Periodicity.Of(word));
        Assert.Equal(2, Periodicity.OfLetters(word));
    }

    [Fact]
    public void OneVariableGivesAllSolutions()
    {
        var random = new RandomProblems(4);
        for (int i = 0; i < 1500 * Runs.Scale; i++)
        {
            var problem = ProblemReader.Parse(
                "@vars X\n" + (i % 3 == 0 ? random.BalancedEquation("aabX", 9) : random.Planted(random.Values("X", "ab", 0), "ab", 7)));
            var all = OneVariable.Solve(problem)!;
            var expected = BruteForce.Solutions(problem, "ab", 6).Select(each => each["X"]).ToList();
            var found = all.Period is null ? all.Solutions : Enumerable.Range(0, 7).Select(n => all.Period.Power(n) + all.Solutions[0]);
            Assert.Equal(all.IsEveryWord, expected.Count == 127);
            Assert.Equal(all.IsEveryWord ? [""] : expected, found.Where(word => word.Length <= 6).Select(word => word.ToText()));
        }
    }

    [Fact]
    public void OneVariableFindsALoneSolutionAmongManyCandidates()
    {
        // Every a^k agrees with the long first part; only the last part tells them apart.
        string common = string.Concat(Enumerable.Repeat("aXb", 200)), shifted = string.Concat(Enumerable.Repeat("Xab", 200));
        var all = OneVariable.Solve(ProblemReader.Parse($"{common} XX b a^777 = {shifted} a^777 X b X"))!;
        Assert.Equal(777, Assert.Single(all.Solutions).Length);
        Assert.Equal("(ab)^n a, n ≥ 0", OneVariable.Solve(ProblemReader.Parse("ababX = Xbaba"))!.ToString());
    }
}
