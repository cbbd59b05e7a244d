using System.Numerics;
using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Paper;
using WordEq.Tests.Support;

namespace WordEq.Tests.Paper;

/// <summary>The paper's lemmas and theorems, on runs that follow planted solutions.</summary>
public sealed class ClaimTests
{
    public static TheoryData<bool> BothSchedules => [false, true];

    [Theory]
    [MemberData(nameof(BothSchedules))]
    public void EachMoveKeepsTheSolutionAndItsInverseRestoresIt(bool linear)
    {
        foreach (var (problem, solution) in Planted(1, 120))
        {
            foreach (var move in Run(problem, solution, linear))
            {
                var (state, guide) = (move.After.State, move.After.Guide!);
                Assert.All(state.Equations, each =>
                    Assert.Equal(guide.Spell(state.Table, each.Left), guide.Spell(state.Table, each.Right)));
                Assert.Equal(solution.Words, move.After.Restore()!.Words);
            }
        }
    }

    [Fact]
    public void EachMoveIsSoundForOtherSolutionsToo()
    {
        int restored = 0;
        foreach (var (problem, solution) in Planted(2, 100))
        {
            foreach (var model in Run(problem, solution, linear: false).Select(move => move.After.Simplify()?.Restore()).OfType<Model>())
            {
                Assert.True(model.Satisfies(problem));
                restored++;
            }
        }

        Assert.InRange(restored, 500, int.MaxValue);
    }

    [Fact]
    public void APhaseCompressesASixthOfTheSolutionAndTheEquationStaysWithin79n()
    {
        foreach (var (problem, solution) in Planted(3, 200))
        {
            int n = Derivation.Start(problem).Length;
            foreach (var phase in Run(problem, solution, linear: false).GroupBy(move => move.Phase))
            {
                // Each letter that the solution loses was compressed, along with one that is left.
                var (before, after) = (phase.First().Before.SolutionLength, phase.Last().After.SolutionLength);
                Assert.True(before - after >= before / 6);
                Assert.InRange(phase.Last().After.Length, 0, 79 * n);
                Assert.All(phase, move => Assert.InRange(move.After.Length, 0, 85 * n));
            }
        }
    }

    [Theory]
    [InlineData(10)]
    [InlineData(40)]
    [InlineData(100)]
    public void ThePhasesAreLogarithmicInTheSolution(int bits)
    {
        // Standard words, which the Sturmian morphisms build, solve this equation, and have no long blocks to help.
        var problem = ProblemReader.Parse("XabY = YbaX");
        var random = new Random(bits);
        var (x, y) = (Word.Of("a"), Word.Of("b"));
        while (x.Length + y.Length < BigInteger.Pow(2, bits))
        {
            (x, y) = random.Next(2) == 0 ? (x, x + y) : (y + x, y);
        }

        var solution = new Model(new Dictionary<string, Word> { ["X"] = y.Slice(0, y.Length - 2), ["Y"] = x.Slice(0, x.Length - 2) });
        var moves = Run(problem, solution, linear: false);
        Assert.InRange(moves[^1].Phase, bits / 10, bits * Math.Log(2) / Math.Log(6.0 / 5));
        Assert.All(moves, move => Assert.InRange(move.After.Length, 0, 79 * 8));
        Assert.Equal(solution.Words, moves[^1].After.Restore()!.Words);
    }

    [Fact]
    public void AMoveCostsAPowerAtMostOneCopyUnlessItIsABlock()
    {
        foreach (var move in Planted(4, 100).SelectMany(each => Run(each.Problem, each.Solution, linear: false)))
        {
            foreach (var (before, after) in move.Before.SolutionWords.Zip(move.After.SolutionWords))
            {
                var (earlier, later) = (Periodicity.Of(before).AtLeast, Periodicity.Of(after).AtLeast);
                Assert.True(later <= earlier && (earlier == Periodicity.OfLetters(before) || later >= earlier - 1));
            }
        }
    }

    [Fact]
    public void TheEncodingRoundTrips()
    {
        foreach (var (problem, solution) in Planted(5, 80))
        {
            foreach (var (state, bits, _) in LinearSpace.Encodings(Derivation.Following(problem, solution, new Budget())))
            {
                var letters = state.Letters.ToList();
                Assert.Equal(
                    state.Equations.SelectMany(each => new[] { each.Left.ToArray(), each.Right.ToArray() })
                        .Select(side => Array.ConvertAll(side, symbol => Symbol.IsLetter(symbol) ? letters.IndexOf(symbol) : symbol)),
                    new LetterCodeReader(state.Table, bits).ReadSides());
            }
        }
    }

    [Fact]
    public void ThePeakBitsAreLinearInTheInputForTwoVariables()
    {
        var random = new RandomProblems(6);
        var values = new Dictionary<char, string> { ['X'] = "abbabaab", ['Y'] = "babbaaababb" };

        // The ratio depends on when the variables happen to vanish, so it is averaged.
        double MeanRatio(int length) => Enumerable.Range(0, 6).Average(_ =>
        {
            string left = random.Word("aaabbbXY", length, length);
            var problem = ProblemReader.Parse($"{left} = {RandomProblems.Spell(left, new() { ['X'] = values['X'] })}");
            var space = LinearSpace.Measure(problem, ModelOf(problem, values));
            return (double)space.PeakBits / space.InputBits;
        });
        Assert.InRange(MeanRatio(1500) / MeanRatio(250), 0.7, 1.3);
    }

    internal static IEnumerable<(Problem Problem, Model Solution)> Planted(int seed, int count)
    {
        var random = new RandomProblems(seed);
        for (int i = 0; i < count * Runs.Scale; i++)
        {
            var values = random.Values("XYZ"[..random.Next(1, 3)], i % 4 == 0 ? "abc" : "ab", i % 3 == 0 ? 0 : 1);
            var problem =
                ProblemReader.Parse(string.Join(", ", Enumerable.Range(0, 1 + (i % 2)).Select(_ => random.Planted(values, "ab", 10))));
            yield return (problem, ModelOf(problem, values));
        }
    }

    private static Model ModelOf(Problem problem, Dictionary<char, string> values) =>
        new(problem.WordVariables.Select(name => KeyValuePair.Create(name, Word.Of(values[name[0]]))));

    private static List<ScheduledMove> Run(Problem problem, Model solution, bool linear) =>
        [.. linear ? Schedules.LinWordEqSat(Derivation.Start(problem, solution))
            : Schedules.WordEqSat(Derivation.Start(problem, solution))];
}
