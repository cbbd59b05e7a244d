using System.Text;
using WordEq.Arithmetic;
using WordEq.Kernel;

namespace WordEq.Proofs;

/// <summary>Writes the lines of a proof; docs/proofs.md describes them.</summary>
internal sealed class ProofText(SymbolTable table, TextWriter output)
{
    private readonly StringBuilder line = new();

    public static string Unknown(int unknown) => Symbol.IsParameter(unknown) ? $"n{unknown}" : $"|X{Symbol.Index(unknown)}|";

    public static string Monomial(Monomial monomial) => string.Join('*', monomial.Factors.Select(Unknown));

    /// <summary>A sum of coefficients times named products, and a constant.</summary>
    public static string Sum(IEnumerable<(Integer Coefficient, string Product)> summands, Integer constant) =>
        string.Concat(summands.Select(each => $"{each.Coefficient}*{each.Product}+")) + constant;

    public static string Sum(Polynomial value) =>
        Sum(value.Summands.ToArray().Select(each => (each.Coefficient, Monomial(each.Monomial))), value.Constant);

    public static string Constraint(PolynomialConstraint constraint) =>
        $"{(constraint.Sign == Sign.Zero ? "zero" : constraint.Sign == Sign.NonZero ? "nonzero" : "natural")} {Sum(constraint.Value)}";

    public string Name(int symbol) => Symbol.IsVariable(symbol) ? $"X{Symbol.Index(symbol)}"
        : symbol < table.CharacterCount ? $"{table.CodePoint(symbol)}"
        : $"@{symbol - table.CharacterCount}";

    public void Line(string rule, params ReadOnlySpan<object> arguments)
    {
        line.Clear().Append(rule);
        foreach (object argument in arguments)
        {
            line.Append(' ');
            _ = argument switch
            {
                int[] word => Word(word),
                End end => line.Append(end == End.First ? "first" : "last"),
                Polynomial value => line.Append(Sum(value)),
                _ => line.Append(argument),
            };
        }

        output.Write(line.Append('\n'));
    }

    private StringBuilder Word(ReadOnlySpan<int> word)
    {
        line.Append("[ ");
        foreach (int symbol in word)
        {
            _ = Symbol.IsBlock(symbol) ? Word(table[symbol].Base).Append('^').Append(Sum(table[symbol].Exponent))
                : line.Append(Name(symbol));
            line.Append(' ');
        }

        return line.Append(']');
    }
}
