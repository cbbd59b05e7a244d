using System.Numerics;
using WordEq.Tests.Words;

namespace WordEq.Tests.Formats;

public class ModelJsonTests
{
    [Fact]
    public void AModelIsWrittenAsDocumented() => Assert.Equal(
        """{"model": {"X": {"rule": 3, "length": "4", "text": "abab"}, "n": {"int": "5"}}, "grammar": """
            + """[{"char": 97}, {"char": 98}, {"concat": [0, 1]}, {"power": 2, "exponent": "2"}]}""",
        new Model([new("X", Word.Of("ab").Power(2))], [new("n", 5)]).ToJson());

    [Fact]
    public void ModelsSurviveTheRoundTrip()
    {
        var random = new Random(5);
        for (int round = 0; round < 300; round++)
        {
            var word = RandomWords.Next(random, "\uD83D\"\\\uDE00\né").Word;
            var model = new Model(
                [new("Y\"\uD800", word), new("X", Word.Of("😀") + word.Power(BigInteger.Pow(10, 30)))],
                [new("n", -BigInteger.Pow(7, round))]);
            var read = Model.FromJson(model.ToJson());
            Assert.Equal(model.Words.ToList(), read.Words.ToList());
            Assert.Equal(model.Integers.ToList(), read.Integers.ToList());
        }
    }

    [Fact]
    public void TextIsLeftOutWhereItWouldBeLongOrWrong()
    {
        static string Json(Word word) => new Model([new("X", word)]).ToJson();
        Assert.Contains("\"text\"", Json(Word.Of("a").Power(10_000)));
        Assert.DoesNotContain("\"text\"", Json(Word.Of("a").Power(10_001)));
        Assert.Contains("\"text\": \"\\ud83d\"", Json(Word.Of(0xD83D)));
        Assert.DoesNotContain("\"text\"", Json(Word.Of(0xD83D, 0xDE00)));
    }

    [Fact]
    public void AValueMayBeGivenByItsTextAlone()
    {
        var model = Model.FromJson("""{"status": "sat", "model": {"X": {"text": "a\tb\/"}, "Y": "é"}}""");
        Assert.Equal(("a\tb/", "é"), (model["X"].ToText(), model["Y"].ToText()));
    }

    [Fact]
    public void AnUnescapedSurrogateIsNotReplaced() => Assert.Equal(
        18, Assert.Throws<InputException>(() => Model.FromJson("{\"model\": {\"X\": \"\uD800\"}}")).Column);

    // The marker ‸ stands where the error must point.
    [Theory]
    [InlineData("‸", "not valid JSON")]
    [InlineData("{\n\"é\": ‸}", "not valid JSON")]
    [InlineData("‸[]", "an object")]
    [InlineData("""‸{"status": "unsat"}""", "\"model\"")]
    [InlineData("""{"version": ‸3, "model": {}}""", "version")]
    [InlineData("""{"model": {"é": "a", "é": ‸"b"}}""", "twice")]
    [InlineData("""{"model": {"X": ‸{}}}""", "\"rule\"")]
    [InlineData("""{"model": {"X": ‸{"int": "1", "text": "a"}}}""", "exactly one")]
    [InlineData("""{"model": {"X": {"rule": ‸0}}}""", "rule")]
    [InlineData("""{"model": {"n": {"int": ‸"1.5"}}}""", "integer")]
    [InlineData("""{"model": {"X": ‸"\udbff\udfff"}}""", "letter")]
    [InlineData("""{"model": {"X": {"rule": 0, "text": ‸"b"}}, "grammar": [{"char": 97}]}""", "text")]
    [InlineData("""{"model": {"X": {"rule": 0, "length": ‸"2"}}, "grammar": [{"char": 97}]}""", "length")]
    [InlineData("""{"model": {}, "grammar": [{"concat": [‸0]}]}""", "earlier")]
    [InlineData("""{"model": {}, "grammar": [{"char": ‸196608}]}""", "letter")]
    [InlineData("""{"model": {}, "grammar": [‸{"char": 97, "concat": []}]}""", "exactly one")]
    [InlineData("""{"model": {}, "grammar": [{"char": 97}, {"power": 0, "exponent": ‸"-1"}]}""", "negative")]
    public void BadInputIsReportedWithItsPlace(string marked, string fragment)
    {
        string[] before = marked.Split('‸')[0].Split('\n');
        var error = Assert.Throws<InputException>(() => Model.FromJson(marked.Replace("‸", "")));
        Assert.Contains(fragment, error.Message);
        Assert.Equal((before.Length, before[^1].Length + 1), (error.Line, error.Column));
    }
}
