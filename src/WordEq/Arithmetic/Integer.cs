using System.Numerics;
using System.Runtime.CompilerServices;
using WordEq.Limits;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace WordEq.Arithmetic;

/// <summary>An exact integer that costs little more than a <see cref="long"/> while it fits in one.</summary>
internal readonly struct Integer : IEquatable<Integer>, IComparable<Integer>
{
    // Each value has one representation. Up to ±long.MaxValue it is `small`, so negating and dividing cannot overflow.
    // Beyond that it is `big`, and `small` is ±long.MaxValue, so the tests for sign, zero and one need no branch.
    private readonly long small;
    private readonly StrongBox<BigInteger>? big;

    private Integer(long small, StrongBox<BigInteger>? big = null)
    {
        this.small = small;
        this.big = big;
    }

    public int Sign => Math.Sign(small);

    public bool IsZero => small == 0;

    public bool IsOne => small == 1;

    /// <summary>The number of 64-bit words, as a measure of the work to handle the value.</summary>
    public long Size => big is null ? 1 : 1 + (big.Value.GetBitLength() / 64);

    private BigInteger Wide => big is null ? small : big.Value;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Integer(int value) => new(value);

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Integer(long value) =>
        value == long.MinValue ? (BigInteger)value : new Integer(value);

    public static implicit operator Integer(BigInteger value) =>
        value >= -long.MaxValue && value <= long.MaxValue
            ? new Integer((long)value)
            : new Integer(value.Sign * long.MaxValue, new StrongBox<BigInteger>(value));

    public static explicit operator BigInteger(Integer value) => value.Wide;

    [MethodImpl(AggressiveInlining)]
    public static explicit operator long(Integer value) => value.big is null ? value.small : (long)value.big.Value;

    [MethodImpl(AggressiveInlining)]
    public static explicit operator int(Integer value) => checked((int)value.small);

    [MethodImpl(AggressiveInlining)]
    public static Integer operator +(Integer left, Integer right)
    {
        long sum = left.small + right.small;
        return AreSmall(left, right) && ((left.small ^ sum) & (right.small ^ sum)) >= 0 && sum != long.MinValue
            ? new Integer(sum)
            : AddWide(left, right);
    }

    [MethodImpl(AggressiveInlining)]
    public static Integer operator -(Integer value) =>
        value.big is null ? new Integer(-value.small) : NegateWide(value);

    [MethodImpl(AggressiveInlining)]
    public static Integer operator -(Integer left, Integer right) => left + -right;

    [MethodImpl(AggressiveInlining)]
    public static Integer operator *(Integer left, Integer right) =>
        left.small == (int)left.small && right.small == (int)right.small
            ? new Integer(left.small * right.small)
            : MultiplyWide(left, right);

    [MethodImpl(AggressiveInlining)]
    public static bool operator ==(Integer left, Integer right) => left.Equals(right);

    [MethodImpl(AggressiveInlining)]
    public static bool operator !=(Integer left, Integer right) => !left.Equals(right);

    [MethodImpl(AggressiveInlining)]
    public static bool operator <(Integer left, Integer right) =>
        AreSmall(left, right) ? left.small < right.small : CompareWide(left, right) < 0;

    [MethodImpl(AggressiveInlining)]
    public static bool operator >(Integer left, Integer right) => right < left;

    [MethodImpl(AggressiveInlining)]
    public static bool operator <=(Integer left, Integer right) => !(right < left);

    [MethodImpl(AggressiveInlining)]
    public static bool operator >=(Integer left, Integer right) => !(left < right);

    [MethodImpl(AggressiveInlining)]
    public static Integer Abs(Integer value) => value.small < 0 ? -value : value;

    public static Integer Min(Integer left, Integer right) => right < left ? right : left;

    public static Integer Max(Integer left, Integer right) => left < right ? right : left;

    /// <summary>The greatest common divisor, never negative, and 0 only for two zeros.</summary>
    public static Integer Gcd(Integer left, Integer right)
    {
        if (!AreSmall(left, right))
        {
            return LongArithmetic.Gcd(left.Wide, right.Wide);
        }

        long divisor = Math.Abs(left.small);
        long rest = Math.Abs(right.small);
        while (rest != 0 && divisor != 1)
        {
            (divisor, rest) = (rest, divisor % rest);
        }

        return new Integer(divisor);
    }

    [MethodImpl(AggressiveInlining)]
    public static Integer FloorDiv(Integer dividend, Integer divisor)
    {
        if (!AreSmall(dividend, divisor))
        {
            return FloorDivWide(dividend, divisor);
        }

        (long quotient, long remainder) = Math.DivRem(dividend.small, divisor.small);
        return new Integer(remainder != 0 && (remainder ^ divisor.small) < 0 ? quotient - 1 : quotient);
    }

    public static Integer CeilDiv(Integer dividend, Integer divisor) => -FloorDiv(-dividend, divisor);

    /// <summary>The integer nearest to the quotient; a half goes down.</summary>
    public static Integer RoundDiv(Integer dividend, Integer divisor) =>
        CeilDiv(dividend + dividend - divisor, divisor + divisor);

    /// <summary>A number whose product with the value is their greatest common divisor, modulo the modulus.</summary>
    public static Integer Inverse(Integer value, Integer modulus)
    {
        Integer rest = Mod(value, modulus), factor = 1, otherRest = modulus, otherFactor = 0;
        while (!rest.IsZero)
        {
            var quotient = FloorDiv(otherRest, rest);
            (rest, otherRest, factor, otherFactor) = (otherRest - (quotient * rest), rest, otherFactor - (quotient * factor), factor);
        }

        return otherFactor;
    }

    /// <summary>The remainder from 0 up to, but not including, the absolute value of the divisor.</summary>
    public static Integer Mod(Integer dividend, Integer divisor)
    {
        Integer remainder = AreSmall(dividend, divisor)
            ? new Integer(dividend.small % divisor.small)
            : dividend.Wide.Rem(divisor.Wide);
        return remainder.small < 0 ? remainder + Abs(divisor) : remainder;
    }

    [MethodImpl(AggressiveInlining)]
    public bool Equals(Integer other) => small == other.small && (big == other.big || CompareWide(this, other) == 0);

    public override bool Equals(object? obj) => obj is Integer other && Equals(other);

    public int CompareTo(Integer other) =>
        AreSmall(this, other) ? small.CompareTo(other.small) : CompareWide(this, other);

    // BigInteger's own hash is seeded anew in every process.
    public override int GetHashCode() => big is null ? small.GetHashCode() : (int)big.Value.Rem(int.MaxValue);

    public override string ToString() => Wide.InDecimal();

    [MethodImpl(AggressiveInlining)]
    private static bool AreSmall(Integer left, Integer right) => left.big is null && right.big is null;

    [MethodImpl(NoInlining)]
    private static Integer AddWide(Integer left, Integer right)
    {
        var sum = left.Wide + right.Wide;
        LongArithmetic.SpendOnPass(sum);
        return sum;
    }

    [MethodImpl(NoInlining)]
    private static Integer NegateWide(Integer value) => -value.Wide;

    [MethodImpl(NoInlining)]
    private static int CompareWide(Integer left, Integer right) => left.Wide.CompareTo(right.Wide);

    [MethodImpl(NoInlining)]
    private static Integer MultiplyWide(Integer left, Integer right)
    {
        long high = Math.BigMul(left.small, right.small, out long low);
        return AreSmall(left, right) && high == low >> 63 ? (Integer)low : (Integer)left.Wide.Times(right.Wide);
    }

    [MethodImpl(NoInlining)]
    private static Integer FloorDivWide(Integer dividend, Integer divisor)
    {
        (BigInteger quotient, BigInteger remainder) = dividend.Wide.DivRem(divisor.Wide);
        return remainder.Sign * divisor.Sign < 0 ? quotient - 1 : quotient;
    }
}
