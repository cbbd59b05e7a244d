using WordEq.Limits;

namespace WordEq.Search;

/// <summary>Room for the sides of sketches, which is used again after each start. Collecting them would stop all threads.</summary>
internal sealed class Arena
{
    private const int PageLength = 4 * Tuning.MaxSizeOfSketch;

    private readonly List<int[]> pages = [];

    /// <summary>What was taken after an earlier position is free again, once this is set back to it.</summary>
    public int Position { get; set; }

    public Memory<int> Take(int length)
    {
        Position += (Position % PageLength) + length > PageLength ? PageLength - (Position % PageLength) : 0;
        var (page, start) = Math.DivRem(Position, PageLength);
        if (page == pages.Count)
        {
            pages.Add(GC.AllocateUninitializedArray<int>(PageLength));
        }

        Position += length;
        return pages[page].AsMemory(start, length);
    }
}
