using System.Globalization;

namespace WordEq;

/// <summary>Input that cannot be read, and the place of the fault.</summary>
public sealed class InputException : Exception
{
    /// <summary>How many characters of a long line are shown on each side of the fault, to fit a terminal.</summary>
    private const int WindowRadius = 38;

    /// <summary>A fault of a source as a whole, such as a missing file.</summary>
    public InputException(string message, string sourceName, Exception? cause = null)
        : base(message, cause) => SourceName = sourceName;

    /// <summary>A fault at an index into the source's text.</summary>
    internal InputException(string message, string sourceName, string text, int offset, int firstLine = 1)
        : this(message, sourceName)
    {
        var before = text.AsSpan(0, offset);
        int start = before.LastIndexOfAny('\n', '\r') + 1;
        int length = text.AsSpan(start).IndexOfAny('\n', '\r');
        Line = firstLine + before.Count('\n') + before.Count('\r') - before.Count("\r\n");
        Column = CodePoints.Of(before[start..]).Length + 1;
        LineText = length < 0 ? text[start..] : text.Substring(start, length);
    }

    /// <summary>The name of the file or other source.</summary>
    public string SourceName { get; }

    /// <summary>The line of the fault, from 1; 0 if the fault has no place.</summary>
    public int Line { get; }

    /// <summary>The column of the fault in code points, from 1; 0 if the fault has no place.</summary>
    public int Column { get; }

    /// <summary>The whole line of the fault; empty if the fault has no place.</summary>
    public string LineText { get; } = "";

    /// <summary>Whether the input is well-formed at this place, but asks for something that is not supported.</summary>
    public bool IsUnsupported { get; internal init; }

    /// <summary>
    /// <c>source:line:column: error: message</c>, then the line (a window of it, if it is long) and a caret under
    /// the fault. There is no final line break.
    /// </summary>
    public string Describe()
    {
        if (Line == 0)
        {
            return $"{SourceName}: error: {Message}";
        }

        int[] letters = CodePoints.Of(LineText);
        int fault = Math.Min(Column - 1, letters.Length);
        int start = Math.Max(0, Math.Min(fault - WindowRadius, letters.Length - (2 * WindowRadius)));
        int end = Math.Min(letters.Length, start + (2 * WindowRadius));
        string opening = start > 0 ? "…" : "";
        string window = opening + string.Concat(letters[start..end].Select(Shown)) + (end < letters.Length ? "…" : "");
        string indent = new(' ', opening.Length + fault - start);
        return string.Create(
            CultureInfo.InvariantCulture, $"{SourceName}:{Line}:{Column}: error: {Message}\n{window}\n{indent}^");
    }

    // Control characters would move the caret or command the terminal.
    private static string Shown(int letter) => letter switch
    {
        '\t' => " ",
        < 0x20 or (>= 0x7F and < 0xA0) or (>= 0xD800 and <= 0xDFFF) => "\uFFFD",
        _ => char.ConvertFromUtf32(letter),
    };
}
