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
        var rest = side.Span;
        int count = rest.Count(variable);
        if (count == 0)
        {
            return side;
        }

        long length = rest.Length + ((long)count * (word.Length - 1));
        if (length > Lowering.MaxSymbols)
        {
            throw Lowering.TooLong();
        }

        var result = GC.AllocateUninitializedArray<int>((int)length);
        var free = result.AsSpan();
        for (int at = rest.IndexOf(variable); at >= 0; at = rest.IndexOf(variable))
        {
            rest[..at].CopyTo(free);
            word.CopyTo(free[at..]);
            free = free[(at + word.Length)..];
            rest = rest[(at + 1)..];
        }

        rest.CopyTo(free);
        return result;
    }

    /// <summary>The position of the first variable or block from <paramref name="start"/> on, or the length.</summary>
    public static int NextNonLetter(this ReadOnlySpan<int> symbols, int start)
    {
        int offset = symbols[start..].IndexOfAnyInRange(int.MinValue, -1);
        return offset < 0 ? symbols.Length : start + offset;
    }
}
