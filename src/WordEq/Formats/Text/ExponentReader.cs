using WordEq.Limits;

namespace WordEq.Formats;

/// <summary>Reads the exponent of a word. A product in it becomes a power of a power, since the tree's exponents are linear.</summary>
internal sealed class ExponentReader(SourceText source, TextVariables variables, SmallNames names, Budget budget)
{
    public Term Power(Term repeated, Token exponent)
    {
        if (exponent.Inner is not { } inner)
        {
            return repeated.Power(DecimalDigits.Parse(exponent.Value));
        }

        inner.ForEach(Check);
        var tokens = new TokenCursor(source);
        tokens.Start(inner);
        var sum = new SumReader(tokens, variables, names, new(tokens, variables, names, this, budget), budget).Read();
        if (tokens.Next.Kind != TokenKind.Stop)
        {
            throw tokens.Unexpected();
        }

        if (sum is LinearSum { IsConstant: true, IsNatural: false })
        {
            throw source.Error(exponent.Start, Advice.Negative);
        }

        if (sum is not LinearSum && FormulaNode.BottomUp([sum]).Any(part => part is LinearSum { HasMinus: true }))
        {
            throw source.Error(exponent.Start, "an exponent with both a product and a minus is not supported", isUnsupported: true);
        }

        return Power(repeated, sum);
    }

    private static Term Power(Term repeated, FormulaNode exponent) => exponent switch
    {
        LinearSum sum => repeated.Power(sum),
        { Operator: Operator.Multiply } => exponent.Arguments.Aggregate(repeated, Power),
        _ => Term.Concat(exponent.Arguments.Select(summand => Power(repeated, summand))),
    };

    private void Check(Token token)
    {
        if (token.IsMark("|"))
        {
            throw source.Error(token.Start, "an exponent has no lengths; give the length a name, as in X^n, n = |Y|");
        }

        if (token.Kind == TokenKind.Variable && !variables.Has(token.Value, Sort.Number))
        {
            throw source.Error(
                token.Start,
                $"{token.Value} is no number; write an exponent as a small letter, "
                + $"or declare it first with @int {AtomWriter.Name(token.Value)}"
                + (token.Value is "R" or "T" ? $"; {Advice.NoMaps}" : ""));
        }

        if (token.Kind == TokenKind.Letters && !names.IsNumber(token))
        {
            throw source.Error(token.Start, "here an exponent must be a number");
        }
    }
}
