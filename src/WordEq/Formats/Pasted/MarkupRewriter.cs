namespace WordEq.Formats;

/// <summary>Takes off Markdown and HTML: fences, list marks, marks around a whole line, tags and entities.</summary>
internal sealed class MarkupRewriter(SourceText source, Doubts doubts) : Rewriter(source)
{
    private static readonly string[] LineWrappers = ["`", "**", "__", "*"];

    private static readonly (string Html, string Plain)[] Html =
    [
        ("<sup>", "^{"), ("</sup>", "}"), ("<sub>", "_{"), ("</sub>", "}"), ("<math>", @"\("), ("</math>", @"\)"), ("<br>", "\n"),
        ("<i>", ""), ("</i>", ""), ("<em>", ""), ("</em>", ""), ("<var>", ""), ("</var>", ""), ("&nbsp;", " "), ("&lt;", "<"),
        ("&gt;", ">"), ("&le;", "≤"), ("&ge;", "≥"), ("&ne;", "≠"), ("&epsilon;", "ε"), ("&middot;", "·"), ("&isin;", "∈"),
    ];

    // A Boolean variable in backquotes may have any name, and stands alone on a line.
    private readonly bool hasBooleans = source.Text.Contains("@bool", StringComparison.Ordinal);
    private bool? hasNumbers;
    private (int Offset, int Length) closingWrapper = (-1, 0);

    protected override bool Rewrite()
    {
        if (At == closingWrapper.Offset)
        {
            return Replace(closingWrapper.Length, "");
        }

        if (Last == '\n' && !char.IsWhiteSpace(Text[At]) && RewriteLineStart())
        {
            return true;
        }

        return Text[At] switch
        {
            '<' or '&' => RewriteHtml(),
            '\\' when Rest is [_, '#' or '"', ..] => Keep(2),
            _ => false,
        };
    }

    /// <summary>As in "1. ", "12) " or "a) ".</summary>
    private static int ItemNumberLength(ReadOnlySpan<char> line)
    {
        var afterDigits = line.TrimStart("0123456789");
        var rest = afterDigits.Length < line.Length ? afterDigits : line is [>= 'a' and <= 'z', ')', ..] ? line[1..] : [];
        return rest is ['.' or ')', var blank, ..] && IsBlank(blank) ? line.Length - rest.Length + 1 : 0;
    }

    private bool RewriteLineStart()
    {
        var line = Text.AsSpan(At..Source.LineEnd(At)).TrimEnd();
        if (line.StartsWith("```") && !line.TrimStart('`').ContainsAnyExceptInRange('a', 'z'))
        {
            return Replace(line.Length, "");
        }

        if (line is ['•' or '◦' or '▪' or '‣' or '\uF0B7' or '⎧' or '⎨' or '⎩' or '⎪', ..]
            || (line is ['*' or '>', var blank, ..] && IsBlank(blank)))
        {
            return Replace(1, "");
        }

        if (line is ['-' or '–', ' ' or '\t', ..])
        {
            return RewriteDash(line);
        }

        return ItemNumberLength(line) is > 0 and int length ? Replace(length, "") : Unwrap(line);
    }

    private bool RewriteDash(ReadOnlySpan<char> line)
    {
        // A sum starts with a length, a number, a bracket or an integer variable.
        bool mayBeMinus = AfterBlanks(line[1..]) is ['|' or '(' or (>= '0' and <= '9'), ..] || line.ContainsAny("|<>≤≥+") || HasNumbers();
        if (!mayBeMinus || AfterBlanks(line[1..]) is ['$' or '\\', ..])
        {
            return Replace(1, "");
        }

        doubts.Warn(Source, At, "'-' is read as a minus sign; if it marks an item of a list, leave it out, and else the space after it");
        return false;
    }

    private bool HasNumbers() => hasNumbers ??= Text.Contains("@int", StringComparison.Ordinal) || SmallNames.MayBeIn(Text);

    private bool Unwrap(ReadOnlySpan<char> line)
    {
        line = line.TrimEnd(".,;");
        foreach (string mark in LineWrappers)
        {
            if (line.Length > 2 * mark.Length && line.StartsWith(mark) && line.EndsWith(mark) && !(mark == "`" && hasBooleans)
                && line[mark.Length..^mark.Length] is var inner && !inner.Contains(mark[0]) && inner.ContainsAny("=<>≠≤≥∈/"))
            {
                closingWrapper = (At + line.Length - mark.Length, mark.Length);
                return Replace(mark.Length, "");
            }
        }

        return false;
    }

    private bool RewriteHtml()
    {
        foreach (var (html, plain) in Html)
        {
            if (Rest.StartsWith(html))
            {
                return Replace(html.Length, plain);
            }
        }

        return false;
    }
}
