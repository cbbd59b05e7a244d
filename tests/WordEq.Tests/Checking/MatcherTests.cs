using System.Numerics;
using WordEq.Checking;
using WordEq.Limits;
using WordEq.Tests.Support;

namespace WordEq.Tests.Checking;

public class MatcherTests
{
    private static readonly BigInteger Trillion = BigInteger.Pow(10, 12);
    private static readonly Word A = Word.Of("a"), B = Word.Of("b"), Ab = Word.Of("ab");

    // Enough for linear work on the large cases, and far too little for quadratic work.
    private readonly Budget budget = new() { MaxWork = 50_000_000 };
    private readonly Random random = new(1);
    private readonly Matcher matcher;

    public MatcherTests() => matcher = new(budget);

    [Fact]
    public void ShortWordsMatchAsDefined()
    {
        var words = WordsUpTo(5, "ab");
        for (int round = 0; round < 500 * Runs.Scale; round++)
        {
            AssertAsDefined(Pattern.Next(random, 4), words.Select(word => Word.Of(word)));
        }
    }

    [Fact]
    public void CompressedWordsMatchAsDefined()
    {
        for (int round = 0; round < 300 * Runs.Scale; round++)
        {
            var words = Enumerable.Range(0, 8).Select(_ => Pattern.NextWord(random, 4)).Where(word => word.Length < 100);
            AssertAsDefined(Pattern.Next(random, 3), words);
        }
    }

    [Fact]
    public void LongPatternsMatchAsDefined()
    {
        Word Next() => Pattern.NextWord(random, 0);
        for (int round = 0; round < 300 * Runs.Scale; round++)
        {
            var words = Enumerable.Range(0, 8).Select(_ => Next() + Next().Power(random.Next(62, 68)) + Next());
            AssertAsDefined(Pattern.Next(random, random.Next(1, 4), isLong: true), words);
        }
    }

    [Fact]
    public void ReplacingIsAsDefined()
    {
        for (int round = 0; round < 2000 * Runs.Scale; round++)
        {
            var pattern = Pattern.Next(random, 3);
            var whole = Pattern.NextWord(random, 2);
            var fresh = new Matcher(new Budget());
            bool all = random.Next(2) == 0;
            var replaced = fresh.Replace(whole, pattern.Build(fresh), Word.Of("<>"), all);
            Assert.Equal(ReplacedByDefinition(whole.ToText(), pattern, all), replaced.ToText());
        }
    }

    [Fact]
    public void SmallLanguagesAreEqualIfTheirWordsAre()
    {
        var words = WordsUpTo(4, "abc");
        var isShort = Pattern.Range(0, Term.MaxLetter).Repeat(0, 4);
        for (int round = 0; round < 500 * Runs.Scale; round++)
        {
            var one = Pattern.Intersect(Pattern.Next(random, 3), isShort);
            var other = Pattern.Intersect(Pattern.Union(one, Pattern.Next(random, 2)), isShort);
            var fresh = new Matcher(new Budget());
            bool expected = words.All(word => one.Matches(word) == other.Matches(word));
            Assert.True(expected == fresh.AreEqual(one.Build(fresh), other.Build(fresh)), other.Text);
        }
    }

    [Fact]
    public void SlidingAStarKeepsTheLanguage()
    {
        for (int round = 0; round < 300 * Runs.Scale; round++)
        {
            var fresh = new Matcher(new Budget { MaxWork = budget.MaxWork });
            var (one, other) = (Pattern.Next(random, 2), Pattern.Next(random, 1));
            var left = Pattern.Concat(Pattern.Concat(one, other).Repeat(0, null), one);
            var right = Pattern.Concat(one, Pattern.Concat(other, one).Repeat(0, null));
            Assert.True(fresh.AreEqual(left.Build(fresh), right.Build(fresh)), left.Text);
        }
    }

    [Fact]
    public void EqualitySeesEveryLetter()
    {
        Assert.False(matcher.AreEqual(matcher.AnyLetter, matcher.Range(1, Term.MaxLetter)));
        Assert.False(matcher.AreEqual(matcher.AnyLetter, matcher.Range(0, Term.MaxLetter - 1)));
        Assert.True(matcher.AreEqual(matcher.All, Star(matcher.Union(matcher.Range(0, 9), matcher.Range(10, Term.MaxLetter)))));
        Assert.False(matcher.AreEqual(matcher.Literal(Word.Of(new string('z', 99) + "q")), matcher.None));
    }

    [Fact]
    public void CopiesOfOneLengthAreCounted()
    {
        var letters = matcher.Repeat(matcher.Range('a', 'z'), Trillion, Trillion);
        Assert.True(matcher.Matches(letters, Ab.Power(Trillion / 2)));
        Assert.False(matcher.Matches(letters, A.Power(Trillion - 1)));
        Assert.False(matcher.Matches(letters, A.Power(Trillion - 1) + Word.Of("A")));
        Assert.True(matcher.Matches(matcher.Concat(Text("x"), letters, matcher.All), Word.Of("x") + Ab.Power(Trillion)));
        Assert.True(matcher.Matches(matcher.Complement(letters), A.Power(Trillion + 1)));

        var pairs = matcher.Repeat(Text("ab"), 5, Trillion);
        Assert.True(matcher.Matches(pairs, Ab.Power(5)));
        Assert.True(matcher.Matches(pairs, Ab.Power(Trillion)));
        Assert.False(matcher.Matches(pairs, Ab.Power(4)));
        Assert.False(matcher.Matches(pairs, Ab.Power(Trillion + 1)));
        Assert.False(matcher.Matches(pairs, Ab.Power(Trillion) + A));
        Assert.InRange(budget.Work, 0, 10_000);
    }

