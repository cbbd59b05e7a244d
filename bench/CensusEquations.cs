namespace WordEq.Bench;

/// <summary>
/// Every equation of a given number of symbols over a, b, X, Y, Z that has a letter, and whose sides differ at each end, where at
/// least one has a variable. Renamings, mirror images and swapped sides count once.
/// </summary>
internal static class CensusEquations
{
    private const string Letters = "ab";
    private const string Variables = "XYZ";

    public static IEnumerable<string> OfSize(int symbols) =>
        from word in WordsInOrderOfNames("", symbols)
        where word.Any(char.IsLower)
        from cut in Enumerable.Range(1, symbols - 1)
        where IsOpenEnd(word[0], word[cut]) && IsOpenEnd(word[cut - 1], word[^1])
        let equation = word.Insert(cut, "=")
        where IsFirstOfItsKind(equation, $"{word[cut..]}={word[..cut]}")
        select equation;

    /// <summary>The words in which the letters, and the variables, appear first in the order of the alphabet.</summary>
    private static IEnumerable<string> WordsInOrderOfNames(string start, int length) => start.Length == length ? [start]
        : Usable(Variables, start).Concat(Usable(Letters, start)).SelectMany(symbol => WordsInOrderOfNames(start + symbol, length));

    private static IEnumerable<char> Usable(string names, string word) => names.Take(names.Count(word.Contains) + 1);

    private static bool IsOpenEnd(char left, char right) => left != right && (char.IsUpper(left) || char.IsUpper(right));

    private static bool IsFirstOfItsKind(string equation, string swapped) =>
        Array.TrueForAll([swapped, Mirrored(equation), Mirrored(swapped)], twin => string.CompareOrdinal(equation, Renamed(twin)) <= 0);

    private static string Mirrored(string equation) => new([.. equation.Reverse()]);

    private static string Renamed(string equation)
    {
        string letters = new([.. equation.Where(char.IsLower).Distinct()]), variables = new([.. equation.Where(char.IsUpper).Distinct()]);
        return new([.. equation.Select(NewName)]);

        char NewName(char symbol) =>
            char.IsLower(symbol) ? Letters[letters.IndexOf(symbol)] : char.IsUpper(symbol) ? Variables[variables.IndexOf(symbol)] : symbol;
    }
}
