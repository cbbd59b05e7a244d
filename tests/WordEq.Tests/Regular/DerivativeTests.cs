using WordEq.Automata;
using WordEq.Checking;
using WordEq.Limits;
using WordEq.Problems;
using WordEq.Smt;
using WordEq.Tests.Support;

namespace WordEq.Tests.Regular;

/// <summary>The solver's derivatives and the checker's search, against the definitions and against minimal automata.</summary>
public sealed class DerivativeTests
{
    private static readonly List<string> Words = RandomLanguages.Words("abc", 3);

    [Fact]
    public void StepsFollowTheDefinitions()
    {
        foreach (var language in Languages(seed: 1, count: 300))
        {
            var lazy = new LazyLanguages(new());
            var start = lazy.Of(language);
            Assert.All(Words, word => Assert.Equal(RandomLanguages.Matches(language, word), lazy.Has(start, Word.Of(word))));
            Assert.Equal(language.Compile(new()), lazy.Derivatives.Determinised(start));
        }
    }

    [Fact]
    public void SearchesFindAWordJustIfThereIsOne()
    {
        int empty = 0;
        foreach (var language in Languages(seed: 2, count: 2000))
        {
            var (lazy, evaluator, automaton) = (new LazyLanguages(new()), new Evaluator(Model.Empty, new()), language.Compile(new()));
            int[]? word = lazy.Derivatives.FindWord(lazy.Of(language));
            Assert.Equal(automaton.IsEmpty, word is null);
            Assert.Equal(automaton.IsEmpty, evaluator.Matcher.IsEmpty(evaluator.ExpressionOf(language)));
            Assert.True(word is null || automaton.Accepts(word.Aggregate(0, automaton.Step)));
            Assert.Equal(automaton.Lengths(new()).Progressions, lazy.Derivatives.LengthsOf(lazy.Of(language)));
            empty += word is null ? 1 : 0;
        }

        Assert.InRange(empty, 200, int.MaxValue);
    }

    [Fact]
    public void SlotsAreReadAsAnAutomatonReadsThem()
    {
        var random = new Random(3);
        foreach (var language in Languages(seed: 3, count: 300))
        {
            var (lazy, readings) = (new LazyLanguages(new()), new Readings(language.Compile(new()), new()));
            for (int length = 0; length < 7; length++)
            {
                int[] slots = random.GetItems([0, 1, ~'a', ~'b'], length);
                Assert.Equal(readings.CanAccept(slots), new LazyReading(lazy.Derivatives, lazy.Of(language), slots).CanAccept);
            }
        }
    }

    [Fact]
    public void SharedPartsAreVisitedOnce()
    {
        var (union, concatenation) = (Language.Text("ab"), Language.Text("a").Repeat(0));
        for (int i = 0; i < 60; i++)
        {
            (union, concatenation) = (Language.Union(union, union), Language.Concat(concatenation, concatenation));
        }

        var budget = new Budget { MaxWork = 1_000_000 };
        Assert.Equal(Automaton.OfWord(['a', 'b'], budget), union.Compile(budget));
        Assert.Equal(Automaton.Over(['a'], budget), concatenation.Compile(budget));
        Assert.False(ConstantFolding.IsMember(Word.Of("ba"), Language.Intersect(union, Language.All), budget));
    }

    /// <summary>Intersections with complements and longer counts, so that many have no word.</summary>
    private static IEnumerable<Language> Languages(int seed, int count)
    {
        var random = new Random(seed);
        return Enumerable.Range(0, count * Runs.Scale).Select(_ => random.Next(4) switch
        {
            0 => RandomLanguages.Next(random, 4),
            1 => Language.Intersect(RandomLanguages.Next(random, 3), RandomLanguages.Next(random, 3).Complement()),
            2 => Language.Intersect(Counted(), Counted().Complement()),
            _ => Language.Intersect(Counted(), Counted(), Counted().Complement()),
        });

        Language Counted() => Language.Concat(
            random.Next(2) == 0 ? Language.All : RandomLanguages.Next(random, 1),
            RandomLanguages.Next(random, 0),
            RandomLanguages.Next(random, random.Next(2)).Repeat(random.Next(3), random.Next(2, 5)),
            random.Next(3) == 0 ? Language.All : RandomLanguages.Next(random, 0));
    }
}