    [Fact]
    public void TheOneLengthNeedNotShowInTheShape()
    {
        var two = matcher.Intersect(matcher.Repeat(Text("a"), 1, 2), matcher.Repeat(Text("a"), 2, 3));
        Assert.True(matcher.Matches(matcher.Repeat(two, Trillion, Trillion), A.Power(2 * Trillion)));
        Assert.False(matcher.Matches(matcher.Repeat(two, Trillion, Trillion), A.Power(Trillion)));
    }

    [Theory]
    [InlineData("bc", 20_000, true)]
    [InlineData("bc", 20_001, false)]
    [InlineData("aa", 19_999, false)]
    [InlineData("aa", 40_000, true)]
    [InlineData("aa", 40_001, false)]
    public void CopiesOfSeveralLengthsAreRead(string second, int length, bool expected) =>
        Assert.Equal(expected, matcher.Matches(matcher.Repeat(matcher.Union(Text("a"), Text(second)), 20_000, 20_000), A.Power(length)));

    [Theory]
    [InlineData(99_998, true)]
    [InlineData(100_001, false)]
    public void ACountMayStandInTheMiddle(int length, bool expected)
    {
        var letters = matcher.Repeat(matcher.Range('a', 'z'), 0, 100_000);
        var word = Word.Of("x") + A.Power(length) + Word.Of("y");
        Assert.Equal(expected, matcher.Matches(matcher.Concat(Text("x"), letters, Text("y")), word));
        Assert.Equal(expected, matcher.Matches(Star(matcher.Concat(Text("x"), letters, Text("y"))), word));
    }

    [Fact]
    public void AWindowAtTheEndHasFewStates()
    {
        RegularExpression Window(int width) => matcher.Concat(matcher.All, Text("a"), matcher.Repeat(matcher.AnyLetter, 0, width));
        var start = Fibonacci(200).Power(Trillion) + A;
        Assert.True(matcher.Matches(Window(30), start + B.Power(30)));
        Assert.False(matcher.Matches(Window(30), start + B.Power(31)));
        Assert.False(matcher.AreEqual(Window(30), Window(31)));
    }

    [Fact]
    public void PowersFollowCycles()
    {
        var pattern = matcher.Concat(matcher.Repeat(Text("a"), 5, 5), Star(matcher.Repeat(Text("a"), 37, 37)));
        for (var length = Trillion; length < Trillion + 80; length++)
        {
            Assert.Equal(length % 37 == 5, matcher.Matches(pattern, A.Power(length)));
        }
    }

    [Fact]
    public void LiteralsStayCompressed()
    {
        var word = Ab.Power(Trillion) + A;
        var same = A + Word.Of("ba").Power(Trillion);
        var literal = matcher.Literal(word);
        Assert.True(matcher.Matches(literal, same));
        Assert.True(matcher.Matches(Star(literal), same.Power(Trillion)));
        Assert.False(matcher.Matches(Star(literal), same.Power(Trillion) + A));
        Assert.True(matcher.Matches(matcher.Concat(matcher.All, literal, Text("b")), Ab.Power(2 * Trillion)));
        Assert.False(matcher.Matches(matcher.Concat(matcher.All, literal, matcher.All), Ab.Power(50)));
        Assert.True(matcher.AreEqual(literal, matcher.Literal(same)));
        Assert.Equal(Ab, matcher.Replace(Ab, literal, A, all: true));
    }

    [Fact]
    public void DeepGrammarsNeedNoStack()
    {
        var word = Enumerable.Range(0, 100_000).Aggregate(Word.Empty, (start, count) => start + Word.Of('a' + (count % 2)));
        Assert.True(matcher.Matches(Star(Text("ab")), word));
        Assert.True(matcher.Matches(matcher.Concat(Star(B), matcher.Literal(word), matcher.All), word));
        Assert.Equal(99_999, Factors.IndexOf(word + B, B.Power(2), budget));
    }

    [Theory]
    [InlineData("flat")]
    [InlineData("left")]
    [InlineData("right")]
    public void ManyPartsNeedNoStack(string nesting)
    {
        RegularExpression Join(Func<IEnumerable<RegularExpression>, RegularExpression> join, Func<int, RegularExpression> part)
        {
            var parts = Enumerable.Range(0, 100_000).Select(part);
            return nesting switch
            {
                "flat" => join(parts),
                "left" => parts.Aggregate((start, next) => join([start, next])),
                _ => parts.Reverse().Aggregate((rest, next) => join([next, rest])),
            };
        }

        Assert.True(matcher.Matches(Join(matcher.Concat, index => matcher.Range('a', 'b' + index)), Ab.Power(50_000)));
        Assert.True(matcher.Matches(Join(matcher.Concat, _ => Star(A)), A.Power(Trillion)));
        Assert.True(matcher.Matches(Join(matcher.Union, index => matcher.Literal(Word.Of('a', index))), Ab));
        Assert.True(matcher.Matches(Join(matcher.Intersect, index => matcher.Range('a', 'b' + index)), B));
    }

