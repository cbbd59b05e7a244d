using System.Numerics;
using System.Text.Json;
using WordEq.Arithmetic;
using WordEq.Limits;
using WordEq.Solutions;
using WordEq.Tests.Support;

namespace WordEq.Tests.Solutions;

/// <summary>All solutions under regular constraints and disequalities.</summary>
public sealed class ConditionGraphTests
{
    [Theory]
    [InlineData(Strategy.Auto, 1200, 900)]
    [InlineData(Strategy.Guided, 500, 350)]
    [InlineData(Strategy.Recompress, 400, 100)]
    [InlineData(Strategy.RecompressExplicit, 100, 20)]
    [InlineData(Strategy.RecompressLinear, 100, 20)]
    public void ListAndCountFromTheGraphEqualBruteForce(Strategy strategy, int cases, int leastClosed)
    {
        var random = new SmallConditionProblems((int)strategy);
        int closed = 0;
        for (int i = 0; i < cases * Runs.Scale; i++)
        {
            string letters = i % 7 == 0 ? "ac" : i % 7 == 1 ? "abc" : "ab", text = $"{random.Next()}; @alphabet \"{letters}\"";
            var problem = ProblemReader.Parse(text).WithNonEmpty(i % 5 == 0);
            var graph = Build(problem, strategy, 300_000);
            if (!graph.IsComplete)
            {
                continue;
            }

            closed++;
            graph = i % 3 == 0 ? ReadBack(graph) : graph;
            int longest = letters.Length * problem.WordVariables.Length > 4 ? 2 : 3;
            var expected = Expected(problem, letters, longest);
            var listed = graph.ListByPaths(longest, new()).Select(model => string.Join(',', model.Words.Values));
            Assert.Equal([text, .. expected], [text, .. listed.Order()]);
            Assert.Equal((text, expected.Count), (text, (int)graph.CountByPaths(longest, new())!));
        }

        Assert.InRange(closed, leastClosed * Runs.Scale, int.MaxValue);
    }

    /// <summary>These have letters outside the alphabet, long counted repetitions, and several disequalities over few letters.</summary>
    [Fact]
    public void ListAndCountEqualBruteForceOnAwkwardProblems()
    {
        var random = new ConditionProblems(1);
        for (int i = 0; i < 300 * Runs.Scale; i++)
        {
            string text = random.Next();
            var problem = ProblemReader.Parse(text);

            // The matcher of the brute force is too slow for long powers.
            if (problem.HasUnknownExponents || problem.WordVariables.Length > 3 || text.Contains("^70", StringComparison.Ordinal))
            {
                continue;
            }

            var graph = Build(problem, i % 4 == 0 ? Strategy.Recompress : Strategy.Auto, 100_000);
            string letters = string.Concat(AllSolutions.AlphabetOf(problem).Select(letter => (char)letter));
            int longest = letters.Length > 2 ? 1 : 2;
            var expected = Expected(problem, letters, longest);
            Assert.Equal([text, .. expected], [text, .. graph.List(longest).Select(model => string.Join(',', model.Words.Values)).Order()]);
            Assert.Equal((text, expected.Count), (text, (int)AllSolutions.Count(problem, longest).Value!));
        }
    }

    [Fact]
    public void ALongPowerMayStandInARegularConstraint()
    {
        var graph = SolutionGraph.Build(ProblemReader.Parse("(Yb)^70 bX in /.*ba.*/, XX = X, XZY in /a*b*/"));
        Assert.Equal((9, 9), (graph.List(2).Count(), graph.Count(2).Value));
    }

    /// <summary>Listing takes only lengths from the paths. Here their words are spelled, in graphs over all letters too.</summary>
    [Theory]
    [InlineData(Strategy.Auto, 500)]
    [InlineData(Strategy.Recompress, 250)]
    public void ThePathsSpellExactlyTheSolutions(Strategy strategy, int cases)
    {
        var random = new SmallConditionProblems(10);
        for (int i = 0; i < cases * Runs.Scale; i++)
        {
            string letters = i % 3 == 0 ? "ab" : "abc", text = random.Next();
            var problem = ProblemReader.Parse(text).WithAlphabet(i % 3 == 0 ? ['a', 'b'] : null).WithNonEmpty(i % 5 == 0);
            if (Build(problem, strategy, 300_000) is { IsComplete: true } graph)
            {
                var beside = problem.WithConstraints(graph.Beside);
                var spelled = Spelled(i % 2 == 0 ? ReadBack(graph) : graph, letters, 2).Where(values => Satisfies(beside, values));
                Assert.Equal([text, .. Expected(problem, letters, 2)], [text, .. Lines(spelled)]);
            }
        }
    }

