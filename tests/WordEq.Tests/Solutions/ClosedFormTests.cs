using WordEq.Limits;
using WordEq.Solutions;
using WordEq.Tests.Support;

namespace WordEq.Tests.Solutions;

public sealed class ClosedFormTests
{
    [Theory]
    [InlineData("XY = YX", "X = w^n, Y = w^k, n ≥ 0, k ≥ 0, for any word w")]
    [InlineData("@nonempty; XY = YX", "X = w^n, Y = w^k, n ≥ 1, k ≥ 1, for any non-empty word w")]
    [InlineData("XXYY = ZZ", "X = w^n, Y = w^k, Z = w^(n + k), n ≥ 0, k ≥ 0, for any word w")]
    [InlineData("X^2 Y^3 = Z^2", "X = w^n, Y = w^(2k), Z = w^(n + 3k), n ≥ 0, k ≥ 0, for any word w")]
    [InlineData("XZ = ZY", "X = ε, Z = w, Y = ε, for any word w\nor X = w u, Z = (w u)^n w, Y = u w, n ≥ 0, for any words w, u")]
    [InlineData("XaY = YaX", "X = (w a)^n w, Y = (w a)^k w, n ≥ 0, k ≥ 0, for any word w")]
    [InlineData("X^2 = Y^3", "X = w^3, Y = w^2, for any word w")]
    [InlineData("XYX = YXY", "X = w, Y = w, for any word w")]
    [InlineData("abX = Xba, |X| = 4", "no solution")]
    [InlineData("abX = Xba, |X| = 5", "X = ababa")]
    [InlineData("abX = Xba, |X| < 6", "X = (ab)^n a, n ≤ 2, n ≥ 0")]
    [InlineData("abX = Xba, |X| = 2000000000001", "X = (ab)^1000000000000 a")]
    [InlineData("@int N; aX = Xa, |X| = 2N", "X = a^(2n), n ≥ 0")]
    [InlineData("XY = ab, |X| != 1", "X = ε, Y = ab\nor X = ab, Y = ε")]
    [InlineData("@int N; XY = YX, |X| = 2N", "X = w^n, Y = w^k, n ≥ 0, k ≥ 0, for any word w\nsubject to |X| = 2N")]
    [InlineData("XY = YX, |X| = 0", "X = ε, Y = w, for any word w")]
    [InlineData("XY = YX, |X| = 2|Y|", "X = w^2, Y = w, for any word w")]
    [InlineData("XabY = YbaX, |X| = 2", "X = bb, Y = (bbab)^n b, n ≥ 0\nor X = aa, Y = (aaab)^n aaa, n ≥ 0")]
    [InlineData("XabY = YbaX, |X| = |Y|", "no solution")]
    [InlineData("X = (ab)^n a", "X = (ab)^n a, n ≥ 0")]
    [InlineData("X^n = Y^m, n ≥ 1, m ≥ 1", "X = w^n, Y = w^k, n ≥ 1, k ≥ 1, for any word w")]
    [InlineData("XX = YYaZZYb", "no solution")]
    public void SolutionsAreAFewFormulas(string text, string expected)
    {
        var description = Describe(ProblemReader.Parse(text), 100_000_000);
        Assert.Equal((true, expected + "\n"), (description.IsComplete, description.ToString()));
    }

    [Theory]
    [InlineData("YX = XY", 1)]
    [InlineData("Z^2 = Y^3 X^2", 1)]
    [InlineData("X^3 Y^2 = Z^4", 1)]
    [InlineData("ZX = YZ", 2)]
    [InlineData("XYZ = ZYX", 2)]
    [InlineData("XY = YX, YZ = ZY", 2)]
    [InlineData("XYZ = YZX", 2)]
    public void VariantsAreAsShortAndExact(string text, int mostLines)
    {
        foreach (bool nonEmpty in new[] { false, true })
        {
            var problem = ProblemReader.Parse(text).WithNonEmpty(nonEmpty);
            string printed = Describe(problem, 100_000_000).ToString();
            Assert.InRange(printed.Count(letter => letter == '\n'), 1, mostLines);
            AssertExact(problem, printed, "ab", 4);
        }
    }

    [Fact]
    public void AConstraintOnTheLengthOfARootStaysWithIt()
    {
        var problem = ProblemReader.Parse("@vars X Y; Y^(m + n) = (X^n)^m, |X| = m, m + n = 3");
        var values = ValuesOf(Describe(problem, 100_000_000).ToString(), problem, "a", 3);
        Assert.Equal([",", "aaa,"], values.Order());
    }

    [Fact]
    public void TheGraphAndTheDescriptionAgree()
    {
        foreach (string text in new[] { "XY = YX", "abX = Xba, |X| = 4", "XabY = YbaX, |X| = |Y|", "XabY = YbaX" })
        {
            var problem = ProblemReader.Parse(text);
            Assert.Equal(SolutionGraph.Describe(problem).ToString(), SolutionGraph.Build(problem).ToString());
        }
    }

    [Fact]
    public void ALimitLeavesTheDescriptionIncomplete()
    {
        var description = Describe(ProblemReader.Parse("X^2 Y^3 = Z^2"), 1);
        Assert.Equal((false, "work limit"), (description.IsComplete, description.Reason));
        Assert.Contains("incomplete (work limit)", description.ToString());
    }

