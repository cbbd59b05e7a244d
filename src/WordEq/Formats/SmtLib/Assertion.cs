namespace WordEq.Formats;

/// <summary>An assertion or an assumption. It has a formula, or else the obstacle that puts it beyond us.</summary>
internal sealed record Assertion(SExpression Written, Constraint? Formula, InputException? Obstacle)
{
    public bool IsAssumed { get; init; }

    /// <summary>It shuts out a model, and what was written is the command that asked for that.</summary>
    public bool IsBlocking { get; init; }

    /// <summary>What an unsat core calls it.</summary>
    public IEnumerable<string> Names
    {
        get
        {
            for (var term = Written; !IsAssumed && term.Head == "!"; term = term.Items[1])
            {
                if (term.Items.FindIndex(item => item is { Kind: SExpressionKind.Keyword, Text: ":named" }) is > 0 and int at)
                {
                    yield return term.Items[at + 1].Text;
                }
            }
        }
    }
}
