namespace WordEq.Kernel;

/// <summary>Pairs that cannot overlap one another, because no letter is first in one and last in another.</summary>
internal sealed class PairSet
{
    private readonly ILookup<int, int> lastAfter;
    private readonly ILookup<int, int> firstBefore;

    public PairSet(IEnumerable<LetterPair> pairs)
    {
        Pairs = [.. pairs];
        lastAfter = Pairs.ToLookup(pair => pair.First, pair => pair.Last);
        firstBefore = Pairs.ToLookup(pair => pair.Last, pair => pair.First);
    }

    public LetterPair[] Pairs { get; }

    /// <summary>Each of the pairs that cannot overlap one taken before it.</summary>
    public static PairSet Compatible(IEnumerable<LetterPair> pairs)
    {
        HashSet<int> firsts = [], lasts = [];
        var taken = new List<LetterPair>();
        foreach (var pair in pairs.Where(pair => !lasts.Contains(pair.First) && !firsts.Contains(pair.Last)))
        {
            firsts.Add(pair.First);
            lasts.Add(pair.Last);
            taken.Add(pair);
        }

        return new(taken);
    }

    /// <summary>The letters that complete a pair which has <paramref name="letter"/> at this end.</summary>
    public IEnumerable<int> Partners(int letter, End end) => (end == End.First ? lastAfter : firstBefore)[letter];
}