    [Fact]
    public void SharedPartsAreDerivedOnce()
    {
        var (choices, optional) = (Text("a"), Star(A));
        for (int level = 0; level < 60; level++)
        {
            choices = matcher.Union(matcher.Concat(choices, Text("a")), matcher.Concat(choices, Text("b")));
            optional = matcher.Concat(optional, optional);
        }

        Assert.True(matcher.Matches(choices, Ab.Power(30) + A));
        Assert.True(matcher.Matches(optional, A.Power(5)));
        Assert.False(matcher.Matches(optional, A.Power(5) + B));
    }

    [Fact]
    public void TooDeepANestIsRefused()
    {
        var nest = Enumerable.Range(0, 200_000).Aggregate(Text("a"), (inner, _) => matcher.Complement(Star(inner)));
        Assert.Throws<CaseTooLargeException>(() => matcher.Matches(nest, A));
    }

    [Fact]
    public void AHopelessMatchEndsAtTheLimit()
    {
        budget.MaxWork = 100_000;
        var pattern = matcher.Repeat(matcher.Union(Text("a"), Text("bc")), Trillion, Trillion);
        Assert.Throws<LimitReachedException>(() => matcher.Matches(pattern, A.Power(Trillion)));
    }

    [Fact]
    public void ReplacingDoesNotRepeatAFailedSearch()
    {
        var whole = A.Power(200_000);
        Assert.Equal(whole, matcher.Replace(whole, matcher.Concat(Star(A), Text("b")), B, all: true));
        Assert.Throws<CaseTooLargeException>(() => matcher.Replace(A.Power(Trillion), Text("a"), B, all: true));
    }

    [Fact]
    public void FactorsAreFoundWhereTheyFirstOccur()
    {
        for (int round = 0; round < 5000 * Runs.Scale; round++)
        {
            var whole = Pattern.NextWord(random, random.Next(7));
            int start = random.Next((int)whole.Length);
            var part = whole.Slice(start, random.Next((int)whole.Length - start + 1)) + Pattern.NextWord(random, 0);
            Assert.Equal(whole.ToText().IndexOf(part.ToText(), StringComparison.Ordinal), Factors.IndexOf(whole, part, new Budget()));
        }
    }

    [Fact]
    public void FactorsAreFoundInLongWords()
    {
        var part = A.Power(500_000) + B;
        Assert.Equal(Trillion - 500_000, Factors.IndexOf(A.Power(Trillion) + B, part, budget));
        Assert.Equal(-1, Factors.IndexOf((A.Power(499_999) + B).Power(Trillion), part, budget));
        Assert.Equal(-1, Factors.IndexOf(Fibonacci(200), B.Power(2), budget));
        Assert.Equal(0, Factors.IndexOf(Ab.Power(Trillion) + A, A + Word.Of("ba").Power(Trillion), budget));
        Assert.Equal(-1, Factors.IndexOf(Ab.Power(Trillion), Word.Of("ba").Power(Trillion), budget));
        Assert.Equal(-1, Factors.IndexOf(Ab.Power(Trillion), A.Power(Trillion), budget));
    }

    private static void AssertAsDefined(Pattern pattern, IEnumerable<Word> words)
    {
        var fresh = new Matcher(new Budget());
        var built = pattern.Build(fresh);
        foreach (var word in words)
        {
            Assert.True(pattern.Matches(word.ToText()) == fresh.Matches(built, word), $"{pattern.Text} on {word.ToText()}");
        }
    }

    private static string ReplacedByDefinition(string text, Pattern pattern, bool all)
    {
        for (int start = 0; start <= text.Length; start++)
        {
            if (pattern.From(text, start).Where(end => !all || end > start).Order().ToList() is [int shortest, ..])
            {
                return text[..start] + "<>" + (all ? ReplacedByDefinition(text[shortest..], pattern, all) : text[shortest..]);
            }
        }

        return text;
    }

    private static List<string> WordsUpTo(int longest, string letters) =>
        longest == 0 ? [""] : ["", .. WordsUpTo(longest - 1, letters).SelectMany(word => letters.Select(letter => word + letter))];

    private static Word Fibonacci(int index) =>
        Enumerable.Range(0, index).Aggregate((Last: Ab, Before: A), (words, _) => (words.Last + words.Before, words.Last)).Last;

    private RegularExpression Text(string text) => matcher.Literal(Word.Of(text));

    private RegularExpression Star(Word word) => Star(matcher.Literal(word));

    private RegularExpression Star(RegularExpression body) => matcher.Repeat(body, 0, null);
}
