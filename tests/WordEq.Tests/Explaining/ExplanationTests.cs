using System.Text.Json;
using WordEq.Tests.Support;

namespace WordEq.Tests.Explaining;

public sealed class ExplanationTests
{
    [Fact]
    public void TheTextShowsEachMoveOfTheSchedule()
    {
        var outcome = Wordeq.Run("explain", "-e", "aXca = abYa", "--solution", "X=baba,Y=abac");
        Assert.Equal(0, outcome.ExitCode);
        Assert.Contains("X → b^x_X X a^y_X", outcome.Output);
        Assert.Contains("x_X = 1", outcome.Output);
        Assert.EndsWith("sat\nX = baba\nY = abac\n", outcome.Output);
    }

    [Fact]
    public void ANonSolutionIsRefused()
    {
        var outcome = Wordeq.Run("explain", "-e", "aXca = abYa", "--solution", "X=baba,Y=abab");
        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains("at letter 6", outcome.Errors);
    }

    [Fact]
    public void EveryStrategyExplainsBothVerdicts()
    {
        var random = new RandomProblems(1);
        foreach (var strategy in Enum.GetValues<Strategy>())
        {
            foreach (var problem in Enumerable.Range(0, 40).Select(_ => ProblemReader.Parse(random.Small(1))))
            {
                if (Runs.Solve(problem, strategy, 100_000).Status is var status and not Status.Unknown)
                {
                    var json = JsonDocument.Parse(Explanation.Of(problem, new() { Strategy = strategy }).ToJson()).RootElement;
                    Assert.Equal(status.ToString(), json.GetProperty("status").GetString(), ignoreCase: true);
                    Assert.Equal("Start", json.GetProperty("steps")[0].GetProperty("move").GetString());
                }
            }
        }
    }

    [Fact]
    public void TheLinearStrategyReportsItsBits()
    {
        string statistics = Wordeq.Run("solve", "-e", "aXca = abYa", "--strategy", "recompress-linear", "--stats").Errors;
        Assert.Matches(@"encoding.input-bits +\d+\nencoding.peak-bits +\d+\n", statistics);
    }
}
