using WordEq.Limits;

namespace WordEq.Formats;

/// <summary>Reads a language as papers write it after '∈': {a, b}^* \ {ε}, (ab)^+ a ∪ Σ^3. Spaces only separate.</summary>
internal sealed class SetReader(SourceText source, int start, IReadOnlyList<string> variables)
{
    // Groups are read by recursion. Nobody writes deeper ones by hand.
    private const int MaxDepth = 200;

    private readonly string text = source.Text;
    private readonly int first = start;

    // The first place of each letter without quotes, and of Σ.
    private readonly SortedDictionary<char, int> places = [];
    private int depth;
    private int braces;

    /// <summary>The offset after what has been read.</summary>
    public int End { get; private set; } = start;

    /// <summary>What comes next, after any spaces.</summary>
    private ReadOnlySpan<char> Rest => text.AsSpan(End).TrimStart(" \t\u00A0\u2009\u202F");

    private int NextOffset => text.Length - Rest.Length;

    public Language Read()
    {
        var language = Intersection();
        while (true)
        {
            if (Skip("∪") || Skip("|") || Skip("+"))
            {
                language = Language.Union(language, Intersection());
            }
            else if (Skip("∖") || Skip("-") || Skip("−"))
            {
                language = Language.Intersect(language, Intersection().Complement());
            }
            else
            {
                return language;
            }
        }
    }

    /// <summary>Warns of a letter that was read, if it is more likely a lost power, a label or a sign for the empty word.</summary>
    public void CheckLetters(Doubts doubts)
    {
        // An alphabet of digits counts up from 0 or 1, and a single digit is seldom in one with other letters.
        List<char> digits = [.. places.Keys.Where(char.IsAsciiDigit)];
        char digit = digits is [var only] && places.Count > 1 ? only
            : digits.Find(each => each > '1' && !digits.Contains((char)(each - 1)));
        if (places.TryGetValue(digit, out int place))
        {
            doubts.Warn(source, place, $"{digit} is read as a letter; a power is ^{digit}, the empty word is ε, "
                + $"the number of an equation goes after #, and \"{digit}\" in quotes is the letter");
        }

        if (places.TryGetValue('e', out place) && !places.ContainsKey('d')
            && text.AsSpan(place - 1) is ['{' or ' ' or ',', _, '}' or ',', ..])
        {
            doubts.Warn(source, place, "e is read as a letter; the empty word is ε, and \"e\" in quotes is the letter");
        }
    }

    private static bool StartsOperand(ReadOnlySpan<char> text) =>
        text is [var next, ..] && (char.IsLetterOrDigit(next) || next is '(' or '{' or '"' or '∅');

    private bool Skip(string mark)
    {
        bool found = Rest.StartsWith(mark);
        End = found ? NextOffset + mark.Length : End;
        return found;
    }

    private Language Intersection()
    {
        List<Language> parts = [Concatenation()];
        while (Skip("∩"))
        {
            parts.Add(Concatenation());
        }

        return Language.Intersect(parts);
    }

    private Language Concatenation()
    {
        List<Language> parts = [Repeated()];
        while (Skip("·") || (StartsOperand(Rest) && !IsProseNext()))
        {
            parts.Add(Repeated());
        }

        return Language.Concat(parts);
    }

    /// <summary>A word such as "and" or "where" ends the language.</summary>
    private bool IsProseNext() => depth == 0 && NextOffset > End && Rest is [>= 'a' and <= 'z', > 'e' and <= 'z', ..]
        or [> 'e' and <= 'z', >= 'a' and <= 'z', ..];

