namespace WordEq.Formats;

/// <summary>Tokens that spell "and", "or" or "not", in any case. There are several if some of the letters are variables.</summary>
/// <param name="Name">The operator, in lower case.</param>
/// <param name="Written">The word as the source has it.</param>
/// <param name="First">The index of its first token.</param>
/// <param name="End">The index after its last token.</param>
/// <param name="StandsAlone">Whether no other part of a word touches it.</param>
internal sealed record OperatorWord(string Name, string Written, int First, int End, bool StandsAlone)
{
    public static IReadOnlyList<string> Names { get; } = ["and", "or", "not"];

    public bool CanBeOperator => StandsAlone && Written == Name;

    /// <summary>Null if there is none, or if it is plainly letters: in a longer run of them, with a power, or next to a dot.</summary>
    public static OperatorWord? At(List<Token> tokens, int first, string text)
    {
        int start = tokens[first].Start;
        if (tokens[first].Kind is not (TokenKind.Letters or TokenKind.Variable) || NameAt(text, start) is not { } name)
        {
            return null;
        }

        int stop = start + name.Length;
        int end = first + 1;
        while (tokens[end - 1].End < stop)
        {
            end++;
        }

        var before = tokens[first > 0 ? first - 1 : ^1];
        var after = tokens[end];
        if (tokens[end - 1].End > stop || !tokens[end - 1].IsInSide || IsLowerCase(text, start - 1) || IsLowerCase(text, stop))
        {
            return null;
        }

        if (after.Kind == TokenKind.Exponent || after.IsMark("·") || before.IsMark("·"))
        {
            return null;
        }

        bool isTouched = (before.EndsWord && before.End == start) || (after.StartsWord && after.Start == stop);
        return new(name, text[start..stop], first, end, !isTouched);
    }

    private static bool IsLowerCase(string text, int offset) =>
        offset >= 0 && offset < text.Length && char.IsAsciiLetterLower(text[offset]);

    private static string? NameAt(string text, int offset)
    {
        string? name = text[offset] switch { 'a' or 'A' => "and", 'o' or 'O' => "or", 'n' or 'N' => "not", _ => null };
        return name is not null && text.AsSpan(offset).StartsWith(name, StringComparison.OrdinalIgnoreCase) ? name : null;
    }
}
