using WordEq.Limits;
using WordEq.Solutions;
using WordEq.Solving;
using WordEq.Tests.Support;

namespace WordEq.Tests.Solving;

public sealed class UnknownExponentTests
{
    private const long Work = 300_000;

    [Theory]
    [InlineData("X^n = Y^m, XY != YX, n ≥ 1, m ≥ 1", Status.Unsat)]
    [InlineData("a^n b^n = X X, n ≥ 1", Status.Unsat)]
    [InlineData("(ab)^n a = a (ba)^m, n != m", Status.Unsat)]
    [InlineData("X^n = Y, |Y| = 7, |X| = 2", Status.Unsat)]
    [InlineData("X = a^(n - 1), n = 0", Status.Unsat)]
    [InlineData("ε^(n - 1) = ε, n = 0", Status.Unsat)]
    [InlineData("@int N; X = a^(N + 1), N < 0", Status.Unsat)]
    [InlineData("X = b or X = a^n, n < 0", Status.Unsat)]
    [InlineData("not X = a^(n - m), n < m", Status.Unsat)]
    [InlineData("X^n = X^n or Y = a, n < 0", Status.Unsat)]
    [InlineData("@alphabet \"a\"; X = a b^n, n ≥ 1", Status.Unsat)]
    [InlineData("@alphabet \"a\"; X b^n = a b b", Status.Sat)]
    [InlineData("X^n = ε; XYa = ZbW", Status.Sat)]
    [InlineData("X^n = (ab)^1000000, n = 1000", Status.Sat)]
    [InlineData("X^n = Y^m, n = 2, m = 3, |X| = 6", Status.Sat)]
    [InlineData("X = ((ab)^n c)^m, |X| = 35, n > 1, m > 1", Status.Sat)]
    [InlineData("X = (ab)^n a, n > 10^30", Status.Sat)]
    [InlineData("|X^n| = 35, n > 1, |X| > 1", Status.Sat)]
    [InlineData("X^n in /(ab)*/, X != ε, n = 70", Status.Sat)]
    [InlineData("X^n in /(ab)*c/, n = 70", Status.Unsat)]
    [InlineData("X = a^n b^m, n·m = 2, n > m", Status.Sat)]
    public void Decides(string text, Status expected) =>
        Assert.Equal(expected, Runs.Solve(ProblemReader.Parse(text), Strategy.Auto).Status);

    [Theory]
    [InlineData("guided")]
    [InlineData("guided-without-periods")]
    [InlineData("automata-first")]
    [InlineData("powers")]
    [InlineData("powers-best-first")]
    public void EachSearchAgreesWithBruteForce(string search)
    {
        var verdicts = new List<Status>();
        foreach (int seed in Seeds(120))
        {
            var constraints = new ExponentProblems(seed).Any(hasConditions: seed % 2 == 0);
            string text = Restrictions(seed) + ExponentProblems.TextOf(constraints);
            verdicts.Add(Solve(text, Runs.With(search, Work)));
            var small = ExponentValues.Small.Where(values => IsAllowed(seed, values));
            Assert.False(verdicts[^1] == Status.Unsat && small.Any(values => ExponentProblems.Solves(values, constraints)), text);
        }

        Assert.True(verdicts.Count(each => each == Status.Sat) > verdicts.Count / 10);
        Assert.True(verdicts.Count(each => each == Status.Unsat) > verdicts.Count / 10);
    }

    [Fact]
    public void PlantedSolutionsAreFound()
    {
        var texts = Seeds(200).Select(seed => ExponentProblems.TextOf(new ExponentProblems(seed).Planted()));
        var byVerdict = texts.ToLookup(text => Solve(text, new(Strategy.Auto, new(new() { MaxWork = 5 * Work }))));
        Assert.Empty(byVerdict[Status.Unsat]);
        Assert.True(byVerdict[Status.Sat].Count() > 9 * byVerdict[Status.Unknown].Count(), string.Join("\n\n", byVerdict[Status.Unknown]));
    }

    [Fact]
    public void RefutationsHaveProofsThatCheck()
    {
        string[] searches = ["guided", "powers", "powers-best-first"];
        int proofs = 0;
        foreach (int seed in Seeds(300))
        {
            string text = Restrictions(seed) + ExponentProblems.TextOf(new ExponentProblems(seed).Any(hasConditions: seed % 4 == 0));
            var problem = ProblemReader.Parse(text);
            using var proof = new StringWriter();
            var pipeline = Runs.With(searches[seed % 3], Work);
            if (Prover.Run(problem, proof, pipeline) is { Status: Status.Unsat, Reason: null })
            {
                string? fault = Evidence.Check(problem, new StringReader(proof.ToString()));
                Assert.True(fault is null, $"{fault}\n{text}\n{proof}");
                proofs++;
            }
        }

        Assert.True(proofs > 60);
    }

    [Theory]
    [InlineData("a^n b^n = X X, n ≥ 1", "a^n b^m = X X, n ≥ 1")]
    [InlineData("a^n b^n = X X, n ≥ 1", "a^n a^n = X X, n ≥ 1")]
    [InlineData("@alphabet \"a\"; X^n b = a", "@alphabet \"a\"; X^n b = b")]
    [InlineData("X = a^(n - 1), n = 0", "X = a^(1 - n), n = 0")]
    [InlineData("(a^n)^100 = a^150", "(a^n)^50 = a^150")]
    public void AProofDoesNotFitOtherExponents(string refuted, string solvable)
    {
        using var proof = new StringWriter();
        Prover.Solve(ProblemReader.Parse(refuted), proof);
        Assert.Null(Evidence.Check(ProblemReader.Parse(refuted), new StringReader(proof.ToString())));
        Assert.NotNull(Evidence.Check(ProblemReader.Parse(solvable), new StringReader(proof.ToString())));
    }

