using System.Numerics;
using WordEq.Arithmetic;
using WordEq.Kernel;

namespace WordEq.Solutions;

/// <summary>
/// Counts solutions. Where each has one path, a path counts for |alphabet|^(length of its free words), summed over the
/// solutions of its Diophantine system. Null stands for infinitely many.
/// </summary>
internal sealed class Counter(Unfolding unfolding, bool isAmbiguous)
{
    private readonly Dictionary<GraphNode, BigInteger?> countAt = [];
    private readonly Dictionary<string, BigInteger> sums = [];
    private readonly HashSet<string> lengthsSeen = [];
    private bool isPiecewise;

    /// <param name="sinksFirst">The nodes, each before its sources, if the graph is closed and has no cycle.</param>
    public BigInteger? Count(List<GraphNode>? sinksFirst)
    {
        // What follows a node without parameters does not depend on the path to it, and is counted once.
        isPiecewise = sinksFirst is not null && !isAmbiguous && !unfolding.IsRestricted;
        foreach (var node in isPiecewise ? sinksFirst! : [])
        {
            if (node != unfolding.Start.Node && !node.IsEnd && node.State.Constraints.Length == 0 && node.State.WordParameters().Count == 0)
            {
                countAt[node] = CountFrom(Pattern.At(node, node.State.Variables));
            }
        }

        return CountFrom(unfolding.Start);
    }

    private BigInteger? CountFrom(Pattern start)
    {
        BigInteger? total = 0;
        var pending = new Queue<(Pattern Pattern, PointSet? Part)>([(start, null)]);
        while (total is not null && pending.TryDequeue(out var item))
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
            }
            else if (points.Split() is { } parts)
            {
                Array.ForEach(parts, each => pending.Enqueue((pattern, each)));
            }
            else
            {
                total += points.IsUnbounded() ? null : CountIn(pattern, points) * countAt.GetValueOrDefault(pattern.Node, 1);
            }
        }

        return total;
    }

    /// <summary>The set observes the total length of the free words first. The node's own variables are not its concern.</summary>
    private PointSet PointsOf(Pattern pattern)
    {
        var points = !isPiecewise ? unfolding.PointsOf(pattern)
            : new([.. pattern.Constraints], [], new(unfolding.Budget), unfolding.Budget);
        var unknowns =
            Unfolding.UnknownsOf(pattern).Except(pattern.Translate([.. pattern.Node.State.Variables])).Select(Polynomial.Unknown).ToList();
        var freeLength = unknowns.Where(each => !Symbol.IsParameter(each.Summands[0].Monomial.First))
            .Aggregate(Polynomial.Zero, (sum, each) => sum + each);
        return points with { Observed = [freeLength, .. unknowns] };
    }

    private BigInteger CountIn(Pattern pattern, PointSet points) => !isAmbiguous ? points.Sum(unfolding.Alphabet.Length, sums)
        : points.Points().Select(point => Enumeration.TemplateAt(unfolding, pattern, point, lengthsSeen)).OfType<Template>()
            .Aggregate(BigInteger.Zero, (sum, template) => sum + PointSet.Power(unfolding.Alphabet.Length, template.Blanks));
}