    private Language Repeated()
    {
        var operand = Operand();
        if (Rest is [var digit, ..] && TextLexer.Superscripts.Contains(digit))
        {
            return Power(operand, TextLexer.Superscripts);
        }

        if (!Skip("^"))
        {
            return Skip("*") ? operand.Repeat(0) : IsPostfixPlus() && Skip("+") ? operand.Repeat(1) : operand;
        }

        bool hasBraces = Skip("{");
        var repeated = Skip("*") ? operand.Repeat(0) : Skip("+") ? operand.Repeat(1) : Power(operand, "0123456789");
        return !hasBraces || Skip("}") ? repeated : throw source.Error(NextOffset, "expected '}'");
    }

    private Language Power(Language operand, string digits)
    {
        End = NextOffset;
        var written = Rest[..^Rest.TrimStart(digits).Length];
        if (written.IsEmpty)
        {
            throw source.Error(End, "the exponent of a language is *, + or a number; for an unknown one, write X = (ab)^n");
        }

        End += written.Length;
        string number = string.Concat(written.ToArray().Select(digit => (char)('0' + digits.IndexOf(digit))));
        var count = DecimalDigits.Parse(number);
        return operand.Repeat(count, count);
    }

    /// <summary>Between operands it is a union, if it has spaces or the line raises its repetitions.</summary>
    private bool IsPostfixPlus()
    {
        if (Rest is not ['+', .. var after])
        {
            return false;
        }

        if (!StartsOperand(after))
        {
            return NextOffset == End || !StartsOperand(after.TrimStart(' '));
        }

        return text.AsSpan(first..source.LineEnd(End)).Contains('^') ? false
            : throw source.Error(NextOffset, "this '+' has two meanings; write '∪' for a union, or '^+' for a repetition");
    }

    private Language Operand()
    {
        int place = NextOffset;
        if (Skip("(") || Skip("{"))
        {
            return ++depth > MaxDepth ? throw source.Error(place, $"groups nest at most {MaxDepth} deep") : Group(place);
        }

        if (Skip("\""))
        {
            End = Rewriter.LiteralEnd(text, place);
            return End > place + 1 && text[End - 1] == '"' && Rest is not ['"', ..]
                ? Language.Concat(Quoting.Unescape(text.AsSpan((place + 1)..(End - 1))).Select(letter => Language.Constant(letter)))
                : throw source.Error(place, "expected one constant in quotes, with no quote inside");
        }

        if (Skip("Σ"))
        {
            places.TryAdd('Σ', place);
            return Language.AnyLetter;
        }

        return Skip("ε") || Skip("ϵ") ? Language.Concat([])
            : Skip("∅") ? Language.Union([])
            : Letter(place);
    }

    private Language Group(int open)
    {
        bool isSet = text[open] == '{';
        braces += isSet ? 1 : 0;
        List<Language> members = [Read()];
        while (isSet && Skip(","))
        {
            members.Add(Read());
        }

        if (!Skip(isSet ? "}" : ")"))
        {
            throw source.Error(open, $"this {text[open]} is not closed");
        }

        depth--;
        braces -= isSet ? 1 : 0;
        return Language.Union(members);
    }

    private Language Letter(int place)
    {
        char letter = Rest is [var next, ..] ? next : '\n';
        bool mayBeVariable = variables.Any(name => name.Length > 0 && Rest.StartsWith(name)) || (letter is > 'e' and <= 'z' && braces == 0);
        string? obstacle = letter is 'ℕ' or 'ℤ' ? "exponents are natural numbers as they are; for a bound, write n ≥ 0 or n ≥ 1"
            : letter == '…' ? Advice.Ellipsis
            : letter is 'λ' or 'Λ' ? $"the empty word is ε; for the letter, write \"{letter}\" in quotes"
            : mayBeVariable || char.IsUpper(letter)
            ? $"a language has no variables or names, so write X = Y^n for a power, Σ for any letter, and \"{letter}\" for this letter"
            : char.IsLetterOrDigit(letter) ? null
            : "expected a language, such as {a, b}* or a regular expression between slashes";
        End = obstacle is null ? place + 1 : throw source.Error(place, obstacle);
        places.TryAdd(letter, place);
        return Language.Constant(letter);
    }
}
