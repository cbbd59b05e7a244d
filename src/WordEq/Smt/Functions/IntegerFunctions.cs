using System.Numerics;
using static WordEq.Relation;

namespace WordEq.Smt;

/// <summary><c>div</c> and <c>mod</c> by a constant other than zero, and <c>abs</c>.</summary>
internal static class IntegerFunctions
{
    public static LinearSum Quotient(Definitions definitions, LinearSum dividend, BigInteger divisor)
    {
        var quotient = definitions.NewInteger();
        var remainder = dividend - (divisor * quotient);
        var definition = definitions.Define([quotient]);
        definition.Demand(definitions.Is(remainder, AtLeast, 0));
        definition.Demand(definitions.Is(remainder, Less, LinearSum.Of(BigInteger.Abs(divisor))));
        return quotient;
    }

    public static FormulaNode Absolute(Definitions definitions, LinearSum value) =>
        Conditional.Reduce(definitions, definitions.Is(value, AtLeast, 0), value, 0 - value);
}
