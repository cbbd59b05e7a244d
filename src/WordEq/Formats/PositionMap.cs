namespace WordEq.Formats;

/// <summary>Leads from offsets in a rewritten text back to those in its origin.</summary>
internal sealed class PositionMap
{
    private readonly List<(int Start, int End, int OriginStart, int OriginEnd)> replacements = [];

    public bool IsEmpty => replacements.Count == 0;

    /// <summary>Notes a replacement, which comes after all earlier ones.</summary>
    public void Add(int start, int length, int originStart, int originLength) =>
        replacements.Add((start, start + length, originStart, originStart + originLength));

    public int OriginOf(int offset)
    {
        int index = replacements.FindLastIndex(each => each.Start <= offset);
        if (index < 0)
        {
            return offset;
        }

        var last = replacements[index];
        return offset < last.End ? last.OriginStart : last.OriginEnd + offset - last.End;
    }
}
