using System.Numerics;

namespace WordEq;

/// <summary>A condition that a solution must meet.</summary>
public abstract class Constraint
{
    private protected Constraint()
    {
    }

    /// <summary>The terms that it speaks of.</summary>
    internal abstract Term[] Words { get; }

    /// <summary>The constraint with values put for some variables. The numbers are lengths and integers.</summary>
    internal abstract Constraint With(IReadOnlyDictionary<string, Term> words, IReadOnlyDictionary<string, BigInteger> numbers);
}

/// <summary>Both sides spell the same word.</summary>
/// <param name="left">The left side.</param>
/// <param name="right">The right side.</param>
public sealed class Equation(Term left, Term right) : Constraint
{
    /// <summary>The left side.</summary>
    public Term Left { get; } = left ?? throw new ArgumentNullException(nameof(left));

    /// <summary>The right side.</summary>
    public Term Right { get; } = right ?? throw new ArgumentNullException(nameof(right));

    internal override Term[] Words => [Left, Right];

    internal override Constraint With(IReadOnlyDictionary<string, Term> words, IReadOnlyDictionary<string, BigInteger> numbers) =>
        new Equation(Left.With(words), Right.With(words));
}

/// <summary>A comparison of two sums of lengths and integers.</summary>
/// <param name="left">The left sum.</param>
/// <param name="relation">How the left sum compares with the right one.</param>
/// <param name="right">The right sum.</param>
public sealed class LinearConstraint(LinearSum left, Relation relation, LinearSum right) : Constraint
{
    /// <summary>The left sum.</summary>
    public LinearSum Left { get; } = left ?? throw new ArgumentNullException(nameof(left));

    /// <summary>How the left sum compares with the right one.</summary>
    public Relation Relation { get; } =
        Enum.IsDefined(relation) ? relation : throw new ArgumentOutOfRangeException(nameof(relation));

    /// <summary>The right sum.</summary>
    public LinearSum Right { get; } = right ?? throw new ArgumentNullException(nameof(right));

    /// <summary>A sum that the constraint says is at least zero; or, for = and ≠, that it compares with zero.</summary>
    internal LinearSum Excess => Relation switch
    {
        Relation.Less => Right - Left - 1,
        Relation.AtMost => Right - Left,
        Relation.Greater => Left - Right - 1,
        _ => Left - Right,
    };

    /// <summary>Whether it holds, if the signs of its summands tell.</summary>
    internal bool? PlainTruth
    {
        get
        {
            var sum = Excess;
            bool neverFalls = sum.Integers.Count == 0 && sum.Lengths.Values.All(each => each > 0);
            bool neverRises = sum.Integers.Count == 0 && sum.Lengths.Values.All(each => each < 0);
            return Relation is not (Relation.Equal or Relation.NotEqual)
                ? neverFalls && sum.Constant >= 0 ? true : neverRises && sum.Constant < 0 ? false : null
                : (neverFalls && sum.Constant > 0) || (neverRises && sum.Constant < 0) ? Relation == Relation.NotEqual
                : sum.IsConstant ? Relation == Relation.Equal : null;
        }
    }

    internal override Term[] Words => [];

    internal override Constraint With(IReadOnlyDictionary<string, Term> words, IReadOnlyDictionary<string, BigInteger> numbers) =>
        new LinearConstraint(Left.With(numbers), Relation, Right.With(numbers));
}

/// <summary>How two integers compare.</summary>
public enum Relation
{
    /// <summary>=</summary>
    Equal,

    /// <summary>≠</summary>
    NotEqual,

    /// <summary>&lt;</summary>
    Less,

    /// <summary>≤</summary>
    AtMost,

    /// <summary>&gt;</summary>
    Greater,

    /// <summary>≥</summary>
    AtLeast,
}
