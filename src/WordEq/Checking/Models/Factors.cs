using System.Numerics;
using WordEq.Limits;

namespace WordEq.Checking;

/// <summary>
/// The model checker's search for a factor, by Knuth, Morris and Pratt. A state is the length of the longest prefix of the part
/// with which the letters read so far end.
/// </summary>
internal static class Factors
{
    /// <summary>Where the part first occurs, or -1. The whole is never written out.</summary>
    /// <exception cref="CaseTooLargeException">The part is shorter than the whole, but too long to be written out.</exception>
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

        int[] letters = WrittenWord.Of(part, budget);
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
