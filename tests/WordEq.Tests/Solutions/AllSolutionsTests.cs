using System.Numerics;
using System.Text.Json;
using System.Xml.Linq;
using WordEq.Arithmetic;
using WordEq.Limits;
using WordEq.Solutions;
using WordEq.Tests.Support;

namespace WordEq.Tests.Solutions;

public sealed class AllSolutionsTests
{
    public static TheoryData<Strategy> Strategies => [.. Enum.GetValues<Strategy>()];

    [Theory]
    [MemberData(nameof(Strategies))]
    public void ListAndCountEqualBruteForce(Strategy strategy)
    {
        var random = new RandomProblems(1);
        for (int i = 0; i < 500 * Runs.Scale; i++)
        {
            string letters = i % 9 == 0 ? "ac" : "ab";
            int longest = i % 4 == 0 ? 3 : 2;
            string text = i % 5 == 0 ? random.Planted(random.Values("XY", "ab", 0), "ab", 5) : random.Small(i % 3);
            var problem = ProblemReader.Parse(text).WithNonEmpty(i % 2 == 0).WithAlphabet(letters);

            // Little work leaves some graphs open, and some are read back from JSON.
            var graph = Build(problem, strategy, i % 3 == 0 ? 5_000 : 100_000);
            graph = i % 7 < 2 ? SolutionGraph.FromJson(graph.ToJson()) : graph;
            var expected = BruteForce.Solutions(problem, letters, longest).Select(each => string.Join(',', each.Values)).Order().ToList();
            var listed = graph.List(longest).ToList();
            Assert.Equal([text, .. expected], [text, .. listed.Select(model => string.Join(',', model.Words.Values)).Order()]);
            Assert.Equal((text, expected.Count), (text, (int)graph.Count(longest).Value!));
            var sizes = listed.ConvertAll(model => SizeOf(problem, model));
            Assert.Equal(sizes.Order(), sizes);
        }
    }

    [Fact]
    public void CountsWithoutABoundAgreeWithLongerAndLongerLists()
    {
        var random = new RandomProblems(2);
        int finite = 0, infinite = 0;
        for (int i = 0; i < 300 * Runs.Scale; i++)
        {
            var problem = ProblemReader.Parse(i % 2 == 0 ? random.Small(i % 3) : random.Planted(random.Values("XY", "ab", 0), "ab", 5))
                .WithAlphabet("ab");
            var graph = Build(problem, i % 5 == 0 ? Strategy.Recompress : Strategy.Auto, 300_000);
            var count = SolutionCount.Of(() => graph.Count(null, new Budget { MaxWork = 300_000 }));
            if (count.Reason is null && (count.IsInfinite || count.Value < 50))
            {
                Assert.Equal((Runs.Text(problem), count.Value ?? 6),
                    (Runs.Text(problem), graph.List(count.IsInfinite ? null : 60).Take(count.IsInfinite ? 6 : 50).Count()));
                (finite, infinite) = count.IsInfinite ? (finite, infinite + 1) : (finite + 1, infinite);
            }
        }

        Assert.True(finite > 50 && infinite > 50);
    }

    [Theory]
    [InlineData("aX = Xa", true, "X = a^n, n ≥ 1\n")]
    [InlineData("aXb = Y", true, "X = w, Y = a w b, for any non-empty word w\n")]
    [InlineData("aXYXXX = XYaYY", true, "X = a^(2n), Y = a^(3n), n ≥ 1\n")]
    [InlineData("abX = Xba, |X| > 4", false, "X = (ab)^(n + 1) a, n ≥ 1\n")]
    [InlineData("XY = ab", false, "X = ε, Y = ab\nor X = a, Y = b\nor X = ab, Y = ε\n")]
    [InlineData("aX = Xb", false, "no solution\n")]
    public void SolutionsAreDescribedAsAPersonWould(string text, bool nonEmpty, string expected) =>
        Assert.Equal(expected, SolutionGraph.Build(ProblemReader.Parse(text).WithNonEmpty(nonEmpty)).ToString());

