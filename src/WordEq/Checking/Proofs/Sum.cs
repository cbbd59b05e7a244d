using System.Numerics;
using WordEq.Limits;

namespace WordEq.Checking;

/// <summary>A step of the proof is not justified, or is malformed.</summary>
internal sealed class RejectedException(string reason) : Exception(reason)
{
    // Enough to find a token in its line; it can have millions of characters.
    private const int MaxQuoted = 40;

    public static void Unless(bool condition, string reason)
    {
        if (!condition)
        {
            throw new RejectedException(reason);
        }
    }

    public static string Quote(string token) => token.Length <= MaxQuoted ? $"'{token}'" : $"'{token[..MaxQuoted]}…'";
}

/// <summary>
/// The checker's own polynomial, over named unknowns that are natural numbers. A product is its sorted factors joined by
/// "*"; the constant has the empty name.
/// </summary>
internal sealed class Sum
{
    // A few lines can square a sum again and again. These are far above what the solver writes, and are met in seconds.
    private const int MaxDegree = 64, MaxDigits = 1_000_000, MaxCharacters = 1 << 24;

    // Rounded up, so that no number within the limit is refused.
    private const int BitsPerDigit = 4;

    private readonly Dictionary<string, BigInteger> terms;

    private Sum(IEnumerable<KeyValuePair<string, BigInteger>> summands)
    {
        terms = [];
        long characters = 0;
        foreach (var (product, coefficient) in summands)
        {
            long digits = coefficient.GetBitLength() / BitsPerDigit;
            characters += 1 + digits + product.Length;
            RejectedException.Unless(digits <= MaxDigits && characters <= MaxCharacters, "a sum is too large to check");
            if ((terms[product] = terms.GetValueOrDefault(product) + coefficient).IsZero)
            {
                terms.Remove(product);
            }
        }
    }

    public BigInteger Constant => terms.GetValueOrDefault("");

    public bool IsZero => terms.Count == 0;

    /// <summary>No coefficient is negative, so neither is the value.</summary>
    public bool IsNatural => terms.Values.All(coefficient => coefficient.Sign > 0);

    /// <summary>The greatest common divisor of the coefficients but the constant; zero if there are none.</summary>
    public BigInteger Divisor =>
        terms.Where(each => each.Key != "").Aggregate(BigInteger.Zero, (all, each) => LongArithmetic.Gcd(all, each.Value));

    public IEnumerable<string> Unknowns => terms.Keys.SelectMany(Factors);

    public static implicit operator Sum(BigInteger constant) => new([new("", constant)]);

    public static implicit operator Sum(int constant) => (BigInteger)constant;

    public static Sum operator +(Sum left, Sum right) => new(left.terms.Concat(right.terms));

    public static Sum operator -(Sum left, Sum right) =>
        new(left.terms.Concat(right.terms.Select(each => KeyValuePair.Create(each.Key, -each.Value))));

    public static Sum operator *(Sum left, Sum right) => new(
        from one in left.terms
        from other in right.terms
        select KeyValuePair.Create(one.Key == "" || other.Key == "" ? one.Key + other.Key
            : Product([.. Factors(one.Key), .. Factors(other.Key)]), one.Value.Times(other.Value)));

    public static Sum Unknown(string name) => new([new(name, 1)]);

    public static Sum Total(IEnumerable<Sum> sums) => new(sums.SelectMany(sum => sum.terms));

    /// <summary>Reads a text such as 2*n0*n1+-1*|X3|+5.</summary>
    public static Sum Parse(string text) => new(text.Split('+').Select(summand => summand.Split('*') is [var number, .. var factors]
        && number.Length <= MaxDigits && !factors.Contains("")
        && DecimalDigits.ParseSigned(number) is { } coefficient
            ? KeyValuePair.Create(Product(factors), coefficient)
            : throw new RejectedException($"{RejectedException.Quote(summand)} is not a number times unknowns, or is too large")));

    public Sum Substitute(Func<string, Sum> valueOf) =>
        Total(terms.Select(each => Factors(each.Key).Aggregate((Sum)each.Value, (product, factor) => product * valueOf(factor))));

    public Sum Substitute(string unknown, Sum value) =>
        Unknowns.Contains(unknown) ? Substitute(each => each == unknown ? value : Unknown(each)) : this;

    /// <summary>Divided by <see cref="Divisor"/>, with the constant rounded down. It is at least zero exactly if this is.</summary>
    public Sum Tightened() => Divisor is var divisor && divisor <= 1 ? this
        : new(terms.Select(each => KeyValuePair.Create(each.Key, RoundedDown(each.Value, divisor))));

    public override string ToString() =>
        string.Join('+', terms.OrderBy(each => each.Key, StringComparer.Ordinal).Select(each => $"{each.Value.InDecimal()}*{each.Key}"));

    private static BigInteger RoundedDown(BigInteger dividend, BigInteger divisor) =>
        dividend.DivRem(divisor) is var (quotient, rest) && rest.Sign < 0 ? quotient - 1 : quotient;

    private static string[] Factors(string product) => product.Split('*', StringSplitOptions.RemoveEmptyEntries);

    private static string Product(string[] factors) => factors.Length <= MaxDegree
        ? string.Join('*', factors.Order(StringComparer.Ordinal))
        : throw new RejectedException("a product is too large to check");
}

/// <summary>What is known of a sum: that it is "zero", "natural" (at least zero) or "nonzero".</summary>
internal sealed record Fact(string Kind, Sum Value)
{
    public static Fact Zero(Sum value) => new("zero", value);

    public static Fact Natural(Sum value) => new("natural", value);

    /// <summary>Whether signs or divisibility alone show that it fails.</summary>
    public bool IsFalse => Kind switch
    {
        "natural" => (0 - Value - 1).IsNatural,
        "zero" => (Value - 1).IsNatural || (0 - Value - 1).IsNatural || (Value.Divisor > 1 && !Value.Constant.Rem(Value.Divisor).IsZero),
        _ => Value.IsZero,
    };

    /// <summary>The sums, tightened, that it says are at least zero.</summary>
    public Sum[] Bounds =>
        field ??= Kind == "nonzero" ? [] : Kind == "zero" ? [Value.Tightened(), (0 - Value).Tightened()] : [Value.Tightened()];

    /// <summary>Whether this plainly follows from one or two of the facts.</summary>
    public bool FollowsFrom(IEnumerable<Fact> facts) => Kind == "nonzero"
        ? Zero(Value).IsFalse || facts.Any(fact => fact.Kind == Kind && IsMultipleOf(fact.Value))
        : Bounds.All(bound => bound.IsNatural || facts.Any(fact => fact.Bounds.Any(known => (bound - known).IsNatural)));

    public Fact Substitute(string unknown, Sum value) =>
        Value.Substitute(unknown, value) is var changed && changed == Value ? this : new(Kind, changed);

    private bool IsMultipleOf(Sum other) => Value.Divisor.IsZero ? other.IsZero
        : !other.Divisor.IsZero
        && (((Value * other.Divisor) - (other * Value.Divisor)).IsZero || ((Value * other.Divisor) + (other * Value.Divisor)).IsZero);
}
