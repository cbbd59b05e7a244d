using System.Numerics;
using static WordEq.Relation;
using static WordEq.Smt.Definitions;

namespace WordEq.Smt;

/// <summary><c>div</c> and <c>mod</c> by a constant other than zero, and <c>abs</c>.</summary>
internal static class IntegerFunctions
{
    public static (LinearSum Quotient, LinearSum Remainder) Divide(Definitions definitions, LinearSum dividend, BigInteger divisor)
    {
        var quotient = definitions.NewInteger();
        var remainder = dividend - (divisor * quotient);
        definitions.OneOf([Is(remainder, AtLeast, 0), Is(remainder, Less, LinearSum.Of(BigInteger.Abs(divisor)))]);
        return (quotient, remainder);
    }

    public static FormulaNode Absolute(Definitions definitions, LinearSum value) =>
        Conditional.Reduce(definitions, definitions.Circuit.Atom(Is(value, AtLeast, 0)), value, 0 - value);
}
