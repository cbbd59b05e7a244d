using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Search;
using WordEq.Tests.Regular;
using WordEq.Tests.Support;

namespace WordEq.Tests.Search;

public sealed class SwitchTests
{
    [Theory]
    [InlineData("Matching")]
    [InlineData("Separation")]
    [InlineData("Matching,Separation")]
    [InlineData("Matching,Separation,RegularBounds")]
    [InlineData("Matching,Separation,guided,recompress")]
    [InlineData("Matching,Separation,automata-first,recompress")]
    public void UnsettledConditionsAgreeWithBruteForce(string without)
    {
        var options = new SolveOptions { Without = without.Split(',') };
        var random = new Random(5);
        int count = 400 * Runs.Scale, decided = 0;
        long settled = 0;
        for (int i = 0; i < count; i++)
        {
            var (problem, solutions) = ConditionTests.Next(random);
            var workspace = options.StartRun(default);
            workspace.Budget.MaxWork = 1_000_000;
            var result = SearchAsItIs(problem, workspace);
            Assert.True(result.Status != Status.Unsat || solutions.Count == 0, Runs.Text(problem));
            Assert.DoesNotContain("internal", result.Reason ?? "");

            var statistics = workspace.Statistics();
            Assert.All(options.Without, name => Assert.DoesNotContain($"pruning.{name}", statistics));
            decided += result.Status == Status.Unknown ? 0 : 1;
            settled += statistics.GetValueOrDefault(Rule.Settle.Key);
        }

        Assert.InRange(decided, count * 9 / 10, count);
        Assert.NotEqual(0, settled);
    }

    [Fact]
    public void ConditionsNeedNoMoveToSettleThemOtherwise()
    {
        var random = new Random(5);
        for (int i = 0; i < 200; i++)
        {
            var workspace = new Workspace(new Budget { MaxWork = 200_000 });
            SearchAsItIs(ConditionTests.Next(random).Problem, workspace);
            Assert.DoesNotContain(Rule.Settle.Key, workspace.Statistics());
        }
    }

    [Fact]
    public void RecompressionByItselfMeetsARegularConstraint()
    {
        var options = new SolveOptions { Without = ["guided", "automata-first", "powers"] };
        var result = SearchAsItIs(ProblemReader.Parse("XY = YX, X in /b+/"), options.StartRun(default));
        Assert.Equal(Status.Sat, result.Status);
    }

    [Fact]
    public void EachRuleIsSwitchedOffOrWarnedOf()
    {
        foreach (var rule in Rule.All)
        {
            foreach (string name in new[] { rule.Name, rule.Key })
            {
                var options = new SolveOptions { Without = [name] };
                var workspace = options.StartRun(default);
                Assert.Equal(rule.CanBeSwitchedOff ? [rule] : [], Rule.All.Where(each => !workspace.Allows(each)));
                Assert.Equal(Rule.All.Select(workspace.Allows), Rule.All.Select(workspace.Fork(default).Allows));
                Assert.Equal(rule.CanBeSwitchedOff ? 0 : 1, options.GetWarnings().Count);
            }
        }
    }

    [Theory]
    [InlineData("guided")]
    [InlineData("strategy.guided")]
    [InlineData("strategy.guided.work")]
    public void ASearchIsSwitchedOffByItsNameOrItsKey(string name)
    {
        var (problem, options) = (ProblemReader.Parse("XabY = YbaX"), new SolveOptions { Without = [name] });
        Assert.Empty(options.GetWarnings());
        Assert.Contains("strategy.guided.work", Solver.Solve(problem).Statistics);
        Assert.DoesNotContain("strategy.guided.work", Solver.Solve(problem, options).Statistics);
    }

    [Fact]
    public void AnUnknownNameIsToldTheNamesThatExist()
    {
        string warning = Assert.Single(new SolveOptions { Without = ["absorption", "absorption"] }.GetWarnings());
        string[] listed = warning[(warning.IndexOf(':') + 2)..].Split(", ");
        Assert.Contains("Absorption", listed);
        Assert.Contains("automata-first", listed);
        Assert.All(listed, name => Assert.Empty(new SolveOptions { Without = [name] }.GetWarnings()));
    }

    [Theory]
    [InlineData("LeastLengths")]
    [InlineData("pruning.LeastLengths")]
    [InlineData("automata-first-with-periods")]
    [InlineData("strategy.guided-without-periods.work")]
    public void WhatAutoNoLongerHasCanStillBeNamed(string name) => Assert.Empty(new SolveOptions { Without = [name] }.GetWarnings());

    [Fact]
    public void TheLastSearchOfAStrategyStaysOn()
    {
        var options = new SolveOptions { Strategy = Strategy.Recompress, Without = ["recompress"] };
        Assert.Contains("no search left", Assert.Single(options.GetWarnings()));
        Assert.Equal(Status.Sat, Solver.Solve(ProblemReader.Parse("XabY = YbaX"), options).Status);
    }

    [Fact]
    public void ReleasedKeysStay()
    {
        const string Moves = "Pop PairCompNCr CutPrefSuffImp WordToDioph BlockCompNCr Overlap Prefix Period IntegerSplit "
            + "Traverse Residue Draw Differ Spell OneVariable";
        const string Pruning =
            "Cancellation Counting CountSystem FactorCounting Embedding EqualLengths Definition Absorption RegularBounds Repetition";
        var released = Moves.Split(' ').Select(name => $"move.{name}").Concat(Pruning.Split(' ').Select(name => $"pruning.{name}"));
        Assert.Empty(released.Except(Rule.All.Select(rule => rule.Key)));
    }

    /// <summary>Leaves out the stages, which would do much of what is switched off.</summary>
    private static SolveResult SearchAsItIs(Problem problem, Workspace workspace)
    {
        try
        {
            return new Portfolio(problem, Strategy.Auto, workspace).Continue(long.MaxValue)!;
        }
        catch (LimitReachedException limit)
        {
            return SolveResult.Unknown(limit.Message);
        }
    }
}
