namespace WordEq.Formats;

/// <summary>
/// Decides which brackets of a statement hold formulas and which words are operators, so that reading never has to go back.
/// Every constraint has a relation, a membership or a Boolean variable, and no word or sum has one. So brackets hold a formula
/// just if they hold such a token, and a run of the other tokens holds at most one "and" or "or" that is an operator.
/// </summary>
internal sealed class FormulaMarker(SourceText source, TextVariables variables, OperatorWarnings warnings)
{
    public List<Token> Mark(List<Token> tokens)
    {
        MarkBooleansAndBrackets(tokens);
        var operators = new List<OperatorWord>();
        foreach (var run in TokenRun.AllOf(tokens))
        {
            operators.AddRange(OperatorsIn(run, Candidates(tokens, run)));
        }

        var marked = operators.Count == 0 ? tokens : WithConnectives(tokens, operators);
        CheckLineEnds(marked);
        warnings.Check(tokens, operators, marked);
        return marked;
    }

    /// <summary>The "and" or "or" that ends one constraint, then each "not" before the next.</summary>
    private static IEnumerable<OperatorWord> OperatorsIn(TokenRun run, List<OperatorWord> candidates)
    {
        bool precedesSide = run.After.Kind is TokenKind.Relation or TokenKind.Membership;
        bool precedesOperand = run.After.Kind is TokenKind.Boolean or TokenKind.Open || run.After.IsConnective("not");
        if (candidates.Count == 0 || !(precedesSide || precedesOperand))
        {
            yield break;
        }

        if (precedesSide && candidates[^1].End == run.End)
        {
            // A side cannot be empty, so this is the side: or = X.
            candidates.RemoveAt(candidates.Count - 1);
        }

        int operandStart = run.First;
        if (run.Before.Kind is not (TokenKind.Stop or TokenKind.Open or TokenKind.Connective))
        {
            if (JoiningWord(run, candidates) is not { } joining)
            {
                yield break;
            }

            yield return joining;
            operandStart = joining.End;
        }

        foreach (var word in candidates)
        {
            if (word.Name == "not" && word.First == operandStart)
            {
                yield return word;
                operandStart = word.End;
            }
        }
    }

    private static OperatorWord? JoiningWord(TokenRun run, List<OperatorWord> candidates)
    {
        if (run.Before.Kind == TokenKind.Relation)
        {
            // Of several, the last: X = a or b means the same whether or not another constraint follows.
            return candidates.FindLast(word => word.Name != "not" && word.First > run.First);
        }

        return candidates.Find(word => word.Name != "not" && word.First == run.First);
    }

    private static List<Token> WithConnectives(List<Token> tokens, List<OperatorWord> operators)
    {
        var marked = new List<Token>(tokens.Count);
        int copied = 0;
        foreach (var word in operators)
        {
            marked.AddRange(tokens[copied..word.First]);
            marked.Add(tokens[word.First] with { Kind = TokenKind.Connective, Value = word.Name, End = tokens[word.End - 1].End });
            copied = word.End;
        }

        marked.AddRange(tokens[copied..]);
        return marked;
    }

    private void MarkBooleansAndBrackets(List<Token> tokens)
    {
        var open = new Stack<int>();
        for (int i = 0; i < tokens.Count; i++)
        {
            if (tokens[i].IsMark("("))
            {
                open.Push(i);
                continue;
            }

            if (tokens[i].IsMark(")") && open.TryPop(out int partner) && tokens[partner].Kind == TokenKind.Open)
            {
                tokens[i] = tokens[i] with { Kind = TokenKind.Close };
            }
            else if (IsBoolean(tokens, i))
            {
                tokens[i] = tokens[i] with { Kind = TokenKind.Boolean };
            }

            if (!tokens[i].IsInSide && open.TryPeek(out int innermost))
            {
                tokens[innermost] = tokens[innermost] with { Kind = TokenKind.Open };
            }
        }
    }

    /// <summary>With --vars, a Boolean variable can be called n or t. It is not meant in the middle of "and" or "not".</summary>
    private bool IsBoolean(List<Token> tokens, int index)
    {
        if (tokens[index].Kind != TokenKind.Variable || !variables.Has(tokens[index].Value, Sort.Truth))
        {
            return false;
        }

        for (int first = Math.Max(0, index - "and".Length + 1); first <= index; first++)
        {
            if (OperatorWord.At(tokens, first, source.Text) is { CanBeOperator: true } word && word.End > Math.Max(index, first + 1))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The words that stand alone, outside the brackets of words and sums and outside lengths.</summary>
    private List<OperatorWord> Candidates(List<Token> tokens, TokenRun run)
    {
        var candidates = new List<OperatorWord>();
        int depth = 0;
        bool isInLength = false;
        for (int i = run.First; i < run.End; i++)
        {
            if (tokens[i].IsMark("|"))
            {
                isInLength = !isInLength;
                if (isInLength && tokens[i + 1].IsMark("|") && tokens[i + 1].Start == tokens[i].End)
                {
                    throw source.Error(tokens[i].Start, "'||' is no operator; write 'or'");
                }
            }
            else if (tokens[i].IsMark("(") || tokens[i].IsMark(")"))
            {
                depth += tokens[i].Value == "(" ? 1 : -1;
            }
            else if (depth == 0 && !isInLength && OperatorWord.At(tokens, i, source.Text) is { CanBeOperator: true } word)
            {
                candidates.Add(word);
            }
        }

        return candidates;
    }

    /// <summary>If a line end were just a space, two constraints on two lines would run together into one chain.</summary>
    private void CheckLineEnds(List<Token> tokens)
    {
        for (int i = 1; i < tokens.Count; i++)
        {
            if (tokens[i].FollowsLineEnd
                && tokens[i - 1].Kind is not (TokenKind.Connective or TokenKind.Open)
                && tokens[i].Kind is not (TokenKind.Connective or TokenKind.Close))
            {
                throw source.Error(
                    tokens[i - 1].End, "a ( is not closed on this line; inside brackets, a line ends only next to an operator");
            }
        }
    }
}