    [Fact]
    public void CountsWithoutABoundAgreeWithTheSolver()
    {
        var random = new SmallConditionProblems(11);
        int finite = 0, infinite = 0;
        for (int i = 0; i < 400 * Runs.Scale; i++)
        {
            string text = random.Next() + (i % 3 == 0 ? $", {(i % 2 == 0 ? "XY" : "X")} in /.{{0,3}}/" : "");
            var problem = ProblemReader.Parse(text).WithAlphabet("ab");
            var strategy = i % 5 == 0 ? Strategy.Recompress : Strategy.Auto;
            var count = SolutionCount.Of(() => AllSolutions.CountWithin(problem, null, strategy, new() { MaxWork = 2_000_000 }));
            var longer = problem.WithConstraints([.. problem.Constraints, new LinearConstraint(problem.Size(), Relation.Greater, 500)]);
            if (count.Reason is not null || Runs.Solve(longer, Strategy.Auto, 500_000).Status is var status && status == Status.Unknown)
            {
                continue;
            }

            Assert.Equal((text, status == Status.Sat), (text, count.IsInfinite));
            if (!count.IsInfinite)
            {
                Assert.Equal((text, count.Value), (text, new SolutionsByLength(problem, 500, Strategy.Auto, new()).Count()));
                Assert.Equal((text, count.Value), (text, AllSolutions.List(problem, null, new() { Strategy = strategy }).Count()));
            }

            (finite, infinite) = count.IsInfinite ? (finite, infinite + 1) : (finite + 1, infinite);
        }

        Assert.True(finite > 80 * Runs.Scale && infinite > 80 * Runs.Scale, $"{finite} finite, {infinite} infinite");
    }

    [Fact]
    public void PrintedFormulasHaveExactlyTheSolutionsAndNoneIsEmpty()
    {
        var random = new SmallConditionProblems(12);
        int described = 0;
        for (int i = 0; i < 300 * Runs.Scale; i++)
        {
            string letters = i % 3 == 0 ? "ab" : "abc", text = random.Next();
            var problem = ProblemReader.Parse(text).WithAlphabet(i % 3 == 0 ? ['a', 'b'] : null).WithNonEmpty(i % 5 == 0);
            var budget = new Budget { MaxWork = 1_500_000 };
            var description = new Describer(problem, i % 7 == 0 ? Strategy.Guided : Strategy.Auto, budget).Describe();
            string[] lines = description.ToString().Split('\n', StringSplitOptions.RemoveEmptyEntries);
            if (!description.IsComplete || problem.WordVariables.IsEmpty || lines[0].StartsWith("E0", StringComparison.Ordinal))
            {
                continue;
            }

            described++;
            var formulas = lines.Where(line => line[0] is not ('n' or 's' or 'w')).Select(line => line[0] == 'o' ? line[3..] : line);
            var notes = lines.Where(line => line[0] == 's').Select(line => line["subject to ".Length..]);
            var beside = ProblemReader.Parse(string.Join('\n', [$"@vars {string.Join(' ', problem.WordVariables)}", .. notes]));
            int longest = problem.WordVariables.Length > 2 ? 2 : 3;
            var values = formulas.SelectMany(line => new PrintedFormula(line).Values(letters, longest))
                .Where(each => Satisfies(beside, each));
            string shown = $"{text}\n{description}";
            Assert.Equal([shown, .. Expected(problem, letters, longest)], [shown, .. Lines(values)]);

            // The clause has a line of constants read as a description too.
            string[] rest = [.. lines.Where(line => line[0] is 's' or 'w'), "for any word z9"];
            var typed = formulas.Select(line => ProblemReader.Parse(string.Join('\n', [line, .. rest])));
            bool wasCutShort = budget.Work > budget.MaxWork;
            Assert.True(wasCutShort || typed.All(each => Runs.Solve(each, Strategy.Auto, 20_000).Status != Status.Unsat), shown);
        }

        Assert.InRange(described, 200 * Runs.Scale, int.MaxValue);
    }

