using WordEq.Limits;

namespace WordEq.Checking;

/// <summary>Writes out a compressed word, for the few checks that need each letter.</summary>
internal static class WrittenWord
{
    // The letters take 200 MB.
    private const int MaxLetters = 50_000_000;

    /// <exception cref="CaseTooLargeException">The word is too long.</exception>
    public static int[] Of(Word word, Budget budget)
    {
        if (word.Length > MaxLetters)
        {
            throw new CaseTooLargeException("a word is too long to be written out");
        }

        int[] letters = new int[(int)word.Length];
        int count = 0;
        foreach (int letter in word.Letters())
        {
            budget.Spend(1);
            letters[count++] = letter;
        }

        return letters;
    }
}
