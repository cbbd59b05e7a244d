using WordEq.Automata;
using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Problems;
using WordEq.Tests.Regular;
using WordEq.Tests.Support;

namespace WordEq.Tests.Search;

/// <summary>Recompression with regular constraints and disequalities.</summary>
public class EffectTests
{
    private static readonly Rule[] Stages = [Rule.Presolve, Rule.LengthsFirst, Rule.Division];

    [Theory]
    [InlineData("XY = YX, X in /(ab)+/, Y in /(ba)+/", Status.Unsat)]
    [InlineData("XY = YX, X in /(abab)+/, Y in /ab(abab)+/", Status.Sat)]
    [InlineData("XabY = YbaX, X in /.*aa.*/, X in /.*bb.*/", Status.Unsat)]
    [InlineData("XabY = YbaX, X in /.*aa.*aa.*/", Status.Sat)]
    [InlineData("XabY = YbaX, X in /(ab)*b*/, Y in /(bab|ab)b?/", Status.Sat)]
    [InlineData("abX = Xba, X in /((ab){7})+a/, X in /((ab){5})+a/", Status.Sat)]
    [InlineData("aX = Xa, X in /(aa|b)*/, X in /a(aa|b)*/", Status.Unsat)]
    [InlineData("XZ = ZY, X in /ab/, Y in /ba/, Z in /.{5,}/, |Z| = 1001", Status.Sat)]
    [InlineData("XY = YX, X in /(a.)+/, Y in /(b.)+/, |X| > 9", Status.Unsat)]
    [InlineData("XZ = ZY, X != Y", Status.Sat)]
    [InlineData("ZYX = XXa, XY != YX", Status.Unsat)]
    [InlineData("aX = Xa, aY = Ya, XY != YX", Status.Unsat)]
    [InlineData("X != Y, Y != Z, X != Z, X in /[ab]/, Y in /[ab]/, Z in /[ab]/", Status.Unsat)]
    [InlineData("X != Y, Y != Z, X != Z, X in /[^a]/, Y in /[^a]/, Z in /[^a]/", Status.Sat)]
    public void DecidesWithoutAGuidedMove(string text, Status expected)
    {
        var result = Runs.Solve(ProblemReader.Parse(text), Strategy.Recompress, 20_000_000, Stages);
        Assert.Equal(expected, result.Status);
        Assert.Empty(result.Statistics.Keys.Intersect([Rule.Overlap.Key, Rule.Prefix.Key, Rule.Period.Key]));
    }

    [Theory]
    [InlineData(Strategy.Recompress, 93)]
    [InlineData(Strategy.RecompressExplicit, 75)]
    [InlineData(Strategy.RecompressLinear, 85)]
    public void AgreesWithBruteForce(Strategy strategy, int percent)
    {
        var (random, decided, count) = (new Random(5), 0, 200 * Runs.Scale);
        for (int i = 0; i < count; i++)
        {
            var (problem, isSolvable) = i % 2 == 0 ? ConstrainedEquations.Next(random) : FromAtoms();
            Rule[] without = random.Next(4) == 0 ? [.. Stages, Rule.Matching, Rule.Separation, Rule.RegularBounds] : Stages;
            var status = Runs.Solve(problem, strategy, 300_000, without).Status;
            Assert.False(status == Status.Unsat && isSolvable, Runs.Text(problem));
            decided += status == Status.Unknown ? 0 : 1;
        }

        Assert.InRange(decided, count * percent / 100, count);

        (Problem, bool) FromAtoms() => ConditionTests.Next(random) is var (problem, solutions) ? (problem, solutions.Count > 0) : default;
    }

    [Fact]
    public void NeverRefutesAPlantedSolution()
    {
        var (random, compressed, count) = (new Random(6), 0, 200 * Runs.Scale);
        for (int i = 0; i < count; i++)
        {
            var problem = ConstrainedEquations.Planted(random);
            var result = Runs.Solve(problem, Strategy.Recompress, 300_000, Stages);
            Assert.False(result.Status == Status.Unsat, Runs.Text(problem));
            compressed += result.Status == Status.Sat && result.Statistics.ContainsKey(Rule.PairCompNCr.Key) ? 1 : 0;
        }

        Assert.InRange(compressed, count / 10, count);
    }

    [Fact]
    public void FacingBlocksAreComparedBeforeTheyAreMadeNonEmpty() =>
        Assert.Equal(Status.Unsat, Runs.Solve(ProblemReader.Parse("ZYX = XXa, XYb != YXb"), Strategy.Recompress, 2_000_000).Status);

    [Fact]
    public void ShortenedWordsAndPowersKeepTheirEffect()
    {
        var (random, budget) = (new Random(7), new Budget());
        for (int i = 0; i < 200 * Runs.Scale; i++)
        {
            Automaton[] automata = [RandomLanguages.Next(random, 3).Compile(budget), RandomLanguages.Next(random, 2).Compile(budget)];
            var effects = new Effects(automata, budget);
            int[] word = random.GetItems(['a', 'b', 'c'], random.Next(1, 12)).Select(letter => (int)letter).ToArray();
            int copies = random.Next(1, 30);
            Assert.Equal(Targets(word), Targets(effects.Shortened(word)));
            Assert.Equal(Targets(Enumerable.Repeat(word, copies).SelectMany(copy => copy)), Targets(effects.ShortenedPower(word, copies)));
            Assert.Single(effects.AllWords(), each => Targets(each).SequenceEqual(Targets(word)));
            var alike = effects.WordsLike(effects.Shortened(word));
            Assert.True(alike.Accepts(word.Aggregate(0, alike.Step)));

            int[] Targets(IEnumerable<int> letters) =>
                [.. automata.SelectMany(each => Enumerable.Range(0, each.StateCount).Select(from => letters.Aggregate(from, each.Step)))];
        }
    }
}