    [Fact]
    public void ListsWhatBruteForceFinds()
    {
        const string Bounds = "@alphabet \"ab\"; n ≤ 3, m ≤ 3\n";
        int listed = 0;
        foreach (int seed in Seeds(60))
        {
            var maker = new ExponentProblems(seed);
            var constraints = seed % 3 == 0 ? maker.Planted() : maker.Any(hasConditions: seed % 3 == 1);
            string text = Bounds + ExponentProblems.TextOf(constraints);
            var expected = ExponentValues.Small.Where(values => ExponentProblems.Solves(values, constraints));
            var budget = new Budget();
            var solutions = new SolutionsByLength(ProblemReader.Parse(text), 2, Strategy.Auto, budget);
            var pairs = solutions.List().Select(each => (each["X"].ToText(), each["Y"].ToText()));
            if (Completed(pairs, budget) is { } list)
            {
                Assert.True(expected.Select(each => (each.X, each.Y)).Distinct().Order().SequenceEqual(list.Order()), text);
                listed++;
            }
        }

        Assert.True(listed > 50);
    }

    [Theory]
    [InlineData("X = (ab)^n a", 41, "21")]
    [InlineData("X a^n = a^n X", 3, "4")]
    [InlineData("X b^n = a^m b^k", 2, "6")]
    [InlineData("@alphabet \"ab\"; X^n = Y^m, n > 0, m > 0", 2, "11")]
    [InlineData("X^n = (ab)^12", null, "6")]
    [InlineData("X = a^n a^m, n + m = 5", null, "1")]
    [InlineData("X = (ab)^n a, n > 2", null, "infinite")]
    [InlineData("@alphabet \"ab\"; X^n = Y^m", null, "infinite")]
    [InlineData("@alphabet \"a\"; X = a b^n", null, "1")]
    public void CountsWordsOnce(string text, int? maxLength, string expected) =>
        Assert.Equal(expected, $"{SolutionCount.Of(() => AllSolutions.CountWithin(
            ProblemReader.Parse(text), maxLength, Strategy.Auto, new() { MaxWork = 200 * Work }))}");

    [Fact]
    public void TheShortestSolutionHasTheShortestValues()
    {
        var result = Solver.Solve(ProblemReader.Parse("X^n = (aab)^12"), new() { Shortest = true });
        Assert.Equal((true, "aab", 12), (result.IsShortest, result.Model!["X"].ToText(), (int)result.Model.Integers["n"]));
    }

    [Theory]
    [InlineData(Strategy.Recompress)]
    [InlineData(Strategy.RecompressExplicit)]
    [InlineData(Strategy.RecompressLinear)]
    public void RecompressionSaysThatItCannot(Strategy strategy) =>
        Assert.Contains("unknown exponents", Runs.Solve(ProblemReader.Parse("X^n = aa"), strategy).Reason, StringComparison.Ordinal);

    [Fact]
    public void StringFunctionsTakePowers()
    {
        var (x, n) = (Term.Variable("x"), LinearSum.Variable("n"));
        var power = x.Power(n + 1);
        var context = new SolverContext();
        context.Assert(power.Substring(1, 4).EqualTo("baba") & x.Length.EqualTo(2) & power.Length < 7);
        Assert.Equal(Status.Sat, context.Check().Status);
        Assert.Equal("ababab", context.Model.Evaluate(power).ToText());
    }

    [Fact]
    public void ACoreNamesTheConstraintThatMakesAnExponentNatural()
    {
        var (x, n) = (Term.Variable("x"), LinearSum.Variable("n"));
        Constraint[] clash = [x.EqualTo("b") | x.EqualTo(Term.Text("a").Power(n)), n < 0];
        var context = new SolverContext();
        context.Assert(x.Length < 5);
        Assert.Equal(Status.Unsat, context.Check(clash).Status);
        Assert.Equal(clash, context.Core());
    }

    [Theory]
    [InlineData(2, 1, null)]
    [InlineData(1, 2, "An exponent comes to -1, which is negative.")]
    [InlineData(0, -1, "m is negative, but it occurs in an exponent.")]
    public void AModelMustMakeExponentsNatural(int n, int m, string? violation)
    {
        var model = new Model([new("X", Word.Of("b"))], [new("n", n), new("m", m)]);
        Assert.Equal(violation, Model.FromJson(model.ToJson()).FindViolation(ProblemReader.Parse("X = b or X = a^(n - m)")));
    }

    /// <summary>Null if a limit cuts the list short.</summary>
    private static List<T>? Completed<T>(IEnumerable<T> items, Budget budget)
    {
        try
        {
            return budget.Within(20 * Work, items.ToList);
        }
        catch (LimitReachedException)
        {
            return null;
        }
    }

    private static IEnumerable<int> Seeds(int count) => Enumerable.Range(0, count * Runs.Scale);

    private static string Restrictions(int seed) => (seed % 7) switch { 0 => "@nonempty\n", 1 => "@alphabet \"a\"\n", _ => "" };

    private static bool IsAllowed(int seed, ExponentValues values) =>
        (seed % 7) switch { 0 => values is not ({ X: "" } or { Y: "" }), 1 => !(values.X + values.Y).Contains('b'), _ => true };

    private static Status Solve(string text, Pipeline pipeline)
    {
        var result = pipeline.Run(ProblemReader.Parse(text));
        Assert.False(result.Reason?.StartsWith("internal", StringComparison.Ordinal) == true, $"{result.Reason}\n{text}");
        return result.Status;
    }
}
