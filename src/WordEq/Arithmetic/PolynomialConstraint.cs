namespace WordEq.Arithmetic;

internal enum Sign
{
    Zero,
    NonNegative,
    NonZero,
}

/// <summary>A polynomial over natural numbers has the given sign. Equivalent multiples have one form.</summary>
internal sealed record PolynomialConstraint
{
    public PolynomialConstraint(Polynomial value, Sign sign)
    {
        Sign = sign;
        var divisor = value.Divisor;
        if (divisor.IsZero)
        {
            Value = value;
        }
        else if (sign == Sign.NonNegative)
        {
            Value = value.DividedBy(divisor);
        }
        else
        {
            value = value.Summands[0].Coefficient.Sign < 0 ? -value : value;
            Value = Integer.Mod(value.Constant, divisor).IsZero ? value.DividedBy(divisor) : value;
        }
    }

    public Polynomial Value { get; }

    public Sign Sign { get; }

    /// <summary>True or false where signs or divisibility alone tell; otherwise null.</summary>
    public bool? Truth
    {
        get
        {
            if (Value.IsConstant)
            {
                return HoldsFor(Value.Constant);
            }

            bool negative = Value.Constant.Sign < 0 && Value.NeverIncreases;
            if (Sign == Sign.NonNegative)
            {
                return negative ? false : Value.IsNatural ? true : null;
            }

            bool positive = Value.Constant.Sign > 0 && Value.NeverDecreases;
            return positive || !Value.Divisor.IsOne ? Sign == Sign.NonZero : null;
        }
    }

    public bool HoldsFor(Integer value) =>
        Sign == Sign.NonNegative ? value.Sign >= 0 : value.IsZero == (Sign == Sign.Zero);

    public PolynomialConstraint Substitute(int unknown, Polynomial value) =>
        Value.Mentions(unknown) ? new(Value.Substitute(unknown, value), Sign) : this;

    /// <summary>Whether the other constraint plainly follows from this one.</summary>
    public bool Implies(PolynomialConstraint other) =>
        other.Sign != Sign.NonNegative || Sign == Sign.NonZero
            ? Equals(other)
            : (other.Value - Value).IsNatural || (Sign == Sign.Zero && (other.Value + Value).IsNatural);
}
