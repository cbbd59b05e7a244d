using System.Globalization;
using System.Numerics;
using WordEq.Limits;

namespace WordEq.Formats;

/// <summary>Reads a sum of the text format: numbers, lengths and integer variables.</summary>
internal sealed class SumReader(TokenCursor tokens, TextVariables variables, WordReader words, Budget budget)
{
    // Sums are read by recursion. Nobody writes deeper ones by hand.
    private const int MaxDepth = 200;

    // A power in a sum is worked out; this bounds its digits.
    private const int MaxNumberBits = 1 << 20;

    public LinearSum Read() => ReadSum(0);

    private static bool StartsFactor(Token token) => token.Kind == TokenKind.Variable || token.IsMark("|") || token.IsMark("(");

    private LinearSum ReadSum(int depth)
    {
        LinearSum sum = 0;
        for (bool first = true; ; first = false)
        {
            bool minus = tokens.Skip("-");
            if (!minus && !tokens.Skip("+") && !first)
            {
                return sum;
            }

            var product = ReadFactor(depth);
            while (tokens.Skip("*") || tokens.Skip("·") || StartsFactor(tokens.Next))
            {
                int start = tokens.Next.Start;
                var factor = ReadFactor(depth);
                product = product.IsConstant ? product.Constant * factor
                    : factor.IsConstant ? factor.Constant * product
                    : throw tokens.ErrorAt(start, "products of lengths are not supported", isUnsupported: true);
            }

            sum = minus ? sum - product : sum + product;
        }
    }

    private LinearSum ReadFactor(int depth)
    {
        budget.Spend(100);
        if (tokens.Next.Kind == TokenKind.Digits)
        {
            return LinearSum.Of(ReadNumber());
        }

        if (tokens.Next is { Kind: TokenKind.Variable, Value: var name })
        {
            return variables.Has(name, Sort.Number) ? LinearSum.Variable(tokens.Take().Value)
                : throw tokens.Error($"{name} is a word; its length is |{name}|");
        }

        if (tokens.Skip("|"))
        {
            return Closed(LinearSum.LengthOf(words.Read()), "|");
        }

        if (!tokens.Skip("("))
        {
            throw tokens.Expected("a number or a length such as |X|");
        }

        return depth < MaxDepth ? Closed(ReadSum(depth + 1), ")")
            : throw tokens.Error($"sums are nested deeper than the limit of {MaxDepth}");
    }

    private LinearSum Closed(LinearSum inner, string mark) => tokens.Skip(mark) ? inner : throw tokens.Expected($"'{mark}'");

    private BigInteger ReadNumber()
    {
        var number = BigInteger.Parse(tokens.Take().Value, CultureInfo.InvariantCulture);
        if (tokens.Next.Kind != TokenKind.Exponent)
        {
            return number;
        }

        if (!int.TryParse(tokens.Next.Value, CultureInfo.InvariantCulture, out int exponent)
            || number.GetBitLength() * exponent > MaxNumberBits)
        {
            throw tokens.Error($"this number is past the limit of {MaxNumberBits} bits");
        }

        tokens.Take();
        return BigInteger.Pow(number, exponent);
    }
}
