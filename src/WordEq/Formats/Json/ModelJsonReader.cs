using System.Numerics;
using System.Text.Json;
using WordEq.Words;

namespace WordEq.Formats;

/// <summary>
/// Reads what <see cref="ModelJson"/> writes. A value's "length" and "text" must agree with its rule, so that what a
/// person reads is what gets checked. A value may also be given by its text alone.
/// </summary>
internal sealed class ModelJsonReader(JsonSource json)
{
    private readonly List<Word> rules = [];

    public static Model Read(string text)
    {
        using var json = new JsonSource(text);
        return new ModelJsonReader(json).ReadModel(json.Root);
    }

    private Model ReadModel(JsonElement root)
    {
        var members = json.Object(root);
        if (members.TryGetValue("version", out var version) && !json.Integer(version).IsOne)
        {
            throw json.Error(version, "only version 1 is supported");
        }

        if (members.TryGetValue("grammar", out var grammar))
        {
            foreach (var rule in json.Array(grammar))
            {
                rules.Add(ReadRule(rule));
            }
        }

        var words = new List<KeyValuePair<string, Word>>();
        var integers = new List<KeyValuePair<string, BigInteger>>();
        var booleans = new OrderedDictionary<string, bool>();
        var values = members.TryGetValue("model", out var model) ? model : throw json.Error(root, "\"model\" is missing");
        foreach (var (name, value) in json.Object(values))
        {
            if (value.ValueKind == JsonValueKind.String)
            {
                words.Add(new(name, ReadText(value)));
                continue;
            }

            var parts = json.Object(value);
            if (parts.Count == 1 && parts.TryGetValue("bool", out var flag))
            {
                booleans[name] = flag.ValueKind is JsonValueKind.True or JsonValueKind.False ? flag.GetBoolean()
                    : throw json.Error(flag, "expected true or false");
                continue;
            }

            if (parts.ContainsKey("int") == (parts.ContainsKey("rule") || parts.ContainsKey("text")))
            {
                throw json.Error(value, "expected exactly one of a word (\"rule\" or \"text\") and an integer (\"int\")");
            }

            if (parts.TryGetValue("int", out var integer))
            {
                integers.Add(new(name, json.Integer(integer)));
            }
            else
            {
                words.Add(new(name, ReadWord(parts)));
            }
        }

        return new Model(words, integers, booleans);
    }

    private Word ReadWord(OrderedDictionary<string, JsonElement> parts)
    {
        var word = parts.TryGetValue("rule", out var rule) ? ReadReference(rule) : ReadText(parts["text"]);
        if (parts.TryGetValue("length", out var length) && json.Integer(length) != word.Length)
        {
            throw json.Error(length, $"the value has length {word.Length}");
        }

        return parts.TryGetValue("text", out var text) && ReadText(text) != word
            ? throw json.Error(text, "this text is not what the value's rule spells")
            : word;
    }

    private Word ReadRule(JsonElement rule)
    {
        var parts = json.Object(rule);
        if (parts.Count == 1 && parts.TryGetValue("char", out var character))
        {
            var letter = json.Integer(character);
            return letter.Sign >= 0 && letter <= Term.MaxLetter ? Word.Of((int)letter) : throw NoLetter(character);
        }

        if (parts.Count == 1 && parts.TryGetValue("concat", out var references))
        {
            return Word.Concat(json.Array(references).Select(ReadReference));
        }

        if (parts.Count == 2 && parts.TryGetValue("power", out var repeated)
            && parts.TryGetValue("exponent", out var exponent))
        {
            return json.Integer(exponent) is { Sign: >= 0 } count
                ? ReadReference(repeated).Power(count)
                : throw json.Error(exponent, "an exponent cannot be negative");
        }

        throw json.Error(rule, "expected exactly one of \"char\", \"concat\", and \"power\" with \"exponent\"");
    }

    private Word ReadReference(JsonElement element) =>
        json.Integer(element) is { Sign: >= 0 } number && number < rules.Count
            ? rules[(int)number]
            : throw json.Error(element, "no such rule: rules count from 0, and refer only to earlier rules");

    private Word ReadText(JsonElement element)
    {
        int[] letters = CodePoints.Of(json.Text(element));
        return letters.Any(letter => letter > Term.MaxLetter) ? throw NoLetter(element) : Word.FromLetters(letters);
    }

    private InputException NoLetter(JsonElement element) => json.Error(element, $"letters run from 0 to {Term.MaxLetter}");
}
