namespace WordEq.Kernel;

/// <summary>An end of a word. Every rule is written once, for a word that is read from either end.</summary>
internal enum End
{
    First,
    Last,
}

internal static class Ends
{
    public static ReadOnlySpan<End> Both => [End.First, End.Last];

    public static End Opposite(this End end) => end == End.First ? End.Last : End.First;

    /// <summary>The symbol at this distance from the end.</summary>
    public static int At(this ReadOnlySpan<int> symbols, End end, int distance = 0) =>
        symbols[end == End.First ? distance : symbols.Length - 1 - distance];

    /// <summary>The outermost symbols at the end.</summary>
    public static ReadOnlySpan<int> Take(this ReadOnlySpan<int> symbols, End end, int count) =>
        end == End.First ? symbols[..count] : symbols[^count..];

    /// <summary>All but the outermost symbols at the end.</summary>
    public static ReadOnlySpan<int> Skip(this ReadOnlySpan<int> symbols, End end, int count) =>
        end == End.First ? symbols[count..] : symbols[..^count];

    /// <inheritdoc cref="Skip(ReadOnlySpan{int}, End, int)"/>
    public static ReadOnlyMemory<int> Skip(this ReadOnlyMemory<int> symbols, End end, int count) =>
        end == End.First ? symbols[count..] : symbols[..^count];

    /// <summary>The word that has <paramref name="outer"/> at the end, and then <paramref name="inner"/>.</summary>
    public static int[] Join(this End end, ReadOnlySpan<int> outer, ReadOnlySpan<int> inner) =>
        end == End.First ? [.. outer, .. inner] : [.. inner, .. outer];

    /// <summary>How many symbols the two words share at the end.</summary>
    public static int CommonLength(this End end, ReadOnlySpan<int> one, ReadOnlySpan<int> other)
    {
        if (end == End.First)
        {
            return one.CommonPrefixLength(other);
        }

        int length = 0;
        while (length < one.Length && length < other.Length && one[^(length + 1)] == other[^(length + 1)])
        {
            length++;
        }

        return length;
    }

    /// <summary>How many letters and blocks stand before the first variable from the end.</summary>
    public static int GroundLength(this ReadOnlySpan<int> symbols, End end)
    {
        int length = 0;
        while (length < symbols.Length && !Symbol.IsVariable(symbols.At(end, length)))
        {
            length++;
        }

        return length;
    }
}
