using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using WordEq.Limits;

namespace WordEq.Formats;

/// <summary>Reads S-expressions one by one, and never past the closing parenthesis, so that it can serve a pipe.</summary>
internal sealed class SExpressionReader(TextReader input, Budget budget)
{
    private const int None = -2;

    // The lists that are open, each with the place of its first item among the items of them all.
    private readonly List<(int FirstItem, int Line, int Column)> open = [];
    private readonly List<SExpression> items = [];

    // The latest text for each hash. Most atoms repeat an earlier one, and share its string.
    private readonly string?[] recent = new string?[128];
    private readonly List<char> token = [];
    private int peeked = None;
    private int line = 1;
    private int column = 1;

    // It waits for the end of the expression, so that the next one can be read.
    private InputException? legacyByte;

    private int Next => peeked == None ? peeked = input.Read() : peeked;

    /// <returns>Null at the end of the input.</returns>
    public SExpression? Read()
    {
        open.Clear();
        items.Clear();
        legacyByte = null;
        while (true)
        {
            budget.Spend(5);
            SkipBlanks();
            if (Next < 0)
            {
                return open.Count == 0 ? null : throw new InputException("this ( is not closed", open[0].Line, open[0].Column);
            }

            SExpression done;
            if (Next == '(')
            {
                open.Add((items.Count, line, column));
                Take();
                continue;
            }

            if (Next == ')')
            {
                var (closeLine, closeColumn) = (line, column);
                Take();
                done = open.Count > 0 ? CloseList() : throw new InputException("unexpected ')'", closeLine, closeColumn);
            }
            else
            {
                done = ReadAtom();
            }

            if (open.Count == 0)
            {
                return legacyByte is null ? done : throw legacyByte.InDoubt(!SmtLibParser.IsDialogue(done.Head));
            }

            items.Add(done);
        }
    }

    private static bool IsBlank(int unit) => unit >= 0 && (char.IsWhiteSpace((char)unit) || unit == '\uFEFF');

    private void NoteLegacyByte() =>
        legacyByte ??= new("this byte is not UTF-8; the input may be in a legacy code page, so save it as UTF-8", line, column);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private char Take(bool inComment = false)
    {
        char unit = (char)Next;
        if (unit == SourceText.LegacyByte && !inComment)
        {
            NoteLegacyByte();
        }

        (line, column) = unit == '\n' ? (line + 1, 1) : (line, column + 1);
        peeked = None;
        return unit;
    }

    private void SkipBlanks()
    {
        for (bool inComment = false; Next >= 0 && (inComment || Next == ';' || IsBlank(Next));)
        {
            inComment = Take(inComment) switch { ';' => true, '\n' or '\r' => false, _ => inComment };
        }
    }

    private SExpression CloseList()
    {
        var (first, startLine, startColumn) = open[^1];
        var list = new SExpression(SExpressionKind.List, "", startLine, startColumn) { Items = items[first..] };
        open.RemoveAt(open.Count - 1);
        items.RemoveRange(first, items.Count - first);
        return list;
    }

    private string TokenText()
    {
        ReadOnlySpan<char> units = CollectionsMarshal.AsSpan(token);
        ref string? text = ref recent[(uint)Hashes.Of(units) % recent.Length];
        return text is not null && units.SequenceEqual(text) ? text : text = new(units);
    }

    private SExpression ReadAtom()
    {
        var (startLine, startColumn) = (line, column);
        token.Clear();
        if (Next is '"' or '|')
        {
            char quote = Take();
            while (true)
            {
                char unit = Next >= 0 ? Take() : throw new InputException($"this {quote} is not closed", startLine, startColumn);
                if (unit == quote && (quote == '|' || Next != '"'))
                {
                    var quoted = quote == '"' ? SExpressionKind.String : SExpressionKind.Symbol;
                    return new(quoted, TokenText(), startLine, startColumn) { HasBars = quote == '|' };
                }

                token.Add(unit == quote ? Take() : unit);
            }
        }

        while (Next is >= 0 and not ('(' or ')' or '"' or '|' or ';') && !IsBlank(Next))
        {
            token.Add(Take());
        }

        string text = TokenText();
        var kind = text[0] switch
        {
            ':' => SExpressionKind.Keyword,
            >= '0' and <= '9' when !text.AsSpan().ContainsAnyExceptInRange('0', '9') => SExpressionKind.Numeral,
            '#' or (>= '0' and <= '9') => SExpressionKind.OtherNumber,
            _ => SExpressionKind.Symbol,
        };
        return new(kind, text, startLine, startColumn);
    }
}
