namespace WordEq.Automata;

/// <summary>The letters that models prefer, since people and clients read them most easily.</summary>
internal static class PlainLetters
{
    private const string Preferred = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+*/.,:=<>?!@#$%&^~'`[]{}();| \"\\";

    /// <summary>Lower is plainer.</summary>
    public static int Rank(int letter) => letter < 128 && Preferred.IndexOf((char)letter) is >= 0 and int rank ? rank : 128 + letter;

    public static bool IsPlain(int letter) => Rank(letter) < 128;

    /// <summary>So many letters of each range that starts at one of the cuts, plainest first. The cuts ascend from zero.</summary>
    public static int[] OfRanges(int[] cuts, int ofEachRange = 1)
    {
        var (letters, taken) = (new List<int>(), new int[cuts.Length]);
        foreach (int letter in Preferred)
        {
            Take(letter, Automaton.RangeOf(cuts, letter));
        }

        for (int range = 0; range < cuts.Length; range++)
        {
            int stop = range + 1 < cuts.Length ? cuts[range + 1] : Automaton.MaxLetter + 1;
            for (int letter = cuts[range]; letter < stop && taken[range] < ofEachRange; letter++)
            {
                if (!IsPlain(letter))
                {
                    Take(letter, range);
                }
            }
        }

        return [.. letters];

        void Take(int letter, int range)
        {
            if (taken[range] < ofEachRange)
            {
                taken[range]++;
                letters.Add(letter);
            }
        }
    }

    /// <summary>The letters of a range, plainest first.</summary>
    public static IEnumerable<int> In(int first, int last) => Preferred.Select(letter => (int)letter)
        .Where(letter => first <= letter && letter <= last)
        .Concat(Enumerable.Range(first, last - first + 1).Where(letter => !IsPlain(letter)));
}
