using System.Numerics;
using WordEq.Limits;
using WordEq.Words;

namespace WordEq.Checking;

/// <summary>
/// The model checker's search for a factor. It has its own for short parts. For long ones it trusts the matching of compressed
/// words, as it trusts their comparison, but it confirms an occurrence that is found.
/// </summary>
internal static class Factors
{
    // Each rule of the whole may be read from as many states as the part has letters.
    private const int ShortPart = 256;

    /// <summary>Where the part first occurs, or -1. No long word is written out.</summary>
    public static BigInteger IndexOf(Word whole, Word part, Budget budget)
    {
        if (part.Length.IsZero)
        {
            return 0;
        }

        if (part.Length >= whole.Length)
        {
            return part.Equals(whole, budget) ? 0 : -1;
        }

        if (part.Length <= ShortPart)
        {
            return IndexOf(whole, WrittenWord.Of(part, budget), budget);
        }

        var place = whole.IndexOf(part, 0, budget);
        return place < 0 || (place + part.Length <= whole.Length && whole.Slice(place, part.Length).Equals(part, budget))
            ? place
            : throw new CaseTooLargeException("internal error: a factor is not where it was found");
    }

    /// <summary>
    /// By Knuth, Morris and Pratt. A state is the length of the longest prefix of the part with which the letters read so far end.
    /// </summary>
    private static BigInteger IndexOf(Word whole, int[] letters, Budget budget)
    {
        int[] fallbacks = new int[letters.Length];
        fallbacks[0] = -1;
        for (int at = 1, border = 0; at < letters.Length; at++)
        {
            // A border that is followed by the same letter would fail too. Skipping it keeps each single step logarithmic,
            // which matters because a grammar is not read in one pass.
            fallbacks[at] = letters[at] == letters[border] ? fallbacks[border] : border;
            border = Step(border, letters[at]);
        }

        var (state, lettersRead) = new GrammarReader(Step, matched => matched == letters.Length, budget).Read(whole, 0);
        return state == letters.Length ? lettersRead - letters.Length : -1;

        int Step(int matched, int letter)
        {
            budget.Spend(1);
            while (matched >= 0 && letters[matched] != letter)
            {
                matched = fallbacks[matched];
            }

            return matched + 1;
        }
    }
}
