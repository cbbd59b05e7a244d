using System.Numerics;
using WordEq.Problems;

namespace WordEq;

/// <summary>A comparison of two sums of lengths and integers.</summary>
/// <param name="left">The left sum.</param>
/// <param name="relation">How the left sum compares with the right one.</param>
/// <param name="right">The right sum.</param>
public sealed class LinearConstraint(LinearSum left, Relation relation, LinearSum right)
    : Constraint(relation.ToOperator(), [left, right], isAtom: true)
{
    /// <summary>The left sum.</summary>
    public LinearSum Left => (LinearSum)Arguments[0];

    /// <summary>How the left sum compares with the right one.</summary>
    public Relation Relation { get; } = relation;

    /// <summary>The right sum.</summary>
    public LinearSum Right => (LinearSum)Arguments[1];

    /// <summary>The left sum less the right one. It is kept, since a constraint is in many proposals.</summary>
    internal LinearSum Difference => field ??= Left - Right;

    /// <summary>A sum that the constraint says is at least zero; or, for = and ≠, that it compares with zero.</summary>
    internal LinearSum Excess => field ??= Relation switch
    {
        Relation.Less => Right - Left - 1,
        Relation.AtMost => Right - Left,
        Relation.Greater => Difference - 1,
        _ => Difference,
    };

    /// <summary>Whether it holds, if the signs of its summands tell.</summary>
    internal bool? PlainTruth
    {
        get
        {
            var sum = Excess;
            bool isPositive = sum.NeverFalls && sum.Constant > 0, isNegative = sum.NeverRises && sum.Constant < 0;
            if (Relation is not (Relation.Equal or Relation.NotEqual))
            {
                return isNegative ? false : sum.NeverFalls && sum.Constant >= 0 ? true : null;
            }

            bool? isZero = isPositive || isNegative ? false : sum.IsConstant ? true : null;
            return Relation == Relation.Equal ? isZero : !isZero;
        }
    }

    /// <summary>This constraint with numbers put for some lengths and integers.</summary>
    internal LinearConstraint With(IReadOnlyDictionary<string, BigInteger> numbers) => new(Difference.With(numbers), Relation, 0);

    internal override Constraint Negation() => new LinearConstraint(Left, Relation.Negated(), Right);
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
