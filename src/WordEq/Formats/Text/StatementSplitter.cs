namespace WordEq.Formats;

/// <summary>
/// Finds the constraints in running text. It parts two that only a <see cref="Gap"/> or a word such as "where" keeps apart, and gives each
/// member of a list, as in X, Y != ε, the condition of the last.
/// </summary>
internal sealed class StatementSplitter(SourceText source, Doubts doubts)
{
    private static readonly string[] Conjunctions = ["where", "with", "such that", "for some"];

    // A Boolean variable is a whole statement, not a member of a list.
    private readonly bool hasBooleans = source.Text.Contains("@bool", StringComparison.Ordinal);

    public IEnumerable<List<Token>> Split(IEnumerable<List<Token>> statements) =>
        Distributed(statements.SelectMany(AtConjunctions).SelectMany(AtGaps));

    private static bool IsRelation(Token token) => token.Kind is TokenKind.Relation or TokenKind.Membership;

    private static Token StopAt(int offset) => new(TokenKind.Stop, "", offset, offset);

    /// <summary>Whether the tokens are just a variable, the name of a number, or the length of a variable.</summary>
    private static bool IsItem(List<Token> tokens) => tokens
        is [{ Kind: TokenKind.Variable } or { Kind: TokenKind.Letters, Value.Length: 1 }]
        or [{ Kind: TokenKind.Mark, Value: "|" }, { Kind: TokenKind.Variable }, { Kind: TokenKind.Mark, Value: "|" }];

    private bool EndsInComma(List<Token> statement) => source.Text.AsSpan(Math.Min(statement[^1].Start, source.Text.Length)) is [',', ..];

    private IEnumerable<List<Token>> AtConjunctions(List<Token> statement)
    {
        int lastRelation = statement.FindLastIndex(IsRelation);
        int first = 0, depth = 0;
        bool followsRelation = false;
        for (int i = 0; i < statement.Count - 1; i++)
        {
            depth += statement[i].IsMark("(") ? 1 : statement[i].IsMark(")") ? -1 : 0;
            followsRelation |= IsRelation(statement[i]);
            bool mayPart = depth == 0 && (i == 0 || (followsRelation && !IsRelation(statement[i - 1])));
            if (!mayPart || ConjunctionEnd(statement, i) is not { } next || IsRelation(statement[next]))
            {
                continue;
            }

            if (next < lastRelation || (EndsInComma(statement) && statement.Count - next <= 4 && IsItem(statement[next..^1])))
            {
                yield return [.. statement[first..i], StopAt(statement[i].Start)];
                (first, followsRelation) = (next, false);
                i = next - 1;
            }
        }

        yield return first == 0 ? statement : statement[first..];
    }

    /// <summary>The index after the conjunction that starts at this token, if one does. It must follow a constraint or a comma.</summary>
    private int? ConjunctionEnd(List<Token> statement, int index)
    {
        int start = statement[index].Start;
        if (source.Text[start] is not ('w' or 's' or 'f') || start == 0 || !char.IsWhiteSpace(source.Text[start - 1])
            || (index == 0 && source.Text.AsSpan(0, start).TrimEnd() is not [.., ',']))
        {
            return null;
        }

        foreach (string conjunction in Conjunctions)
        {
            int end = start + conjunction.Length;
            if (source.Text.AsSpan(start).StartsWith(conjunction) && end < source.Text.Length && char.IsWhiteSpace(source.Text[end]))
            {
                return statement.FindIndex(index, token => token.Start >= end);
            }
        }

        return null;
    }

    private IEnumerable<List<Token>> AtGaps(List<Token> statement)
    {
        // The gaps since the last relation or operator. One of them parts two constraints, if a relation comes both before and after.
        var gaps = new List<(int Index, int Strength)>();
        int first = 0, depth = 0;
        bool followsRelation = statement[0].Kind == TokenKind.Directive;
        for (int i = 0; i < statement.Count; i++)
        {
            var token = statement[i];
            if (i > 0 && depth == 0 && GapBefore(statement, i) is > 0 and int strength)
            {
                gaps.Add((i, strength));
            }

            depth += token.IsMark("(") ? 1 : token.IsMark(")") ? -1 : 0;
            bool joins = (token.Kind == TokenKind.Connective && token.Value != "not") || IsJoiningWord(statement, i);
            if (!joins && !IsRelation(token) && token.Kind != TokenKind.Stop)
            {
                continue;
            }

            if (followsRelation && IsRelation(token) && gaps.Count > 0)
            {
                int index = Strongest(statement, gaps);
                gaps.RemoveAll(gap => gap.Index == index);
                yield return [.. statement[first..index], StopAt(statement[index - 1].End)];
                first = index;
            }

            gaps.ForEach(gap => WarnOfGap(statement, gap.Index));
            gaps.Clear();
            followsRelation = !joins;
        }

        yield return first == 0 ? statement : statement[first..];
    }

