using System.Globalization;
using System.Numerics;
using WordEq.Limits;

namespace WordEq.Tests.Arithmetic;

public class LongArithmeticTests
{
    private static readonly BigInteger Huge = Numbers(50_000_000, seed: 1).First(), Half = Huge >> 25_000_000;

    [Theory]
    [InlineData(0, 0)]
    [InlineData(70, 64)]
    [InlineData(5000, 3000)]
    [InlineData(140_000, 140_000)]
    [InlineData(200_000, 131_072)]
    [InlineData(20_000, 900_000)]
    public void ProductsAndQuotientsAreTheRuntimes(int leftBits, int rightBits)
    {
        foreach (var (left, right) in Numbers(leftBits, seed: 1).Zip(Numbers(rightBits, seed: 2).Reverse()))
        {
            var product = left * right;
            Assert.True(product == left.Times(right));
            Assert.True(left * left == left.Times(left));
            foreach (var dividend in right.IsZero ? [] : new[] { left, product, product - 1, product + right - 1 })
            {
                Assert.True(BigInteger.DivRem(dividend, right) == dividend.DivRem(right));
            }
        }
    }

    [Theory]
    [InlineData(0, 50, 0)]
    [InlineData(100, 60, 30)]
    [InlineData(70_000, 70_000, 5000)]
    [InlineData(150_000, 40_000, 100)]
    [InlineData(3000, 9000, 100_000)]
    [InlineData(1, 1, 100_000)]
    public void CommonDivisorsAreTheRuntimes(int leftBits, int rightBits, int commonBits)
    {
        foreach (var (left, right, common) in Numbers(leftBits, 1).Zip(Numbers(rightBits, 2).Reverse(), Numbers(commonBits, 3)))
        {
            var (one, other) = (left * common, right * common);
            Assert.True(BigInteger.GreatestCommonDivisor(one, other) == LongArithmetic.Gcd(one, other));
        }
    }

    [Fact]
    public void PowersAreTheRuntimes() => Assert.All(
        [(0, 0), (0, 5), (1, 99), (-6, 7), (-2, 4), (2, 100_000), (10, 1), (12, 150_000)],
        each => Assert.True(BigInteger.Pow(each.Item1, each.Item2) == LongArithmetic.Power(each.Item1, each.Item2)));

    [Theory]
    [InlineData(1)]
    [InlineData(999)]
    [InlineData(1000)]
    [InlineData(1001)]
    [InlineData(2000)]
    [InlineData(4001)]
    [InlineData(17_000)]
    public void DigitsAreTheRuntimes(int digits)
    {
        var round = BigInteger.Pow(10, digits);
        foreach (var number in Numbers(digits * 10 / 3, seed: 1).Concat([round, round - 1, -round - 1]))
        {
            string text = number.ToString(CultureInfo.InvariantCulture);
            Assert.Equal(text, number.InDecimal());
            Assert.True(number == DecimalDigits.ParseSigned(text));
            Assert.True(BigInteger.Abs(number) == DecimalDigits.Parse(new string('0', digits) + text.TrimStart('-')));
        }
    }

    [Fact]
    public void OnlyDigitsAreANumber() =>
        Assert.All(["", "-", "--1", "1 ", "1e3", "٣"], text => Assert.Null(DecimalDigits.ParseSigned(text)));

    /// <summary>Each of these would take many minutes.</summary>
    [Theory]
    [InlineData("product")]
    [InlineData("quotient")]
    [InlineData("power")]
    [InlineData("gcd")]
    [InlineData("print")]
    [InlineData("parse")]
    public void AnOperationStopsWithinAPieceOfTheLimit(string operation)
    {
        var budget = new Budget { MaxWork = 1_000_000 };
        using var scope = ArithmeticScope.Of(budget);
        Assert.Throws<LimitReachedException>(() => operation switch
        {
            "product" => Huge.Times(Half),
            "quotient" => Huge.Over(Half),
            "power" => LongArithmetic.Power(3, 100_000_000),
            "gcd" => LongArithmetic.Gcd(Huge, Half),
            "print" => Huge.InDecimal(),
            _ => (object)DecimalDigits.Parse(new string('7', 10_000_000)),
        });
        Assert.InRange(budget.ArithmeticWork - budget.MaxWork, 0, Tuning.LimbProductsPerPiece / Tuning.LimbProductsPerWork);
    }

    [Fact]
    public void ArithmeticEndsTheRunForGoodAndNeverJustAnAttempt()
    {
        var budget = new Budget { MaxWork = 1_000_000 };
        using var scope = ArithmeticScope.Of(budget);
        Assert.NotNull(budget.Within(1, () => (object)LongArithmetic.Power(3, 100_000)));
        Assert.Equal(0, budget.Work);
        Assert.Throws<LimitReachedException>(() => budget.Within(1, () => (object)Huge.Times(Half)));
        Assert.Throws<LimitReachedException>(() => budget.Spend(0));
        Assert.Throws<LimitReachedException>(() => budget.Spend(0));
    }

    [Fact]
    public void AScopeHoldsInsideOthersAndNotAfterItsEnd()
    {
        using (ArithmeticScope.Of(new(cancellation: new(canceled: true))))
        {
            using var inner = ArithmeticScope.Of(new());
            Assert.Throws<OperationCanceledException>(() => Huge.Times(Half));
        }

        Assert.False(LongArithmetic.Power(3, 100_000).IsEven);
    }

    /// <summary>Random digits with either sign, and the extremes, where carries and estimates are at their worst.</summary>
    private static IEnumerable<BigInteger> Numbers(int bits, int seed)
    {
        byte[] bytes = new byte[(bits + 7) / 8];
        new Random(seed).NextBytes(bytes);
        var random = new BigInteger(bytes, isUnsigned: true);
        return [random, -random, (BigInteger.One << bits) - 1, -(BigInteger.One << bits)];
    }
}
