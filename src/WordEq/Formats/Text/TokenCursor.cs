namespace WordEq.Formats;

/// <summary>The place in a statement that the readers of the text format share, and the errors at that place.</summary>
internal sealed class TokenCursor(SourceText source)
{
    private List<Token> tokens = [];
    private int at;

    public Token Next => tokens[at];

    /// <summary>Before the first token, a stop.</summary>
    public Token Previous => tokens[at > 0 ? at - 1 : ^1];

    public bool NextIsLastOperatorWord => OperatorWord.At(tokens, at, source.Text) is { } word && word.End == tokens.Count - 1;

    public void Start(List<Token> statement) => (tokens, at) = (statement, 0);

    public Token Take() => tokens[at++];

    public bool Skip(string mark)
    {
        bool found = Next.IsMark(mark);
        at += found ? 1 : 0;
        return found;
    }

    /// <summary>Whether the constraint that starts here has such a token.</summary>
    public bool ConstraintHas(Predicate<Token> isSought)
    {
        for (int i = at; tokens[i].Kind is not (TokenKind.Connective or TokenKind.Open or TokenKind.Close or TokenKind.Stop); i++)
        {
            if (isSought(tokens[i]))
            {
                return true;
            }
        }

        return false;
    }

    public InputException Error(string message) => source.Error(Next.Start, message);

    public InputException ErrorAt(int offset, string message, bool isUnsupported = false) => source.Error(offset, message, isUnsupported);

    public InputException Expected(string what) => Error(Misplaced() ?? $"expected {what}");

    public InputException Unexpected() => Error(Misplaced() ?? $"unexpected {source.NameOfCharacter(Next.Start)}");

    /// <summary>Why the next token cannot stand here, if its kind tells.</summary>
    private string? Misplaced()
    {
        if (OperatorWord.At(tokens, at, source.Text) is { } word)
        {
            return $"unexpected '{word.Written}'; the operator '{word.Name}' is in lower case, stands alone, and takes whole constraints";
        }

        return Next.Kind switch
        {
            TokenKind.Connective => $"unexpected '{source.Text[Next.Start..Next.End]}'; an operator takes whole constraints",
            TokenKind.Open => "these brackets hold a constraint, so 'and', 'or' or another operator must come before them",
            TokenKind.Boolean => $"{Next.Value} is a Boolean variable, so it stands alone between operators",
            TokenKind.Directive => "a directive stands by itself, outside any formula",
            TokenKind.Digits when source.Text.AsSpan(Next.Start).StartsWith("6=") => "if '6=' is a '≠' copied from a PDF, write '!='",
            TokenKind.Letters or TokenKind.Digits when Previous.IsMark("|") && Previous.End == Next.Start && Next.Value.Length == 1 =>
                $"unexpected '{Next.Value}'; the count of this letter is |X|_{Next.Value}",
            TokenKind.Letters => Advice.ForLetters(Next.Value),
            TokenKind.Digits when Previous.Kind == TokenKind.Digits => "a number is written without spaces",
            TokenKind.Relation when Previous.Kind == TokenKind.Stop => "a constraint stays on one line, and starts with its left side",
            TokenKind.Relation when Previous.Kind == TokenKind.Open =>
                "a relation stands between its sides; a term of SMT-LIB needs a script, with declarations and (assert …)",
            TokenKind.Stop when Previous.Kind == TokenKind.Quoted && Previous.Value.Contains('=') && at == 1 =>
                "expected '='; what is in quotes is a constant, so take them off a constraint",
            TokenKind.Relation when Previous.Kind == TokenKind.Regex => "a membership is in no chain; put a comma after its language",
            _ => null,
        };
    }
}