    private bool IsJoiningWord(List<Token> statement, int index) => statement[index].Kind != TokenKind.Stop
        && OperatorWord.At(statement, index, source.Text) is { CanBeOperator: true, Name: not "not" };

    /// <summary>The strength of the gap before a token, if a constraint could end before it and another start after it.</summary>
    private int GapBefore(List<Token> statement, int index)
    {
        var (before, after) = (statement[index - 1], statement[index]);
        int strength = 0;
        for (int at = before.End; at < Math.Min(after.Start, source.Text.Length); at++)
        {
            strength = Math.Max(strength, Gap.Strength(source.Text[at]));
        }

        if (strength == 0 || IsJoiningWord(statement, index) || OperatorWord.Names.Contains(WordBefore(before.End)))
        {
            return 0;
        }

        bool mayEnd = !IsRelation(before) && before.Kind != TokenKind.Connective && !(before.Kind == TokenKind.Mark && before.Value is
            "+" or "-" or "*" or "·");
        return mayEnd && (after.StartsWord || after.IsMark("|") || after.IsConnective("not")) ? strength : 0;
    }

    private string WordBefore(int end)
    {
        int start = end;
        while (start > 0 && char.IsAsciiLetterLower(source.Text[start - 1]))
        {
            start--;
        }

        return source.Text[start..end];
    }

    private int Strongest(List<Token> statement, List<(int Index, int Strength)> gaps)
    {
        int most = gaps.Max(gap => gap.Strength);
        var strongest = gaps.FindAll(gap => gap.Strength == most);
        return strongest is [var only] ? only.Index
            : throw source.Error(statement[strongest[0].Index].Start, "it is not clear where one constraint ends; part them with a comma");
    }

    private void WarnOfGap(List<Token> statement, int index) => doubts.Warn(
        source,
        statement[index].Start,
        $"'{Doubts.Excerpt(source, statement[index - 1], statement[index])}' is read as parts of one side; "
        + "leave out what is text, and part constraints with a comma");

    private IEnumerable<List<Token>> Distributed(IEnumerable<List<Token>> statements)
    {
        var items = new List<List<Token>>();
        bool continuesDirective = false;
        foreach (var statement in statements)
        {
            if (!hasBooleans && !continuesDirective && statement.Count <= 4 && EndsInComma(statement) && IsItem(statement[..^1]))
            {
                items.Add(statement);
                continue;
            }

            var condition = items.Count > 0 ? SharedCondition(statement, items[0].Count - 1) : null;
            foreach (var item in items)
            {
                yield return condition is null || item.Count != items[0].Count ? item : [.. item[..^1], .. condition, item[^1]];
            }

            items.Clear();
            continuesDirective = statement[0].Kind == TokenKind.Directive && EndsInComma(statement);
            yield return statement;
        }

        foreach (var item in items)
        {
            yield return item;
        }
    }

    /// <summary>What follows an item of this many tokens, up to any operator, if it is a relation other than '=' and one side.</summary>
    private List<Token>? SharedCondition(List<Token> statement, int itemLength)
    {
        if (statement.Count < itemLength + 3 || !IsItem(statement[..itemLength])
            || !IsRelation(statement[itemLength]) || statement[itemLength].Value == "=")
        {
            return null;
        }

        int end = itemLength + 1;
        while ((statement[end].IsInSide || statement[end].Kind == TokenKind.Regex) && !IsJoiningWord(statement, end))
        {
            end++;
        }

        bool isWhole = statement[end].Kind == TokenKind.Stop || statement[end].IsConnective("and") || statement[end].Value == "and";
        return isWhole ? statement[itemLength..end] : null;
    }
}
