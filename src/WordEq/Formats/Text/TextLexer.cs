using System.Globalization;
using System.Text;

namespace WordEq.Formats;

/// <summary>Splits the text format into tokens, one statement at a time.</summary>
internal sealed class TextLexer(SourceText source, ReadOptions options)
{
    private const string Subscripts = "₀₁₂₃₄₅₆₇₈₉";
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private readonly string text = source.Text;
    private readonly string[]? declared =
        options.Variables?.Where(name => name.Length > 0).OrderByDescending(name => name.Length).ToArray();
    private int at;

    public bool AtEnd => at >= text.Length;

    /// <summary>The first name that ends in digits written right after a capital, such as X1.</summary>
    public Token? NumberedName { get; private set; }

    private char Next => at < text.Length ? text[at] : '\n';

    /// <summary>The tokens up to the next comma, semicolon, or line end outside brackets, which comes last as a stop.</summary>
    public List<Token> ReadStatement()
    {
        var tokens = new List<Token>();
        var openBrackets = new Stack<int>();
        bool followsLineEnd = false;
        while (true)
        {
            var token = ReadToken();
            if (token.Kind == TokenKind.Stop && openBrackets.TryPeek(out int open))
            {
                RequireNextLine(open, token);
                followsLineEnd = true;
                continue;
            }

            tokens.Add(token with { FollowsLineEnd = followsLineEnd });
            followsLineEnd = false;
            if (token.Kind == TokenKind.Stop)
            {
                return tokens;
            }

            if (token.IsMark("("))
            {
                openBrackets.Push(token.Start);
            }
            else if (token.IsMark(")"))
            {
                openBrackets.TryPop(out _);
            }
        }
    }

    private static bool IsAccent(char unit) => char.GetUnicodeCategory(unit) == UnicodeCategory.NonSpacingMark;

    private void RequireNextLine(int openBracket, Token stop)
    {
        if (stop.Start < text.Length && text[stop.Start] != '\n')
        {
            throw source.Error(
                openBracket, $"this ( is not closed before the next '{text[stop.Start]}'; inside brackets, join constraints with 'and'");
        }

        if (AtEnd)
        {
            throw source.Error(openBracket, "this ( is not closed");
        }
    }

    private Token ReadToken()
    {
        while (Next != '\n' && (char.IsWhiteSpace(Next) || Next is '\u200B' or '\uFEFF'))
        {
            at++;
        }

        at = Next == '#' ? source.LineEnd(at) : at;
        int start = at;
        var (kind, value) = Read();
        return new(kind, value, start, at);
    }

    private (TokenKind, string) Read()
    {
        int start = at;
        if (MembershipSign() is { } sign)
        {
            return (TokenKind.Membership, sign);
        }

        if (DeclaredName() is { } name)
        {
            at += name.Length;
            return (TokenKind.Variable, name);
        }

        while (ConstantLength() is > 0 and int length)
        {
            at += length;
        }

        if (at > start)
        {
            return (TokenKind.Letters, text[start..at]);
        }

        if (char.IsAsciiDigit(Next) || Superscripts.Contains(Next))
        {
            return char.IsAsciiDigit(Next) ? (TokenKind.Digits, Digits("0123456789")) : (TokenKind.Exponent, Digits(Superscripts));
        }

        char first = Next;
        at++;
        return first switch
        {
            '\n' or ',' or ';' => (TokenKind.Stop, ""),
            '"' => (TokenKind.Quoted, Enclosed('"')),
            '“' => (TokenKind.Quoted, Enclosed('”')),
            '`' => (TokenKind.Variable, Enclosed('`')),
            'ε' or 'ϵ' => (TokenKind.Quoted, ""),
            '^' => (TokenKind.Exponent, Exponent()),
            '@' => (TokenKind.Directive, While(char.IsAsciiLetterLower)),
            '¬' => (TokenKind.Connective, "not"),
            '∧' => (TokenKind.Connective, "and"),
            '∨' => (TokenKind.Connective, "or"),
            '⇒' or '→' or '⟹' => (TokenKind.Connective, "=>"),
            '⇔' or '↔' or '⟺' => (TokenKind.Connective, "<=>"),
            '=' when Skip('>') || Skip("=>") => (TokenKind.Connective, "=>"),
            '<' when Skip("=>") => (TokenKind.Connective, "<=>"),
            '-' when Next == '>' => throw source.Error(start, "'->' is no operator; write '=>'"),
            '=' when Skip('=') => (TokenKind.Relation, "="),
            '=' or '≐' => (TokenKind.Relation, "="),
            '<' or '>' => (TokenKind.Relation, Skip('=') ? $"{first}=" : $"{first}"),
            '!' when Skip('=') => (TokenKind.Relation, "!="),
            '≠' => (TokenKind.Relation, "!="),
            '≤' or '⩽' => (TokenKind.Relation, "<="),
            '≥' or '⩾' => (TokenKind.Relation, ">="),
            '(' or ')' or '|' or '+' or '-' or '*' => (TokenKind.Mark, $"{first}"),
            '−' or '–' => (TokenKind.Mark, "-"),
            '·' or '⋅' => (TokenKind.Mark, "·"),
            '∈' or '∉' => (TokenKind.Membership, first == '∈' ? "in" : "not in"),
            '/' => (TokenKind.Regex, Regex(start)),
            '&' or '!' or '~' => throw source.Error(
                start,
                $"unexpected '{first}'; the operator is '{(first == '&' ? "and" : "not")}', and to use it as a letter, put it in quotes"),
            _ when char.IsUpper(first) => (TokenKind.Variable, Name(first, start)),
            _ when IsAccent(first) => throw source.Error(
                start, $"U+{(int)first:X4} is a decomposed accent; write the accented letter as one character (Unicode NFC)"),
            _ => throw source.Error(
                start,
                char.IsControl(first) || char.IsSurrogate(first) ? $"unexpected character U+{(int)first:X4}"
                    : $"unexpected '{first}'; to use it as a letter, put it in quotes"),
        };
    }

