using System.Numerics;
using WordEq.Limits;
using WordEq.Solutions;
using WordEq.Tests.Support;

namespace WordEq.Tests.Solutions;

/// <summary>Integer variables are not shown, so words that go with many values of them are still one solution.</summary>
public sealed class HiddenUnknownTests
{
    private const long Work = 2_000_000;

    public static TheoryData<Strategy, bool> Settings
    {
        get
        {
            var settings = new TheoryData<Strategy, bool>();
            foreach (var strategy in Enum.GetValues<Strategy>())
            {
                settings.Add(strategy, false);
                settings.Add(strategy, true);
            }

            return settings;
        }
    }

    [Theory]
    [InlineData("@int N; X = a, N != 0", 1)]
    [InlineData("@int N; XY = ab, N != |X|", 3)]
    [InlineData("@int N; XY = ab, 0 <= N <= 2, N != |X|", 3)]
    [InlineData("@int N; XY = ab, 0 <= N <= |X|, N != 0", 2)]
    [InlineData("@int N; XY = aaaa, |X| = 2N, N != 1", 2)]
    [InlineData("@int N M; XY = ab, N != M, N + M = |X|, -1 <= N <= 1", 3)]
    [InlineData("@int N; XY = ab, X in /a*/, N != |X|", 2)]
    [InlineData("@int N; XY = YX, a = a, 0 <= N <= 1, N != 0, N != 1", 0)]
    [InlineData("@int N; aX = Xa, 0 <= N <= 2 - |X|, N != 1", 3)]
    public void EachSolutionComesOnce(string text, int expected)
    {
        var problem = ProblemReader.Parse(text);
        var options = new SolveOptions { Timeout = Wordeq.Patience };
        Assert.Equal(expected, AllSolutions.Count(problem, null, options).Value);
        Assert.Equal(expected, AllSolutions.List(problem, null, options).Count());
    }

    [Theory]
    [InlineData("@int N; XY = a^1000000000000, N != |X|", "1000000000001")]
    [InlineData("@int N; XY = a^1000000000000, N = |X| - 9, N != -2", "1000000000000")]
    [InlineData("@int N; aX = Xa, 0 <= N <= 1, N != |X|", "infinite")]
    [InlineData("@int N; aX = Xa, |X| = 2N, N != 3", "infinite")]
    [InlineData("@int N; aX = Xa, |X| = N, N != |X|", "0")]
    public void LargeCountsTakeLittleWork(string text, string expected) =>
        Assert.Equal(expected, Count(ProblemReader.Parse(text), null, Strategy.Auto).ToString());

    [Theory]
    [InlineData("@int N; X = a, N != 0", true)]
    [InlineData("@int N; X = a, N > |X|", true)]
    [InlineData("@int N; aX = Xa, 0 <= N <= 1, N != 0, N != 1", true)]
    [InlineData("@int N; aX = Xa, 0 <= N <= 1, N != 0", false)]
    public void OnlyWordsMakeSolutionsInfinitelyMany(string text, bool isFinite) =>
        Assert.Equal(isFinite, SolutionGraph.Build(ProblemReader.Parse(text)).IsFinite);

    [Theory]
    [MemberData(nameof(Settings))]
    public void SolveListAndCountAgreeWithBruteForce(Strategy strategy, bool hasConditions)
    {
        var random = new RandomProblems(10 + (int)strategy);
        int cases = (hasConditions ? 60 : 150) * Runs.Scale;
        int compared = 0, solvable = 0;
        for (int i = 0; i < cases; i++)
        {
            string text = random.WithIntegers(hasConditions);
            var problem = ProblemReader.Parse(text).WithNonEmpty(i % 4 == 0).WithAlphabet("ab");
            int longest = problem.WordVariables.Length == 2 ? 3 : 2;
            var expected = BruteForce.Solutions(problem, "ab", longest).Select(each => string.Join(',', each.Values)).Order().ToList();

            var result = Runs.Solve(problem, strategy, Work / 10);
            Assert.True(result.Status != Status.Unsat || expected.Count == 0, text);
            Assert.True(result.Model is null || IsSolution(problem, result.Model), text);

            // Little work leaves some graphs open.
            var (count, listed) = CountAndList(problem, longest, strategy, graphWork: i % 3 == 0 ? 3_000 : 50_000);
            if (count is not null)
            {
                Assert.Equal((text, expected.Count), (text, (int)count));
                Assert.Equal([text, .. expected], [text, .. listed.Select(model => string.Join(',', model.Words.Values)).Order()]);
                compared++;
                solvable += Math.Sign(expected.Count);
            }
        }

        Assert.InRange(compared, cases * 9 / 10, cases);
        Assert.InRange(solvable, cases / 8, cases);
    }

