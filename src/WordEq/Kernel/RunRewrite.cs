namespace WordEq.Kernel;

/// <summary>A part of a word is replaced by other symbols that follow the same period equally far.</summary>
/// <param name="Path">The positions of the blocks, one inside the other, in whose base this happens.</param>
/// <param name="Start">The position of the part.</param>
/// <param name="Count">Its number of symbols.</param>
/// <param name="Replacement">The new symbols.</param>
/// <param name="Period">The period.</param>
/// <param name="End">The end of the part at which the period starts.</param>
internal sealed record RunRewrite(int[] Path, int Start, int Count, int[] Replacement, int[] Period, End End = End.First)
{
    /// <summary>Replaces the outermost symbols of a side.</summary>
    public static RunRewrite At(ReadOnlySpan<int> side, End end, int count, int[] replacement, ReadOnlySpan<int> period) =>
        new([], end == End.First ? 0 : side.Length - count, count, replacement, [.. period], end);

    /// <summary>The path must be empty.</summary>
    public int[] ApplyTo(ReadOnlySpan<int> side) => [.. side[..Start], .. Replacement, .. side[(Start + Count)..]];
}
