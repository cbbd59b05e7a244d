using WordEq.Arithmetic;
using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>The written maximal blocks of one letter. Blocks in the equations must be of single letters.</summary>
internal static class MaximalBlocks
{
    /// <summary>The letters that are written twice in a row or in a block, as they first occur.</summary>
    public static int[] Letters(State state)
    {
        var letters = new List<int>();
        foreach (var equation in state.Equations)
        {
            for (int side = 0; side < 2; side++)
            {
                var symbols = equation[side];
                for (int i = 0; i < symbols.Length; i++)
                {
                    if (Symbol.IsBlock(symbols[i]) || (i > 0 && symbols[i] == symbols[i - 1] && Symbol.IsLetter(symbols[i])))
                    {
                        letters.Add(state.Table.OuterLetter(symbols[i], End.First));
                    }
                }
            }
        }

        return [.. letters.Distinct()];
    }

    /// <summary>The different lengths of the maximal blocks, as they first occur.</summary>
    public static List<Polynomial> Lengths(State state, int letter)
    {
        var lengths = new List<Polynomial>();
        Replace(state, letter, length =>
        {
            lengths.Add(length);
            return letter;
        });
        return [.. lengths.Distinct()];
    }

    /// <summary>The equations with each maximal block replaced by a symbol that depends on its length.</summary>
    public static SymbolEquation[] Replace(State state, int letter, Func<Polynomial, int> symbolFor)
    {
        return Array.ConvertAll(state.Equations, each => new SymbolEquation(ReplaceIn(each.Left), ReplaceIn(each.Right)));

        int[] ReplaceIn(ReadOnlySpan<int> side)
        {
            var result = new List<int>(side.Length);
            while (!side.IsEmpty)
            {
                var run = state.Table.LeadingRun(side, End.First, [letter]);
                result.Add(run.Length == 0 ? side[0] : symbolFor(run.Exponent));
                side = side[Math.Max(run.Length, 1)..];
            }

            return [.. result];
        }
    }
}