    [Theory]
    [InlineData("aX = Xa, XbY = YXb")]
    [InlineData("aX = Xa, XbYY = YXbY")]
    [InlineData("abX = Xba, XY = YX")]
    [InlineData("XabY = YbaX")]
    public void PowersOfPowersAgreeWithBruteForce(string equations)
    {
        const int Longest = 5;
        var random = new RandomProblems(30);
        for (int i = 0; i < 12 * Runs.Scale; i++)
        {
            string text = $"@int N M; {equations}, {random.IntegerConstraint("XY", "NM")}, {random.IntegerConstraint("XY", "N")}";
            var problem = ProblemReader.Parse(text).WithAlphabet("ab");
            var expected = BruteForce.Solutions(problem, "ab", Longest).Select(each => string.Join(',', each.Values)).Order().ToList();
            var (count, listed) = CountAndList(problem, Longest, i % 2 == 0 ? Strategy.Guided : Strategy.Auto, graphWork: 50_000);
            Assert.Equal((text, expected.Count), (text, (int?)count));
            Assert.Equal([text, .. expected], [text, .. listed.Select(model => string.Join(',', model.Words.Values)).Order()]);
        }
    }

    [Theory]
    [MemberData(nameof(Settings))]
    public void CountsWithoutABoundAgreeWithTheSolver(Strategy strategy, bool hasConditions)
    {
        var random = new RandomProblems(20 + (int)strategy);
        int finite = 0, infinite = 0;
        for (int i = 0; i < 60 * Runs.Scale; i++)
        {
            string text = random.WithIntegers(hasConditions);
            var problem = ProblemReader.Parse(text).WithAlphabet("ab");
            var count = Count(problem, null, strategy);
            if (count.Reason is not null)
            {
                continue;
            }

            // The numbers in these problems are so small that a finite set has no solution of this size.
            const int Large = 5_000;
            var isLarge = new LinearConstraint(problem.Size(), Relation.Greater, Large);
            var status = Runs.Solve(problem.WithConstraints([.. problem.Constraints, isLarge]), Strategy.Auto, Work / 10).Status;
            Assert.True(status != (count.IsInfinite ? Status.Unsat : Status.Sat), $"{text}: {count}");
            if (count.IsInfinite)
            {
                infinite++;
                continue;
            }

            finite++;
            Assert.True(count.Value >= BruteForce.Solutions(problem, "ab", 2).Count(), text);
            Assert.Equal((text, count.Value), (text, Count(problem, Large, Strategy.Auto).Value ?? count.Value));
        }

        Assert.True(finite > 10 && infinite > 0, $"{finite} finite, {infinite} infinite");
    }

    private static SolutionCount Count(Problem problem, BigInteger? maxLength, Strategy strategy)
    {
        var count = SolutionCount.Of(() => AllSolutions.CountWithin(problem, maxLength, strategy, new() { MaxWork = Work }));
        Assert.DoesNotContain("internal", count.Reason ?? "");
        return count;
    }

    /// <summary>The count is null if the work runs out.</summary>
    private static (BigInteger? Count, List<Model> Listed) CountAndList(Problem problem, int longest, Strategy strategy, long graphWork)
    {
        var budget = new Budget { MaxWork = 5 * Work };
        try
        {
            if (!problem.IsPlain)
            {
                var solutions = new SolutionsByLength(problem, longest, strategy, budget);
                return (solutions.Count(), [.. solutions.List()]);
            }

            var builder = new GraphBuilder(problem, strategy, new() { MaxWork = graphWork });
            builder.Continue(long.MaxValue);
            var graph = builder.Graph();
            return (graph.Count(longest, budget), [.. graph.List(longest, budget)]);
        }
        catch (LimitReachedException) when (budget.Work > budget.MaxWork)
        {
            return (null, []);
        }
    }

    private static bool IsSolution(Problem problem, Model model) =>
        BruteForce.Satisfies(problem, model.Words.ToDictionary(each => each.Key, each => each.Value.ToText()));
}
