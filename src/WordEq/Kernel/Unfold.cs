using WordEq.Arithmetic;

namespace WordEq.Kernel;

/// <summary>Brings symbols out of a block, by W^(e+1) = W W^e and (UV)^e U = U (VU)^e.</summary>
internal static class Unfold
{
    /// <summary>
    /// Makes the block at this distance from the end give up the first symbol of its base. A block with a copy gives up the whole
    /// copy. An open block that may have none gives up the symbol if that follows it too.
    /// </summary>
    /// <returns>Null if neither is the case.</returns>
    public static RunRewrite? OneSymbol(SymbolTable table, ReadOnlySpan<int> side, End end, int distance = 0)
    {
        var block = table[side.At(end, distance)];
        if (!block.HasCopy)
        {
            return block.IsOpen ? Symbols(table, side, end, distance, 1) : null;
        }

        int[] unfolded = end.Join(block.Base, Power(table, block.Base, block.Exponent - 1));
        return new([], end == End.First ? distance : side.Length - 1 - distance, 1, unfolded, [.. block.Base], end);
    }

    /// <summary>How many symbols the run that starts with the block is sure to have, up to a limit.</summary>
    public static int Available(SymbolTable table, ReadOnlySpan<int> side, End end, int distance, int limit)
    {
        var block = table[side.At(end, distance)];
        var sure = (block.Exponent.Constant * block.Base.Length) + Tail(side, end, distance, block);
        return sure < limit ? (int)sure : limit;
    }

    /// <summary>Makes the run that starts with the block give up so many symbols; null if it may not have them.</summary>
    public static RunRewrite? Symbols(SymbolTable table, ReadOnlySpan<int> side, End end, int distance, int count)
    {
        if (Available(table, side, end, distance, count) < count)
        {
            return null;
        }

        var block = table[side.At(end, distance)];
        int period = block.Base.Length, tail = Tail(side, end, distance, block);
        int newTail = (((tail - count) % period) + period) % period;
        var exponent = block.Exponent + ((tail - count - newTail) / period);
        int[] rotated = Cycle(block.Base, end, count, period);
        int[] replacement = end.Join(
            Cycle(block.Base, end, 0, count), end.Join(Power(table, rotated, exponent), Cycle(block.Base, end, count, newTail)));
        int start = end == End.First ? distance : side.Length - 1 - distance - tail;
        return new([], start, 1 + tail, replacement, [.. block.Base], end);
    }

    /// <summary>Two tidy words without what they plainly have in common at either end.</summary>
    public static (int[] Left, int[] Right) WithoutCommonEnds(State state, int[] left, int[] right)
    {
        while (CommonEnd.Of(state, left, right) is { } common)
        {
            (left, right) = (state.Table.Tidied([.. common.Rest.Left]), state.Table.Tidied([.. common.Rest.Right]));
        }

        return (left, right);
    }

    private static int[] Power(SymbolTable table, ReadOnlySpan<int> word, Polynomial exponent) =>
        exponent.IsZero ? [] : [table.Power(word, exponent)];

    /// <summary>How many symbols after the block go on with a part of its base.</summary>
    private static int Tail(ReadOnlySpan<int> side, End end, int distance, Block block) =>
        Math.Min(end.CommonLength(side.Skip(end, distance + 1), block.Base), block.Base.Length - 1);

    /// <summary>So many symbols of the word repeated, after skipping some, all as read from the end.</summary>
    public static int[] Cycle(ReadOnlySpan<int> word, End end, int skipped, int count)
    {
        int[] symbols = new int[count];
        for (int i = 0; i < count; i++)
        {
            symbols[end == End.First ? i : count - 1 - i] = word.At(end, (skipped + i) % word.Length);
        }

        return symbols;
    }
}
