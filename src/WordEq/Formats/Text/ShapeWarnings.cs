namespace WordEq.Formats;

/// <summary>
/// Warns where a statement has the shape of something that the format lacks, and is read as letters, variables and brackets instead: an
/// equation number, a function, prose, a Kleene star, or two constraints without a comma.
/// </summary>
internal sealed class ShapeWarnings(SourceText source, SmallNames names, Doubts doubts)
{
    // A longer label or name of a function is not looked for.
    private const int MaxTokens = 8;

    private readonly string text = source.Text;
    private Token? openBound;

    /// <param name="tokens">A statement in which <see cref="FormulaMarker"/> has marked the operators.</param>
    public void Check(List<Token> tokens)
    {
        if (!doubts.AreHeard)
        {
            return;
        }

        bool hasVariables = tokens.Exists(token => token.Kind == TokenKind.Variable);
        foreach (var side in TokenRun.AllOf(tokens))
        {
            int before = doubts.Count;
            for (int i = side.First; i < side.End; i++)
            {
                CheckToken(tokens, side, i, hasVariables);
            }

            if (doubts.Count == before)
            {
                CheckChain(tokens, side);
            }
        }

        CheckComment(tokens[^2], tokens[^1]);
        CheckBounds(tokens);
    }

    private static bool Touch(Token one, Token next) => one.End == next.Start;

    private string Written(Token first, Token last) => Doubts.Excerpt(source, first, last);

    private void Warn(Token place, string message, int end = 0) => doubts.Warn(source, place.Start, message, end);

    private void CheckToken(List<Token> tokens, TokenRun side, int index, bool hasVariables)
    {
        var token = tokens[index];
        if (token.IsMark("("))
        {
            CheckBrackets(tokens, side, index);
        }
        else if (token.IsMark("*") && index > side.First)
        {
            CheckStar(tokens, side, index);
        }
        else if (index > side.First && token.StartsWord && tokens[index - 1].EndsWord && IsAfterTab(tokens[index - 1], token))
        {
            Warn(token, $"'{Written(tokens[index - 1], token)}' is read as parts of one side, since a tab is a space; "
                + "put a comma between constraints, and no quotes around them");
        }
        else if (token.Inner is [{ Value: "(" }, { Kind: TokenKind.Digits } or { Kind: TokenKind.Letters }, { Value: ")" }, _])
        {
            Warn(token, $"'{Written(token, token)}' is read as a power; for an index write X_1, and for a power leave the brackets out");
        }
        else if (token.Kind is TokenKind.Letters or TokenKind.Variable && hasVariables && side.End - side.First > 1)
        {
            CheckProse(tokens, side, token);
        }
    }

    private bool IsAfterTab(Token before, Token token) =>
        token.Kind == TokenKind.Quoted && token.Value.AsSpan().ContainsAny("=<>") && text.AsSpan(before.End..token.Start).Contains('\t');

    private void CheckProse(List<Token> tokens, TokenRun side, Token token)
    {
        if (token.Start > 0 && !char.IsWhiteSpace(text[token.Start - 1]) && text[token.Start - 1] is not ('(' or ',' or ';'))
        {
            return;
        }

        var rest = text.AsSpan(token.Start);
        foreach (string word in Prose.Words)
        {
            if (rest.Length >= word.Length && char.ToLowerInvariant(rest[0]) == word[0] && rest[1..].StartsWith(word.AsSpan(1))
                && rest[word.Length..] is not [not (' ' or ',' or ')' or '-' or '\n' or '\t' or > '\u007F'), ..])
            {
                string advice = word == "mod" ? Advice.Remainder
                    : word == "in" ? "a language goes between slashes, as in X in /a*b/"
                    : word is "if" or "then" or "iff" or "implies" ? "the operators are '=>' and '<=>'"
                    : "if it is text, leave it out and part constraints with commas";
                var (first, last) = (tokens[side.First], tokens[side.End - 1]);
                string reading = $"'{rest[..word.Length]}' is read as a part of the side '{Written(first, last)}'";
                Warn(token, $"{reading}; {advice}; for letters write it in quotes", last.End);
                return;
            }
        }
    }

