namespace WordEq.Moves;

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

    /// <summary>The letters that stand at this end of a pair.</summary>
    public IEnumerable<int> Letters(End end) => (end == End.First ? lastAfter : firstBefore).Select(group => group.Key);

    /// <summary>The letters that complete a pair which has <paramref name="letter"/> at this end.</summary>
    public IEnumerable<int> Partners(int letter, End end) => (end == End.First ? lastAfter : firstBefore)[letter];
}
