using System.Numerics;
using WordEq.Limits;
using WordEq.Tests.Support;
using WordEq.Words;

namespace WordEq.Tests.Words;

public sealed class PatternMatchingTests
{
    private static readonly Word A = Word.Of("a"), B = Word.Of("b");
    private static readonly BigInteger Huge = BigInteger.Pow(10, 50);

    [Fact]
    public void RandomGrammarsAgreeWithAPlainSearch()
    {
        var random = new Random(1);
        int count = 6000 * Runs.Scale, found = 0;
        for (int i = 0; i < count; i++)
        {
            var (text, letters) = RandomWords.Next(random);
            var (pattern, sought) = i % 4 == 0 ? RandomWords.Next(random) : NearFactor(letters, random);
            found += AssertAsPlainSearch(text, letters, pattern, sought) ? 1 : 0;
        }

        Assert.InRange(found, count / 4, count * 3 / 4);
    }

    [Fact]
    public void AllShortWordsAgreeWithAPlainSearch()
    {
        var random = new Random(2);
        foreach (int[] letters in WordsOverTwoLetters(8))
        {
            foreach (int[] sought in WordsOverTwoLetters(5))
            {
                AssertAsPlainSearch(RandomWords.Parse(letters, random), letters, RandomWords.Parse(sought, random), sought);
            }
        }
    }

    /// <summary>Their factors have many borders and near misses, and often start and end with the same letter.</summary>
    [Fact]
    public void FixedPointsOfMorphismsAgreeWithAPlainSearch()
    {
        var random = new Random(3);
        for (int i = 0; i < 1500 * Runs.Scale; i++)
        {
            int[] alphabet = i % 2 == 0 ? ['a', 'b'] : ['a', 'b', 'c'];
            Word[] images = [.. alphabet.Select(_ => Word.Of(random.GetItems(alphabet, random.Next(1, 5))))];
            var text = A;
            for (int round = 0; round < 12 && text.Length < 500; round++)
            {
                text = text.Map(letter => images[letter - 'a']);
            }

            int[] letters = [.. text.Letters()];
            var (pattern, sought) = NearFactor(letters, random);
            AssertAsPlainSearch(text, letters, pattern, sought);
        }
    }

    [Fact]
    public void ASearchStartsWhereItIsToldTo()
    {
        var random = new Random(4);
        for (int i = 0; i < 2000 * Runs.Scale; i++)
        {
            var (once, letters) = RandomWords.Next(random);
            var (text, pattern) = (once.Power(random.Next(1, 6)), NearFactor(letters, random).Word);
            int start = random.Next(-1, (int)text.Length + 2);
            int expected = start < 0 || start > text.Length ? -1 : text.ToText().IndexOf(pattern.ToText(), start, StringComparison.Ordinal);
            Assert.Equal(expected, text.IndexOf(pattern, start, new Budget()));
        }
    }

    [Fact]
    public void ExponentsMayBeAstronomic()
    {
        var (ab, ba) = (Word.Of("ab"), Word.Of("ba"));
        Assert.Equal(0, IndexOf(A.Power(Huge * Huge), A.Power(Huge)));
        Assert.Equal((Huge * Huge) - Huge, IndexOf(A.Power(Huge * Huge) + B, A.Power(Huge) + B));
        Assert.Equal(-1, IndexOf((A.Power(Huge - 1) + B).Power(Huge), A.Power(Huge)));
        Assert.Equal(1, IndexOf(ab.Power(Huge + 1), ba.Power(Huge)));
        Assert.Equal(-1, IndexOf(ab.Power(Huge) + B, ba.Power(Huge)));
        Assert.Equal((2 * Huge) - 3, IndexOf((ab.Power(Huge) + B).Power(Huge), Word.Of("babb") + ab.Power(Huge) + ba));
        Assert.Equal(Huge + 3, IndexOf(A.Power(Huge) + B + A.Power(Huge + 2) + B + A.Power(Huge), A.Power(Huge) + B + A.Power(Huge), 1));
    }

    [Fact]
    public void FibonacciWordsHaveCubesButNoFourthPowers()
    {
        var text = RandomWords.Fibonacci(100);
        Assert.Equal(0, IndexOf(text, RandomWords.Fibonacci(98)));
        Assert.Equal(RandomWords.Fibonacci(98).Length, IndexOf(text, RandomWords.Fibonacci(98), 1));
        Assert.Equal(RandomWords.Fibonacci(51).Length, IndexOf(text, RandomWords.Fibonacci(50).Power(3)));
        Assert.Equal(-1, IndexOf(text, RandomWords.Fibonacci(50).Power(4)));
    }

    [Fact]
    public void WorkIsLinearInTheRulesForAShortPatternAndAboutQuadraticForALongOne()
    {
        Assert.InRange(WorkFor(1000, 5), 1, 12 * WorkFor(100, 5));
        Assert.InRange(WorkFor(300, 150), 1, 11 * WorkFor(100, 50));

        static long WorkFor(int textRules, int patternRules)
        {
            var budget = new Budget();
            Assert.False(RandomWords.Fibonacci(textRules).Contains(RandomWords.Fibonacci(patternRules).Power(4), budget));
            return budget.Work;
        }
    }

    [Fact]
    public void ADeepGrammarTakesNoStack()
    {
        var chain = new int[100_000].Select((_, i) => Word.Of('a' + (i % 3))).Aggregate((word, letter) => new Word(word, letter));
        Assert.Equal(chain.Length - 1, IndexOf(chain.Power(Huge), A + chain + chain));
    }

    [Fact]
    public void TheSearchEndsAtItsLimit() => Assert.Throws<LimitReachedException>(() =>
        RandomWords.Fibonacci(2000).Contains(RandomWords.Fibonacci(1500).Power(4), new Budget { MaxWork = 100_000 }));

    private static BigInteger IndexOf(Word text, Word pattern, int start = 0) =>
        text.IndexOf(pattern, start, new Budget { MaxWork = 20_000_000 });

    /// <returns>Whether the pattern occurs.</returns>
    private static bool AssertAsPlainSearch(Word text, int[] letters, Word pattern, int[] sought)
    {
        if (letters.Length == 0 || sought.Length == 0)
        {
            return false;
        }

        int expected = letters.AsSpan().IndexOf(sought);
        var actual = PatternMatching.FirstOccurrence(text, pattern, new Budget { MaxWork = 10_000_000 });
        Assert.True(expected == actual, $"{pattern.ToText()} is in {text.ToText()} at {expected}, not at {actual}");
        return expected >= 0;
    }

    /// <summary>A factor, often with one letter changed or added.</summary>
    private static (Word Word, int[] Letters) NearFactor(int[] letters, Random random)
    {
        int start = random.Next(letters.Length + 1);
        List<int> factor = [.. letters.Skip(start).Take(random.Next(1, 2 << random.Next(10)))];
        int letter = 'a' + random.Next(2);
        switch (random.Next(6))
        {
            case 0:
                factor.Insert(0, letter);
                break;
            case 1:
                factor.Add(letter);
                break;
            case 2 when factor.Count > 0:
                factor[random.Next(factor.Count)] = letter;
                break;
        }

        return (RandomWords.Parse([.. factor], random), [.. factor]);
    }

    private static IEnumerable<int[]> WordsOverTwoLetters(int longest) =>
        Enumerable.Range(2, (2 << longest) - 2).Select(bits => $"{bits:b}"[1..].Select(bit => bit - '0' + 'a').ToArray());
}