    private void CheckBrackets(List<Token> tokens, TokenRun side, int open)
    {
        int close = tokens.FindIndex(open + 1, Math.Min(MaxTokens, side.End - open - 1), token => token.Kind == TokenKind.Mark);
        if (close <= open + 1 || !tokens[close].IsMark(")"))
        {
            return;
        }

        bool isPower = tokens[close + 1].Kind == TokenKind.Exponent;
        if (open > side.First && Touch(tokens[open - 1], tokens[open]))
        {
            CheckFunction(tokens, side, open, close, isPower);
        }
        else if (!isPower && side.End - side.First > close - open + 1)
        {
            CheckLabel(tokens, side, open, close);
        }
    }

    private void CheckLabel(List<Token> tokens, TokenRun side, int open, int close)
    {
        bool isLast = close == side.End - 1 && side.After.Kind == TokenKind.Stop && !(tokens[open - 1].Kind == TokenKind.Mark
            && tokens[open - 1].Value is not (")" or "|"));
        bool isFirst = open == 0 && !Touch(tokens[close], tokens[close + 1]);
        var inner = text.AsSpan(tokens[open].End..tokens[close].Start).Trim();
        bool isLabel = inner.Length == 1 || (tokens[open + 1].Kind != TokenKind.Quoted && !inner.ContainsAny("^_")
            && (inner.ContainsAnyInRange('0', '9') ? inner.Length <= 4 : inner.ContainsAnyInRange('f', 'z')));
        if ((isLast || isFirst) && isLabel)
        {
            string label = Written(tokens[open], tokens[close]), whole = Written(tokens[side.First], tokens[side.End - 1]);
            string advice = "if it numbers or names the equation, remove it or put it after #; if not, leave the brackets out";
            Warn(tokens[open], $"'{label}' is read as a part of the side '{whole}'; {advice}", tokens[close].End);
        }
    }

    private void CheckFunction(List<Token> tokens, TokenRun side, int open, int close, bool isPower)
    {
        int first = open - 1;
        while (first > side.First && open - first < MaxTokens && Touch(tokens[first - 1], tokens[first]) && tokens[first - 1].EndsWord
            && tokens[first - 1].Kind != TokenKind.Mark)
        {
            first--;
        }

        var name = tokens[open - 1];
        bool hasOneVariable = close == open + 2 && tokens[open + 1].Kind == TokenKind.Variable;
        bool looksLikeFunction = name.Kind == TokenKind.Letters ? name.Value[^1] > 'e' : name.Value is "F" or "G" or "H" or "R";
        bool isNamed = name.Kind is TokenKind.Letters or TokenKind.Variable && !names.IsNumber(name);
        if (isNamed && (hasOneVariable || (looksLikeFunction && !isPower)) && !EndsInOperatorWord(name))
        {
            string word = $"{Written(tokens[first], name)} {Written(tokens[open + 1], tokens[close - 1])}";
            string reading = $"'{Written(tokens[first], tokens[close])}' is read as the word '{word}', not as a function";
            Warn(tokens[first], $"{reading}: a length is |X|, and {Advice.NoMaps}; for the word, leave the brackets out", name.End);
        }
    }

    /// <summary>Those have warnings of their own.</summary>
    private bool EndsInOperatorWord(Token token) =>
        OperatorWord.Names.Any(word => text.AsSpan(0, token.End).EndsWith(word, StringComparison.OrdinalIgnoreCase));

    private void CheckStar(List<Token> tokens, TokenRun side, int index)
    {
        var (before, star, after) = (tokens[index - 1], tokens[index], tokens[index + 1]);
        bool isInSum = !after.StartsWord || before.IsMark("|") || before.Kind == TokenKind.Digits || names.IsNumber(before)
            || (before.IsMark(")") && after.Kind == TokenKind.Digits);
        bool mayRepeat = Touch(before, star) && (!Touch(star, after) || before.IsMark(")") || (before.IsConstant && after.IsConstant));
        if (!isInSum && (mayRepeat || (before.IsConstant && after.Kind == TokenKind.Digits))
            && (before.Kind == TokenKind.Variable || !HasProducts(tokens, side)))
        {
            Warn(star, $"the '*' in '{Written(tokens[side.First], after)}' is read as concatenation; "
                + "for a repetition write a^3, a^n or X in /a*b/, and for concatenation leave it out");
        }
    }

    /// <summary>Whether the side is a sum, or is written as in algebra, with a star after a variable too.</summary>
    private static bool HasProducts(List<Token> tokens, TokenRun side)
    {
        var start = tokens.GetRange(side.First, Math.Min(side.End - side.First, 4 * MaxTokens));
        return start.Exists(token => token.IsMark("|") || token.IsMark("+") || token.IsMark("-"))
            || start.Zip(start.Skip(1)).Any(pair => IsProduct(pair.First, pair.Second));

        static bool IsProduct(Token left, Token right) =>
            right.IsMark("*") && left.Kind is TokenKind.Variable or TokenKind.Exponent;
    }

