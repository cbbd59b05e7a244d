using System.Numerics;
using WordEq.Arithmetic;
using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Search;

/// <summary>
/// How hard a state looks: about twice the symbols that it takes to write it down, and much less if its equations leave its
/// variables little freedom. Only finitely many states, up to renaming, are below any bound.
/// </summary>
internal static class Difficulty
{
    public static long Of(State state)
    {
        long written = 0;
        foreach (var equation in state.Equations)
        {
            written += Of(state.Table, equation.Left) + Of(state.Table, equation.Right);
        }

        foreach (var constraint in state.Constraints)
        {
            written += 2 + Of(constraint.Value);
        }

        // One equation over two variables is nearly solved, and so are two over three.
        int freedom = state.Variables.Count() - state.Equations.Length;
        for (int missing = Math.Clamp(2 - freedom, 0, 2); missing > 0; missing--)
        {
            written = written * Tuning.PercentWithLessFreedom / 100;
        }

        return written + (state.Conditions.Words.Sum(word => Of(state.Table, word)) / Tuning.ConditionSymbolsPerSymbol);
    }

    private static long Of(SymbolTable table, ReadOnlySpan<int> word)
    {
        long written = 0;
        foreach (int symbol in word)
        {
            written += Symbol.IsBlock(symbol) ? Of(table, table[symbol].Base) + Of(table[symbol].Exponent) : 2;
        }

        return written;
    }

    private static long Of(Polynomial value)
    {
        long written = Of(value.Constant);
        foreach (var (monomial, coefficient) in value.Summands)
        {
            written += (monomial.IsLinear ? 0 : monomial.Factors.Length - 1) + Of(coefficient);
        }

        return written;
    }

    /// <summary>A small number counts in full, and a large one by its bits.</summary>
    private static long Of(Integer number)
    {
        var size = BigInteger.Abs((BigInteger)number);
        return (long)BigInteger.Min(size, 3 + size.GetBitLength());
    }
}
