namespace WordEq.Smt;

/// <summary><c>ite</c> on words or integers: the result equals the one branch or the other.</summary>
internal static class Conditional
{
    public static FormulaNode Reduce(Definitions definitions, Literal condition, FormulaNode then, FormulaNode otherwise)
    {
        if (condition.Variable == Literal.True.Variable)
        {
            return condition == Literal.True ? then : otherwise;
        }

        FormulaNode result = then is Term ? definitions.NewWord()
            : definitions.IsNatural((LinearSum)then) && definitions.IsNatural((LinearSum)otherwise) ? definitions.NewNatural()
            : definitions.NewInteger();
        var (isThen, isOtherwise) = (definitions.Equal(result, then), definitions.Equal(result, otherwise));
        definitions.Define([result]).Demand(definitions.Circuit.If(condition, isThen, isOtherwise));
        return result;
    }
}
