using System.Numerics;
using WordEq.Limits;

namespace WordEq.Words;

/// <summary>Finds one word in another: letter by letter if the text is short or hardly compressed, otherwise by recompression.</summary>
internal static class FactorSearch
{
    public static bool Contains(this Word whole, Word part, Budget budget) => whole.IndexOf(part, 0, budget) >= 0;

    /// <summary>The first position of the part from the start on; -1 if there is none, or if the start is no position.</summary>
    public static BigInteger IndexOf(this Word whole, Word part, BigInteger start, Budget budget)
    {
        if (start < 0 || start + part.Length > whole.Length)
        {
            return -1;
        }

        if (part.Length.IsZero)
        {
            return start;
        }

        var text = whole.Slice(start, whole.Length - start);
        var place = text.Length == part.Length ? (text.Equals(part, budget) ? 0 : -1)
            : IsCheapToRead(text, budget) ? IndexOf([.. text.Letters()], [.. part.Letters()])
            : PatternMatching.FirstOccurrence(text, part, budget);
        return place < 0 ? -1 : start + place;
    }

    /// <summary>By Knuth, Morris and Pratt, since a plain search takes quadratic time on periodic words.</summary>
    public static int IndexOf(ReadOnlySpan<int> whole, ReadOnlySpan<int> part)
    {
        int[] borders = new int[part.Length + 1];
        for (int at = 1; at < part.Length; at++)
        {
            borders[at + 1] = Extend(part, borders[at], part[at]);
        }

        int read = 0, matched = 0;
        while (read < whole.Length && matched < part.Length)
        {
            matched = Extend(part, matched, whole[read++]);
        }

        return matched == part.Length ? read - matched : -1;

        int Extend(ReadOnlySpan<int> pattern, int length, int letter)
        {
            while (length > 0 && pattern[length] != letter)
            {
                length = borders[length];
            }

            return pattern[length] == letter ? length + 1 : 0;
        }
    }

    /// <summary>If so, the reading is paid for.</summary>
    private static bool IsCheapToRead(Word text, Budget budget)
    {
        if (text.Length > Tuning.MaxWrittenOut)
        {
            return false;
        }

        long size = Word.BottomUp([text]).Sum(rule => 1L + rule.Literal.Length);
        bool isCheap = text.Length <= Tuning.ShortText + (Tuning.LettersReadPerSymbol * size);
        budget.Spend(isCheap ? (long)text.Length : size);
        return isCheap;
    }
}
