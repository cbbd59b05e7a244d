using System.Globalization;
using System.Text;
using System.Text.Unicode;
using WordEq.Words;

namespace WordEq.Formats;

/// <summary>The text of an input, with line feeds for line ends. The one place where bytes are decoded.</summary>
internal sealed class SourceText(string text, string? name)
{
    /// <summary>This noncharacter stands for a byte that could not be decoded. The readers take it only in comments.</summary>
    public const char LegacyByte = '\uFFFF';

    public string Text { get; } = text.TrimStart('\uFEFF').Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');

    /// <summary>The bytes that <see cref="LegacyByte"/> stands for, in order; null if all were decoded.</summary>
    private List<byte>? LegacyBytes { get; init; }

    /// <summary>What this text was rewritten from, which is where errors and warnings point.</summary>
    private (SourceText Source, PositionMap Map)? Origin { get; init; }

    /// <summary>UTF-8, or UTF-16 or UTF-32 as a byte-order mark or zero bytes show.</summary>
    public static SourceText Decode(ReadOnlySpan<byte> bytes, string? name)
    {
        Encoding? wide = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => new UTF32Encoding(false, true, true),
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(true, true, true),
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => new UnicodeEncoding(false, true, true),
            [0xFE, 0xFF, ..] or [0, not 0, ..] => new UnicodeEncoding(true, true, true),
            _ => null,
        };
        try
        {
            if (wide is not null || Utf8.IsValid(bytes))
            {
                return new((wide ?? Encoding.UTF8).GetString(bytes), name);
            }
        }
        catch (DecoderFallbackException)
        {
            throw new InputException($"the file looks like {wide!.WebName} but is not valid; save it as UTF-8") { SourceName = name };
        }

        char[] units = new char[bytes.Length];
        var legacy = new List<byte>();
        int length = 0;
        while (true)
        {
            Utf8.ToUtf16(bytes, units.AsSpan(length), out int read, out int written, replaceInvalidSequences: false);
            length += written;
            if (read == bytes.Length)
            {
                return new(new(units, 0, length), name) { LegacyBytes = legacy };
            }

            legacy.Add(bytes[read]);
            units[length++] = LegacyByte;
            bytes = bytes[(read + 1)..];
        }
    }

    /// <summary>Another spelling of this text.</summary>
    public SourceText Rewritten(string spelling, PositionMap map) =>
        new(spelling is ['\uFEFF', .. var rest] ? $" {rest}" : spelling, name) { Origin = (this, map), LegacyBytes = LegacyBytes };

    /// <summary>At a byte that could not be decoded, that is the message.</summary>
    public InputException Error(int offset, string message, bool isUnsupported = false)
    {
        if (Origin is var (source, map))
        {
            return source.Error(map.OriginOf(offset), message, isUnsupported);
        }

        if (LegacyBytes is not null && offset < Text.Length && Text[offset] == LegacyByte)
        {
            byte value = LegacyBytes[Math.Min(Text.AsSpan(0, offset).Count(LegacyByte), LegacyBytes.Count - 1)];
            message = $"byte 0x{value:X2} is not UTF-8; the file may be in a legacy code page, so save it as UTF-8";
        }

        var before = Text.AsSpan(0, Math.Min(offset, Text.Length));
        return Locate(new(Whole(message), before.Count('\n') + 1, before.Length - before.LastIndexOf('\n'), isUnsupported));
    }

    /// <summary>Throws if a byte between the offsets could not be decoded.</summary>
    public void RefuseLegacyBytes(int start, int end)
    {
        if (LegacyBytes is not null && start < Text.Length
            && Text.AsSpan(start..Math.Min(end, Text.Length)).IndexOf(LegacyByte) is >= 0 and int index)
        {
            throw Error(start + index, "");
        }
    }

    /// <summary>For a message: the whole character at the offset in quotes, or its number if it cannot be seen.</summary>
    public string NameOfCharacter(int offset) =>
        offset >= Text.Length || Text[offset] == '\n' ? "end of line"
        : !Rune.TryGetRuneAt(Text, offset, out var rune) ? "broken character"
        : Rune.GetUnicodeCategory(rune) is UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.PrivateUse
            or UnicodeCategory.OtherNotAssigned ? $"character U+{rune.Value:X4}"
        : $"'{rune}'";

    /// <summary>Adds this input's name and the line's text to an error.</summary>
    public InputException Locate(InputException error)
    {
        int start = 0;
        for (int line = 1; line < error.Line; line++)
        {
            start = LineEnd(start) + 1;
        }

        error.SourceName = name;
        error.LineText = error.Line > 0 && start <= Text.Length ? Text[start..LineEnd(start)].Replace(LegacyByte, '\uFFFD') : null;
        return error;
    }

    public string Warning(int offset, string message)
    {
        if (Origin is var (source, map))
        {
            return source.Warning(map.OriginOf(offset), message);
        }

        var before = Text.AsSpan(0, offset);
        int column = CodePoints.Of(before[(before.LastIndexOf('\n') + 1)..]).Length + 1;
        return $"{name ?? "input"}:{before.Count('\n') + 1}:{column}: warning: {Whole(message)}";
    }

    public int LineEnd(int offset) => offset < Text.Length && Text.IndexOf('\n', offset) is >= 0 and int end ? end : Text.Length;

    /// <summary>A message may quote a text that has half a surrogate pair.</summary>
    private static string Whole(string message) => string.Concat(message.EnumerateRunes());
}
