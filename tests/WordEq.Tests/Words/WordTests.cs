using System.Numerics;

namespace WordEq.Tests.Words;

public class WordTests
{
    [Fact]
    public void ReadingAgreesWithArrays()
    {
        var random = new Random(1);
        for (int round = 0; round < 1500; round++)
        {
            var (word, letters) = RandomWords.Next(random);
            word = round % 2 == 0 ? word : RandomWords.Parse(letters, random);
            Assert.Equal(letters.Length, word.Length);
            Assert.Equal(letters, word.Letters().ToArray());
            Assert.Equal(string.Concat(letters.Select(letter => (char)letter)), word.ToText());
            Assert.Equal(letters, letters.Select((_, index) => word[index]).ToArray());
            Assert.Equal(Word.Of(letters).GetHashCode(), word.GetHashCode());

            int start = random.Next(letters.Length + 1);
            int end = random.Next(start, letters.Length + 1);
            Word[] slices = [word.Slice(0, start), word.Slice(start, end - start), word.Slice(end, word.Length - end)];
            Assert.Equal(letters[start..end], slices[1].Letters().ToArray());
            Assert.Equal(letters, Word.Concat(slices).Letters().ToArray());
        }
    }

    [Fact]
    public void HugeWordsAreReadWithoutExpanding()
    {
        var exponent = BigInteger.Pow(10, 30);
        var word = Word.Of("abc").Power(exponent);
        Assert.Equal('c', word[word.Length - 1]);
        Assert.Equal("bcabc", word.Slice(exponent, 5).ToText());
        Assert.Equal(Word.Of("bca").Power(exponent - 1), word.Slice(1, word.Length - 3));
        Assert.Equal(string.Concat(Enumerable.Repeat("abc", 20)) + $"… ({3 * exponent} letters)", word.ToString());
        Assert.Contains("too long", Assert.Throws<InvalidOperationException>(word.ToText).Message);
    }

    [Fact]
    public void DeepGrammarsNeedNoStack()
    {
        const int Depth = 200_000;
        var random = new Random(2);
        int[] letters = random.GetItems<int>(['a', 'b'], Depth);
        Word[] single = [Word.Of("a"), Word.Of("b")];
        var leftDeep = letters.Aggregate(Word.Empty, (word, letter) => word + single[letter - 'a']);
        var rightDeep = letters.Reverse().Aggregate(Word.Empty, (word, letter) => single[letter - 'a'] + word);
        Assert.True(leftDeep == rightDeep);
        Assert.Equal(leftDeep.GetHashCode(), rightDeep.GetHashCode());
        Assert.Equal(letters[0], leftDeep[0]);
        Assert.True(letters[1..^1].SequenceEqual(leftDeep.Slice(1, Depth - 2).Letters()));
        var model = new Model([new("X", leftDeep)]);
        Assert.StartsWith($"X = {rightDeep.ToText()} ", model.ToString());
        Assert.True(Model.FromJson(model.ToJson())["X"] == Word.Of(letters));
    }

    [Fact]
    public void PowersOfOneBaseMerge()
    {
        var word = (Word.Of("ab").Power(100) + Word.Of("ab")).Power(3) + Word.Of("ab").Power(7);
        Assert.Equal(("ab", 310), (word.First!.ToText(), (int)word.Exponent));
        Assert.Equal(103, (Word.Of("aaa") + Word.Of("a").Power(100)).Exponent);
    }

    [Fact]
    public void SurrogatesNeverPairUp()
    {
        var apart = Word.Of(0xD83D) + Word.Of(0xDE00);
        Assert.Equal([0x1F600], Word.Of("😀").Letters());
        Assert.NotEqual(Word.Of("😀"), apart);
        Assert.Equal(@"\u{d83d}\u{de00}", apart.ToString());
        Assert.Throws<InvalidOperationException>(apart.ToText);
        Assert.Equal("😀\uDE00", Word.Of(0x1F600, 0xDE00).ToText());
    }

    [Fact]
    public void BadArgumentsAreRefused()
    {
        var word = Word.Of("ab");
        Assert.Throws<ArgumentOutOfRangeException>(() => Word.Of(0x30000));
        Assert.Throws<ArgumentOutOfRangeException>(() => word[2]);
        Assert.Throws<ArgumentOutOfRangeException>(() => word[-1]);
        Assert.Throws<ArgumentOutOfRangeException>(() => word.Slice(1, 2));
        Assert.Throws<ArgumentOutOfRangeException>(() => word.Power(-1));
    }
}
