using System.Globalization;
using WordEq.Formats;

namespace WordEq;

public sealed partial class Model
{
    /// <summary>The lowest version of the JSON that holds it.</summary>
    internal int JsonVersion => Functions is [] ? 1 : 2;

    /// <summary>Reads a model from the JSON of <see cref="ToJson"/> or of <c>wordeq solve --json</c>.</summary>
    /// <exception cref="InputException">The text holds no well-formed model.</exception>
    public static Model FromJson(string json) =>
        ModelJsonReader.Read(json ?? throw new ArgumentNullException(nameof(json)));

    /// <summary>Reads words for variables, such as <c>X=baba, Y=(ab)^100</c>. In a value, capitals are letters too.</summary>
    /// <exception cref="InputException">The text is malformed.</exception>
    public static Model Parse(string text, string? sourceName = null) =>
        ValueParser.Parse(text ?? throw new ArgumentNullException(nameof(text)), sourceName);

    /// <summary>
    /// The model in the text format: a line such as <c>X = abab</c> for each variable, each ended by a line feed.
    /// Long values are shown as a grammar, whose rules follow on lines of their own.
    /// </summary>
    public override string ToString()
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        ModelText.Write(this, text);
        return text.ToString();
    }

    /// <summary>As <see cref="ToString"/>, on one line: <c>X = ab, Y = ε</c>.</summary>
    public string ToLine()
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        ModelText.Write(this, text, showsLengths: false);
        return text.ToString().TrimEnd('\n').Replace("\n", ", ", StringComparison.Ordinal);
    }

    /// <summary>
    /// The words as one flat JSON object: <c>{"X": "ab", "Y": ""}</c>. If one has over a million letters, or JSON cannot
    /// spell it, this is <see cref="ToJson"/> instead.
    /// </summary>
    public string ToFlatJson()
    {
        const int MaxLetters = 1_000_000;
        string?[] texts = [.. Words.Values.Select(word => word.Length <= MaxLetters ? word.TextOrNull() : null)];
        return texts.Contains(null) ? ToJson()
            : $"{{{string.Join(", ", Words.Keys.Zip(texts, (name, text) => $"{ModelJson.Quote(name)}: {ModelJson.Quote(text!)}"))}}}";
    }

    /// <summary>The model as a JSON object on one line, with <c>model</c>, <c>grammar</c> and perhaps <c>functions</c>.</summary>
    public string ToJson()
    {
        using var members = new StringWriter(CultureInfo.InvariantCulture);
        ModelJson.WriteMembers(this, members);
        return JsonVersion == 1 ? $"{{{members}}}" : $"{{\"version\": {JsonVersion}, {members}}}";
    }

    /// <summary>The words of the variables, and then those in the tables.</summary>
    internal IEnumerable<Word> AllWords() => Words.Values.Concat(
        Functions.SelectMany(table => table.Entries).SelectMany(entry => entry.Arguments.Append(entry.Value)).OfType<Word>());
}
