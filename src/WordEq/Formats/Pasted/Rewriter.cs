using System.Text;

namespace WordEq.Formats;

/// <summary>
/// One pass that brings pasted text nearer to the plain text format. Quotes, backquotes, regular expressions and comments pass as they
/// are, and messages about the result point into the text as it was written.
/// </summary>
internal abstract class Rewriter(SourceText source)
{
    // How far a pass looks ahead for a closing mark, so that it takes linear time on any text.
    private const int Lookahead = 200;

    private readonly StringBuilder output = new();
    private readonly PositionMap map = new();
    private int copied;

    protected SourceText Source { get; } = source;

    protected string Text { get; } = source.Text;

    /// <summary>The offset of the next character.</summary>
    protected int At { get; private set; }

    protected ReadOnlySpan<char> Rest => Text.AsSpan(At);

    /// <summary>The next few characters of the line.</summary>
    protected ReadOnlySpan<char> Nearby => Rest[..Math.Min(Rest.Length, Lookahead)] is var near && near.IndexOf('\n') is >= 0 and int end
        ? near[..end]
        : near;

    /// <summary>The last character of the result so far.</summary>
    protected char Previous { get; private set; } = '\n';

    /// <summary>The last one that is no blank, where a line end is none.</summary>
    protected char Last { get; private set; } = '\n';

    /// <summary>Whether a <see cref="Gap"/> has come since <see cref="Last"/>.</summary>
    protected bool FollowsGap { get; private set; }

    protected bool StartsStatement => Last is '\n' or ',' or ';';

    protected bool FollowsRelation => Last is '=' or '≠' or '≐' or '≡' or '<' or '>' or '≤' or '≥';

    /// <summary>The end of the quotes, backquotes, regular expression or comment that starts at the offset; else the offset.</summary>
    public static int LiteralEnd(string text, int start)
    {
        char close = text[start] switch
        {
            '"' or '`' => text[start],
            '“' => '”',
            '#' => '\n',
            '/' when FollowsMembership(text.AsSpan(0, start).TrimEnd()) => '/',
            _ => '\0',
        };
        if (close == '\0')
        {
            return start;
        }

        int at = start + 1;
        for (bool inSet = false; at < text.Length && text[at] != '\n'; at++)
        {
            if (text[at] == close && !inSet)
            {
                return at + 1;
            }

            if (close == '/')
            {
                inSet = text[at] == '[' || (inSet && text[at] != ']');
                at += text.AsSpan(at) is ['\\', not '\n', ..] ? 1 : 0;
            }
        }

        return at;

        static bool FollowsMembership(ReadOnlySpan<char> before) => before is [.., 'i', 'n'] or [.., '∈' or '∉'];
    }

    public SourceText Run()
    {
        while (At < Text.Length)
        {
            if (!Rewrite())
            {
                Keep(Math.Max(1, LiteralEnd(Text, At) - At));
            }
        }

        return map.IsEmpty ? Source : Source.Rewritten(output.Append(Text.AsSpan(copied)).ToString(), map);
    }

    protected static bool IsBlank(char unit) => unit != '\n' && char.IsWhiteSpace(unit);

    /// <summary>The text without its leading blanks. A line end is none.</summary>
    protected static ReadOnlySpan<char> AfterBlanks(ReadOnlySpan<char> text)
    {
        while (text is [var first, ..] && IsBlank(first))
        {
            text = text[1..];
        }

        return text;
    }

    protected static bool EndsLine(ReadOnlySpan<char> text) => AfterBlanks(text) is [] or ['\n' or '#', ..];

    /// <summary>Keeps or replaces what comes next.</summary>
    /// <returns>False if it has done neither.</returns>
    protected abstract bool Rewrite();

    protected bool Keep(int length)
    {
        Note(Rest[..length]);
        At += length;
        return true;
    }

    protected bool Replace(int length, string replacement)
    {
        output.Append(Text.AsSpan(copied..At));
        map.Add(output.Length, replacement.Length, At, length);
        output.Append(replacement);
        Note(replacement);
        copied = At += length;
        return true;
    }

    /// <summary>Replaces all that comes before the given rest of the text.</summary>
    protected bool ReplaceUpTo(ReadOnlySpan<char> rest, string replacement) => Replace(Rest.Length - rest.Length, replacement);

    private void Note(ReadOnlySpan<char> written)
    {
        foreach (char unit in written)
        {
            Previous = unit;
            FollowsGap = IsBlank(unit) && (FollowsGap || Gap.Strength(unit) > 0);
            Last = IsBlank(unit) ? Last : unit;
        }
    }
}
