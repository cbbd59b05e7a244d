using System.Collections.Immutable;
using WordEq.Problems;

namespace WordEq;

/// <summary>A node whose value is an integer. One that is linear in lengths and integer variables is a <see cref="LinearSum"/>.</summary>
public abstract class IntegerTerm : FormulaNode
{
    private protected IntegerTerm(Operator applied, ImmutableArray<FormulaNode> arguments)
        : base(applied, arguments)
    {
    }

    /// <inheritdoc/>
    public sealed override Sort Sort => Sort.Number;

    /// <summary>A constant.</summary>
    public static implicit operator IntegerTerm(long constant) => LinearSum.Of(constant);

    /// <summary>The sum.</summary>
    public static IntegerTerm operator +(IntegerTerm left, IntegerTerm right) => (IntegerTerm)Apply(Operator.Add, left, right);

    /// <summary>The difference.</summary>
    public static IntegerTerm operator -(IntegerTerm left, IntegerTerm right) => (IntegerTerm)Apply(Operator.Subtract, left, right);

    /// <summary>The negative.</summary>
    public static IntegerTerm operator -(IntegerTerm value) => (IntegerTerm)Apply(Operator.Subtract, value);

    /// <summary>The product.</summary>
    public static IntegerTerm operator *(IntegerTerm left, IntegerTerm right) => (IntegerTerm)Apply(Operator.Multiply, left, right);

    /// <summary>The quotient that leaves a remainder of zero or more, as in SMT-LIB. Unlike in C#, -7 / 2 is -4.</summary>
    public static IntegerTerm operator /(IntegerTerm left, IntegerTerm right) => (IntegerTerm)Apply(Operator.Divide, left, right);

    /// <summary>That remainder. Unlike in C#, -7 % 2 is 1.</summary>
    public static IntegerTerm operator %(IntegerTerm left, IntegerTerm right) => (IntegerTerm)Apply(Operator.Modulo, left, right);

    /// <summary>The left one is less.</summary>
    public static Constraint operator <(IntegerTerm left, IntegerTerm right) => (Constraint)Apply(Operator.Less, left, right);

    /// <summary>The left one is greater.</summary>
    public static Constraint operator >(IntegerTerm left, IntegerTerm right) => (Constraint)Apply(Operator.Greater, left, right);

    /// <summary>The left one is at most the right one.</summary>
    public static Constraint operator <=(IntegerTerm left, IntegerTerm right) => (Constraint)Apply(Operator.AtMost, left, right);

    /// <summary>The left one is at least the right one.</summary>
    public static Constraint operator >=(IntegerTerm left, IntegerTerm right) => (Constraint)Apply(Operator.AtLeast, left, right);

    /// <summary>Both are the same integer.</summary>
    public Constraint EqualTo(IntegerTerm other) => (Constraint)Apply(Operator.Equal, this, other);

    /// <inheritdoc cref="Constraint.Simplify"/>
    public IntegerTerm Simplify(CancellationToken cancellation = default) =>
        (IntegerTerm)new Rewriter(new(cancellation: cancellation)).Rewrite(this);
}

/// <summary>An integer that is no linear sum.</summary>
internal sealed class IntegerFunction(Operator applied, ImmutableArray<FormulaNode> arguments) : IntegerTerm(applied, arguments);