    /// <summary>These words are letters, unless a slash follows.</summary>
    private string? MembershipSign()
    {
        var rest = text.AsSpan(Math.Min(at, text.Length));
        bool isNegated = rest.StartsWith("not") && AfterBlanks(rest[3..]).Length < rest.Length - 3;
        rest = isNegated ? AfterBlanks(rest[3..]) : rest;
        if (!rest.StartsWith("in") || !AfterBlanks(rest[2..]).StartsWith('/'))
        {
            return null;
        }

        at = text.Length - rest.Length + 2;
        return isNegated ? "not in" : "in";

        static ReadOnlySpan<char> AfterBlanks(ReadOnlySpan<char> text) => text.TrimStart(" \t\u00A0\u202F");
    }

    private string Regex(int start)
    {
        for (bool inSet = false; inSet || Next != '/'; at++)
        {
            inSet = Next == '[' || (inSet && Next != ']');
            at += Next == '\\' ? 1 : 0;
            if (Next == '\n')
            {
                throw source.Error(start, inSet ? "a [ in this regular expression is not closed" : "this / is not closed");
            }
        }

        return text[(start + 1)..at++];
    }

    private string? DeclaredName()
    {
        foreach (string name in declared ?? [])
        {
            if (text.AsSpan(Math.Min(at, text.Length)).StartsWith(name))
            {
                return name;
            }
        }

        return null;
    }

    private int ConstantLength() =>
        !AtEnd && Rune.TryGetRuneAt(text, at, out var rune) && Rune.IsLetter(rune) && rune.Value is not ('ε' or 'ϵ')
        && rune.Value <= Term.MaxLetter && Rune.GetUnicodeCategory(rune) != UnicodeCategory.ModifierLetter
        && (declared is null ? !Rune.IsUpper(rune) : DeclaredName() is null)
            ? rune.Utf16SequenceLength
            : 0;

    private bool Skip(char expected)
    {
        bool found = Next == expected;
        at += found ? 1 : 0;
        return found;
    }

    private bool Skip(string expected)
    {
        bool found = text.AsSpan(at).StartsWith(expected);
        at += found ? expected.Length : 0;
        return found;
    }

    private string While(Func<char, bool> belongs)
    {
        int start = at;
        while (belongs(Next))
        {
            at++;
        }

        return text[start..at];
    }

    private string Digits(string digits) =>
        digits.Contains(Next) ? string.Concat(While(digits.Contains).Select(digit => (char)('0' + digits.IndexOf(digit)))) : "";

    private string Exponent()
    {
        bool braced = Skip('{');
        string digits = While(char.IsAsciiDigit);
        return digits.Length == 0 ? throw source.Error(at, "expected a number after '^'")
            : braced && !Skip('}') ? throw source.Error(at, "expected '}'")
            : digits;
    }

    private string Name(char capital, int start)
    {
        string name = capital.ToString();
        if (char.IsAsciiDigit(Next))
        {
            name += While(char.IsAsciiDigit);
            NumberedName ??= new(TokenKind.Variable, name, start, at);
        }
        else if (Skip('_'))
        {
            bool braced = Skip('{');
            string index = braced ? While(char.IsLetterOrDigit) : char.IsLetter(Next) ? $"{text[at++]}" : While(char.IsAsciiDigit);
            name += index.Length == 0 ? throw source.Error(at, "expected an index after '_'")
                : braced && !Skip('}') ? throw source.Error(at, "expected '}'")
                : $"_{index}";
        }
        else
        {
            name += Digits(Subscripts);
        }

        while (Skip('\'') || Skip('′') || Skip('’'))
        {
            name += '\'';
        }

        return name;
    }

    private string Enclosed(char close)
    {
        var content = new StringBuilder();
        for (int start = at - 1; ; at++)
        {
            if (Next == '\n')
            {
                throw source.Error(start, $"this {text[start]} is not closed on its line");
            }

            if (Skip(close) && Next != close)
            {
                return content.ToString();
            }

            if (IsAccent(Next))
            {
                options.Warning?.Invoke(source.Warning(at, $"the decomposed accent U+{(int)Next:X4} counts as a letter of its own"));
            }

            content.Append(Next);
        }
    }
}
