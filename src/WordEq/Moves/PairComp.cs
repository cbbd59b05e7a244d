namespace WordEq.Moves;

/// <summary>The paper's PairComp, one guess at a time: pop where a pair could cross, then compress.</summary>
internal static class PairComp
{
    /// <summary>The moves that may come next; any one of them will do.</summary>
    public static IEnumerable<Move> NextMoves(State state, PairSet pairs) =>
        Crossings.Find(state, pairs)
            .Select(Move (crossing) => new Pop(crossing.Variable, crossing.End, crossing.Letters))
            .DefaultIfEmpty(new PairCompNCr(pairs));

    /// <summary>How often each pair of different letters is written, in the order of their first occurrences.</summary>
    public static Dictionary<LetterPair, int> WrittenPairs(State state)
    {
        var counts = new Dictionary<LetterPair, int>();
        foreach (var equation in state.Equations)
        {
            for (int side = 0; side < 2; side++)
            {
                var symbols = equation[side];
                for (int i = 1; i < symbols.Length; i++)
                {
                    if (Symbol.IsLetter(symbols[i - 1]) && Symbol.IsLetter(symbols[i]) && symbols[i - 1] != symbols[i])
                    {
                        var pair = new LetterPair(symbols[i - 1], symbols[i]);
                        counts[pair] = counts.GetValueOrDefault(pair) + 1;
                    }
                }
            }
        }

        return counts;
    }

    /// <summary>
    /// The pairs across a partition of the letters, with at least a quarter of all occurrences. Each letter goes to the
    /// part opposite most of its placed neighbours, which cuts half of them; then the better direction is taken.
    /// </summary>
    public static PairSet GreedyCut(Dictionary<LetterPair, int> counts)
    {
        var neighbours = counts
            .SelectMany(each => new[]
            {
                (Letter: each.Key.First, Other: each.Key.Last, Count: each.Value),
                (Letter: each.Key.Last, Other: each.Key.First, Count: each.Value),
            })
            .GroupBy(each => each.Letter);
        var part = new Dictionary<int, int>();
        foreach (var group in neighbours)
        {
            part[group.Key] = group.Sum(each => part.GetValueOrDefault(each.Other) * each.Count) > 0 ? -1 : 1;
        }

        int direction = counts.Sum(each => (part[each.Key.First] - part[each.Key.Last]) * each.Value) >= 0 ? 1 : -1;
        return new(counts.Keys.Where(pair => part[pair.First] == direction && part[pair.Last] == -direction));
    }
}
