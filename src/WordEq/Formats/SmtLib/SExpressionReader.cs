using System.Text;
using WordEq.Limits;

namespace WordEq.Formats;

/// <summary>Reads S-expressions one by one, and never past the closing parenthesis, so that it can serve a pipe.</summary>
internal sealed class SExpressionReader(TextReader input, Budget budget)
{
    private const int None = -2;

    private readonly StringBuilder token = new();
    private int peeked = None;
    private int line = 1;
    private int column = 1;

    // It waits for the end of the expression, so that the next one can be read.
    private InputException? legacyByte;

    private int Next => peeked == None ? peeked = input.Read() : peeked;

    /// <returns>Null at the end of the input.</returns>
    public SExpression? Read()
    {
        var open = new Stack<SExpression>();
        legacyByte = null;
        while (true)
        {
            budget.Spend(5);
            SkipBlanks();
            if (Next < 0)
            {
                return open.Count == 0 ? null : throw open.Last().Error("this ( is not closed");
            }

            SExpression done;
            if (Next == '(')
            {
                open.Push(new(SExpressionKind.List, "", line, column));
                Take();
                continue;
            }

            if (Next == ')')
            {
                var (closeLine, closeColumn) = (line, column);
                Take();
                done = open.Count > 0 ? open.Pop() : throw new InputException("unexpected ')'", closeLine, closeColumn);
            }
            else
            {
                done = ReadAtom();
            }

            if (open.Count == 0)
            {
                return legacyByte is null ? done : throw legacyByte.InDoubt(!SmtLibParser.IsDialogue(done.Head));
            }

            open.Peek().Items.Add(done);
        }
    }

    private static bool IsBlank(int unit) => unit >= 0 && (char.IsWhiteSpace((char)unit) || unit == '\uFEFF');

    private char Take(bool inComment = false)
    {
        char unit = (char)Next;
        if (unit == SourceText.LegacyByte && !inComment)
        {
            legacyByte ??= new("this byte is not UTF-8; the input may be in a legacy code page, so save it as UTF-8", line, column);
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
                    return new(quoted, token.ToString(), startLine, startColumn) { HasBars = quote == '|' };
                }

                token.Append(unit == quote ? Take() : unit);
            }
        }

        while (Next is >= 0 and not ('(' or ')' or '"' or '|' or ';') && !IsBlank(Next))
        {
            token.Append(Take());
        }

        string text = token.ToString();
        var kind = text[0] == ':' ? SExpressionKind.Keyword
            : !text.AsSpan().ContainsAnyExceptInRange('0', '9') ? SExpressionKind.Numeral
            : text[0] == '#' || char.IsAsciiDigit(text[0]) ? SExpressionKind.OtherNumber
            : SExpressionKind.Symbol;
        return new(kind, text, startLine, startColumn);
    }
}
