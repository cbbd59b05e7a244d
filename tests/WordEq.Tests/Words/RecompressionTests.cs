using System.Numerics;
using WordEq.Limits;
using WordEq.Words;

namespace WordEq.Tests.Words;

public class RecompressionTests
{
    [Fact]
    public void CommonPrefixesAgreeWithArrays()
    {
        var random = new Random(3);
        for (int round = 0; round < 3000; round++)
        {
            var (word, letters) = RandomWords.Next(random);
            int place = random.Next(letters.Length + 1);
            int[] others = random.Next(4) switch
            {
                0 => letters,
                1 => letters[..place],
                2 => [.. letters[..place], 'a' + random.Next(3), .. letters.Skip(place + random.Next(2))],
                _ => RandomWords.Next(random).Letters,
            };
            var other = RandomWords.Parse(others, random);
            int expected = letters.AsSpan().CommonPrefixLength(others);
            Assert.Equal(expected, Recompression.CommonPrefixLength(word, other, new Budget()));
            Assert.Equal(expected, DirectComparison.CommonPrefixLength([other], [word], new Budget()));
            Assert.Equal(letters.SequenceEqual(others), word == other);
        }
    }

    [Fact]
    public void APlantedDifferenceInAHugeWordIsFound()
    {
        var random = new Random(4);
        for (int round = 0; round < 40; round++)
        {
            List<Word> rules = [Word.Of("a"), Word.Of("b"), Word.Of("ab")];
            while (rules.Count < 40)
            {
                var (last, earlier) = (rules[^1], rules[random.Next(rules.Count)]);
                int kind = random.Next(5);
                rules.Add(kind == 0 ? last.Power(random.Next(2, 999)) : kind == 1 ? earlier + last : last + earlier);
            }

            // x (yx)^n = (xy)^n x
            var (x, y) = (rules[^1], rules[^2]);
            var (left, right) = (x + (y + x).Power(1000), (x + y).Power(1000) + x);
            var place = right.Length * random.Next(1_000_003) / 1_000_003;
            var changed = right.Slice(0, place) + Word.Of('a' + 'b' - right[place])
                + right.Slice(place + 1, right.Length - place - 1);
            AssertCommonPrefix(left.Length, left, right);
            AssertCommonPrefix(place, left, changed);
        }
    }

    [Theory]
    [InlineData(12)]
    [InlineData(300)]
    public void ShiftedPowersAreEqual(int digits)
    {
        var exponent = BigInteger.Pow(10, digits);
        var (power, shifted) = (Word.Of("ab").Power(exponent), Word.Of("a") + Word.Of("ba").Power(exponent - 1));
        AssertCommonPrefix(power.Length, power, shifted + Word.Of("b"));
        AssertCommonPrefix(power.Length - 1, power, shifted + Word.Of("a"));
    }

    [Fact]
    public void FibonacciWordsCommuteButForTwoLetters()
    {
        var (whole, longer, shorter) =
            (RandomWords.Fibonacci(200), RandomWords.Fibonacci(199), RandomWords.Fibonacci(198));
        AssertCommonPrefix(whole.Length, whole, shorter + RandomWords.Fibonacci(197) + shorter);
        AssertCommonPrefix(whole.Length - 2, whole, shorter + longer);
    }

    [Fact]
    public void DoublingPairsEqualABlock()
    {
        var doubled = Enumerable.Range(0, 100).Aggregate(Word.Of("a"), (word, _) => new Word(word, word));
        AssertCommonPrefix(doubled.Length, doubled, Word.Of("a").Power(BigInteger.One << 100));
    }

    [Fact]
    public void ALongLiteralTakesLinearWork()
    {
        var word = RandomWords.Fibonacci(28);
        var budget = new Budget();
        Assert.True(word.Equals(Word.Of(word.ToText()), budget));
        Assert.InRange(budget.Work, 1, 15 * (long)word.Length);
    }

    [Fact]
    public void AComparisonStopsWhenCancelled()
    {
        var budget = new Budget(cancellation: new CancellationToken(canceled: true));
        Assert.Throws<OperationCanceledException>(() => Word.Of("ab").Equals(Word.Of("ab"), budget));
    }

    private static void AssertCommonPrefix(BigInteger expected, Word left, Word right)
    {
        var budget = new Budget();
        Assert.Equal(expected, Recompression.CommonPrefixLength(left, right, budget));
        Assert.InRange(budget.Work, 1, 2_000_000);
        Assert.Equal(expected, right.CommonPrefixLength(left));
    }
}
