namespace WordEq.Kernel;

/// <summary>
/// The symbols of an equation are integers, so that sides are scanned and copied as plain arrays. Letters count up from
/// zero, the problem's characters first. Variables and blocks are negative. In a polynomial, a variable stands for its
/// length, and the unknowns from zero up are parameters: natural numbers, such as exponents.
/// </summary>
internal static class Symbol
{
    /// <summary>Stands where a letter is not known.</summary>
    public const int None = int.MinValue;

    private const int ShortRun = 12;

    public static bool IsLetter(int symbol) => symbol >= 0;

    public static bool IsVariable(int symbol) => symbol < 0 && (symbol & 1) == 1;

    public static bool IsBlock(int symbol) => symbol < 0 && (symbol & 1) == 0;

    public static bool IsParameter(int unknown) => unknown >= 0;

    public static int Variable(int index) => ~(2 * index);

    public static int Block(int index) => ~((2 * index) + 1);

    /// <summary>The number of a variable or a block among its kind.</summary>
    public static int Index(int symbol) => ~symbol >> 1;

    /// <summary>The side with a word for each occurrence of a variable.</summary>
    public static ReadOnlyMemory<int> Replace(ReadOnlyMemory<int> side, int variable, int[] word)
    {
        var symbols = side.Span;
        int count = symbols.Count(variable);
        if (count == 0)
        {
            return side;
        }

        long length = symbols.Length + ((long)count * (word.Length - 1));
        if (length > Lowering.MaxSymbols)
        {
            throw Lowering.TooLong();
        }

        int[] result = GC.AllocateUninitializedArray<int>((int)length);
        Replace(symbols, variable, word, count, result);
        return result;
    }

    /// <summary>Writes the symbols with a word for each of so many occurrences of a variable.</summary>
    public static void Replace(ReadOnlySpan<int> symbols, int variable, ReadOnlySpan<int> word, int count, Span<int> result)
    {
        int written = 0;
        for (int read = 0; read < symbols.Length; read++)
        {
            // Between rare occurrences whole stretches are copied.
            if (symbols.Length > ShortRun * (count + 1))
            {
                int stretch = symbols[read..].IndexOf(variable) is >= 0 and int next ? next : symbols.Length - 1 - read;
                symbols.Slice(read, stretch).CopyTo(result[written..]);
                (read, written) = (read + stretch, written + stretch);
            }

            if (symbols[read] != variable)
            {
                result[written++] = symbols[read];
                continue;
            }

            word.CopyTo(result[written..]);
            written += word.Length;
        }
    }

    /// <summary>The position of the first variable or block from <paramref name="start"/> on, or the length.</summary>
    public static int NextNonLetter(this ReadOnlySpan<int> symbols, int start)
    {
        // Most runs of letters end before a vector search has started.
        for (int near = Math.Min(symbols.Length, start + ShortRun); start < near; start++)
        {
            if (symbols[start] < 0)
            {
                return start;
            }
        }

        int offset = start == symbols.Length ? -1 : symbols[start..].IndexOfAnyInRange(int.MinValue, -1);
        return offset < 0 ? symbols.Length : start + offset;
    }
}
