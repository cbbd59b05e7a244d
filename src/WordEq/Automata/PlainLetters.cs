namespace WordEq.Automata;

/// <summary>The letters that models prefer, since people and clients read them most easily.</summary>
internal static class PlainLetters
{
    private const string Preferred = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+*/.,:=<>?!@#$%&^~'`[]{}();| \"\\";

    /// <summary>Lower is plainer.</summary>
    public static int Rank(int letter) => letter < 128 && Preferred.IndexOf((char)letter) is >= 0 and int rank ? rank : 128 + letter;

    public static bool IsPlain(int letter) => Rank(letter) < 128;

    /// <summary>A letter of each range that starts at one of the cuts, plainest first.</summary>
    public static int[] OfRanges(int[] cuts) =>
        [.. cuts.Zip([.. cuts[1..], Automaton.MaxLetter + 1], (first, stop) => In(first, stop - 1).First()).OrderBy(Rank)];

    /// <summary>The letters of a range, plainest first.</summary>
    public static IEnumerable<int> In(int first, int last) => Preferred.Select(letter => (int)letter)
        .Where(letter => first <= letter && letter <= last)
        .Concat(Enumerable.Range(first, last - first + 1).Where(letter => Rank(letter) >= 128));
}
