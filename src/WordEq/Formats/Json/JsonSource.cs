using System.Globalization;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using WordEq.Limits;

namespace WordEq.Formats;

/// <summary>A JSON text whose parts are read with errors that give their place.</summary>
internal sealed class JsonSource : IDisposable
{
    private readonly SourceText input;
    private readonly byte[] source;
    private readonly JsonDocument document;

    public JsonSource(string json)
    {
        input = new SourceText(json, null);
        source = new byte[Encoding.UTF8.GetByteCount(input.Text)];
        Utf8.FromUtf16(input.Text, source, out int encoded, out _, replaceInvalidSequences: false);
        if (encoded < input.Text.Length)
        {
            throw input.Error(encoded, "a lone surrogate must be written as an escape");
        }

        document = Parse();
    }

    public JsonElement Root => document.RootElement;

    public void Dispose() => document.Dispose();

    public JsonElement Member(JsonElement owner, string name) =>
        Object(owner).TryGetValue(name, out var member) ? member : throw Error(owner, $"\"{name}\" is missing");

    public string Text(JsonElement element) => element.ValueKind == JsonValueKind.String
        ? Unescape(JsonMarshal.GetRawUtf8Value(element)[1..^1])
        : throw Error(element, "expected a string");

    public BigInteger Integer(JsonElement element) =>
        DecimalDigits.ParseSigned(element.GetRawText().Trim('"')) ?? throw Error(element, "expected a decimal integer");

    public JsonElement.ArrayEnumerator Array(JsonElement element) =>
        element.ValueKind == JsonValueKind.Array ? element.EnumerateArray() : throw Error(element, "expected an array");

    public OrderedDictionary<string, JsonElement> Object(JsonElement element)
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

    // The document reads the source in place, so an element's bytes tell where it stands.
    public InputException Error(JsonElement element, string message)
    {
        source.AsSpan().Overlaps(JsonMarshal.GetRawUtf8Value(element), out int offset);
        return Error(offset, message);
    }

    private InputException Error(int byteOffset, string message) =>
        input.Error(Encoding.UTF8.GetCharCount(source, 0, byteOffset), message);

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
                lineStart = System.Array.IndexOf(source, (byte)'\n', lineStart) + 1;
            }

            throw Error(lineStart + (int)(error.BytePositionInLine ?? 0), "this is not valid JSON");
        }
    }
}
