using WordEq.Arithmetic;

namespace WordEq.Solutions;

/// <summary>
/// Lists solutions, shortest first. Paths wait in a queue under a lower bound on their size; a finished path gives its
/// solutions of one size and then waits under the next.
/// </summary>
internal static class Enumeration
{
    public static IEnumerable<Model> Of(Unfolding unfolding, bool isAmbiguous)
    {
        var queue = new PriorityQueue<(Pattern Pattern, PointSet Points), (Integer Size, int Shallowness, long Age)>();
        long age = 0;
        var (current, lengthsSeen) = ((Integer)0, new HashSet<string>());
        Enqueue(unfolding.Start, unfolding.PointsOf(unfolding.Start), 0);
        while (queue.TryDequeue(out var item, out var rank))
        {
            var (pattern, points) = item;
            if (rank.Size != current)
            {
                (current, lengthsSeen) = (rank.Size, []);
            }

            if (!pattern.Node.IsEnd)
            {
                foreach (var next in unfolding.Successors(pattern))
                {
                    Enqueue(next, unfolding.PointsOf(next), current);
                }
            }
            else if (points.Split() is { } parts)
            {
                Array.ForEach(parts, part => Enqueue(pattern, part, current));
            }
            else
            {
                var templates = points.And(points.Observed[0] - current, Sign.Zero).Points()
                    .Select(point => TemplateAt(unfolding, pattern, point, isAmbiguous ? lengthsSeen : null));
                foreach (var solution in templates.OfType<Template>().SelectMany(each => each.Fillings(unfolding)))
                {
                    yield return solution;
                }

                Enqueue(pattern, points, current + 1);
            }
        }

        void Enqueue(Pattern pattern, PointSet points, Integer atLeast)
        {
            if (points.LowerBound(points.Observed[0], atLeast) is { } bound)
            {
                queue.Enqueue((pattern, points), (bound, pattern.Node.IsEnd ? int.MinValue : -pattern.Depth, age++));
            }
        }
    }

    /// <summary>
    /// In an ambiguous graph a solution may have many paths. So a path only proposes lengths, and all solutions with those
    /// lengths are taken at once, the first time.
    /// </summary>
    public static Template? TemplateAt(Unfolding unfolding, Pattern pattern, Integer[] point, HashSet<string>? lengthsSeen)
    {
        var unknowns = Unfolding.UnknownsOf(pattern).Zip(point[1..]).ToDictionary();
        if (lengthsSeen is null)
        {
            return Template.Of(pattern, unknowns, unfolding.Alphabet);
        }

        var lengths =
            Array.ConvertAll(pattern.Values, value => pattern.Node.State.Table.Length(value).Evaluate(unknown => unknowns[unknown]));
        return lengthsSeen.Add(string.Join(' ', lengths)) ? Template.OfLengths(unfolding.Problem, lengths, unfolding.Budget) : null;
    }
}
