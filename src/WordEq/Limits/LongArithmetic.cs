using System.Numerics;

namespace WordEq.Limits;

/// <summary>
/// The operations of <see cref="BigInteger"/> that take more than linear time, with the same results. They work in pieces of a few
/// milliseconds, and spend from the <see cref="ArithmeticScope"/> before each. Use them wherever the input can make both operands long.
/// </summary>
internal static class LongArithmetic
{
    private const int LimbBits = 64;

    public static BigInteger Times(this BigInteger left, BigInteger right) =>
        IsOnePiece(Limbs(left) * Limbs(right)) ? left * right
            : left.Sign * right.Sign * SplitProduct(BigInteger.Abs(left), BigInteger.Abs(right));

    /// <summary>The quotient is rounded towards zero.</summary>
    public static (BigInteger Quotient, BigInteger Remainder) DivRem(this BigInteger dividend, BigInteger divisor)
    {
        if (divisor.IsZero || IsOnePiece(Math.Max(1, Limbs(dividend) - Limbs(divisor) + 1) * Limbs(divisor)))
        {
            return BigInteger.DivRem(dividend, divisor);
        }

        var (quotient, remainder) = SplitDivision(BigInteger.Abs(dividend), BigInteger.Abs(divisor));
        return (dividend.Sign * divisor.Sign * quotient, dividend.Sign * remainder);
    }

    /// <summary>As the operator /.</summary>
    public static BigInteger Over(this BigInteger dividend, BigInteger divisor) => dividend.DivRem(divisor).Quotient;

    /// <summary>As the operator %.</summary>
    public static BigInteger Rem(this BigInteger dividend, BigInteger divisor) => dividend.DivRem(divisor).Remainder;

    public static BigInteger Power(BigInteger radix, int exponent)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(exponent);
        int twos = radix.IsZero ? 0 : (int)BigInteger.TrailingZeroCount(radix);
        var (odd, power) = (radix >> twos, BigInteger.One);
        foreach (bool bit in BitsOf(exponent))
        {
            power = power.Times(power);
            power = bit ? power.Times(odd) : power;
        }

        power <<= checked(twos * exponent);
        SpendOnPass(power);
        return power;
    }

    public static BigInteger Gcd(BigInteger left, BigInteger right)
    {
        // Euclid's algorithm takes several times as long as a product.
        const int Slowness = 4;
        while (!left.IsZero && !right.IsZero && !IsOnePiece(Slowness * Limbs(left) * Limbs(right)))
        {
            (left, right) = (BigInteger.Abs(left), BigInteger.Abs(right));
            (left, right) = Shortened(BigInteger.Max(left, right), BigInteger.Min(left, right));
            (left, right) = (right, left.Rem(right));
        }

        return BigInteger.GreatestCommonDivisor(left, right);
    }

    /// <summary>The binary digits of a natural number from the highest, in linear time. Zero has none.</summary>
    public static IEnumerable<bool> BitsOf(BigInteger natural)
    {
        byte[] bytes = natural.ToByteArray();
        for (long bit = natural.GetBitLength() - 1; bit >= 0; bit--)
        {
            yield return ((bytes[bit / 8] >> (int)(bit % 8)) & 1) == 1;
        }
    }

    /// <summary>Counts one pass over the number, as for a sum.</summary>
    public static void SpendOnPass(BigInteger number) => Spend(Tuning.LimbProductsPerWork * Limbs(number) / 4);

    private static long Limbs(BigInteger number) => 1 + (number.GetBitLength() / LimbBits);

    /// <summary>If so, it is paid for.</summary>
    private static bool IsOnePiece(long limbProducts)
    {
        Spend(Math.Min(limbProducts, Tuning.LimbProductsPerPiece));
        return limbProducts <= Tuning.LimbProductsPerPiece;
    }

    private static void Spend(long limbProducts)
    {
        if (limbProducts > Tuning.UncountedLimbProducts)
        {
            ArithmeticScope.Spend(limbProducts / Tuning.LimbProductsPerWork);
        }
    }

    private static (BigInteger High, BigInteger Low) Split(BigInteger natural, int lowBits)
    {
        var high = natural >> lowBits;
        return (high, natural - (high << lowBits));
    }

    /// <summary>One level of Karatsuba's method, for natural numbers.</summary>
    private static BigInteger SplitProduct(BigInteger left, BigInteger right)
    {
        var (longer, shorter) = left >= right ? (left, right) : (right, left);
        int half = (int)(Limbs(longer) / 2) * LimbBits;
        var (high, low) = Split(longer, half);
        if (shorter.GetBitLength() <= half)
        {
            return (high.Times(shorter) << half) + low.Times(shorter);
        }

        // The runtime squares faster, if it is given the very same number twice.
        var sum = high + low;
        var (otherHigh, otherLow) = left == right ? (high, low) : Split(shorter, half);
        var (top, bottom) = (high.Times(otherHigh), low.Times(otherLow));
        var middle = sum.Times(left == right ? sum : otherHigh + otherLow) - top - bottom;
        return (((top << half) + middle) << half) + bottom;
    }

    /// <summary>One level of recursive division, for natural numbers.</summary>
    private static (BigInteger Quotient, BigInteger Remainder) SplitDivision(BigInteger dividend, BigInteger divisor)
    {
        int quotientBits = (int)(dividend.GetBitLength() - divisor.GetBitLength());
        if (quotientBits < 0)
        {
            return (0, dividend);
        }

        int spareBits = (int)divisor.GetBitLength() - quotientBits - LimbBits;
        if (spareBits > 0)
        {
            // The leading bits give the quotient, or one more.
            var (dividendHigh, dividendLow) = Split(dividend, spareBits);
            var (divisorHigh, divisorLow) = Split(divisor, spareBits);
            var (estimate, restHigh) = dividendHigh.DivRem(divisorHigh);
            var rest = (restHigh << spareBits) + dividendLow - estimate.Times(divisorLow);
            return rest.Sign < 0 ? (estimate - 1, rest + divisor) : (estimate, rest);
        }

        int half = quotientBits / 2;
        var (high, low) = Split(dividend, half);
        var (upper, carried) = high.DivRem(divisor);
        var (lower, remainder) = ((carried << half) + low).DivRem(divisor);
        return ((upper << half) + lower, remainder);
    }

    /// <summary>
    /// Lehmer's step: two positive numbers with the same common divisors, from Euclid's algorithm on the leading bits. It stops while
    /// the remainders are far larger than what the other bits can add.
    /// </summary>
    private static (BigInteger, BigInteger) Shortened(BigInteger larger, BigInteger smaller)
    {
        int dropped = (int)Math.Max(0, larger.GetBitLength() - Tuning.BitsPerGcdStep);
        (BigInteger Value, BigInteger OfLarger, BigInteger OfSmaller) before = (larger >> dropped, 1, 0), last = (smaller >> dropped, 0, 1);
        while (!last.Value.IsZero && before.Value.DivRem(last.Value) is var (quotient, rest)
            && rest.GetBitLength() > (Tuning.BitsPerGcdStep / 2) + LimbBits)
        {
            (before, last) = (last, (rest, before.OfLarger - (quotient * last.OfLarger), before.OfSmaller - (quotient * last.OfSmaller)));
        }

        var first = larger.Times(before.OfLarger) + smaller.Times(before.OfSmaller);
        return (first, larger.Times(last.OfLarger) + smaller.Times(last.OfSmaller));
    }
}
