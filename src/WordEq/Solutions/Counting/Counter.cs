using System.Numerics;
using WordEq.Arithmetic;
using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Solutions;

/// <summary>
/// Counts solutions. Where each has one path, a path counts for |alphabet|^(length of its free words), summed over the
/// solutions of its Diophantine system; a free word with an automaton counts for the accepted words of its length. Null stands for
/// infinitely many.
/// </summary>
internal sealed class Counter(Unfolding unfolding, bool isAmbiguous)
{
    private readonly Dictionary<GraphNode, BigInteger?> countAt = [];
    private readonly Dictionary<string, BigInteger> sums = [];
    private readonly HashSet<string> lengthsSeen = [];
    private bool isPiecewise;

    /// <summary>The sum of the parts, which ends at the first that is infinite.</summary>
    public static BigInteger? Total(IEnumerable<BigInteger?> parts)
    {
        BigInteger total = 0;
        foreach (var part in parts)
        {
            if (part is null)
            {
                return null;
            }

            total += part.Value;
        }

        return total;
    }

    /// <summary>Numbers that add up to the count, one for each step along a path.</summary>
    /// <param name="sinksFirst">The nodes, each before its sources, if the graph is closed and has no cycle.</param>
    public IEnumerable<BigInteger?> Parts(List<GraphNode>? sinksFirst)
    {
        // What follows a node without parameters does not depend on the path to it, and is counted once.
        isPiecewise = sinksFirst is not null && !isAmbiguous && !unfolding.IsRestricted;
        foreach (var node in isPiecewise ? sinksFirst! : [])
        {
            if (node != unfolding.Start.Node && !node.IsEnd && node.State.Constraints.Length == 0 && node.State.WordParameters().Count == 0)
            {
                countAt[node] = Total(PartsFrom(Pattern.At(node, node.Variables)));
            }
        }

        return PartsFrom(unfolding.Start);
    }

    private IEnumerable<BigInteger?> PartsFrom(Pattern start)
    {
        var pending = new Queue<(Pattern Pattern, PointSet? Part)>([(start, null)]);
        while (pending.TryDequeue(out var item))
        {
            var (pattern, part) = item;
            var points = part ?? PointsOf(pattern);
            if (points.IsEmpty)
            {
                continue;
            }

            if (!pattern.Node.IsEnd && !countAt.ContainsKey(pattern.Node))
            {
                foreach (var next in unfolding.Successors(pattern))
                {
                    pending.Enqueue((next, null));
                }

                yield return 0;
            }
            else if (points.Split() is { } parts)
            {
                Array.ForEach(parts, each => pending.Enqueue((pattern, each)));
            }
            else
            {
                yield return points.IsUnbounded() ? null : countAt.GetValueOrDefault(pattern.Node, 1)?.Times(CountIn(pattern, points));
            }
        }
    }

    /// <summary>The set observes the total length of the free words first. The node's own variables are not its concern.</summary>
    private PointSet PointsOf(Pattern pattern)
    {
        var points = !isPiecewise ? unfolding.PointsOf(pattern)
            : new([.. pattern.Constraints], [], new(unfolding.Budget), unfolding.Budget);
        var unknowns = OwnUnknowns(pattern).ConvertAll(Polynomial.Unknown);
        var freeLength = unknowns.Where(each => !Symbol.IsParameter(each.Summands[0].Monomial.First))
            .Aggregate(Polynomial.Zero, (sum, each) => sum + each);
        return points with { Observed = [freeLength, .. unknowns] };
    }

    private static List<int> OwnUnknowns(Pattern pattern) =>
        [.. Unfolding.UnknownsOf(pattern).Except(pattern.Translate([.. pattern.Node.Variables]))];

    private static BigInteger Sum(IEnumerable<BigInteger> counts) => counts.Aggregate(BigInteger.Zero, BigInteger.Add);

    private BigInteger CountIn(Pattern pattern, PointSet points)
    {
        if (isAmbiguous)
        {
            var proposed = points.Points().Select(point => unfolding.LengthsAt(pattern, point));
            return Sum(proposed.Where(lengths => lengthsSeen.Add(string.Join(' ', lengths))).Select(CountWith));
        }

        var restricted = OwnUnknowns(pattern).Index().Where(each => pattern.Languages.ContainsKey(each.Item))
            .Select(each => (Place: each.Index + 1, Words: unfolding.WordsOf(pattern.Languages[each.Item])))
            .Where(each => !each.Words.HasAllOfItsLengths).ToList();
        return restricted.Count == 0 ? points.Sum(unfolding.Alphabet.Length, sums) : Sum(points.Points().Select(CountAt));

        BigInteger CountAt(Integer[] point)
        {
            var unrestricted = restricted.Aggregate(point[0], (length, each) => length - point[each.Place]);
            var others = PointSet.Power(unfolding.Alphabet.Length, unrestricted);
            return restricted.Aggregate(others, (product, each) => product.Times(each.Words.Count(point[each.Place])));
        }
    }

    private BigInteger CountWith(BigInteger[] lengths) => unfolding.Problem.HasConditions ? Sum(unfolding.ByLength.PartsWith(lengths))
        : PointSet.Power(unfolding.Alphabet.Length, Template.OfLengths(unfolding.Problem, lengths, unfolding.Budget).Blanks);
}
