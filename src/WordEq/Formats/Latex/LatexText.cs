using System.Text;
using WordEq.Words;

namespace WordEq.Formats;

/// <summary>Spells running text in LaTeX, and lays out the source of a fragment.</summary>
internal static class LatexText
{
    // What an editor shows without scrolling. TeX itself refuses very long lines.
    private const int SourceWidth = 110;

    /// <summary>Any text, for text mode. Words and variables in it are not recognised: <see cref="LatexFormula"/> spells those.</summary>
    public static string Of(string text) => string.Concat(CodePoints.Of(text).Select(Character));

    /// <summary>For math mode; null if the character is no sign of the notation.</summary>
    public static string? Sign(int character) => character switch
    {
        'ε' => @"\varepsilon ",
        'Σ' => @"\Sigma ",
        '≠' => @"\neq ",
        '≤' => @"\leq ",
        '≥' => @"\geq ",
        '∈' => @"\in ",
        '∉' => @"\notin ",
        '·' => @"\cdot ",
        '×' => @"\times ",
        '…' => @"\dots ",
        '→' or '↦' => @"\to ",
        '⟨' => @"\langle ",
        '⟩' => @"\rangle ",
        '′' => "{}'",
        '−' => "-",
        '<' or '>' or '|' => $"{(char)character}",
        _ => null,
    };

    /// <summary>The source with its long lines broken at spaces, which TeX reads alike. It must have no comment.</summary>
    public static string Wrapped(string source)
    {
        var wrapped = new StringBuilder();
        foreach (string line in source.TrimEnd('\n').Split('\n'))
        {
            var rest = line.AsSpan().TrimEnd(' ');
            while (rest.Length > SourceWidth && BreakIn(rest) is > 0 and int space)
            {
                wrapped.Append(rest[..space].TrimEnd(' ')).Append("\n    ");
                rest = rest[space..].TrimStart(' ');
            }

            wrapped.Append(rest).Append('\n');
        }

        return wrapped.ToString();
    }

    private static int BreakIn(ReadOnlySpan<char> line)
    {
        int indent = line.IndexOfAnyExcept(' ');
        int last = line[..SourceWidth].LastIndexOf(' ');
        return last > indent ? last : line[SourceWidth..].IndexOf(' ') is >= 0 and int next ? SourceWidth + next : -1;
    }

    private static string Character(int character) => character switch
    {
        '#' or '%' or '&' => $@"\{(char)character}",
        '\\' or '{' or '}' or '$' or '_' or '^' or '~' or '"' or '`' => LatexLetters.Ascii(character),
        '[' or ']' => $"{{{(char)character}}}",
        '\n' or '\t' => " ",
        '–' => "--",
        '’' => "'",
        _ when (Sign(character) ?? LatexLetters.Greek(character)) is { } sign => $"${sign.TrimEnd()}$",
        >= ' ' and <= '~' => $"{(char)character}",
        _ => LatexLetters.Accented(character) ?? $"${LatexLetters.ByNumber(character).TrimEnd()}$",
    };
}
