using System.Numerics;
using WordEq.Limits;

namespace WordEq.Words;

/// <summary>
/// Reads two words side by side, and steps over a rule that both have at the same place. It is exact, and quick when
/// the words are short, differ early or are parsed alike; on other words it may take a step for each letter.
/// </summary>
internal static class DirectComparison
{
    /// <summary>The length of the common prefix; null if finding it this way takes too long.</summary>
    public static BigInteger? TryCommonPrefixLength(Word left, Word right, long parts, Budget budget) =>
        Compare(new([left]), new([right]), Tuning.StepsOfDirectComparison + (Tuning.StepsPerPart * parts), budget);

    /// <summary>The length of the common prefix of two sequences of words, however long it takes.</summary>
    public static BigInteger CommonPrefixLength(ReadOnlySpan<Word> left, ReadOnlySpan<Word> right, Budget budget) =>
        Compare(new(left), new(right), long.MaxValue, budget)!.Value;

    private static BigInteger? Compare(WordCursor left, WordCursor right, long steps, Budget budget)
    {
        var common = BigInteger.Zero;
        while (!left.AtEnd && !right.AtEnd)
        {
            if (--steps < 0)
            {
                return null;
            }

            budget.Spend(1);
            var ((first, firstCount), (second, secondCount)) = (left.Next, right.Next);
            bool same = ReferenceEquals(first, second);
            if (!same && first.IsLiteral && second.IsLiteral)
            {
                int letters = first.Literal.Span.CommonPrefixLength(second.Literal.Span);
                steps -= letters / Tuning.LettersPerStep;
                if (letters < Math.Min(first.Literal.Length, second.Literal.Length))
                {
                    return common + letters;
                }

                if (first.Length != second.Length)
                {
                    common += letters;
                    left.SkipLetters(letters);
                    right.SkipLetters(letters);
                    continue;
                }

                same = true;
            }

            if (same)
            {
                var copies = BigInteger.Min(firstCount, secondCount);
                common += copies.Times(first.Length);
                left.SkipCopies(copies);
                right.SkipCopies(copies);
            }
            else
            {
                // Only the longer rule can start with the other one.
                (second.IsLiteral || (!first.IsLiteral && first.Length >= second.Length) ? left : right).Open();
            }
        }

        return common;
    }
}