    /// <summary>As in XY = YX X != Y, where a comma or a line end may have been lost.</summary>
    private void CheckChain(List<Token> tokens, TokenRun side)
    {
        if (side.Before.Kind != TokenKind.Relation || side.After.Kind is not (TokenKind.Relation or TokenKind.Membership))
        {
            return;
        }

        if (text.AsSpan(side.Before.Start).StartsWith("<>") || text.AsSpan(side.After.Start).StartsWith("<>"))
        {
            Warn(side.After, "this is read as a chain in which '<>' means '!='; words are joined by writing them side by side");
            return;
        }

        if (side.Before.Value == "!=" && side.After.Value == "!=")
        {
            Warn(side.After, "a chain of '!=' compares only neighbours; write each pair that must differ as a constraint of its own");
            return;
        }

        var spaces = new List<int>();
        int depth = 0;
        bool isInLength = false;
        for (int i = side.First; i < side.End; i++)
        {
            if (OperatorWord.At(tokens, i, text) is not null || tokens[i].Value is "and" or "or")
            {
                return;
            }

            if (i > side.First && depth == 0 && !isInLength && !Touch(tokens[i - 1], tokens[i])
                && (tokens[i - 1].EndsWord || tokens[i - 1].IsMark("|")) && (tokens[i].StartsWord || tokens[i].IsMark("|")))
            {
                spaces.Add(i);
            }

            depth += tokens[i].IsMark("(") ? 1 : tokens[i].IsMark(")") ? -1 : 0;
            isInLength ^= tokens[i].IsMark("|");
        }

        var wide = spaces.FindAll(i => text.AsSpan(tokens[i - 1].End..tokens[i].Start) is not " ");
        bool isRange = side.Before.Value[0] is '<' or '>' && side.After.Value[0] is '<' or '>';
        bool isMixed = side.Before.Value != side.After.Value;
        if ((wide.Count > 0 ? wide : isRange || (spaces.Count > 1 && !isMixed) ? [] : spaces) is [int index, ..])
        {
            Warn(tokens[index], $"'{Written(tokens[side.First], tokens[side.End - 1])}' is read as one side, in the middle of a chain; "
                + "for two constraints, put a comma between them");
        }
    }

    /// <summary>The sign is a favourite letter too, as in Z = X#Y.</summary>
    private void CheckComment(Token last, Token stop)
    {
        var between = text.AsSpan(last.End..Math.Clamp(stop.Start, last.End, text.Length));
        int sign = between.IndexOf('#');
        if (sign < 0 || !(last.EndsWord || last.Kind == TokenKind.Relation))
        {
            return;
        }

        var comment = between[(sign + 1)..];
        bool isTight = sign == 0 && comment is not [' ', ..];
        if (isTight || (comment.ContainsAnyInRange('A', 'Z') && !comment.ContainsAnyInRange('e', 'z') && sign <= 1))
        {
            doubts.Warn(source, last.End + sign, "'#' starts a comment, so the rest of the line is not read; for the letter write \"#\"");
        }
    }

    /// <summary>As in 1 ≤ |X|, |Y| ≤ 3, which papers write for two ranges.</summary>
    private void CheckBounds(List<Token> tokens)
    {
        if (openBound is { } comma && tokens is [_, .., { Kind: TokenKind.Relation, Value: ['<', ..] }, { Kind: TokenKind.Digits }, _]
            && tokens.Count(token => token.Kind == TokenKind.Relation) == 1 && tokens[0].Kind != TokenKind.Digits
            && !text.AsSpan(0, comma.Start).TrimEnd().EndsWith(text.AsSpan(tokens[0].Start..tokens[^4].End)))
        {
            Warn(comma, "this comma parts a lower bound from an upper bound on something else; for two ranges write each in full");
        }

        bool isLowerBound = tokens is [{ Kind: TokenKind.Digits }, { Kind: TokenKind.Relation, Value: ['<', ..] }, ..]
            && tokens.Count(token => token.Kind == TokenKind.Relation) == 1;
        openBound = isLowerBound && tokens[^1].Start < text.Length && text[tokens[^1].Start] == ',' ? tokens[^1] : null;
    }
}
