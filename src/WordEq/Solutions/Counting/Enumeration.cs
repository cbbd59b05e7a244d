using System.Numerics;
using WordEq.Arithmetic;
using WordEq.Limits;

namespace WordEq.Solutions;

/// <summary>
/// Lists solutions, shortest first. Paths wait in a queue under a lower bound on their size; a finished path gives its
/// solutions of one size and then waits under the next.
/// </summary>
internal sealed class Enumeration
{
    private static readonly Comparer<BigInteger[]> Lexicographic =
        Comparer<BigInteger[]>.Create((one, other) => one.AsSpan().SequenceCompareTo(other));

    private readonly Unfolding unfolding;
    private readonly bool isAmbiguous;
    private readonly PriorityQueue<(Pattern Pattern, PointSet Points), (Integer Size, int Shallowness, long Age)> queue = new();
    private readonly HashSet<string> lengthsSeen = [];

    // With conditions, lengths of the current size wait here. They are then listed in the order in which the solver finds them.
    private readonly List<BigInteger[]> waiting = [];
    private long age;

    private Enumeration(Unfolding unfolding, bool isAmbiguous) => (this.unfolding, this.isAmbiguous) = (unfolding, isAmbiguous);

    public static IEnumerable<Model> Of(Unfolding unfolding, bool isAmbiguous) => new Enumeration(unfolding, isAmbiguous).All();

    private IEnumerable<Model> All()
    {
        Enqueue(unfolding.Start, unfolding.PointsOf(unfolding.Start), 0);
        while (queue.TryPeek(out _, out var rank))
        {
            lengthsSeen.Clear();
            foreach (var solution in OfSize(rank.Size).Concat(Waiting()))
            {
                yield return solution;
            }
        }
    }

    private IEnumerable<Model> OfSize(Integer size)
    {
        while (queue.TryPeek(out _, out var rank) && rank.Size == size)
        {
            var (pattern, points) = queue.Dequeue();
            if (!pattern.Node.IsEnd)
            {
                foreach (var next in unfolding.Successors(pattern))
                {
                    Enqueue(next, unfolding.PointsOf(next), size);
                }
            }
            else if (points.Split() is { } parts)
            {
                Array.ForEach(parts, part => Enqueue(pattern, part, size));
            }
            else
            {
                foreach (var solution in points.And(points.Observed[0] - size, Sign.Zero).Points().SelectMany(point => At(pattern, point)))
                {
                    yield return solution;
                }

                Enqueue(pattern, points, size + 1);
            }
        }
    }

    /// <summary>
    /// In an ambiguous graph a solution may have many paths. So a path only proposes lengths, and all solutions with those
    /// lengths are taken at once, the first time. So they are with conditions, whose automata choose the free letters.
    /// </summary>
    private IEnumerable<Model> At(Pattern pattern, Integer[] point)
    {
        var problem = unfolding.Problem;
        if (!isAmbiguous && !problem.HasConditions)
        {
            var unknowns = Unfolding.UnknownsOf(pattern).Zip(point[1..]).ToDictionary();
            return Template.Of(pattern, unknowns, unfolding.Alphabet).Fillings(unfolding);
        }

        var lengths = unfolding.LengthsAt(pattern, point);
        if (!lengthsSeen.Add(string.Join(' ', lengths)))
        {
            return [];
        }

        if (!problem.HasConditions)
        {
            return Template.OfLengths(problem, lengths, unfolding.Budget).Fillings(unfolding);
        }

        waiting.Add(lengths);
        return waiting.Count < Tuning.MaxLengthsSorted ? [] : Waiting();
    }

    private IEnumerable<Model> Waiting()
    {
        foreach (var solution in waiting.Order(Lexicographic).SelectMany(lengths => unfolding.ByLength.SolutionsWith(lengths)))
        {
            yield return solution;
        }

        waiting.Clear();
    }

    private void Enqueue(Pattern pattern, PointSet points, Integer atLeast)
    {
        if (points.LowerBound(points.Observed[0], atLeast) is { } bound)
        {
            queue.Enqueue((pattern, points), (bound, pattern.Node.IsEnd ? int.MinValue : -pattern.Depth, age++));
        }
    }
}