    [Theory]
    [InlineData("abX = Xba, X in /(ab)*a/, X != a", "X = (ab)^n a, n ≥ 1")]
    [InlineData("XY = YX, X in /(aa)+/, Y in /a(aa)*b?/", "X = a^(2n), Y = a^(2k + 1), n ≥ 1, k ≥ 0")]
    [InlineData("XY = YX, X != Y, @nonempty", "X = w^n, Y = w^k, n ≠ k, n ≥ 1, k ≥ 1, for any non-empty word w")]
    [InlineData("X^2Y^2 = Z^2, XY != YX", "no solution")]
    [InlineData("X in /a*b/", "X = a^n b, n ≥ 0")]
    [InlineData("Y = aX, X in /[a-z]+\\d/", "Y = a w, X = w, for any word w in /[a-z]+[0-9]/")]
    [InlineData("X != Y", "X = w, Y = u, for any words w, u\nsubject to X != Y")]
    [InlineData("X in /(a|b)((a|b)(a|b))*|cc/, |X| = 4", "no solution")]
    [InlineData("X^n = Y^m, XY != YX, n ≥ 1, m ≥ 1", "no solution")]
    public void SolutionsAreDescribedAsAPersonWould(string text, string expected) =>
        Assert.Equal($"{expected}\n", SolutionGraph.Describe(ProblemReader.Parse(text)).ToString());

    [Theory]
    [InlineData("XY in /(a|b)*abb/")]
    [InlineData("XY = YX, X != Y, @alphabet \"ab\"")]
    [InlineData("XY = YX, X in /[ab]*ab/")]
    [InlineData("X != Y, X in /a*/, @alphabet \"ab\"")]
    public void ADescriptionCanBeTypedBackIn(string text)
    {
        var problem = ProblemReader.Parse(text);
        var typed = ProblemReader.Parse(SolutionGraph.Describe(problem).ToString());
        var words = RandomLanguages.Words("ab", 2);
        foreach (string[] values in words.SelectMany(_ => words, (x, y) => new[] { x, y }))
        {
            var pinned = problem.WordVariables.Zip(values, (name, value) => new Equation(Term.Variable(name), Term.Text(value)));
            var status = Runs.Solve(typed.WithConstraints([.. typed.Constraints, .. pinned]), Strategy.Auto, 20_000_000).Status;
            Assert.Equal(Satisfies(problem, values) ? Status.Sat : Status.Unsat, status);
        }
    }

    [Theory]
    [InlineData("aX = Xa, X != aa", null, "infinite")]
    [InlineData("XY = YX, X != Y, @alphabet \"ab\"", null, "infinite")]
    [InlineData("XY = YX, X != Y, |X| > 50, @alphabet \"ab\"", null, "infinite")]
    [InlineData("XabY = YbaX, X in /b*/", null, "infinite")]
    [InlineData("X^2 Y^3 = Z^2, X != Y, Z in /a.*b/", null, "infinite")]
    [InlineData("XY = YX, X in /a+/, Y in /b+/", null, "0")]
    [InlineData("X^2Y^2 = Z^2, XY != YX, @alphabet \"ab\"", null, "0")]
    [InlineData("XY = YX, X != Y, X in /a|b/, |Y| < 4", null, "6")]
    [InlineData("XY = YX, X in /[^a]+/, Y in /a*/", null, "0")]
    [InlineData("X in /[a-z]{3,8}/, Y in /\\w+/, X != Y, |Y| < 2", null, "13682349226728")]
    [InlineData("XY = YX, XY in /.*abb.*/", 14, "88160")]
    [InlineData("X in /(ab)*/, |X| = 10^12", null, "1")]
    [InlineData("X in /[ab]{70}/, X in /a.*/", null, "590295810358705651712")]
    [InlineData("X != Y, @alphabet \"ab\"", 30, "4611686011984936962")]
    public void CountsAreComputed(string text, int? maxLength, string expected) => Assert.Equal(
        expected, SolutionCount.Of(() =>
            AllSolutions.CountWithin(ProblemReader.Parse(text), maxLength, Strategy.Auto, new() { MaxWork = 200_000_000 })).ToString());

    /// <summary>A count is over the problem's own letters, but finiteness is about all.</summary>
    [Theory]
    [InlineData("XY = YX, X in /[^a]+/, Y in /a*/", false)]
    [InlineData("X != Y, XY in /.{2,3}/", true)]
    [InlineData("X != Y, X in /./, Y in /.*/", false)]
    [InlineData("X^2Y^2 = Z^2, XY != YX", true)]
    public void AGraphTellsWhetherItIsFinite(string text, bool expected)
    {
        var graph = SolutionGraph.Build(ProblemReader.Parse(text));
        Assert.Equal((true, expected), (graph.IsComplete, graph.IsFinite));
    }

    [Fact]
    public void OnlyConditionsNeedVersionTwo()
    {
        Assert.StartsWith("{\"version\": 1,", SolutionGraph.Build(ProblemReader.Parse("XY = YX, |X| > 1")).ToJson());
        var graph = SolutionGraph.Build(ProblemReader.Parse("XZ = ZY, X != Y, Z not in /.*a/, |X| > 1"));
        var read = ReadBack(graph);
        Assert.Equal(2, JsonDocument.Parse(graph.ToJson()).RootElement.GetProperty("version").GetInt32());
        Assert.Equal((graph.ToJson(), graph.ToDot(), graph.ToString()), (read.ToJson(), read.ToDot(), read.ToString()));
        Assert.Contains("subject to X != Y", graph.ToSvg());
    }