    [Theory]
    [InlineData("aX = Xa", Strategy.Recompress, "X = a^n, n ≥ 1\n")]
    [InlineData("XZ = ZY", Strategy.Auto, "X = w, Z = w^n, Y = w, n ≥ 1, for any non-empty word w\n"
        + "or X = w u, Z = (w u)^n w, Y = u w, n ≥ 0, for any non-empty words w, u\n")]
    public void ASingleLoopIsFoldedIntoAPowerButStillDrawn(string text, Strategy strategy, string expected)
    {
        var graph = Build(ProblemReader.Parse(text).WithNonEmpty(), strategy, 1_000_000);
        Assert.Equal(expected, new Description(graph).Text());
        Assert.Matches(@"(\w+) -> \1 ", graph.ToDot());
    }

    [Fact]
    public void FoldedPathsGiveTheSolutionsOfBruteForce()
    {
        var random = new RandomProblems(5);
        int folded = 0;
        for (int i = 0; i < 600 * Runs.Scale; i++)
        {
            string text = i % 2 == 0 ? random.Equation("abXYZ", 3) : random.BalancedEquation("abXY", 4);
            var problem = ProblemReader.Parse(text).WithNonEmpty(i % 3 == 0).WithAlphabet("ab");
            var graph = Build(problem, i % 5 < 2 ? Strategy.Recompress : Strategy.Auto, 50_000);
            if (SolutionGraph.SinksFirst(graph.Nodes) is null && Loops.FoldedPaths(graph) is { } paths)
            {
                folded++;
                var unfolding = new Unfolding(problem, graph.Nodes[0], null, new());
                Assert.Equal(
                    [text, .. BruteForce.Solutions(problem, "ab", 3).Select(each => string.Join(',', each.Values)).Order()],
                    [text, .. paths.SelectMany(path => ShortSolutions(unfolding, path, 3)).Distinct().Order()]);
            }
        }

        Assert.True(folded > 20);
    }

    [Theory]
    [InlineData("XY = YX")]
    [InlineData("XZ = ZY")]
    [InlineData("XabY = YbaX")]
    public void ClassicalGraphsClose(string text)
    {
        foreach (var strategy in new[] { Strategy.Auto, Strategy.Recompress })
        {
            var graph = Build(ProblemReader.Parse(text).WithNonEmpty(), strategy, 200_000_000);
            Assert.Equal((strategy, true, false), (strategy, graph.IsComplete, graph.IsFinite));
        }
    }

    [Theory]
    [InlineData("XY = a^1000000000000", null, "1000000000001")]
    [InlineData("XXYYY = a^600000000000", null, "100000000001")]
    [InlineData("aX = Xa", 1000000000000, "1000000000001")]
    [InlineData("X = Y, |X| = 64, ab = ab", null, "18446744073709551616")]
    [InlineData("XYZWV = abcdefghijklmnopqrstuvwxyz abcdefghijklmnopqrstuvwxyz", null, "367290")]
    [InlineData("XabY = YbaX", null, "infinite")]
    [InlineData("hello X = XY, |X| > 1000", null, "infinite")]
    [InlineData("XZ = ZY, |X| = 2, |Z| != 3, a = a", null, "infinite")]
    [InlineData("hello X = XY, |X| > 10, |X| < 20", null, "9")]
    [InlineData("XabY = YbaX, |XY| < 3", null, "2")]
    [InlineData("@int N\nX = aY, |X| = 2N, |Y| < 6", null, "3")]
    public void CountsAreComputed(string text, long? maxLength, string expected) => Assert.Equal(
        expected, SolutionCount.Of(() =>
            AllSolutions.CountWithin(ProblemReader.Parse(text), maxLength, Strategy.Auto, new() { MaxWork = 50_000_000 })).ToString());

    [Fact]
    public void FreeWordsAreCountedByFormula() => Assert.Equal(
        (200 * BigInteger.Pow(2, 201)) + 1, AllSolutions.Count(ProblemReader.Parse("XY = Z").WithAlphabet("ab"), 200).Value);

    [Fact]
    public void HugeSolutionsAreListed() => Assert.Equal(
        [Word.Of("a").Power(1_000_000_000_000), Word.Of("a").Power(999_999_999_999) + Word.Of("b")],
        AllSolutions.List(ProblemReader.Parse("X = Y, |X| >= 10^12").WithAlphabet("ab")).Take(2).Select(model => model["Y"]));

