using WordEq.Kernel;
using WordEq.Tests.Regular;
using WordEq.Tests.Support;

namespace WordEq.Tests.Search;

public sealed class RandomProblemTests
{
    public static TheoryData<Strategy> Strategies => [.. Enum.GetValues<Strategy>()];

    public static TheoryData<string> PruningRules => [.. OptionalPruning.Select(rule => rule.Name)];

    private static IEnumerable<Rule> OptionalPruning => Rule.All.Where(rule => rule is { Kind: RuleKind.Pruning, CanBeSwitchedOff: true });

    [Theory]
    [MemberData(nameof(Strategies))]
    public void VerdictsAgreeWithBruteForce(Strategy strategy)
    {
        var random = new RandomProblems(1);
        var verdicts = new List<Status>();
        for (int i = 0; i < 600 * Runs.Scale; i++)
        {
            var problem = ProblemReader.Parse(random.Small(lengthConstraints: i % 3)).WithNonEmpty(i % 2 == 0);
            string letters = i % 7 == 0 ? "ac" : "ab";
            problem = i % 7 == 0 ? problem.WithAlphabet(letters) : problem;
            verdicts.Add(CheckAgainstBruteForce(problem, letters, Runs.Solve(problem, strategy)));
        }

        Assert.InRange(verdicts.Count(verdict => verdict == Status.Unknown), 0, verdicts.Count / 10);
        Assert.InRange(verdicts.Count(verdict => verdict == Status.Unsat), verdicts.Count / 5, verdicts.Count * 4 / 5);
    }

    [Theory]
    [MemberData(nameof(Strategies))]
    public void PlantedSolutionsAreNeverLost(Strategy strategy)
    {
        var random = new RandomProblems(2);
        int count = 500 * Runs.Scale, found = 0;
        for (int i = 0; i < count; i++)
        {
            var problem = Planted(random, i);
            var status = Runs.Solve(problem, strategy).Status;
            Assert.True(status != Status.Unsat, Runs.Text(problem));
            found += status == Status.Sat ? 1 : 0;
        }

        Assert.InRange(found, count * 8 / 10, count);
    }

    [Theory]
    [MemberData(nameof(PruningRules))]
    public void EachPruningRuleKeepsSolutionsByItself(string name)
    {
        var rule = Rule.Named(name)!;
        Rule[] others = [.. OptionalPruning.Where(other => other != rule)];
        var random = new RandomProblems(3);
        var forConditions = new Random(3);
        var forCounts = new Random(3);
        var withPowers = new PeriodicProblems(3);
        long uses = 0;
        for (int i = 0; i < 150 * Runs.Scale; i++)
        {
            var strategy = i % 4 < 2 ? Strategy.Guided : Strategy.Recompress;
            var planted = Planted(random, i);
            var small = ProblemReader.Parse(random.Small());
            SolveResult[] results = [Runs.Solve(planted, strategy, 100_000, others), Runs.Solve(small, strategy, 100_000, others)];
            Assert.True(results[0].Status != Status.Unsat, Runs.Text(planted));
            CheckAgainstBruteForce(small, "ab", results[1]);
            var (conditioned, solutions) = ConditionTests.Next(forConditions);
            var third = Runs.Solve(conditioned, strategy, 100_000, others);
            Assert.True(third.Status != Status.Unsat || solutions.Count == 0, Runs.Text(conditioned));
            var periodic = ProblemReader.Parse(withPowers.Planted());
            var fourth = Runs.Plan(periodic, 100_000, others);
            Assert.True(fourth.Status != Status.Unsat, Runs.Text(periodic));
            var counted = CountProblem.Next(forCounts, hasFormulas: false);
            var fifth = Runs.Solve(counted.Problem, Strategy.Guided, 50_000, others);
            Assert.False(fifth.Status == Status.Unsat && counted.Solutions("abc", 2).Any(), counted.Text);
            uses += results.Concat([third, fourth, fifth]).Sum(result => result.Statistics.GetValueOrDefault(rule.Key));
        }

        Assert.True(uses > 0, "The rule was never used.");
    }

    private static Problem Planted(RandomProblems random, int number)
    {
        bool nonEmpty = number % 2 == 0;
        string letters = number % 5 == 0 ? "abc" : "ab";
        var values = random.Values("XYZW"[..random.Next(1, 4)], letters, nonEmpty ? 1 : 0);
        List<string> lines = [.. Enumerable.Range(0, random.Next(1, 2)).Select(_ => random.Planted(values, letters, 8))];
        if (number % 3 == 0)
        {
            lines.Add($"|X| {(number % 4 == 0 ? "=" : ">=")} {values['X'].Length}");
        }

        return ProblemReader.Parse(string.Join(", ", lines)).WithNonEmpty(nonEmpty);
    }

    private static Status CheckAgainstBruteForce(Problem problem, string letters, SolveResult result)
    {
        if (result.Status == Status.Unsat)
        {
            Assert.False(BruteForce.Solutions(problem, letters, 3).Any(), Runs.Text(problem));
        }
        else if (result.Model is { } model)
        {
            var values = model.Words.ToDictionary(each => each.Key, each => each.Value.ToText());
            Assert.True(BruteForce.Satisfies(problem, values), Runs.Text(problem));
        }

        return result.Status;
    }
}
