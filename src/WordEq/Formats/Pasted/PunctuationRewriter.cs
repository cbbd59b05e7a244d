using WordEq.Words;

namespace WordEq.Formats;

/// <summary>
/// Takes off the full stops and the equation numbers that cannot be anything else, and spells len(X), X**2, indices and listed alphabets as
/// the lexer takes them.
/// </summary>
internal sealed class PunctuationRewriter(SourceText source, IReadOnlyList<string> names) : Rewriter(source)
{
    private static readonly string[] LengthFunctions = ["len(", "length(", "strlen(", "Len(", "Length("];

    private readonly bool hasBooleans = source.Text.Contains("@bool", StringComparison.Ordinal);

    // For each open bracket, whether it is that of such a function.
    private readonly Stack<bool> brackets = [];

    protected override bool Rewrite() => Text[At] switch
    {
        '.' or '·' or '⋅' => RewriteDot(),
        '(' or '[' => DropLabel() || (Text[At] == '(' && Open(isLength: false)),
        ')' => brackets.TryPop(out bool isLength) && isLength && Replace(1, "|"),
        '*' => Rest.StartsWith("**") && Last != '\n' && ReplaceUpTo(AfterBlanks(Rest[2..]), "^"),
        '_' => RewriteIndex(),
        '@' => Rest.StartsWith("@alphabet") && RewriteAlphabet(Rest["@alphabet".Length..]),
        'Σ' => (StartsStatement || FollowsGap) && AfterBlanks(Rest[1..]) is ['=', .. var set] && AfterBlanks(set) is ['{', ..]
            && RewriteAlphabet(set),
        'l' or 'L' or 's' when !char.IsLetter(Previous) => Rest.StartsWith("s.t.") ? Replace("s.t.".Length, ",") : RewriteLength(),
        _ => false,
    };

    /// <summary>As in 3, 2.1, 4a, 5', E1, ii or *.</summary>
    private static bool IsLabel(ReadOnlySpan<char> text)
    {
        var number = text is [>= 'A' and <= 'E', .. var afterCapital] ? afterCapital : text;
        var suffix = number.TrimStart("0123456789.");
        return number.ContainsAnyInRange('0', '9') ? suffix.TrimEnd('\'') is [] or [>= 'a' and <= 'z']
            : text is [>= 'a' and <= 'e' or >= 'A' and <= 'E'] || (text.Length > 0 && !text.ContainsAnyExcept("ivxIV*†‡"));
    }

    private bool Open(bool isLength)
    {
        brackets.Push(isLength);
        return false;
    }

    private bool RewriteDot()
    {
        var rest = AfterBlanks(Rest[1..]);
        if (rest is ['.' or '·' or '⋅', .. var further] && (Text[At] == '.' || AfterBlanks(further) is ['.' or '·' or '⋅', ..]))
        {
            throw Source.Error(At, Advice.Ellipsis);
        }

        if (Text[At] != '.' || Rest is [_, '=', ..])
        {
            return false;
        }

        if (char.IsAsciiDigit(Previous) && Rest is [_, >= '0' and <= '9', ..])
        {
            throw Source.Error(At, "numbers are whole; write letters side by side, and a dot that is a letter in quotes");
        }

        bool endsSentence = EndsLine(Rest[1..]) || rest is [',' or ';', ..]
            || (char.IsWhiteSpace(Rest[1]) && (!IsBlank(Previous) || FollowsGap || Gap.Strength(Rest[1]) > 0));
        return endsSentence && Replace(1, Gap.Break);
    }

