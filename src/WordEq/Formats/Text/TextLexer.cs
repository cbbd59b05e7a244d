using System.Globalization;
using System.Text;

namespace WordEq.Formats;

/// <summary>Splits the text format into tokens, one statement at a time.</summary>
internal sealed class TextLexer(SourceText source, ReadOptions options, Doubts doubts)
{
    public const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    // Room for this many spares most statements the copying.
    private const int UsualTokens = 16;

    private const string Subscripts = "₀₁₂₃₄₅₆₇₈₉";

    private readonly string text = source.Text;
    private readonly string[]? declared =
        options.Variables?.Where(name => name.Length > 0).OrderByDescending(name => name.Length).ToArray();
    private int at;
    private bool isInExponent;
    private bool followsMembership;

    public bool AtEnd => at >= text.Length;

    /// <summary>The first name that ends in digits written right after a capital, such as X1.</summary>
    public Token? NumberedName { get; private set; }

    private char Next => at < text.Length ? text[at] : '\n';

    /// <summary>The tokens up to the next comma, semicolon, or line end outside brackets, which comes last as a stop.</summary>
    public List<Token> ReadStatement()
    {
        var tokens = new List<Token>(Math.Min(text.Length - at, UsualTokens) + 1);
        var openBrackets = new Stack<int>();
        bool followsLineEnd = false;
        while (true)
        {
            var token = ReadToken(startsStatement: tokens.Count == 0);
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

    /// <summary>Whether the caret at this offset has just a number after it, as in ^12 or ^{12}.</summary>
    public static bool HasNumberAfter(string text, int caret)
    {
        var rest = text.AsSpan(caret + 1);
        return rest is [>= '0' and <= '9', ..] || (rest is ['{', >= '0' and <= '9', ..] && rest[1..].TrimStart("0123456789") is ['}', ..]);
    }

    private static bool IsAccent(char unit) => char.GetUnicodeCategory(unit) == UnicodeCategory.NonSpacingMark;

    private void RequireNextLine(int openBracket, Token stop)
    {
        if (stop.Start < text.Length && text[stop.Start] != '\n')
        {
            throw source.Error(
                openBracket,
                $"this ( is not closed before the next '{text[stop.Start]}'; inside brackets, join constraints with 'and'"
                + (openBracket > 0 && char.IsLetter(text[openBracket - 1]) ? "; there are no functions" : ""));
        }

        if (AtEnd)
        {
            throw source.Error(openBracket, "this ( is not closed");
        }
    }

    private void SkipBlanks()
    {
        while (Next != '\n' && (char.IsWhiteSpace(Next) || Next is '\u200B' or '\uFEFF'))
        {
            at++;
        }

        if (Next == '#' && text.AsSpan(at + 1) is ['_', not '_', ..] or [not ' ', '(', >= 'A' and <= 'Z', ')', ..])
        {
            doubts.Warn(source, at, "'#' starts a comment, so the rest of the line is not read; the count of a letter is |X|_a");
        }

        at = Next == '#' ? source.LineEnd(at) : at;
    }

    private Token ReadToken(bool startsStatement = false)
    {
        SkipBlanks();
        int start = at;
        if (startsStatement && Next == 'f' && QuantifierClause.At(text, at) is { } quantifier)
        {
            at = quantifier.End;
            return quantifier;
        }

        if (followsMembership)
        {
            followsMembership = false;
            return ReadLanguage();
        }

        if (Next == '^' && !HasNumberAfter(text, at))
        {
            var sum = ExponentSum();
            return new(TokenKind.Exponent, "", start, at) { Inner = [.. sum, new(TokenKind.Stop, "", at, at)] };
        }

        var (kind, value) = Read();
        source.RefuseLegacyBytes(start, at);
        followsMembership = kind == TokenKind.Membership;
        return new(kind, value, start, at);
    }

    private Token ReadLanguage()
    {
        int start = at;
        var set = new SetReader(source, start, declared ?? []);
        var language = Skip('/') ? null : set.Read();
        set.CheckLetters(doubts);
        at = Math.Max(at, set.End);
        string regex = language is null ? Regex(start) : "";
        source.RefuseLegacyBytes(start, at);
        return new(TokenKind.Regex, regex, start, at) { Set = language };
    }

    /// <summary>What follows a caret: a name, or a sum in brackets. A name that is no variable stays letters.</summary>
    private List<Token> ExponentSum()
    {
        if (isInExponent)
        {
            throw source.Error(at, "a power inside an exponent needs a number after '^'");
        }

        if (Advice.ForExponent(text.AsSpan(at + 1)) is { } obstacle)
        {
            throw source.Error(at, obstacle);
        }

        int open = ++at;
        isInExponent = true;
        List<Token> sum = Skip('(') ? TokensUpTo(')', open) : Skip('{') ? TokensUpTo('}', open) : [ExponentName()];
        isInExponent = false;
        return sum;
    }

    private List<Token> TokensUpTo(char close, int open)
    {
        var tokens = new List<Token>();
        for (int depth = 0; ;)
        {
            SkipBlanks();
            if (depth == 0 && Skip(close))
            {
                return tokens;
            }

            var token = ConstantLength() > 0 ? ExponentName() : ReadToken();
            tokens.Add(token.IsInSide ? token : throw source.Error(open, $"this {text[open]} is not closed"));
            depth += token.IsMark("(") ? 1 : token.IsMark(")") ? -1 : 0;
        }
    }

    private Token ExponentName()
    {
        int start = at;
        if (ConstantLength() == 0)
        {
            return DeclaredName() is not null || char.IsUpper(Next) || Next == '`' ? ReadToken()
                : throw source.Error(at, "expected a number, a name or a sum in brackets after '^'");
        }

        at += ConstantLength();
        bool isNumbered = While(char.IsAsciiDigit).Length > 0;
        var name = new Token(TokenKind.Letters, text[start..at], start, at);
        NumberedName ??= isNumbered ? name : null;
        if (ConstantLength() is > 0 and int length)
        {
            string letter = text.Substring(at, length);
            throw source.Error(
                start,
                $"'{name.Value}{letter}' is ambiguous in an exponent; "
                + $"write '^{name.Value} {letter}' for a power and a letter, or '^({name.Value}·{letter})' for a product");
        }

        return name;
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

        if (text.AsSpan(at).StartsWith("->"))
        {
            throw source.Error(start, "'->' is no operator; write '=>'");
        }

        if (Signs.At(text.AsSpan(at)) is { } known)
        {
            at += known.Spelling.Length;
            return (known.Kind, known.Value);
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
            '_' when start > 0 && text[start - 1] == '|' => (TokenKind.CountedLetter, CountedLetter()),
            '^' => (TokenKind.Exponent, Exponent()),
            '@' => (TokenKind.Directive, While(char.IsAsciiLetterLower)),
            _ when char.IsUpper(first) => (TokenKind.Variable, Name(first, start)),
            _ => throw source.Error(start, Advice.ForCharacter(source, start)),
        };
    }

    /// <summary>These words are letters, unless a slash or a set follows.</summary>
    private string? MembershipSign()
    {
        var rest = text.AsSpan(Math.Min(at, text.Length));
        bool isNegated = rest.StartsWith("not") && AfterBlanks(rest[3..]).Length < rest.Length - 3;
        rest = isNegated ? AfterBlanks(rest[3..]) : rest;
        if (!rest.StartsWith("in") || AfterBlanks(rest[2..]) is not (['/' or '{', ..] or ['Σ', '*' or '^' or '+', ..]))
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
        at += braced ? 1 : 0;
        return digits;
    }

    /// <summary>What follows the underscore, perhaps in braces. That it is one letter is checked later.</summary>
    private string CountedLetter()
    {
        bool braced = Skip('{');
        int start = at;
        string? quoted = Skip('"') ? Enclosed('"') : null;
        while (quoted is null && (char.IsAsciiDigit(Next) ? 1 : ConstantLength()) is > 0 and int length)
        {
            at += length;
        }

        if (at == start)
        {
            throw source.Error(at, "expected the letter to count, as in |X|_a; a capital or a sign goes in quotes, as in |X|_\"A\"");
        }

        string letters = quoted ?? text[start..at];
        return !braced || Skip('}') ? letters : throw source.Error(at, "expected '}'; one letter is counted, as in |X|_a + |X|_b");
    }

    private string Name(char capital, int start)
    {
        string name = capital.ToString();
        string primes = Primes();
        if (primes == "" && char.IsAsciiDigit(Next))
        {
            name += While(char.IsAsciiDigit);
            NumberedName ??= new(TokenKind.Variable, name, start, at);
        }
        else if (Skip('_'))
        {
            bool braced = Skip('{');
            string index = braced ? While(char.IsLetterOrDigit) : char.IsLetter(Next) ? $"{text[at++]}" : While(char.IsAsciiDigit);
            name += index.Length == 0 ? throw source.Error(at, "expected an index after '_'")
                : braced && !Skip('}') ? throw source.Error(at, "expected '}'; an index is a part of a name, with letters and digits only")
                : $"_{index}";
        }
        else
        {
            name += Digits(Subscripts);
        }

        return name + primes + Primes();
    }

    private string Primes() => new('\'', While(unit => unit is '\'' or '′' or '’').Length);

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

            if (TypographyRewriter.IsInvisible(Next) || Next is '\u200B' or '\uFEFF' or '\u00A0')
            {
                doubts.Warn(source, at, $"the invisible U+{(int)Next:X4} counts as a letter; if it is meant, write \\u{{{(int)Next:x}}}");
            }

            content.Append(Next);
        }
    }
}
