using WordEq.Arithmetic;
using WordEq.Kernel;

namespace WordEq.Pruning;

/// <summary>How many more letters the left side of an equation has written than the right, blocks included.</summary>
internal static class LetterBalance
{
    public static Polynomial Total(State state, SymbolEquation equation)
    {
        var total = Polynomial.Zero;
        int letters = equation.Left.Length - equation.Right.Length;
        foreach (var each in equation.NonLetters)
        {
            letters -= each.Excess;
            if (Symbol.IsBlock(each.Symbol))
            {
                total = total.Plus(state.Table[each.Symbol].Length, each.Excess);
            }
        }

        return total + letters;
    }

    /// <summary>The balance of each letter whose balance is not zero.</summary>
    public static List<(int Letter, Polynomial Balance)> ByLetter(State state, SymbolEquation equation)
    {
        const int MaxOnStack = 1024;
        var written = state.NextLetter <= MaxOnStack ? stackalloc int[state.NextLetter] : new int[state.NextLetter];
        for (int side = 0; side < 2; side++)
        {
            foreach (int symbol in equation[side])
            {
                if (Symbol.IsLetter(symbol))
                {
                    written[symbol] += 1 - (2 * side);
                }
            }
        }

        Polynomial?[]? inBlocks = null;
        foreach (var each in equation.NonLetters)
        {
            if (Symbol.IsBlock(each.Symbol) && each.Excess != 0)
            {
                inBlocks ??= new Polynomial?[state.NextLetter];
                foreach (var (letter, count) in state.Table[each.Symbol].Counts)
                {
                    inBlocks[letter] = (inBlocks[letter] ?? Polynomial.Zero).Plus(count, each.Excess);
                }
            }
        }

        var balances = new List<(int, Polynomial)>();
        for (int letter = 0; letter < written.Length; letter++)
        {
            if ((written[letter] != 0 || inBlocks?[letter] is not null)
                && (inBlocks?[letter] ?? Polynomial.Zero) + written[letter] is { IsZero: false } balance)
            {
                balances.Add((letter, balance));
            }
        }

        return balances;
    }
}
