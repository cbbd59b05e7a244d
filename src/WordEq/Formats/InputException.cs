using System.Text;

namespace WordEq;

/// <summary>The input is malformed, or asks for something that is not supported.</summary>
public sealed class InputException : Exception
{
    // Letters shown on each side of the caret; lines can have millions.
    private const int Window = 60;

    internal InputException(string message, int line = 0, int column = 0, bool isUnsupported = false)
        : base(message) => (Line, Column, IsUnsupported) = (line, column, isUnsupported);

    /// <summary>The file, or whatever name the input was given.</summary>
    public string? SourceName { get; internal set; }

    /// <summary>The line, counted from 1; 0 if the error has no place.</summary>
    public int Line { get; }

    /// <summary>The column, counted from 1 in UTF-16 units.</summary>
    public int Column { get; }

    /// <summary>The text of that line, if it is known.</summary>
    public string? LineText { get; internal set; }

    /// <summary>The input is well-formed, but beyond this version.</summary>
    public bool IsUnsupported { get; }

    /// <summary>Other solvers may well accept what was refused.</summary>
    internal bool IsInDoubt { get; private set; }

    /// <summary>The error as a compiler shows it: the place and the message, then the line with a caret.</summary>
    /// <remarks>Here the column counts code points.</remarks>
    public string Describe()
    {
        int pairs = LineText?.Take(Column - 1).Count(char.IsLowSurrogate) ?? 0;
        string place = Line > 0 ? $"{SourceName ?? "input"}:{Line}:{Column - pairs}: " : SourceName is null ? "" : $"{SourceName}: ";
        if (LineText is null)
        {
            return $"{place}error: {Message}";
        }

        int caret = Math.Min(Column - 1, LineText.Length);
        int start = Math.Max(0, caret - Window), stop = Math.Min(LineText.Length, caret + Window);
        start -= start > 0 && start < LineText.Length && char.IsLowSurrogate(LineText[start]) ? 1 : 0;
        stop += stop < LineText.Length && char.IsLowSurrogate(LineText[stop]) ? 1 : 0;
        string before = (start > 0 ? "…" : "") + LineText[start..caret];
        string shown = before + LineText[caret..stop] + (stop < LineText.Length ? "…" : "");
        var printable = shown.EnumerateRunes().Select(rune => Rune.IsControl(rune) ? new(' ') : rune);
        return $"{place}error: {Message}\n  {string.Concat(printable)}\n  {new string(' ', before.EnumerateRunes().Count())}^";
    }

    internal InputException InDoubt(bool isInDoubt = true)
    {
        IsInDoubt = isInDoubt;
        return this;
    }
}
