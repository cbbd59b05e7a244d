namespace WordEq.Formats;

/// <summary>Turns the mathematics of LaTeX into the text format. What parts formulas, or may do so, becomes a <see cref="Gap"/>.</summary>
internal sealed class LatexRewriter(SourceText source, Doubts doubts) : Rewriter(source)
{
    // Without a command or a dollar, the marks % & ~ { } are most likely not meant as in LaTeX.
    private readonly bool isLatex = HasCommand(source.Text);
    private readonly TypeFaces faces = new(source, doubts);

    // For each open brace, what its partner becomes and the type inside.
    private readonly Stack<(string Closing, string Face)> groups = [];
    private int displays;
    private bool isInDollars;

    private string Face => groups.TryPeek(out var group) ? group.Face : "";

    private bool IsInScript => Previous is '^' or '_';

    private bool IsConnective => Rest is [_, '/', ..] || (Previous == '/' && Rest is [_, ' ' or '(', ..]);

    protected override bool Rewrite() => Text[At] switch
    {
        '\\' => !IsConnective && RewriteCommand(),
        '$' => RewriteDollar(),
        '{' => OpenGroup(),
        '}' => CloseGroup(1),
        '%' when Last == '\n' || (isLatex && !Advice.IsRemainder(Rest)) => Replace(Source.LineEnd(At) - At, ""),
        '&' when isLatex || Last == '=' || AfterBlanks(Rest[1..]) is ['=', ..] => Replace(1, Gap.Wide),
        '~' when isLatex => Rest is not [_, '=', not '~', ..] ? Replace(1, " ")
            : throw Source.Error(At, @"'~=' has two meanings beside LaTeX, where '~' is a space; write \neq, or leave the '~' out"),
        '\n' when displays > 0 || isInDollars => Replace(1, Gap.Wide),
        '#' when displays > 0 && char.IsWhiteSpace(Previous) => Replace(Source.LineEnd(At) - At, ""),
        '#' when displays > 0 || isInDollars => throw Source.Error(At, @"in a formula of LaTeX, the letter # is written \#"),
        '^' when isLatex => NoteScript() || RewriteCaret(),
        '_' when isLatex => NoteScript(),
        var letter => NoteFace(letter),
    };

    private static bool HasCommand(string text)
    {
        for (int at = 0; at < text.Length; at = Math.Max(at + 1, LiteralEnd(text, at)))
        {
            if (text.AsSpan(at) is ['$', ..] or ['\\', not ('/' or ' '), ..])
            {
                return true;
            }
        }

        return false;
    }

    private static string CommandName(ReadOnlySpan<char> afterBackslash)
    {
        int length = 0;
        while (length < afterBackslash.Length && char.IsAsciiLetter(afterBackslash[length]))
        {
            length++;
        }

        return new(afterBackslash[..Math.Max(length, afterBackslash is [< '\u0080', ..] ? 1 : 0)]);
    }

    /// <summary>The length of the group in braces that starts the text; zero if there is none on the line.</summary>
    private static int GroupLength(ReadOnlySpan<char> text)
    {
        for (int at = 0, depth = 0; text is ['{', ..] && at < text.Length && text[at] != '\n'; at++)
        {
            depth += text[at] == '{' ? 1 : text[at] == '}' ? -1 : 0;
            if (depth == 0)
            {
                return at + 1;
            }
        }

        return 0;
    }

    private static ReadOnlySpan<char> AfterOption(ReadOnlySpan<char> text) => text is ['[', ..] ? text[(text.IndexOf(']') + 1)..] : text;

    private static bool StartsPower(ReadOnlySpan<char> text) =>
        AfterBlanks(text) is ['^' or '¹' or '²' or '³' or '⁰' or (>= '⁴' and <= '⁹'), ..];

    /// <summary>Set as text, "and" and "or" cannot be letters.</summary>
    private static string SignOf(ReadOnlySpan<char> word) => word is "and" ? " ∧ " : " ∨ ";

    private bool NoteFace(char letter)
    {
        if (isLatex)
        {
            faces.Note(letter, Face, At);
        }

        return false;
    }

    /// <summary>Without braces LaTeX raises or lowers one character, and the text format all the digits too.</summary>
    private bool NoteScript()
    {
        var script = AfterBlanks(Nearby[1..]);
        if (script is [var first, >= '0' and <= '9', ..] && char.IsAsciiLetterOrDigit(first))
        {
            string whole = new(script[..^script[1..].TrimStart("0123456789").Length]);
            char sign = Text[At];
            doubts.Warn(Source, At, $"all of {whole} is read as belonging to the '{sign}', though LaTeX takes one character; "
                + $"write {sign}{{{whole}}} or {sign}{{{first}}}{whole[1..]}");
        }

        return false;
    }

