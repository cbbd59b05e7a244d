using WordEq.Kernel;

namespace WordEq.Pruning;

/// <summary>
/// <see cref="EqualLengths"/> for an equation with open blocks, where a place may lie in the first copies of a block. This is how
/// (PQ)^(n+1)… = (QP)^(m+1)… gives PQ = QP.
/// </summary>
internal static class UnfoldedCut
{
    public static bool Apply(Draft draft, int index) => ApplyAt(draft, index, End.First) || ApplyAt(draft, index, End.Last);

    private static bool ApplyAt(Draft draft, int index, End end)
    {
        var (table, equation) = (draft.Table, draft.State.Equations[index]);
        List<Place> left = [], right = [];
        Collect(table, equation.Left, end, 0, [], left);
        Collect(table, equation.Right, end, 0, [], right);
        draft.Workspace.Budget.Spend(4 * (left.Count + right.Count));
        var byLength = new Dictionary<long, Place>(right.Count);
        right.ForEach(place => byLength.TryAdd(place.Length, place));
        foreach (var place in left)
        {
            if (byLength.TryGetValue(place.Length, out var facing) && TryCut(draft, index, end, place, facing))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The places after each symbol of a word, and those in the first two copies of each run.</summary>
    private static void Collect(SymbolTable table, ReadOnlySpan<int> word, End end, long length, int[] path, List<Place> places)
    {
        for (int distance = 0; distance < word.Length; distance++)
        {
            int symbol = word.At(end, distance);
            if (Symbol.IsBlock(symbol))
            {
                var period = table[symbol].Base;
                int count = Unfold.Available(table, word, end, distance, 2 * period.Length);
                Collect(table, Unfold.Cycle(period, end, 0, count), end, length, [.. path, distance, count], places);
            }

            length += table.OfLength(symbol);
            places.Add(new(length, path, distance + 1));
        }
    }

    private static bool TryCut(Draft draft, int index, End end, params Place[] places)
    {
        var (table, equation) = (draft.Table, draft.State.Equations[index]);
        var rewrites = new List<(int Side, RunRewrite Rewrite)>();
        int[] counts = new int[2];
        for (int side = 0; side < 2; side++)
        {
            for (int step = 0; step < places[side].Path.Length; step += 2)
            {
                counts[side] += places[side].Path[step];
                var rewrite = Unfold.Symbols(table, equation[side], end, counts[side], places[side].Path[step + 1])!;
                equation = equation.With(side, rewrite.ApplyTo(equation[side]));
                rewrites.Add((side, rewrite));
            }

            counts[side] += places[side].Count;
        }

        bool cutsNothingOff = counts[0] + counts[1] == equation.Size;
        if (cutsNothingOff || !table.Length(equation.Left.Take(end, counts[0])).Equals(table.Length(equation.Right.Take(end, counts[1]))))
        {
            return false;
        }

        rewrites.ForEach(each => draft.Rewrite(index, each.Side, each.Rewrite));
        draft.Cut(
            index,
            end == End.First ? counts[0] : equation.Left.Length - counts[0],
            end == End.First ? counts[1] : equation.Right.Length - counts[1]);
        return true;
    }

    /// <param name="Length">The fingerprint of the length up to the place.</param>
    /// <param name="Path">For each block to unfold: its distance from the last one, and how many symbols it must give up.</param>
    /// <param name="Count">How many of the symbols that came out last are before the place.</param>
    private readonly record struct Place(long Length, int[] Path, int Count);
}
