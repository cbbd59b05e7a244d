using WordEq.Kernel;
using WordEq.Words;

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

    /// <summary>The pairs across a partition of the letters, with at least a quarter of all occurrences.</summary>
    public static PairSet Cut(Dictionary<LetterPair, int> counts)
    {
        var cut = new GreedyCut(new());
        foreach (var (pair, count) in counts)
        {
            cut.Add(pair.First, pair.Last, count);
        }

        cut.Choose();
        return new(counts.Keys.Where(pair => cut.IsLeft(pair.First) && !cut.IsLeft(pair.Last)));
    }
}