    [Theory]
    [InlineData(Strategy.Auto, 150)]
    [InlineData(Strategy.Recompress, 50)]
    public void PrintedFormulasHaveTheSolutionsOfBruteForce(Strategy strategy, int cases)
    {
        int formulas = 0;
        foreach (var problem in Problems(1).Take(cases * Runs.Scale))
        {
            string printed = new Describer(problem, strategy, new() { MaxWork = 1_000_000 }).Describe().ToString();
            if (!printed.StartsWith("E0:", StringComparison.Ordinal))
            {
                formulas++;
                AssertExact(problem, printed);
            }
        }

        Assert.True(formulas > cases / 3);
    }

    /// <summary>The graph has most random problems first, and a form that fails its check is silently not used.</summary>
    [Fact]
    public void EachTreeGivesTheSolutionsOfBruteForce()
    {
        int trees = 0;
        foreach (var problem in Problems(2).Take(200 * Runs.Scale))
        {
            var budget = new Budget();
            if (budget.Within(500_000, () => new PowerTree(problem, [], budget).Search()!) is not { } paths)
            {
                continue;
            }

            var closed = ClosedForm.Of(problem, paths, [], budget);
            bool hasLengths = paths.Exists(path => path.Constraints.Exists(each => each.Value.Summands.Length > 1));
            Assert.True(closed is not null || hasLengths, Runs.Text(problem));
            if (closed is not null)
            {
                trees++;
                AssertExact(problem, closed.Text());
            }
        }

        Assert.True(trees > 100);
    }

    /// <summary>Brute force tries only small exponents, so a described value that it lacks is put to the solver.</summary>
    [Fact]
    public void FormulasForUnknownExponentsAreExact()
    {
        var random = new ExponentProblems(3);
        int described = 0;
        for (int i = 0; i < 100 * Runs.Scale; i++)
        {
            var constraints = random.Any(hasConditions: false);
            var problem = ProblemReader.Parse(ExponentProblems.TextOf(constraints));
            if (Describe(problem, 2_000_000) is not { IsComplete: true } description)
            {
                continue;
            }

            described++;
            string context = $"{Runs.Text(problem)}{description}";
            var values = ValuesOf(description.ToString(), ProblemParts.Of(problem).Lengths, "ab", 2);
            var known = ExponentValues.Small.Where(each => ExponentProblems.Solves(each, constraints))
                .Select(each => $"{each.X},{each.Y}").ToHashSet();
            Assert.True(known.IsSubsetOf(values), $"{context}missing: {known.Except(values).FirstOrDefault()}");
            foreach (string[] words in values.Except(known).Select(each => each.Split(',')))
            {
                var pinned = ProblemReader.Parse($"{ExponentProblems.TextOf(constraints)}\nX = ε {words[0]}, Y = ε {words[1]}");
                Assert.True(Runs.Solve(pinned, Strategy.Auto).Status != Status.Unsat, $"{context}wrong: {words[0]},{words[1]}");
            }
        }

        Assert.True(described > 70);
    }

    private static IEnumerable<Problem> Problems(int seed)
    {
        var (random, periodic) = (new RandomProblems(seed), new PeriodicProblems(seed));
        for (int i = 0; ; i++)
        {
            string text = (i % 7) switch
            {
                0 => random.Small(2),
                1 => random.Equation("XYZ", 4),
                2 => random.BalancedEquation("aXYZ", 5),
                3 => periodic.Planted(mayDiffer: false),
                4 => $"{random.BalancedEquation("abXY", 5)}, {random.LengthConstraint("XY")}",
                5 => random.WithIntegers(hasConditions: false),
                _ => random.Planted(random.Values("XY", "ab", 0), "ab", 5),
            };
            var problem = ProblemReader.Parse(text).WithNonEmpty(i % 3 == 0);
            yield return i % 5 == 0 ? problem.WithAlphabet(i % 2 == 0 ? "ac" : "a") : problem;
        }
    }

    private static SolutionDescription Describe(Problem problem, long work) =>
        new Describer(problem, Strategy.Auto, new() { MaxWork = work }).Describe();

    private static void AssertExact(Problem problem, string printed)
    {
        string letters = string.Concat(problem.Alphabet?.Select(letter => (char)letter) ?? "ab");
        AssertExact(problem, printed, letters, problem.WordVariables.Length > 3 ? 2 : 3);
    }

    private static void AssertExact(Problem problem, string printed, string letters, int longest)
    {
        var described = ValuesOf(printed, problem, letters, longest);
        var expected = BruteForce.Solutions(problem, letters, longest).Select(each => string.Join(',', each.Values)).ToHashSet();
        Assert.True(
            described.SetEquals(expected),
            $"{Runs.Text(problem)}{printed}missing: {expected.Except(described).FirstOrDefault()}; "
            + $"wrong: {described.Except(expected).FirstOrDefault()}");
    }

    /// <summary>The problem's length constraints count only if the text states them.</summary>
    private static HashSet<string> ValuesOf(string printed, Problem problem, string letters, int longest)
    {
        var lengths = problem.Constraints.OfType<LinearConstraint>().Where(_ => printed.Contains("subject to", StringComparison.Ordinal));
        var stated = problem.WithConstraints(lengths);
        return [.. printed.Split('\n')
            .TakeWhile((line, index) => index == 0 ? line != "no solution" : line.StartsWith("or ", StringComparison.Ordinal))
            .SelectMany((line, index) => new PrintedFormula(line[(index == 0 ? 0 : 3)..]).Values(letters, longest))
            .DistinctBy(values => string.Join(',', values))
            .Where(values => BruteForce.Satisfies(stated, problem.WordVariables.Zip(values).ToDictionary()))
            .Select(values => string.Join(',', values))];
    }
}