    /// <summary>One that could be a part of a word stays, and gets a warning later.</summary>
    private bool DropLabel()
    {
        int close = Nearby.IndexOf(Text[At] == '(' ? ')' : ']');
        if (close < 0 || brackets.Count > 0 || FollowsRelation || !IsLabel(Rest[1..close]))
        {
            return false;
        }

        var rest = Rest[(close + 1)..];
        var blanks = rest[..^AfterBlanks(rest).Length];
        bool precedesGap = blanks.ToArray().Any(unit => Gap.Strength(unit) > 0);
        bool isNoWord = Text[At] == '[' || Rest[1..close] is ['*' or '†' or '‡', ..] or [_, .., '.', _] or [_, .., '.', _, _]
            or [>= '0' and <= '9', .., '\''];
        bool isLast = EndsLine(rest) || (precedesGap && Signs.At(AfterBlanks(rest)) is not { Kind: TokenKind.Relation })
            || AfterBlanks(rest) is [',' or ';' or '.', ..];
        bool isApart = StartsStatement ? isLast || (isNoWord && blanks.Length > 0)
            : isLast && (FollowsGap || (isNoWord && IsBlank(Previous)));

        if (isApart && !Rest[1..close].ContainsAnyExceptInRange('0', '9') && FollowsCongruence())
        {
            throw Source.Error(At, $"after '≡' this may be a modulus, and {Advice.Remainder}; if it numbers the equation, leave it out");
        }

        // A Boolean variable may stand alone in brackets.
        return isApart && !(char.IsLetter(Text[At + 1]) && hasBooleans) && Replace(close + 1, " ");
    }

    /// <summary>Whether the statement so far ends in '≡' and a number or a length.</summary>
    private bool FollowsCongruence() => (char.IsAsciiDigit(Last) || Last == '|')
        && Text.AsSpan(0, At).LastIndexOfAny("≡≢=<>≤≥,;\n") is >= 0 and int sign && Text[sign] is '≡' or '≢';

    private bool RewriteLength()
    {
        string? function = Array.Find(LengthFunctions, each => Rest.StartsWith(each));
        if (function is null || !HasWordArgument(Nearby[function.Length..])
            || names.Any(name => name.Length > 0 && function.StartsWith(name, StringComparison.Ordinal)))
        {
            return false;
        }

        Open(isLength: true);
        return Replace(function.Length, "|");
    }

    /// <summary>Whether what follows the bracket has a variable or quotes, and no more of a word comes after the closing one.</summary>
    private bool HasWordArgument(ReadOnlySpan<char> text)
    {
        int end = 0;
        for (int depth = 1; depth > 0 && end < text.Length; end++)
        {
            depth += text[end] == '(' ? 1 : text[end] == ')' ? -1 : 0;
        }

        string argument = new(text[..end]);
        bool goesOn = text[end..] is [var next, ..] && (char.IsLetterOrDigit(next) || next is '(' or '^' or '"');
        return !goesOn && (argument.Any(unit => char.IsUpper(unit) || unit is '"' or '`') || names.Any(argument.Contains));
    }

    /// <summary>The lexer takes an index only in braces after a capital, so X_(1), |X|_{a} and x_{1} lose their brackets.</summary>
    private bool RewriteIndex()
    {
        if (Nearby is [_, '(', .. var inner] && inner.IndexOf(')') is > 0 and int length
            && !inner[..length].ContainsAnyExceptInRange('0', '9'))
        {
            return Replace(length + 3, $"_{inner[..length]}{(inner[length..] is [_, >= '0' and <= '9', ..] ? " " : "")}");
        }

        var index = Nearby is [_, '{', .. var rest] && rest.IndexOf('}') is > 0 and int close ? rest[..close] : [];
        bool isSimple = index.Length == 1 || (index.Length > 1 && !index.ContainsAnyExceptInRange('0', '9') && Previous != '|');
        if (!isSimple || char.IsUpper(Previous) || names.Any(name => name.Contains('{')))
        {
            return false;
        }

        bool needsSpace = Rest[(index.Length + 3)..] is [var next, ..] && char.IsLetterOrDigit(next);
        return Replace(index.Length + 3, $"_{index}{(needsSpace ? " " : "")}");
    }

    private bool RewriteAlphabet(ReadOnlySpan<char> rest) => AlphabetList.Take(ref rest) is { } letters
        && ReplaceUpTo(rest, $"@alphabet {Quoting.Quote(CodePoints.Of(letters))}{(EndsLine(rest) ? "" : ";")}");
}
