using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Proofs;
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

    /// <summary>With one search left, all threads expand its states.</summary>
    [Theory]
    [InlineData(Strategy.Guided, "guided")]
    [InlineData(Strategy.Recompress, "recompress")]
    [InlineData(Strategy.Auto, null)]
    public void ThreadsFindModelsAndProofsThatCheck(Strategy strategy, string? only)
    {
        var (problems, decided) = (new PeriodicProblems(11), 0);
        string[] without = only is null ? [] : [.. Searchers.Names.Where(name => name != only)];
        for (int i = 0; i < 120 * Runs.Scale; i++)
        {
            var problem = ProblemReader.Parse(i % 2 == 0 ? problems.Planted(mayDiffer: false) : problems.NearMiss());
            var workspace = new SolveOptions { Threads = 3, MaxWork = 300_000, Without = without }.StartRun(default);
            if (TryRace(problem, strategy, workspace) is not var (result, winner) || result.Status == Status.Unknown)
            {
                continue;
            }

            Assert.True(result.Status == Status.Sat || i % 2 == 1, Runs.Text(problem));
            var evidence = result.Model?.ToJson() ?? ProofOf(problem, winner);
            Assert.Null(Evidence.Check(problem, new StringReader(evidence)));
            decided++;
        }

        Assert.InRange(decided, 40, int.MaxValue);
    }

    [Fact]
    public void TwinsShareTheStatesOfOneSearch()
    {
        var problem = ProblemReader.Parse("XXaY = YZYZb");
        var leader = Searchers.For(problem, Strategy.Guided, new(new()))[0];
        Assert.Null(leader.Advance(2_000));
        Searcher[] team = [leader, leader.Twin(new(new()))];
        SolveResult? result = null;
        for (int turn = 0; result is null; turn++)
        {
            result = team[turn % 2].Advance(1);
        }

        Assert.Equal(Status.Unsat, result.Status);
        Assert.All(team, member => Assert.InRange(member.Search!.Created, 1, long.MaxValue));
        Assert.Null(Evidence.Check(problem, new StringReader(ProofOf(problem, leader))));
    }

    [Fact]
    public void ASearchIsNotExhaustedWhileAnotherThreadHasANode()
    {
        var state = Lowering.Lower(ProblemReader.Parse("aX = Xb"), new(), PowerForm.Block);
        var frontier = new Frontier(new(state), [Orders.BySize]);
        Assert.NotNull(frontier.Take().Node);
        Assert.Equal((default, false), (frontier.Take(), frontier.IsExhausted));
        frontier.HandBack(null);
        Assert.True(frontier.IsExhausted);
    }

    [Fact]
    public void TheLimitOnWorkIsForAllThreadsTogether()
    {
        var workspace = new SolveOptions { Threads = 4, MaxWork = 2_000_000 }.StartRun(default);
        Assert.Null(TryRace(ProblemReader.Parse("XXXYY = ZaZbZ"), Strategy.Guided, workspace));
        Assert.InRange(workspace.Budget.Work, 2_000_000, 4_000_000);
    }

    [Fact]
    public void LongArithmeticOnAThreadDoesNotEndTheRunAtTheLimitOfAnAttempt() => Assert.Equal(
        Status.Unsat,
        Solver.Solve(
            ProblemReader.Parse("XY = YX, 7^3000|X| = 3^6000|Y| + 1, |XY|_a = 2|Z|_a + 1, |X|_a = |Y|_a"), new() { Threads = 2 }).Status);

    [Fact]
    public void SomeSystemsNeedASearchFromOneEnd()
    {
        var problem = ProblemReader.Parse("XYYWX = ZaXaZ, YaaWW = ZYb");
        Assert.Equal(Status.Unsat, Runs.Solve(problem, Strategy.Auto, 30_000_000).Status);
        var graph = SolutionGraph.Build(ProblemReader.Parse("@nonempty; bXaYZb = ZYaY"), new() { MaxWork = 30_000_000 });
        Assert.True(graph.IsComplete);
    }

    [Fact]
    public void AProductOfManySumsEndsAtTheLimit()
    {
        var problem = ProblemReader.Parse($"X = a^({string.Join('·', Enumerable.Repeat("(n+m+k+j+i+h)", 14))})");
        Assert.Equal("work limit", Runs.Solve(problem, Strategy.Auto, 1_000_000).Reason);
    }

    [Fact]
    public void ThreadsStopWhenCancelled()
    {
        var workspace = new Workspace(new(cancellation: new(canceled: true))) { Threads = 2 };
        var problem = ProblemReader.Parse("XaXbYbZ = aXYYbZZbaa");
        Assert.ThrowsAny<OperationCanceledException>(() => Race.Run(problem, Strategy.Auto, workspace, workAlone: 0));
    }

    /// <returns>Null at a limit.</returns>
    private static (SolveResult Result, Searcher Winner)? TryRace(Problem problem, Strategy strategy, Workspace workspace)
    {
        try
        {
            return Race.Run(problem, strategy, workspace, workAlone: 0);
        }
        catch (LimitReachedException)
        {
            return null;
        }
    }

    private static string ProofOf(Problem problem, Searcher searcher)
    {
        using var steps = new StringWriter();
        CaseWriter.Write(problem, problem, searcher, new(new()), steps);
        return $"wordeq proof 2\n{steps}end\n";
    }
}
