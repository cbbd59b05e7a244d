using System.Numerics;
using WordEq.Limits;
using WordEq.Problems;

namespace WordEq;

/// <summary>A constant plus multiples of lengths of word variables and of integer variables.</summary>
public sealed class LinearSum : IntegerTerm
{
    private readonly Coefficients lengths;
    private readonly Coefficients integers;

    private LinearSum(Coefficients lengths, Coefficients integers, BigInteger constant)
        : base(Operator.Sum, [])
    {
        (this.lengths, this.integers, Constant) = (lengths, integers, constant);
        (IsBasic, HasVariables) = (true, lengths.Count + integers.Count > 0);
    }

    /// <summary>The non-zero coefficient of each word variable's length, ordered by name.</summary>
    public IReadOnlyDictionary<string, BigInteger> Lengths => lengths;

    /// <summary>The non-zero coefficient of each integer variable, ordered by name.</summary>
    public IReadOnlyDictionary<string, BigInteger> Integers => integers;

    /// <summary>The constant summand.</summary>
    public BigInteger Constant { get; }

    internal IEnumerable<string> Variables => lengths.Keys.Concat(integers.Keys);

    /// <summary>The same as <see cref="Lengths"/>, and quicker to go through.</summary>
    internal ReadOnlySpan<KeyValuePair<string, BigInteger>> LengthSummands => lengths.Summands;

    internal ReadOnlySpan<KeyValuePair<string, BigInteger>> IntegerSummands => integers.Summands;

    internal bool IsConstant => !HasVariables;

    /// <summary>Whether its constant is its least value, as the signs show.</summary>
    internal bool NeverFalls => integers.Count == 0 && lengths.AllHaveSign(1);

    internal bool NeverRises => integers.Count == 0 && lengths.AllHaveSign(-1);

    /// <summary>Whether it is a constant of zero or more.</summary>
    internal bool IsNatural => IsConstant && Constant.Sign >= 0;

    /// <summary>Whether a summand is negative.</summary>
    internal bool HasMinus => Constant.Sign < 0 || !lengths.AllHaveSign(1) || !integers.AllHaveSign(1);

    /// <summary>A constant.</summary>
    public static LinearSum Of(BigInteger constant) => new(Coefficients.None, Coefficients.None, constant);

    /// <summary>The length of a word variable.</summary>
    public static LinearSum LengthOf(string variable) => new(Coefficients.Of(variable), Coefficients.None, 0);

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

        if (term.Arguments.IsEmpty)
        {
            return LengthOfLeaf(term);
        }

        var lengthOf = new NodeMap<LinearSum>();
        foreach (var part in lengthOf.Missing(term))
        {
            lengthOf[part] = part switch
            {
                LinearSum exponent => exponent,
                PowerTerm power => power.Exponent * lengthOf[power.Base],
                ConcatTerm concat => concat.Parts.Aggregate(Of(0), (sum, next) => sum + lengthOf[next]),
                _ => LengthOfLeaf((Term)part),
            };
        }

        return lengthOf[term];
    }

    /// <summary>An integer variable, which may be negative.</summary>
    public static LinearSum Variable(string name) => new(Coefficients.None, Coefficients.Of(name), 0);

    /// <summary>A constant.</summary>
    public static implicit operator LinearSum(long constant) => Of(constant);

    /// <summary>The sum of two sums.</summary>
    public static LinearSum operator +(LinearSum left, LinearSum right) =>
        new(left.lengths.Plus(right.lengths), left.integers.Plus(right.integers), left.Constant + right.Constant);

    /// <summary>The difference of two sums.</summary>
    public static LinearSum operator -(LinearSum left, LinearSum right) =>
        right is { IsConstant: true, Constant.IsZero: true } ? left : left + (BigInteger.MinusOne * right);

    /// <summary>A multiple of a sum.</summary>
    public static LinearSum operator *(BigInteger factor, LinearSum sum) =>
        factor.IsZero ? Of(0)
        : factor.IsOne ? sum
        : new(sum.lengths.Times(factor), sum.integers.Times(factor), factor.Times(sum.Constant));

    /// <summary>This sum with numbers put for some lengths and integers.</summary>
    internal LinearSum With(IReadOnlyDictionary<string, BigInteger> numbers) => new(
        lengths.Without(numbers.ContainsKey),
        integers.Without(numbers.ContainsKey),
        lengths.Concat(integers).Aggregate(Constant, (sum, each) => sum + each.Value.Times(numbers.GetValueOrDefault(each.Key))));

    private static LinearSum LengthOfLeaf(Term leaf) =>
        leaf is ConstantTerm constant ? Of(constant.Letters.Length) : LengthOf(leaf.VariableName!);
}
