using System.Runtime.CompilerServices;
using WordEq.Limits;

namespace WordEq.Arithmetic;

internal readonly record struct Summand(Monomial Monomial, Integer Coefficient);

/// <summary>
/// An immutable polynomial over unknowns that are natural numbers. Exponents and lengths are linear until blocks are
/// nested: (a^n b)^k has nk + k letters.
/// </summary>
internal sealed class Polynomial : IEquatable<Polynomial>
{
    // Small constants and unknowns are most of all polynomials, so each is made once.
    private const int MaxShared = 64;
    private static readonly Polynomial?[] SharedConstants = new Polynomial?[(2 * MaxShared) + 1];
    private static readonly Polynomial?[] SharedUnknowns = new Polynomial?[(2 * MaxShared) + 1];

    // Ordered by monomial, with no zero coefficient.
    private readonly Summand[] summands;

    private Polynomial(Summand[] summands, Integer constant) => (this.summands, Constant) = (summands, constant);

    public static Polynomial Zero { get; } = new([], 0);

    public ReadOnlySpan<Summand> Summands => summands;

    public Integer Constant { get; }

    public bool IsConstant => summands.Length == 0;

    public bool IsZero => IsConstant && Constant.IsZero;

    /// <summary>No coefficient is negative, so the constant is the least value.</summary>
    public bool NeverDecreases => Array.TrueForAll(summands, summand => summand.Coefficient.Sign > 0);

    /// <summary>No coefficient is positive, so the constant is the greatest value.</summary>
    public bool NeverIncreases => Array.TrueForAll(summands, summand => summand.Coefficient.Sign < 0);

    /// <summary>Plainly at least zero, whatever the unknowns are.</summary>
    public bool IsNatural => Constant.Sign >= 0 && NeverDecreases;

    /// <summary>The greatest common divisor of the coefficients; zero for a constant.</summary>
    public Integer Divisor
    {
        get
        {
            Integer divisor = 0;
            foreach (var summand in summands)
            {
                divisor = Integer.Gcd(divisor, summand.Coefficient);
            }

            return divisor;
        }
    }

    /// <summary>The unknowns, some perhaps more than once.</summary>
    public int[] Unknowns => Array.TrueForAll(summands, summand => summand.Monomial.IsLinear)
        ? Array.ConvertAll(summands, summand => summand.Monomial.First)
        : [.. summands.SelectMany(summand => summand.Monomial.Factors)];

    public static Polynomial Of(Integer constant) => constant.IsZero ? Zero
        : Integer.Abs(constant) <= MaxShared ? SharedConstants[(int)constant + MaxShared] ??= new([], constant)
        : new([], constant);

    public static Polynomial Unknown(int unknown) => unknown is >= -MaxShared and <= MaxShared
        ? SharedUnknowns[unknown + MaxShared] ??= Of(new Monomial(unknown), 1)
        : Of(new Monomial(unknown), 1);

    public static Polynomial operator +(Polynomial left, Polynomial right) => left.Plus(right, 1);

    public static Polynomial operator -(Polynomial left, Polynomial right) => left.Plus(right, -1);

    public static Polynomial operator +(Polynomial left, Integer right) =>
        right.IsZero ? left : left.IsConstant ? Of(left.Constant + right) : new(left.summands, left.Constant + right);

    public static Polynomial operator -(Polynomial left, Integer right) => left + -right;

    public static Polynomial operator -(Polynomial value) => Zero.Plus(value, -1);

    public static Polynomial operator *(Polynomial left, Integer right) => Zero.Plus(left, right);

    public static Polynomial operator *(Polynomial left, Polynomial right)
    {
        if (left.IsConstant)
        {
            return right * left.Constant;
        }

        var product = left * right.Constant;
        foreach (var (monomial, coefficient) in right.summands)
        {
            product = product.Plus(Of(monomial, coefficient), left.Constant);
            foreach (var other in left.summands)
            {
                product = product.Plus(Of(monomial * other.Monomial, coefficient), other.Coefficient);
            }
        }

        return product;
    }

    /// <summary>The greatest polynomial that leaves both natural polynomials natural when taken from them.</summary>
    public static Polynomial CommonPart(Polynomial left, Polynomial right) => left - NegativePart(right - left);

    /// <summary>The least natural polynomial whose sum with this one is natural.</summary>
    public static Polynomial NegativePart(Polynomial value) =>
        -new Polynomial(Array.FindAll(value.summands, summand => summand.Coefficient.Sign < 0), Integer.Min(value.Constant, 0));

