using WordEq.Kernel;
using WordEq.Search;
using WordEq.Tests.Support;

namespace WordEq.Tests.Search;

/// <summary>Dividing a system into parts, and a run between searches and threads.</summary>
public class SharingTests
{
    [Fact]
    public void ASearchWhoseStatesDoubleLeavesItsShareToTheOthers()
    {
        var workspace = new SolveOptions { Without = ["powers", "ends"] }.StartRun(default);
        var portfolio = new Portfolio(ProblemReader.Parse("YXZYY = ZbXXa"), Strategy.Auto, workspace);
        Assert.Null(portfolio.Continue(20_000_000));
        Assert.InRange(workspace.Statistics()["strategy.guided.work"], 0, workspace.Budget.Work / 8);
    }

    [Fact]
    public void ADividedSystemHasTheVerdictOfTheWhole()
    {
        var (random, refuted) = (new RandomProblems(8), 0);
        for (int i = 0; i < 60 * Runs.Scale; i++)
        {
            var values = random.Values("UVWXYZ", "ab", 0);
            var planted = Enumerable.Range(0, 16).Select(_ => random.Planted(values, "ab", 6));
            var problem = ProblemReader.Parse(string.Join(", ", i % 2 == 0 ? planted : planted.Append(random.Equation("abXYZ", 4))));
            var (divided, whole) =
                (Runs.Solve(problem, Strategy.Auto, 20_000_000), Runs.Solve(problem, Strategy.Auto, 20_000_000, Rule.Division));
            Assert.Equal(i % 2 == 0 ? Status.Sat : whole.Status, divided.Status);
            refuted += divided.Status == Status.Unsat ? 1 : 0;
        }

        Assert.InRange(refuted, 5, int.MaxValue);
    }

    [Theory]
    [InlineData("abX = Xba, |X| > 20000, |X| = 2|Y|, XabYX = YbaXX", Strategy.Auto)]
    [InlineData("XaXbYbZ = aXYYbZZbaa", Strategy.Recompress)]
    [InlineData("XXbYaZZ = aYbYXZab", Strategy.RecompressLinear)]
    public void ThreadsGiveTheVerdictOfOne(string text, Strategy strategy)
    {
        var problem = ProblemReader.Parse(text);
        var alone = Runs.Solve(problem, Strategy.Auto, 50_000_000).Status;
        Assert.NotEqual(Status.Unknown, alone);
        var (result, _) = Race.Run(problem, strategy, new Workspace(new()) { Threads = 2 }, workAlone: 0);
        Assert.Equal(alone, result.Status);
    }

    [Fact]
    public void ThreadsStopWhenCancelled()
    {
        var workspace = new Workspace(new(cancellation: new(canceled: true))) { Threads = 2 };
        var problem = ProblemReader.Parse("XaXbYbZ = aXYYbZZbaa");
        Assert.ThrowsAny<OperationCanceledException>(() => Race.Run(problem, Strategy.Auto, workspace, workAlone: 0));
    }
}
