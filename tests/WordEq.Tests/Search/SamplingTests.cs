using WordEq.Checking;
using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Search;
using WordEq.Tests.Support;

namespace WordEq.Tests.Search;

/// <summary>The search that guesses values for long equations.</summary>
public class SamplingTests
{
    [Fact]
    public void WhatItFindsIsASolution()
    {
        var (random, found) = (new Random(5), 0);
        for (int i = 0; i < 150 * Runs.Scale; i++)
        {
            var equations = Enumerable.Range(0, 1 + (i % 3)).Select(_ => $"{Side(random)} = {Side(random)}");
            var problem = ProblemReader.Parse($"{(i % 5 == 0 ? "@alphabet \"abc\"; " : "")}{string.Join(", ", equations)}");
            if (Sample(problem, 30_000) is { } model)
            {
                Assert.True(ModelChecker.FindViolation(problem, model, new()) is null, Runs.Text(problem));
                found++;
            }
        }

        Assert.InRange(found, 15, int.MaxValue);
    }

    [Theory]
    [InlineData("XabY = YbaX, |X| > 5")]
    [InlineData("@nonempty; XabYZ = YbaXZ'")]
    [InlineData("XabY = YbaX, X != Y")]
    [InlineData("XaY = (ab)^3 a")]
    public void ItStepsAsideWhereItCannotHelp(string text)
    {
        var state = Lowering.Lower(ProblemReader.Parse(text), new(), PowerForm.Block);
        Assert.True(new Sampler(state, new(new())) is { IsExhausted: true, Gap: not null });
    }

    [Fact]
    public void ItsSolutionIsTheSameEveryTime()
    {
        var random = new Random(8);
        var problem = Enumerable.Range(0, 200).Select(_ => ProblemReader.Parse($"{Side(random, 12)} = {Side(random, 12)}"))
            .First(each => Runs.Solve(each, Strategy.Auto, 1_000_000).Statistics.ContainsKey("strategy.sampling.verdicts"));
        Assert.Equal(Solver.Solve(problem).ToString(), Solver.Solve(problem).ToString());
    }

    private static string Side(Random random, int variables = 4) => string.Join(' ', Enumerable.Range(0, variables).SelectMany(i => new[]
    {
        i == 0 ? "" : new string(random.GetItems<char>("abc", random.Next(0, 8 * variables))) + (random.Next(9) == 0 ? "(ab)^400" : ""),
        $"{(char)('A' + random.Next((3 * variables / 2) + 2))}",
    }));

    private static Model? Sample(Problem problem, long work)
    {
        var recipe = new SearchRecipe("sampling", 1, PowerForm.Block, _ => new CombinedSchedule()) { Kind = SearchKind.Sampling };
        var searcher = new Searcher(recipe, problem, new(new Budget()));
        var result = searcher.Advance(work);
        Assert.False(searcher.Search is not null && result?.Status == Status.Unsat);
        return searcher.Search is null ? null : result?.Model;
    }
}
