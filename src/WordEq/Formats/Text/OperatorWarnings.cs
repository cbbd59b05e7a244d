namespace WordEq.Formats;

/// <summary>Warns where "and", "or" or "not" is read one way and may well have been meant the other.</summary>
internal sealed class OperatorWarnings(SourceText source, Action<string>? report)
{
    // Finding the line of a warning takes a pass over the text, and nobody reads more.
    private const int MaxWarnings = 20;

    // Characters quoted on each side of a word; a side can have millions.
    private const int Context = 20;

    private int count;
    private int? firstBareNegation;

    /// <param name="tokens">A statement.</param>
    /// <param name="operators">Its words that are operators.</param>
    /// <param name="marked">The statement with a connective for each of those.</param>
    public void Check(List<Token> tokens, List<OperatorWord> operators, List<Token> marked)
    {
        if (report is null)
        {
            return;
        }

        foreach (var word in operators)
        {
            CheckOperator(tokens, word);
        }

        if (operators is [{ Name: "not", First: 0 }, ..] && marked.SkipWhile(token => token.IsConnective("not")).All(FitsWordConstraint))
        {
            firstBareNegation ??= marked[0].Start;
        }

        bool isFormula = marked.Exists(token => token.Kind is TokenKind.Connective or TokenKind.Open);
        foreach (var side in TokenRun.AllOf(marked))
        {
            CheckSide(marked, side, isFormula);
        }
    }

    /// <summary>The statement not X = Y is an equation too. That is a likely meaning only where n, o and t are letters elsewhere.</summary>
    public void CheckNegations(Func<char, bool> isLetter)
    {
        if (firstBareNegation is { } offset && "not".All(isLetter))
        {
            Warn(offset, "'not' is read as the operator, though n, o and t are letters here; "
                + "write \"not\" in quotes for the letters, or not (…) for the operator");
        }
    }

    private static bool FitsWordConstraint(Token token) =>
        token.Kind is not (TokenKind.Connective or TokenKind.Open or TokenKind.Boolean) && !token.IsMark("|");

    /// <summary>For a word that touches another part of its side, as in X = a or(ab)^2 = Y.</summary>
    private static bool LacksOnlySpaces(List<Token> tokens, TokenRun side, OperatorWord word)
    {
        if (word.Name == "not")
        {
            return word.First == 0 && tokens[word.End].Kind != TokenKind.Variable;
        }

        bool isInChain = side.Before.Kind == TokenKind.Relation && side.After.Kind is TokenKind.Relation or TokenKind.Membership;
        return isInChain && word.First > side.First && word.End < side.End;
    }

    private static string Advice(TokenRun side, OperatorWord word)
    {
        if (!word.StandsAlone)
        {
            return "put spaces around it";
        }

        if (word.Name == "not")
        {
            return "put it before a whole constraint, as in not (X = a)";
        }

        bool startsStatement = word.First == 0;
        bool endsStatement = word.End == side.End && side.After.Kind == TokenKind.Stop;
        return startsStatement || endsStatement
            ? "leave out any comma, and put a formula of several lines in brackets"
            : $"give it whole constraints, as in (X = a) {word.Name} (Y = b)";
    }

    private void CheckOperator(List<Token> tokens, OperatorWord word)
    {
        var parts = tokens[word.First..word.End];
        if (parts.TrueForAll(part => part.Kind == TokenKind.Variable))
        {
            string names = string.Join(' ', parts.Select(part => $"`{part.Value}`"));
            Warn(parts[0].Start, $"'{word.Name}' is read as the operator; for what --vars names, write {names}");
        }
    }

    private void CheckSide(List<Token> tokens, TokenRun side, bool isFormula)
    {
        bool hasVariables = tokens.FindIndex(side.First, side.End - side.First, token => token.Kind == TokenKind.Variable) >= 0;
        for (int i = side.First; i < side.End; i++)
        {
            if (OperatorWord.At(tokens, i, source.Text) is not { } word)
            {
                continue;
            }

            bool followsWord = i > side.First && tokens[i - 1].EndsWord;
            bool precedesWord = tokens[word.End].StartsWord;
            bool precedesFormula = tokens[word.End].Kind is TokenKind.Open or TokenKind.Boolean || tokens[word.End].IsMark("|");
            if (word.Written != word.Name)
            {
                if (word.StandsAlone && (followsWord || precedesWord || precedesFormula))
                {
                    Warn(tokens[i].Start, $"'{word.Written}' is read as a part of the word '{Excerpt(tokens, side, word)}'; "
                        + $"the operator is '{word.Name}', in lower case");
                }

                continue;
            }

            // Among constants, and with no operator near, the word is just text: X = to be or not to be.
            bool isText = followsWord && precedesWord && !hasVariables;
            bool looksLikeOperator = word.StandsAlone ? !isText : LacksOnlySpaces(tokens, side, word);
            if ((followsWord || precedesWord) && (isFormula || looksLikeOperator))
            {
                Warn(tokens[i].Start, $"'{word.Name}' is read as a part of the word '{Excerpt(tokens, side, word)}'; "
                    + $"for letters write \"{word.Name}\" in quotes, and for the operator {Advice(side, word)}");
            }
        }
    }

    private string Excerpt(List<Token> tokens, TokenRun side, OperatorWord word)
    {
        int sideStart = tokens[side.First].Start;
        int sideEnd = tokens[side.End - 1].End;
        int start = Math.Max(sideStart, tokens[word.First].Start - Context);
        int end = Math.Min(sideEnd, tokens[word.End - 1].End + Context);
        start -= char.IsLowSurrogate(source.Text[start]) ? 1 : 0;
        end += end < sideEnd && char.IsLowSurrogate(source.Text[end]) ? 1 : 0;
        return (start > sideStart ? "…" : "") + source.Text[start..end] + (end < sideEnd ? "…" : "");
    }

    private void Warn(int offset, string message)
    {
        count++;
        if (count <= MaxWarnings)
        {
            report?.Invoke(source.Warning(offset, message));
        }
        else if (count == MaxWarnings + 1)
        {
            report?.Invoke(source.Warning(offset, "from here on, warnings about 'and', 'or' and 'not' are left out"));
        }
    }
}
