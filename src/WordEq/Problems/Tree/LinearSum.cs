using System.Collections.Immutable;
using System.Numerics;
using WordEq.Limits;

namespace WordEq;

/// <summary>A constant plus multiples of lengths of word variables and of integer variables.</summary>
public sealed class LinearSum : IntegerTerm
{
    private static readonly ImmutableSortedDictionary<string, BigInteger> None =
        ImmutableSortedDictionary.Create<string, BigInteger>(StringComparer.Ordinal);

    private readonly ImmutableSortedDictionary<string, BigInteger> lengths;
    private readonly ImmutableSortedDictionary<string, BigInteger> integers;

    private LinearSum(
        ImmutableSortedDictionary<string, BigInteger> lengths,
        ImmutableSortedDictionary<string, BigInteger> integers,
        BigInteger constant)
        : base(Operator.Sum, [])
    {
        (this.lengths, this.integers, Constant) = (lengths, integers, constant);
        (IsBasic, HasVariables) = (true, !IsConstant);
    }

    /// <summary>The non-zero coefficient of each word variable's length, ordered by name.</summary>
    public IReadOnlyDictionary<string, BigInteger> Lengths => lengths;

    /// <summary>The non-zero coefficient of each integer variable, ordered by name.</summary>
    public IReadOnlyDictionary<string, BigInteger> Integers => integers;

    /// <summary>The constant summand.</summary>
    public BigInteger Constant { get; }

    internal IEnumerable<string> Variables => lengths.Keys.Concat(integers.Keys);

    internal bool IsConstant => lengths.IsEmpty && integers.IsEmpty;

    /// <summary>Whether it is a constant of zero or more.</summary>
    internal bool IsNatural => IsConstant && Constant.Sign >= 0;

    /// <summary>Whether a summand is negative.</summary>
    internal bool HasMinus => Constant.Sign < 0 || lengths.Values.Concat(integers.Values).Any(coefficient => coefficient.Sign < 0);

    /// <summary>A constant.</summary>
    public static LinearSum Of(BigInteger constant) => new(None, None, constant);

    /// <summary>The length of a word variable.</summary>
    public static LinearSum LengthOf(string variable) => new(None.Add(variable, 1), None, 0);

    /// <summary>The length of a term.</summary>
    /// <exception cref="ArgumentException">
    /// It has a string function or an unknown exponent, so only <see cref="Term.Length"/> gives its length.
    /// </exception>
    public static LinearSum LengthOf(Term term)
    {
        ArgumentNullException.ThrowIfNull(term);
        if (!term.IsBasic || term.HasUnknownExponents)
        {
            throw new ArgumentException(
                "The length of a string function or of an unknown power is no linear sum. Use Term.Length.", nameof(term));
        }

        var lengthOf = new Dictionary<Term, LinearSum>();
        foreach (var part in Term.PartsOf([term]))
        {
            lengthOf[part] = part switch
            {
                ConstantTerm constant => Of(constant.Letters.Length),
                VariableTerm variable => LengthOf(variable.Name),
                PowerTerm power => power.Exponent * lengthOf[power.Base],
                _ => ((ConcatTerm)part).Parts.Aggregate(Of(0), (sum, next) => sum + lengthOf[next]),
            };
        }

        return lengthOf[term];
    }

    /// <summary>An integer variable, which may be negative.</summary>
    public static LinearSum Variable(string name) => new(None, None.Add(name, 1), 0);

    /// <summary>A constant.</summary>
    public static implicit operator LinearSum(long constant) => Of(constant);

    /// <summary>The sum of two sums.</summary>
    public static LinearSum operator +(LinearSum left, LinearSum right) =>
        new(Add(left.lengths, right.lengths), Add(left.integers, right.integers), left.Constant + right.Constant);

    /// <summary>The difference of two sums.</summary>
    public static LinearSum operator -(LinearSum left, LinearSum right) =>
        right is { IsConstant: true, Constant.IsZero: true } ? left : left + (BigInteger.MinusOne * right);

    /// <summary>A multiple of a sum.</summary>
    public static LinearSum operator *(BigInteger factor, LinearSum sum) =>
        factor.IsZero ? Of(0)
        : factor.IsOne ? sum
        : new(Scale(sum.lengths, factor), Scale(sum.integers, factor), factor.Times(sum.Constant));

    /// <summary>This sum with numbers put for some lengths and integers.</summary>
    internal LinearSum With(IReadOnlyDictionary<string, BigInteger> numbers) => new(
        lengths.RemoveRange(lengths.Keys.Where(numbers.ContainsKey)),
        integers.RemoveRange(integers.Keys.Where(numbers.ContainsKey)),
        lengths.Concat(integers).Aggregate(Constant, (sum, each) => sum + each.Value.Times(numbers.GetValueOrDefault(each.Key))));

    private static ImmutableSortedDictionary<string, BigInteger> Scale(
        ImmutableSortedDictionary<string, BigInteger> coefficients, BigInteger factor) =>
        coefficients.IsEmpty ? None : None.AddRange(coefficients.Select(each => KeyValuePair.Create(each.Key, each.Value.Times(factor))));

    private static ImmutableSortedDictionary<string, BigInteger> Add(
        ImmutableSortedDictionary<string, BigInteger> left, ImmutableSortedDictionary<string, BigInteger> right)
    {
        var (sum, smaller) = left.Count >= right.Count ? (left, right) : (right, left);
        if (smaller.IsEmpty)
        {
            return sum;
        }

        foreach (var (name, coefficient) in smaller)
        {
            var total = sum.GetValueOrDefault(name) + coefficient;
            sum = total.IsZero ? sum.Remove(name) : sum.SetItem(name, total);
        }

        return sum;
    }
}
