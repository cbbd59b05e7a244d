using System.Numerics;
using System.Runtime.InteropServices;
using WordEq.Limits;

namespace WordEq.Words;

/// <summary>
/// Splits letters into left and right ones so that the pairs "left letter, right letter" have at least a quarter of
/// the weight of all pairs. Each letter in turn joins the side that separates more weight from the letters placed
/// before it, which separates half of all weight; the better of the two directions has half of that.
/// </summary>
internal sealed class GreedyCut(Budget budget)
{
    private readonly List<(int First, int Second, BigInteger Weight)> pairs = [];
    private readonly Dictionary<(int, int), int> indexOfPair = [];
    private readonly List<int> laterLetters = [];
    private readonly HashSet<int> marked = [];
    private bool markedAreLeft;

    /// <summary>Adds weight to a pair of different letters.</summary>
    public void Add(int first, int second, BigInteger weight)
    {
        if (indexOfPair.TryGetValue((first, second), out int index))
        {
            CollectionsMarshal.AsSpan(pairs)[index].Weight += weight;
            return;
        }

        indexOfPair[(first, second)] = pairs.Count;
        pairs.Add((first, second, weight));
        laterLetters.Add(Math.Max(first, second));
    }

    /// <summary>Chooses the sides for the pairs added since the last choice.</summary>
    public void Choose()
    {
        CollectionsMarshal.AsSpan(laterLetters).Sort(CollectionsMarshal.AsSpan(pairs));
        marked.Clear();
        var gain = BigInteger.Zero;
        for (int i = 0; i < pairs.Count; i++)
        {
            budget.Spend(1);
            var (first, second, weight) = pairs[i];
            gain = marked.Contains(Math.Min(first, second)) ? gain - weight : gain + weight;
            if (i + 1 == pairs.Count || laterLetters[i + 1] != laterLetters[i])
            {
                if (gain.Sign > 0)
                {
                    marked.Add(laterLetters[i]);
                }

                gain = BigInteger.Zero;
            }
        }

        foreach (var (first, second, weight) in pairs)
        {
            if (marked.Contains(first) != marked.Contains(second))
            {
                gain = marked.Contains(first) ? gain + weight : gain - weight;
            }
        }

        markedAreLeft = gain.Sign > 0;
        pairs.Clear();
        laterLetters.Clear();
        indexOfPair.Clear();
    }

    public bool IsLeft(int letter) => marked.Contains(letter) == markedAreLeft;
}
