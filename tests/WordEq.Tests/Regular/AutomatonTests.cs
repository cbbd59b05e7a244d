using System.Numerics;
using WordEq.Automata;
using WordEq.Limits;
using WordEq.Problems;
using WordEq.Tests.Support;
using WordEq.Words;

namespace WordEq.Tests.Regular;

public class AutomatonTests
{
    private readonly Budget budget = new();

    [Fact]
    public void TheLettersOfRangesComePlainestFirst()
    {
        var random = new Random(1);
        for (int i = 0; i < 100 * Runs.Scale; i++)
        {
            int[] cuts = Automaton.CutsAround([Automaton.MaxLetter, .. Enumerable.Range(0, random.Next(30)).Select(_ => random.Next(200))]);
            int count = random.Next(1, 40);
            var letters = cuts.Zip([.. cuts[1..], Automaton.MaxLetter + 1], (first, stop) => PlainLetters.In(first, stop - 1).Take(count));
            Assert.Equal(letters.SelectMany(each => each).OrderBy(PlainLetters.Rank), PlainLetters.OfRanges(cuts, count));
        }
    }

    [Fact]
    public void AutomataAgreeWithTheDefinitions()
    {
        var (random, words) = (new Random(1), RandomLanguages.Words("abc", 3));
        for (int i = 0; i < 300 * Runs.Scale; i++)
        {
            var language = RandomLanguages.Next(random, 3);
            var automaton = language.Compile(budget);
            Assert.All(words, word => Assert.Equal(RandomLanguages.Matches(language, word), automaton.Accepts(Word.Of(word), budget)));
        }
    }

    [Fact]
    public void EqualLanguagesHaveEqualAutomata()
    {
        Assert.Equal(Compile("(ab)*a"), Compile("a(ba)*"));
        Assert.Equal(Compile("(a|b)*"), Compile("(a*b*)*&[a-z]*"));
        Assert.Equal(Compile(".*abab.*"), Automaton.Containing([.. "abab".Select(letter => (int)letter)], budget));
        Assert.Equal(Compile("(a?b?|b?a|aba)"), Automaton.FactorsOf(['a', 'b', 'a'], budget));
        Assert.NotEqual(Compile("a*"), Compile("a+"));
    }

    [Fact]
    public void ProgressionsHoldTheLengthsThatHaveAWord()
    {
        var random = new Random(2);
        for (int i = 0; i < 300 * Runs.Scale; i++)
        {
            var automaton = RandomLanguages.Next(random, 3).Compile(budget);
            var progressions = automaton.Lengths(budget).Progressions;
            int[] states = [0];
            for (int length = 0; length < 30; length++, states = [.. states.SelectMany(state => automaton.Row(state).ToArray()).Distinct()])
            {
                int count = progressions.Count(each =>
                    length >= each.First && (each.Period == 0 ? length - each.First : (length - each.First) % each.Period) <= each.Width);
                Assert.Equal(automaton.AcceptsAny(states) ? 1 : 0, count);
                if (count == 1)
                {
                    var word = automaton.WordOfLength(length, budget);
                    Assert.Equal(length, word.Length);
                    Assert.True(automaton.Accepts(word.Letters().Aggregate(0, automaton.Step)));
                }
            }
        }
    }

    [Fact]
    public void APowerIsReadWithoutBeingExpanded()
    {
        var (automaton, copies) = (Compile("x((ab){3})*y"), BigInteger.Pow(3, 90));
        Assert.True(automaton.Accepts(Word.Of("x") + Word.Of("ab").Power(copies) + Word.Of("y"), budget));
        Assert.False(automaton.Accepts(Word.Of("x") + Word.Of("ab").Power(copies + 1) + Word.Of("y"), budget));
        Assert.Equal(Word.Of("x") + Word.Of("ab").Power(copies) + Word.Of("y"), automaton.WordOfLength((2 * copies) + 2, budget));
    }

    [Fact]
    public void FactorsAreFoundInPeriodicWords()
    {
        var (words, half) = (RandomLanguages.Words("ab", 6), Word.Of("a").Power(1 << 20));
        Assert.All(words, whole => Assert.All(words, part =>
            Assert.Equal(whole.Contains(part, StringComparison.Ordinal), Word.Of(whole).Contains(Word.Of(part), budget))));
        Assert.False((half + half).Contains(half + Word.Of("b"), budget));
    }

    private Automaton Compile(string regex) => Language.Parse(regex).Compile(budget);
}
