namespace WordEq.Arithmetic;

/// <summary>What is required of the value of a row.</summary>
internal enum RowKind : byte
{
    Free,
    NonNegative,
    Zero,

    /// <summary>An equality that the tableau has solved, so that it holds whatever the columns do.</summary>
    Solved,
}

/// <summary>A list of rows with their kinds. Removed rows are kept for reuse.</summary>
internal sealed class RowList
{
    private (Row Row, RowKind Kind)[] items = [];

    public int Count { get; private set; }

    public Row this[int index] => items[index].Row;

    public ref RowKind Kind(int index) => ref items[index].Kind;

    /// <summary>Appends a row that is 0, for the caller to fill.</summary>
    public Row Add(RowKind kind = RowKind.Free)
    {
        if (Count == items.Length)
        {
            Array.Resize(ref items, (2 * Count) + 1);
        }

        items[Count].Kind = kind;
        return (items[Count++].Row ??= new Row()).Clear();
    }

    public void Truncate(int count) => Count = count;

    public void Set(RowList source)
    {
        Count = 0;
        for (int index = 0; index < source.Count; index++)
        {
            Add(source.Kind(index)).Set(source[index]);
        }
    }
}
