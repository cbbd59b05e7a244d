using System.Globalization;
using System.Numerics;
using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Formats;

/// <summary>Reads a sum of the text format: numbers, lengths, counts of letters and integer variables.</summary>
internal sealed class SumReader(TokenCursor tokens, TextVariables variables, SmallNames names, WordReader words, Budget budget)
{
    // Sums are read by recursion. Nobody writes deeper ones by hand.
    private const int MaxDepth = 200;

    // A power in a sum is worked out; this bounds its digits.
    private const int MaxNumberBits = 1 << 20;

    public IntegerTerm Read() => ReadSum(0);

    private static bool HasLengths(IntegerTerm factor) =>
        FormulaNode.BottomUp([factor]).Any(part => part is Term or LinearSum { Lengths.Count: > 0 });

    private static IntegerTerm Apply(Operator applied, List<IntegerTerm> operands) =>
        operands is [var only] ? only : (IntegerTerm)NodeFactory.Apply(applied, [.. operands]);

    private bool StartsFactor(Token token) =>
        token.Kind == TokenKind.Variable || token.IsMark("|") || token.IsMark("(") || names.IsNumber(token);

    private IntegerTerm ReadSum(int depth)
    {
        var summands = new List<IntegerTerm>();
        while (true)
        {
            bool minus = tokens.Skip("-");
            if (!minus && !tokens.Skip("+") && summands.Count > 0)
            {
                return Apply(Operator.Add, summands);
            }

            var product = ReadProduct(depth);
            summands.Add(minus ? Apply(Operator.Multiply, [-1, product]) : product);
        }
    }

    /// <summary>Only beside unknown exponents may two factors be unknown, and then neither has a length.</summary>
    private IntegerTerm ReadProduct(int depth)
    {
        List<IntegerTerm> factors = [ReadFactor(depth)];
        while (tokens.Skip("*") || tokens.Skip("·") || StartsFactor(tokens.Next))
        {
            if (tokens.Previous.IsMark("·") && tokens.Previous.End - tokens.Previous.Start > 1)
            {
                throw tokens.ErrorAt(tokens.Previous.Start, "'++' joins words, not numbers; write '+' or '*'");
            }

            int start = tokens.Next.Start;
            var factor = ReadFactor(depth);
            if (factors[^1] is LinearSum last && factor is LinearSum next && (last.IsConstant || next.IsConstant))
            {
                factors[^1] = last.IsConstant ? last.Constant * next : next.Constant * last;
                continue;
            }

            bool isNonLinear = factor.HasVariables && factors.Exists(each => each.HasVariables);
            if (isNonLinear && (!names.Exist || HasLengths(factor) || HasLengths(factors.Find(each => each.HasVariables)!)))
            {
                throw tokens.ErrorAt(start, "products of lengths are not supported", isUnsupported: true);
            }

            factors.Add(factor);
        }

        return Apply(Operator.Multiply, factors);
    }

    private IntegerTerm ReadFactor(int depth)
    {
        budget.Spend(100);
        if (tokens.Next.Kind == TokenKind.Digits)
        {
            return LinearSum.Of(ReadNumber());
        }

        if (tokens.Next is { Value: var name } && (tokens.Next.Kind == TokenKind.Variable || names.IsNumber(tokens.Next)))
        {
            return variables.Has(name, Sort.Number) ? LinearSum.Variable(tokens.Take().Value)
                : throw tokens.Error($"{name} is a word; its length is |{name}|");
        }

        if (tokens.Skip("|"))
        {
            var word = words.Read();
            var length = Closed(word.Length, "|");
            return tokens.Next.Kind == TokenKind.CountedLetter ? word.CountOf(ReadCountedLetter()) : length;
        }

        if (!tokens.Skip("("))
        {
            throw tokens.Expected("a number or a length such as |X|");
        }

        return depth < MaxDepth ? Closed(ReadSum(depth + 1), ")")
            : throw tokens.Error($"sums are nested deeper than the limit of {MaxDepth}");
    }

    private int ReadCountedLetter()
    {
        var token = tokens.Take();
        return token.Letters() is [<= Term.MaxLetter and int letter] ? letter : throw tokens.ErrorAt(
            token.Start,
            "only one letter can be counted, not the occurrences of a longer word; to count two letters, write |X|_a + |X|_b",
            isUnsupported: true);
    }

    private IntegerTerm Closed(IntegerTerm inner, string mark) => tokens.Skip(mark) ? inner : throw tokens.Expected($"'{mark}'");

    private BigInteger ReadNumber()
    {
        var number = DecimalDigits.Parse(tokens.Take().Value);
        if (tokens.Next.Kind != TokenKind.Exponent)
        {
            return number;
        }

        if (tokens.Next.Inner is not null)
        {
            throw tokens.ErrorAt(tokens.Next.Start, "in a sum, an exponent must be a plain number", isUnsupported: true);
        }

        if (!int.TryParse(tokens.Next.Value, CultureInfo.InvariantCulture, out int exponent)
            || number.GetBitLength() * exponent > MaxNumberBits)
        {
            throw tokens.Error($"this number is past the limit of {MaxNumberBits} bits");
        }

        tokens.Take();
        return LongArithmetic.Power(number, exponent);
    }
}