    private bool RewriteCommand()
    {
        string name = CommandName(Rest[1..]);
        var rest = Rest[(1 + name.Length)..];
        switch (name)
        {
            case "\\" or "newline" or "cr":
                return ReplaceUpTo(AfterOption(rest.TrimStart('*')).TrimStart(), Gap.Break);
            case "[" or "(" or "]" or ")":
                displays = Math.Max(0, displays + (name is "[" or "(" ? 1 : -1));
                return ReplaceUpTo(rest, Gap.Break);
            case "begin" or "end":
                return RewriteEnvironment(name, rest);
            case " " when !isLatex || AfterBlanks(rest) is ['{', ..]:
                return Replace(1, "∖");
            case "{" or "lbrace":
                return OpenBrace(rest);
            case "}" or "rbrace":
                return CloseGroup(1 + name.Length);
            case "tag" or "label" or "hspace" or "vspace" or "phantom" or "hphantom" or "vphantom":
                return ReplaceUpTo(AfterGroup(rest.TrimStart('*')), name == "hspace" ? Gap.Wide : " ");
            case "stackrel" or "overset":
                return ReplaceUpTo(AfterGroup(rest), "");
            case var _ when LatexCommands.IsSize(name):
                return ReplaceUpTo(AfterBlanks(rest) is ['.', .. var afterDot] ? afterDot : rest, "");
            case var _ when LatexCommands.Face(name) is { } face:
                return RewriteFace(name, face, AfterBlanks(rest));
            default:
                string spelling = LatexCommands.Spelling(name) ?? throw Source.Error(At, LatexCommands.Obstacle(name));
                bool bindsNext = name == "not" || AfterBlanks(rest) is ['_', ..];
                return ReplaceUpTo(bindsNext ? AfterBlanks(rest) : rest, Previous is '_' or '{' ? spelling.Trim(' ') : spelling);
        }
    }

    /// <summary>It opens a system or a set. If no \} closes it, the backslash is the difference of sets, as in Σ*\{ε}.</summary>
    private bool OpenBrace(ReadOnlySpan<char> rest)
    {
        bool opensSystem = StartsStatement || rest.TrimStart().StartsWith(@"\begin");
        bool isDifference = Rest[1] == '{' && GroupLength(Nearby[1..]) is > 0 and int length && Rest[length - 1] != '\\';
        groups.Push((opensSystem ? "" : "}", Face));
        return ReplaceUpTo(rest, opensSystem ? "" : isDifference ? "∖{" : "{");
    }

    private ReadOnlySpan<char> AfterGroup(ReadOnlySpan<char> text) => GroupLength(AfterBlanks(text)) is > 0 and int length
        ? AfterBlanks(text)[length..]
        : throw Source.Error(At, "expected an argument in braces after this command");

    private bool RewriteEnvironment(string command, ReadOnlySpan<char> rest)
    {
        var after = AfterGroup(rest);
        var name = rest[..^after.Length].Trim("{}* ");
        if (command == "begin" && FollowsRelation)
        {
            throw Source.Error(At, "a value cannot be given by cases; write a formula, as in (X = a and Y = b) or (X = b and Y = a)");
        }

        if (command == "begin" && name is "array" or "alignat" or "alignedat")
        {
            after = AfterGroup(AfterOption(after));
        }

        displays = Math.Max(0, displays + (command == "begin" ? 1 : -1));
        return ReplaceUpTo(after, ";");
    }