    [Theory]
    [InlineData("\"version\": 2", "\"version\": 1")]
    [InlineData("\"ranges\": [0,", "\"ranges\": [1,")]
    [InlineData("\"next\": [[", "\"next\": [[0, ")]
    [InlineData("\"accepting\": [", "\"accepting\": [99, ")]
    [InlineData("\"automaton\": 0", "\"automaton\": 99")]
    [InlineData("\"spare\": 2", "\"spare\": 3")]
    [InlineData("\"beside\": [", "\"beside\": [99, ")]
    public void ADamagedGraphIsRefused(string part, string damaged)
    {
        string json = SolutionGraph.Build(ProblemReader.Parse("X != Y, X in /.*a/")).ToJson();
        Assert.Throws<InputException>(() => SolutionGraph.FromJson(json.Replace(part, damaged, StringComparison.Ordinal)));
    }

    [Fact]
    public void AGraphThatALimitCutShortStillCounts()
    {
        var problem = ProblemReader.Parse("XaY = YaX, X != Y, X in /.*a.{6}|b*/").WithAlphabet("ab");
        foreach (long work in new[] { 1, 30_000, 300_000 })
        {
            var graph = ReadBack(Build(problem, Strategy.Recompress, work));
            Assert.Contains("incomplete", graph.ToString());
            Assert.Equal(Expected(problem, "ab", 3).Count, graph.Count(3).Value);
        }
    }

    private static List<string> Expected(Problem problem, string letters, int longest) =>
        [.. BruteForce.Solutions(problem, letters, longest).Select(each => string.Join(',', each.Values)).Order()];

    private static IEnumerable<string> Lines(IEnumerable<string[]> solutions) =>
        solutions.Select(values => string.Join(',', values)).Distinct().Order();

    private static bool Satisfies(Problem problem, string[] values) =>
        BruteForce.Satisfies(problem, problem.WordVariables.Zip(values).ToDictionary());

    private static IEnumerable<string[]> Spelled(SolutionGraph graph, string letters, int longest)
    {
        var unfolding = new Unfolding(graph.Problem.WithAlphabet(letters), graph.Nodes[0], longest, new());
        for (var pending = new Stack<(Pattern, PointSet?)>([(unfolding.Start, null)]); pending.TryPop(out var item);)
        {
            var (path, points) = (item.Item1, item.Item2 ?? unfolding.PointsOf(item.Item1));
            var parts = points.IsEmpty ? [] : !path.Node.IsEnd ? unfolding.Successors(path).Select(next => (next, (PointSet?)null))
                : points.Split()?.Select(part => (path, (PointSet?)part));
            parts?.ToList().ForEach(pending.Push);
            foreach (string[] values in parts is null ? points.Points().SelectMany(point => Spelled(path, point, letters)) : [])
            {
                yield return values;
            }
        }
    }

    private static IEnumerable<string[]> Spelled(Pattern path, Integer[] point, string letters)
    {
        var unknowns = Unfolding.UnknownsOf(path).Zip(point[1..]).ToDictionary();
        List<Dictionary<int, string>> choices = [[]];
        foreach (int variable in path.Variables)
        {
            int length = (int)BigInteger.Min((BigInteger)unknowns.GetValueOrDefault(variable), 3);
            var automaton = unknowns.ContainsKey(variable) ? path.Languages.GetValueOrDefault(variable) : null;
            var words = RandomLanguages.Words(letters, length).FindAll(word =>
                word.Length == length && automaton?.Accepts(word.Aggregate(0, (state, letter) => automaton.Step(state, letter))) != false);
            choices = [.. choices.SelectMany(_ => words, (choice, word) => new Dictionary<int, string>(choice) { [variable] = word })];
        }

        return choices.Select(choice => Array.ConvertAll(
            path.Values, value => path.Node.State.Table.Spell(value, each => Word.Of(choice[each]), unknowns.GetValueOrDefault).ToText()));
    }

    private static SolutionGraph ReadBack(SolutionGraph graph) => SolutionGraph.FromJson(graph.ToJson());

    private static SolutionGraph Build(Problem problem, Strategy strategy, long work)
    {
        var builder = new GraphBuilder(problem, strategy, new Budget { MaxWork = work });
        builder.Continue(long.MaxValue);
        return builder.Graph();
    }
}
