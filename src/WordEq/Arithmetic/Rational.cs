namespace WordEq.Arithmetic;

/// <summary>An exact fraction in lowest terms, with a positive denominator.</summary>
internal readonly record struct Rational(Integer Numerator, Integer Denominator)
{
    public bool IsInteger => Denominator.IsOne;

    public Integer Floor => Integer.FloorDiv(Numerator, Denominator);

    public static implicit operator Rational(Integer value) => new(value, 1);

    public static Rational operator +(Rational left, Rational right) => left.IsInteger && right.IsInteger
        ? left.Numerator + right.Numerator
        : Reduced((left.Numerator * right.Denominator) + (right.Numerator * left.Denominator), left.Denominator * right.Denominator);

    public static Rational operator -(Rational left, Rational right) => left + right with { Numerator = -right.Numerator };

    /// <summary>The divisor is not zero.</summary>
    public Rational Times(Integer factor, Integer divisor) =>
        IsInteger && divisor.IsOne ? Numerator * factor : Reduced(Numerator * factor * divisor.Sign, Denominator * Integer.Abs(divisor));

    public int CompareTo(Integer other) => Numerator.CompareTo(IsInteger ? other : other * Denominator);

    private static Rational Reduced(Integer numerator, Integer denominator)
    {
        var common = Integer.Gcd(numerator, denominator);
        return new(Integer.FloorDiv(numerator, common), Integer.FloorDiv(denominator, common));
    }
}
