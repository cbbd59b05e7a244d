using System.Text.Json;
using WordEq.Paper;
using WordEq.Tests.Support;

namespace WordEq.Tests.Explaining;

/// <summary>explain and analyse under regular constraints and disequalities.</summary>
public sealed class ConditionExplanationTests
{
    [Fact]
    public void EveryStrategyExplainsBothVerdicts()
    {
        var random = new SmallConditionProblems(1);
        foreach (var strategy in Enum.GetValues<Strategy>())
        {
            for (int i = 0; i < 80 * Runs.Scale; i++)
            {
                string text = random.Next();
                var problem = ProblemReader.Parse(text).WithAlphabet(i % 3 == 0 ? ['a', 'b'] : null).WithNonEmpty(i % 4 == 0);
                var searched = new WordEq.Search.Portfolio(problem, strategy, new(new())).Continue(50_000);
                if (searched is not { Status: not Status.Unknown })
                {
                    continue;
                }

                var explanation = Explanation.Of(problem, new() { Strategy = strategy });
                var json = JsonDocument.Parse(explanation.ToJson()).RootElement;
                Assert.Equal((text, searched.Status), (text, explanation.Result.Status));
                Assert.True(explanation.Result.Model?.Satisfies(problem) ?? explanation.Blame.Count > 0, text);
                Assert.Equal(explanation.Steps.Count, json.GetProperty("steps").GetArrayLength());
                Assert.All(explanation.Steps.Where(step => step.Purpose.StartsWith("How do two numbers", StringComparison.Ordinal)),
                    step => Assert.Equal("IntegerSplit", step.Move));
            }
        }
    }

    /// <summary>Each language that a step shows must have what the solution has left for that variable, where that is characters.</summary>
    [Fact]
    public void TheLanguagesShownHoldTheSolution()
    {
        var random = new SmallConditionProblems(2);
        int checks = 0;
        for (int i = 0; i < 300 * Runs.Scale; i++)
        {
            var problem = ProblemReader.Parse(random.Next());
            if (BruteForce.Solutions(problem, "ab", problem.WordVariables.Length > 2 ? 2 : 3).LastOrDefault() is not { } values)
            {
                continue;
            }

            var solution = new Model(values.ToDictionary(each => each.Key, each => Word.Of(each.Value)));
            var strategy = i % 2 == 0 ? Strategy.Auto : Strategy.RecompressLinear;
            var explanation = Explanation.Following(problem, solution, new() { Strategy = strategy });
            Assert.Equal(solution.ToString(), explanation.Result.Model!.ToString());
            foreach (var step in explanation.Steps)
            {
                var languages = step.After.Split(", ").Select(each => each.Split(" in "));
                var words = step.Solution.Where(each => !each.Contains('⟨')).Select(each => each.Split(" = "));
                foreach (var (shown, value) in languages.Join(words, each => each[0], each => each[0], (one, other) => (one[1], other[1])))
                {
                    checks++;
                    Assert.True(RandomLanguages.Matches(Language.Parse(shown[1..^1]), value.Trim('ε')), Runs.Text(problem));
                }
            }
        }

        Assert.InRange(checks, 200, int.MaxValue);
    }

    [Fact]
    public void TheSolutionTellsWhereSidesPartAndWhichLengthsFit()
    {
        string text = Wordeq.Run("explain", "-e", "aX = Xa, X in /(aa)+/, Xb != aac", "--solution", "X=a^1000000000000").Output;
        Assert.Contains("the sides part at letter 3", text);
        Assert.Contains("x_X ≡ 0 (mod 2)", text);
        Assert.Equal(2, Wordeq.Run("explain", "-e", "aX = Xa, X != aa", "--solution", "X=aa").ExitCode);
    }

    [Fact]
    public void ARefutationBlamesOnlyTheConditionsThatMatter()
    {
        var explanation = Explanation.Of(ProblemReader.Parse("XY = YX, X != Z, X in /a+/, Y in /b+/, Z in /c*/"));
        Assert.Equal("X Y = Y X, X in /a+/, Y in /b+/", explanation.Steps[0].After);
        Assert.Equal(3, explanation.Blame.Count);
    }

    [Fact]
    public void AnalyseSaysWhatIsOnlyAboutTheEquations()
    {
        string text = Wordeq.Run("analyse", "-e", "aXYXXX = XYaYY, X != aa", "--solution", "X=aaaa,Y=aaaaaa").Output;
        Assert.Contains("X != aa: the right side is a proper prefix of the left one", text);
        Assert.Contains("(2, 3), which fails X != aa", text);
        text = Wordeq.Run("analyse", "-e", "XY = YX, X in /a+/", "--solution", "X=aa,Y=aaaa").Output;
        Assert.Contains("That unifier solves only the equations: it fails X in /a+/", text);
    }

    [Fact]
    public void ThePapersCalculusFollowsASolutionButMakesNoGuessesOnConditions()
    {
        var problem = ProblemReader.Parse("XY = YX, X != Y, X in /(ab)+/");
        var solution = Model.Parse("X = ab, Y = abab");
        Assert.Equal(solution.ToString(), Schedules.WordEqSat(Derivation.Start(problem, solution)).Last().After.Restore()!.ToString());
        Assert.Throws<InputException>(() => Derivation.Start(problem, Model.Parse("X = ab, Y = ab")));
        Assert.True(Assert.Throws<InputException>(() => Derivation.Start(problem)).IsUnsupported);
    }
}
