using System.Text;
using System.Text.Unicode;

namespace WordEq.Formats;

/// <summary>The text of an input, with line feeds for line ends. The one place where bytes are decoded.</summary>
internal sealed class SourceText(string text, string? name)
{
    /// <summary>In SMT-LIB text, this noncharacter stands for a byte that could not be decoded.</summary>
    public const char LegacyByte = '\uFFFF';

    public string Text { get; } = text.TrimStart('\uFEFF').Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');

    /// <summary>
    /// UTF-8, or UTF-16 or UTF-32 as a byte-order mark or zero bytes show. Anything else is refused, but for SMT-LIB, whose reader
    /// knows where comments are.
    /// </summary>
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

        var marking = Encoding.GetEncoding("utf-8", EncoderFallback.ExceptionFallback, new DecoderReplacementFallback($"{LegacyByte}"));
        if (new SourceText(marking.GetString(bytes), name) is var marked && SmtLibParser.Recognises(marked.Text))
        {
            return marked;
        }

        char[] valid = new char[bytes.Length];
        Utf8.ToUtf16(bytes, valid, out int read, out int written, replaceInvalidSequences: false);
        var source = new SourceText(Encoding.UTF8.GetString(bytes), name);
        throw source.Error(
            new SourceText(new(valid, 0, written), name).Text.Length,
            $"byte 0x{bytes[read]:X2} is not UTF-8; the file may be in a legacy code page, so save it as UTF-8");
    }

    public InputException Error(int offset, string message, bool isUnsupported = false)
    {
        var (line, column) = PlaceOf(offset);
        return Locate(new(message, line, column, isUnsupported));
    }

    /// <summary>Adds this input's name and the line's text to an error.</summary>
    public InputException Locate(InputException error)
    {
        int start = 0;
        for (int line = 1; line < error.Line; line++)
        {
            start = LineEnd(start) + 1;
        }

        error.SourceName = name;
        error.LineText = error.Line > 0 && start <= Text.Length ? Text[start..LineEnd(start)] : null;
        return error;
    }

    public string Warning(int offset, string message)
    {
        var (line, column) = PlaceOf(offset);
        return $"{name ?? "input"}:{line}:{column}: warning: {message}";
    }

    public int LineEnd(int offset) => offset < Text.Length && Text.IndexOf('\n', offset) is >= 0 and int end ? end : Text.Length;

    private (int Line, int Column) PlaceOf(int offset)
    {
        var before = Text.AsSpan(0, offset);
        return (before.Count('\n') + 1, offset - before.LastIndexOf('\n'));
    }
}
