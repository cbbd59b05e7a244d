using System.Globalization;
using System.Numerics;
using System.Text;

namespace WordEq.Limits;

/// <summary>Reads and prints numbers of any length by halves, with <see cref="LongArithmetic"/> and so under the limits.</summary>
internal static class DecimalDigits
{
    // A decimal digit holds a little more than this.
    private const double BitsPerDigit = 3.32;

    /// <summary>The digits, after a minus if it is negative.</summary>
    public static string InDecimal(this BigInteger number)
    {
        long mostDigits = 1 + (long)(number.GetBitLength() / BitsPerDigit);
        if (mostDigits <= Tuning.DigitsPerPiece)
        {
            return number.ToString(CultureInfo.InvariantCulture);
        }

        var text = new StringBuilder(number.Sign < 0 ? "-" : "");
        var scales = ScalesFor(mostDigits);
        Append(BigInteger.Abs(number), scales.Count - 1, isLeading: true);
        return text.ToString();

        void Append(BigInteger part, int level, bool isLeading)
        {
            if (level < 0)
            {
                text.Append(part.ToString(CultureInfo.InvariantCulture).PadLeft(isLeading ? 0 : Tuning.DigitsPerPiece, '0'));
                return;
            }

            var (high, low) = part.DivRem(scales[level]);
            bool skipsHigh = isLeading && high.IsZero;
            if (!skipsHigh)
            {
                Append(high, level - 1, isLeading);
            }

            Append(low, level - 1, skipsHigh);
        }
    }

    /// <param name="digits">At least one, and nothing else.</param>
    public static BigInteger Parse(ReadOnlySpan<char> digits)
    {
        var scales = digits.Length <= Tuning.DigitsPerPiece ? null : ScalesFor(digits.Length);
        return Read(digits, (scales?.Count ?? 0) - 1);

        BigInteger Read(ReadOnlySpan<char> part, int level)
        {
            if (level < 0)
            {
                return BigInteger.Parse(part, NumberStyles.None, CultureInfo.InvariantCulture);
            }

            int highDigits = part.Length - (Tuning.DigitsPerPiece << level);
            return highDigits <= 0 ? Read(part, level - 1)
                : Read(part[..highDigits], level - 1).Times(scales![level]) + Read(part[highDigits..], level - 1);
        }
    }

    /// <returns>Null unless the text is digits, perhaps after a sign.</returns>
    public static BigInteger? ParseSigned(ReadOnlySpan<char> text) =>
        text is ['-', .. var size] ? -ParseNatural(size) : ParseNatural(text is ['+', .. var rest] ? rest : text);

    /// <returns>Null unless the text is digits.</returns>
    public static BigInteger? ParseNatural(ReadOnlySpan<char> text) =>
        text.IsEmpty || text.ContainsAnyExceptInRange('0', '9') ? null : Parse(text);

    /// <summary>Ten to the digits of one piece, of two, of four, and so on up to half of the number.</summary>
    private static List<BigInteger> ScalesFor(long digits)
    {
        List<BigInteger> scales = [LongArithmetic.Power(10, Tuning.DigitsPerPiece)];
        while ((long)Tuning.DigitsPerPiece << scales.Count < digits)
        {
            scales.Add(scales[^1].Times(scales[^1]));
        }

        return scales;
    }
}