    /// <summary>This plus <paramref name="factor"/> times <paramref name="other"/>.</summary>
    public Polynomial Plus(Polynomial other, Integer factor)
    {
        if (factor.IsZero || other.IsConstant)
        {
            return factor.IsZero || other.IsZero ? this : this + (factor * other.Constant);
        }

        if (IsConstant && factor.IsOne)
        {
            return other + Constant;
        }

        var few = default(FewSummands);
        int most = summands.Length + other.summands.Length;
        Span<Summand> sum = most <= FewSummands.Length ? few : new Summand[most];
        if (most > Tuning.ManySummands)
        {
            ArithmeticScope.Spend(most);
        }

        int count = 0, mine = 0;
        foreach (var (monomial, coefficient) in other.summands)
        {
            while (mine < summands.Length && summands[mine].Monomial.CompareTo(monomial) < 0)
            {
                sum[count++] = summands[mine++];
            }

            var total = factor * coefficient;
            if (mine < summands.Length && summands[mine].Monomial.Equals(monomial))
            {
                total += summands[mine++].Coefficient;
            }

            if (!total.IsZero)
            {
                sum[count++] = new(monomial, total);
            }
        }

        while (mine < summands.Length)
        {
            sum[count++] = summands[mine++];
        }

        var constant = Constant + (factor * other.Constant);
        return count == 0 ? Of(constant) : new(sum[..count].ToArray(), constant);
    }

    /// <summary>Divides the coefficients, which must be multiples of the divisor; the constant is rounded down.</summary>
    public Polynomial DividedBy(Integer divisor) => divisor.IsOne ? this : new(
        Array.ConvertAll(summands, each => each with { Coefficient = Integer.FloorDiv(each.Coefficient, divisor) }),
        Integer.FloorDiv(Constant, divisor));

    /// <summary>The coefficient of the unknown by itself.</summary>
    public Integer CoefficientOf(int unknown) => Array.Find(summands, summand => summand.Monomial.Equals(new(unknown))).Coefficient;

    public bool Mentions(int unknown)
    {
        foreach (var summand in summands)
        {
            if (summand.Monomial.Has(unknown))
            {
                return true;
            }
        }

        return false;
    }

    public Polynomial Substitute(int unknown, Polynomial value)
    {
        if (!Mentions(unknown))
        {
            return this;
        }

        var result = Without(unknown);
        foreach (var (monomial, coefficient) in summands)
        {
            if (monomial.Has(unknown))
            {
                result = result.Plus(monomial.IsLinear ? value : Product(monomial, unknown, value), coefficient);
            }
        }

        return result;
    }

    /// <summary>The polynomial for this unknown being zero.</summary>
    private Polynomial Without(int unknown) => Filtered(unknown, static (monomial, each) => !monomial.Has(each), Constant);

    /// <summary>The summands whose monomial passes a test, and a constant.</summary>
    public Polynomial Filtered<T>(T argument, Func<Monomial, T, bool> isKept, Integer constant)
    {
        var few = default(FewSummands);
        Span<Summand> kept = summands.Length <= FewSummands.Length ? few : new Summand[summands.Length];
        int count = 0;
        foreach (var summand in summands)
        {
            if (isKept(summand.Monomial, argument))
            {
                kept[count++] = summand;
            }
        }

        return count == 0 ? Of(constant) : new(count == summands.Length ? summands : kept[..count].ToArray(), constant);
    }

    /// <summary>Replaces all unknowns at once.</summary>
    public Polynomial Substitute(Func<int, Polynomial> valueOf) =>
        summands.Aggregate(Of(Constant), (sum, next) => sum.Plus(Product(next.Monomial, valueOf), next.Coefficient));

    public Integer Evaluate(Func<int, Integer> valueOf) => Substitute(unknown => Of(valueOf(unknown))).Constant;

    public bool Equals(Polynomial? other) =>
        other is not null && Constant == other.Constant && Summands.SequenceEqual(other.summands);

    public override bool Equals(object? obj) => Equals(obj as Polynomial);

    public override int GetHashCode()
    {
        int hash = Constant.GetHashCode();
        foreach (var (monomial, coefficient) in summands)
        {
            hash = (((hash * 8191) + monomial.GetHashCode()) * 8191) + coefficient.GetHashCode();
        }

        return hash;
    }

    private static Polynomial Of(Monomial monomial, Integer coefficient) => new([new(monomial, coefficient)], 0);

    private static Polynomial Product(Monomial monomial, int unknown, Polynomial value) =>
        Product(monomial, each => each == unknown ? value : Unknown(each));

    private static Polynomial Product(Monomial monomial, Func<int, Polynomial> valueOf) =>
        monomial.IsLinear ? valueOf(monomial.First) : monomial.Factors.Select(valueOf).Aggregate((a, b) => a * b);

    /// <summary>Room on the stack for a sum whose length is not yet known.</summary>
    [InlineArray(Length)]
    private struct FewSummands
    {
        public const int Length = 8;

        private Summand first;
    }
}