    private bool RewriteFace(string command, string face, ReadOnlySpan<char> argument)
    {
        var content = GroupLength(argument[..Math.Min(argument.Length, Nearby.Length)]) is > 0 and int end ? argument[1..(end - 1)] : [];
        if (command == "mathbb" && (content.IsEmpty ? argument : content) is ['N' or 'Z', ..] set)
        {
            return ReplaceUpTo(argument[(content.IsEmpty ? 1 : content.Length + 2)..], set[0] == 'N' ? "ℕ" : "ℤ");
        }

        if (argument is not ['{', ..])
        {
            return ReplaceUpTo(argument, "");
        }

        if (face == "typewriter" && content.ContainsAnyInRange('A', 'Z') && !content.Contains('='))
        {
            doubts.Warn(Source, At, "a capital in typewriter type is read as a variable; for a letter, write it in quotes, as in \"A\"");
        }

        var after = content.IsEmpty ? [] : argument[(content.Length + 2)..];
        if (content.Trim() is "and" or "or" && !StartsStatement && !IsInScript)
        {
            return ReplaceUpTo(after, SignOf(content.Trim()));
        }

        if (content.Length > 1 && !content.ContainsAny(@"\_()") && StartsPower(after))
        {
            doubts.Warn(Source, At, $"the power is read as belonging to the last symbol of '{content}' only, as it is printed; "
                + "for a power of all of them, put brackets around");
        }

        bool isProse = content.Trim() is "and" or "or" or "not";
        string opening = IsInScript ? "{" : isProse || StartsWithDigit(argument[1..]) ? " " : "";
        groups.Push((IsInScript ? "}" : isProse ? " " : "", face));
        return ReplaceUpTo(argument[1..], opening);
    }

    /// <summary>Then dropping what comes before would make it a part of a name or a number: X{1} is not X1.</summary>
    private bool StartsWithDigit(ReadOnlySpan<char> text) => text is [>= '0' and <= '9', ..] && char.IsLetterOrDigit(Previous);

    private bool OpenGroup()
    {
        var group = Nearby[..GroupLength(Nearby)];
        if (AfterBlanks(Rest[1..]).StartsWith(@"\displaystyle") && Text.AsSpan(0, At).TrimEnd(' ') is [.., not ('\n' or ',' or ';')])
        {
            throw Source.Error(At, "a formula copied from Wikipedia comes twice, as shown and as {\\displaystyle …}; keep one of them");
        }

        bool isSet = !StartsStatement && (Last is '∈' or '∉' || (group.Contains(',') && !group.Contains('=')));
        bool stays = IsInScript || isSet || !(isLatex || StartsStatement);
        bool isBase = !stays && group.Length > 0 && (Rest[group.Length..] is ['*', ..] || StartsPower(Rest[group.Length..]));
        groups.Push((stays ? "}" : isBase ? ")" : "", Face));
        return stays ? Keep(1) : Replace(1, isBase ? "(" : StartsWithDigit(Rest[1..]) ? " " : "");
    }

    private bool CloseGroup(int length)
    {
        string closing = groups.TryPop(out var group) ? group.Closing : "}";
        return Replace(length, closing == "" && StartsWithDigit(Rest[length..]) ? " " : closing);
    }

    /// <summary>An exponent without braces is one character, so a^nb^n needs no space.</summary>
    private bool RewriteCaret()
    {
        var exponent = AfterBlanks(Rest[1..]);
        if (exponent.StartsWith(@"\prime") || exponent.StartsWith(@"{\prime"))
        {
            int length = Math.Max(GroupLength(exponent), @"\prime".Length);
            return ReplaceUpTo(exponent[length..], new('\'', exponent[..length].Count('\\')));
        }

        bool isOneLetter = exponent is [>= 'a' and <= 'z', >= 'a' and <= 'z', ..] && !exponent.StartsWith("rev");
        return isOneLetter ? ReplaceUpTo(exponent[1..], $"^{exponent[0]} ") : ReplaceUpTo(exponent, "^");
    }

    /// <summary>A dollar is a favourite letter too, as in X$Y = Y$X. So one counts only where a formula can start or end.</summary>
    private bool RewriteDollar()
    {
        int length = Rest.StartsWith("$$") ? 2 : 1;
        var rest = Rest[length..];
        bool fits = isInDollars ? !(rest is [var next, ..] && char.IsLetterOrDigit(next))
            : rest.Contains('$') && (StartsStatement || FollowsGap || (!char.IsLetterOrDigit(Previous) && FollowsProse()));
        if (!fits)
        {
            throw Source.Error(At, "this $ neither starts nor ends a formula; to use it as a letter, put it in quotes");
        }

        isInDollars = !isInDollars;
        var between = Nearby[length..] is var near && near.IndexOf('$') is >= 0 and int end ? near[..end] : [];
        return !isInDollars && between.Trim() is "and" or "or" && !StartsStatement
            ? Replace(length + between.Length, $"{SignOf(between.Trim())}{Gap.Wide}")
            : Replace(length, Gap.Wide);
    }

    private bool FollowsProse() =>
        Text.AsSpan(0, At).TrimEnd() is [.., '.' or ':' or '(' or ')' or '∧' or '∨'] or [.., >= 'A', > 'b' and <= 'z'] or [.., '\\', _];
}
