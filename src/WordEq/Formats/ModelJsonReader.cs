using System.Globalization;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.Unicode;

namespace WordEq.Formats;

/// <summary>
/// Reads what <see cref="ModelJson"/> writes. A value's "length" and "text" must agree with its rule, so that what a
/// person reads is what gets checked. A value may also be given by its text alone.
/// </summary>
internal sealed class ModelJsonReader
{
    private readonly SourceText input;
    private readonly byte[] source;
    private readonly List<Word> rules = [];

    private ModelJsonReader(string json)
    {
        input = new SourceText(json, null);
        source = new byte[Encoding.UTF8.GetByteCount(input.Text)];
        Utf8.FromUtf16(input.Text, source, out int encoded, out _, replaceInvalidSequences: false);
        if (encoded < input.Text.Length)
        {
            throw input.Error(encoded, "a lone surrogate must be written as an escape");
        }
    }

    public static Model Read(string json)
    {
        var reader = new ModelJsonReader(json);
        using var document = reader.Parse();
        return reader.ReadModel(document.RootElement);
    }

    // The standard decoder refuses lone surrogates, which are letters here. The parser has checked the escapes.
    private static string Unescape(ReadOnlySpan<byte> raw)
    {
        string escaped = Encoding.UTF8.GetString(raw);
        var text = new StringBuilder(escaped.Length);
        for (int i = 0; i < escaped.Length; i++)
        {
            if (escaped[i] != '\\')
            {
                text.Append(escaped[i]);
            }
            else if (escaped[++i] == 'u')
            {
                text.Append((char)int.Parse(escaped.AsSpan(i + 1, 4), NumberStyles.HexNumber, null));
                i += 4;
            }
            else
            {
                text.Append("\b\f\n\r\t\"\\/"["bfnrt\"\\/".IndexOf(escaped[i])]);
            }
        }

        return text.ToString();
    }

    private JsonDocument Parse()
    {
        try
        {
            return JsonDocument.Parse(source);
        }
        catch (JsonException error)
        {
            int lineStart = 0;
            for (long line = 0; line < error.LineNumber; line++)
            {
                lineStart = Array.IndexOf(source, (byte)'\n', lineStart) + 1;
            }

            throw Error(lineStart + (int)(error.BytePositionInLine ?? 0), "this is not valid JSON");
        }
    }

    private Model ReadModel(JsonElement root)
    {
        var members = ReadObject(root);
        if (members.TryGetValue("version", out var version) && !ReadInteger(version).IsOne)
        {
            throw Error(version, "only version 1 is supported");
        }

        if (members.TryGetValue("grammar", out var grammar))
        {
            foreach (var rule in ReadArray(grammar))
            {
                rules.Add(ReadRule(rule));
            }
        }

        var words = new List<KeyValuePair<string, Word>>();
        var integers = new List<KeyValuePair<string, BigInteger>>();
        var values = members.TryGetValue("model", out var model) ? model : throw Error(root, "\"model\" is missing");
        foreach (var (name, value) in ReadObject(values))
        {
            if (value.ValueKind == JsonValueKind.String)
            {
                words.Add(new(name, ReadText(value)));
                continue;
            }

            var parts = ReadObject(value);
            if (parts.ContainsKey("int") == (parts.ContainsKey("rule") || parts.ContainsKey("text")))
            {
                throw Error(value, "expected exactly one of a word (\"rule\" or \"text\") and an integer (\"int\")");
            }

            if (parts.TryGetValue("int", out var integer))
            {
                integers.Add(new(name, ReadInteger(integer)));
            }
            else
            {
                words.Add(new(name, ReadWord(parts)));
            }
        }

        return new Model(words, integers);
    }

    private Word ReadWord(OrderedDictionary<string, JsonElement> parts)
    {
        var word = parts.TryGetValue("rule", out var rule) ? ReadReference(rule) : ReadText(parts["text"]);
        if (parts.TryGetValue("length", out var length) && ReadInteger(length) != word.Length)
        {
            throw Error(length, $"the value has length {word.Length}");
        }

        return parts.TryGetValue("text", out var text) && ReadText(text) != word
            ? throw Error(text, "this text is not what the value's rule spells")
            : word;
    }

    private Word ReadRule(JsonElement rule)
    {
        var parts = ReadObject(rule);
        if (parts.Count == 1 && parts.TryGetValue("char", out var character))
        {
            var letter = ReadInteger(character);
            return letter.Sign >= 0 && letter <= Term.MaxLetter ? Word.Of((int)letter) : throw NoLetter(character);
        }

        if (parts.Count == 1 && parts.TryGetValue("concat", out var references))
        {
            return Word.Concat(ReadArray(references).Select(ReadReference));
        }

        if (parts.Count == 2 && parts.TryGetValue("power", out var repeated)
            && parts.TryGetValue("exponent", out var exponent))
        {
            return ReadInteger(exponent) is { Sign: >= 0 } count
                ? ReadReference(repeated).Power(count)
                : throw Error(exponent, "an exponent cannot be negative");
        }

        throw Error(rule, "expected exactly one of \"char\", \"concat\", and \"power\" with \"exponent\"");
    }

    private Word ReadReference(JsonElement element) =>
        ReadInteger(element) is { Sign: >= 0 } number && number < rules.Count
            ? rules[(int)number]
            : throw Error(element, "no such rule: rules count from 0, and refer only to earlier rules");

    private Word ReadText(JsonElement element)
    {
        int[] letters = element.ValueKind == JsonValueKind.String
            ? CodePoints.Of(Unescape(JsonMarshal.GetRawUtf8Value(element)[1..^1]))
            : throw Error(element, "expected a string");
        return letters.Any(letter => letter > Term.MaxLetter) ? throw NoLetter(element) : Word.FromLetters(letters);
    }

    private BigInteger ReadInteger(JsonElement element) =>
        BigInteger.TryParse(
            element.GetRawText().Trim('"'), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var value)
            ? value
            : throw Error(element, "expected a decimal integer");

    private JsonElement.ArrayEnumerator ReadArray(JsonElement element) =>
        element.ValueKind == JsonValueKind.Array ? element.EnumerateArray() : throw Error(element, "expected an array");

    private OrderedDictionary<string, JsonElement> ReadObject(JsonElement element)
    {
        if (element.ValueKind != JsonValueKind.Object)
        {
            throw Error(element, "expected an object");
        }

        var members = new OrderedDictionary<string, JsonElement>();
        foreach (var member in element.EnumerateObject())
        {
            string name = Unescape(JsonMarshal.GetRawUtf8PropertyName(member));
            if (!members.TryAdd(name, member.Value))
            {
                throw Error(member.Value, $"\"{name}\" is given twice");
            }
        }

        return members;
    }

    private InputException NoLetter(JsonElement element) => Error(element, $"letters run from 0 to {Term.MaxLetter}");

    // The document reads the source in place, so an element's bytes tell where it stands.
    private InputException Error(JsonElement element, string message)
    {
        source.AsSpan().Overlaps(JsonMarshal.GetRawUtf8Value(element), out int offset);
        return Error(offset, message);
    }

    private InputException Error(int byteOffset, string message) =>
        input.Error(Encoding.UTF8.GetCharCount(source, 0, byteOffset), message);
}
