using System.Globalization;
using System.Numerics;
using WordEq.Arithmetic;

namespace WordEq.Tests.Arithmetic;

public class IntegerTests
{
    private static readonly BigInteger[] Edges =
    [
        .. from bits in new[] { 0, 3, 31, 32, 62, 63, 64, 130 }
           from offset in new[] { -2, -1, 0, 1 }
           from sign in new[] { -1, 1 }
           select sign * ((BigInteger.One << bits) + offset),
    ];

    [Fact]
    public void AgreesWithBigIntegerAroundEveryOverflow()
    {
        foreach ((BigInteger a, BigInteger b) in Edges.SelectMany(a => Edges.Select(b => (a, b))))
        {
            (Integer x, Integer y) = (a, b);
            Same(a + b, x + y);
            Same(a - b, x - y);
            Same(a * b, x * y);
            Same(BigInteger.Abs(a), Integer.Abs(x));
            Same(BigInteger.Min(a, b), Integer.Min(x, y));
            Same(BigInteger.Max(a, b), Integer.Max(x, y));
            Same(BigInteger.GreatestCommonDivisor(a, b), Integer.Gcd(x, y));
            Assert.Equal(
                (a < b, a <= b, a == b, a != b, a >= b, a > b), (x < y, x <= y, x == y, x != y, x >= y, x > y));
            Assert.Equal(Math.Sign(a.CompareTo(b)), Math.Sign(x.CompareTo(y)));
            if (b.Sign > 0)
            {
                BigInteger rest = ((a % b) + b) % b;
                Same(rest, Integer.Mod(x, y));
                Same(rest, Integer.Mod(x, -y));
                Same((a - rest) / b, Integer.FloorDiv(x, y));
                Same((a - rest) / b, Integer.FloorDiv(-x, -y));
                Same(((a - rest) / b) + rest.Sign, Integer.CeilDiv(x, y));
            }
        }
    }

    [Fact]
    public void NarrowsExactlyOrThrows()
    {
        Assert.Equal(long.MinValue, (long)(Integer)long.MinValue);
        Assert.Throws<OverflowException>(() => (long)-(Integer)long.MinValue);
        Assert.Throws<OverflowException>(() => (int)((Integer)int.MaxValue + 1));
    }

    private static void Same(BigInteger expected, Integer actual)
    {
        Assert.Equal(expected, (BigInteger)actual);
        Assert.True(actual == expected);
        Assert.Equal(((Integer)expected).GetHashCode(), actual.GetHashCode());
        Assert.Equal((expected.Sign, expected.IsZero, expected.IsOne), (actual.Sign, actual.IsZero, actual.IsOne));
        Assert.Equal(expected.ToString(CultureInfo.InvariantCulture), actual.ToString());
    }
}