    [Fact]
    public void TheShortestSolutionIsTheFirstListed()
    {
        var random = new RandomProblems(3);
        for (int i = 0; i < 150; i++)
        {
            var problem =
                ProblemReader.Parse($"{random.Planted(random.Values("XY", "ab", 1), "ab", 6)}, |X| > {i % 3}, XY = XY").WithAlphabet("ab");
            if (Runs.Solve(problem, Strategy.Auto).Status == Status.Sat)
            {
                var result = Solver.Solve(problem, new() { Shortest = true });
                Assert.Equal(
                    (true, SizeOf(problem, AllSolutions.List(problem, 40).First())), (result.IsShortest, SizeOf(problem, result.Model!)));
            }
        }
    }

    [Fact]
    public void AnOpenGraphSaysSo()
    {
        var graph = Build(ProblemReader.Parse("XaYbXZ = ZYYaXb, XYZ = ZYX"), Strategy.RecompressLinear, 1);
        Assert.False(JsonDocument.Parse(graph.ToJson()).RootElement.GetProperty("complete").GetBoolean());
        Assert.All([graph.ToString(), graph.ToDot()], text => Assert.Matches(@"(?s)(?=.*\(open\))(?=.*incomplete)", text));
        Assert.Equal("timeout", graph.Count(3, new SolveOptions { Timeout = TimeSpan.Zero }).Reason);
        Assert.Throws<IncompleteException>(() => graph.List(null, new SolveOptions { Timeout = TimeSpan.Zero }).ToList());
    }

    [Fact]
    public void PicturesKeepTextAsText()
    {
        var graph = SolutionGraph.Build(ProblemReader.Parse("`<b>\"&` Y = Y `<b>\"&`"));
        Assert.Contains(XDocument.Parse(graph.ToSvg()).Descendants(), element => element.Value == "<b>\"& Y = Y <b>\"&");
        Assert.Contains("label=\"<b>\\\"&amp; Y = Y <b>\\\"&amp;\"", graph.ToDot());
    }

    [Fact]
    public void ListEndsQuietlyOnAClosedPipe()
    {
        using var process = Wordeq.Start("list", "-e", "XY = YX", "--alphabet", "ab", "--json");
        Assert.Equal("{\"X\": \"\", \"Y\": \"\"}", process.StandardOutput.ReadLine());
        process.StandardOutput.Close();
        Assert.True(process.WaitForExit(Wordeq.Patience));
        Assert.Equal((0, ""), (process.ExitCode, process.StandardError.ReadToEnd()));
    }

    private static IEnumerable<string> ShortSolutions(Unfolding unfolding, Pattern path, int longest)
    {
        var choices = new List<Dictionary<int, Integer>> { new() };
        foreach (int unknown in Unfolding.UnknownsOf(path).Union(path.Constraints.SelectMany(each => each.Value.Unknowns)))
        {
            choices = [.. choices.SelectMany(
                _ => Enumerable.Range(0, longest + 1), (choice, value) => new Dictionary<int, Integer>(choice) { [unknown] = value })];
        }

        return choices.Where(choice => path.Constraints.All(each => each.HoldsFor(each.Value.Evaluate(choice.GetValueOrDefault))))
            .Select(choice => Template.Of(path, choice, ['a', 'b']))
            .Where(template => template.Values.All(value => value.Length <= longest))
            .SelectMany(template => template.Fillings(unfolding))
            .Select(model => string.Join(',', model.Words.Values));
    }

    private static BigInteger SizeOf(Problem problem, Model model) =>
        model.Evaluate(Term.Concat(problem.Constraints.OfType<Equation>().Select(each => each.Left))).Length
        + model.Words.Where(each => !problem.Terms().OfType<VariableTerm>().Any(term => term.Name == each.Key))
            .Sum(each => (int)each.Value.Length);

    private static SolutionGraph Build(Problem problem, Strategy strategy, long work)
    {
        var builder = new GraphBuilder(problem, strategy, new Budget { MaxWork = work });
        builder.Continue(long.MaxValue);
        return builder.Graph();
    }
}
