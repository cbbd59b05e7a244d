namespace WordEq.Formats;

/// <summary>A longest stretch of tokens that words and sums are made of.</summary>
/// <param name="First">The index of its first token.</param>
/// <param name="End">The index after its last token.</param>
/// <param name="Before">The token before it; at the start of a statement, a stop.</param>
/// <param name="After">The token after it.</param>
internal readonly record struct TokenRun(int First, int End, Token Before, Token After)
{
    public static IEnumerable<TokenRun> AllOf(List<Token> statement)
    {
        int first = 0;
        for (int i = 0; i < statement.Count; i++)
        {
            if (statement[i].IsInSide)
            {
                continue;
            }

            if (i > first)
            {
                yield return new(first, i, statement[first > 0 ? first - 1 : ^1], statement[i]);
            }

            first = i + 1;
        }
    }
}
