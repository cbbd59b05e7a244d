using WordEq.Limits;

namespace WordEq.Arithmetic;

/// <summary>
/// The minimal natural solutions of A·x = b, and the minimal non-zero ones of A·x = 0. Every solution is one of the first
/// plus a sum of the second. Vectors grow one unit at a time, and only in a direction that brings A·x back towards its
/// goal; a vector above a solution of A·x = 0 is dropped. This is the method of Contejean and Devie.
/// </summary>
internal static class MinimalSolutions
{
    public static (List<long[]> Particular, List<long[]> Periods) Of(Integer[][] rows, Integer[] rightSides, int unknowns, Budget budget)
    {
        var periods = new List<long[]>();
        Grow(Enumerable.Range(0, unknowns).Select(unknown => Next((new long[unknowns], new Integer[rows.Length]), unknown)), periods);
        var particular = new List<long[]>();
        Grow([(new long[unknowns], Array.ConvertAll(rightSides, side => -side))], particular);
        return (particular, periods);

        (long[] Vector, Integer[] Defect) Next((long[] Vector, Integer[] Defect) point, int unknown)
        {
            long[] vector = [.. point.Vector];
            vector[unknown]++;
            budget.Spend((1 + periods.Count + rows.Length) * unknowns);
            return (vector, [.. point.Defect.Select((defect, row) => defect + rows[row][unknown])]);
        }

        void Grow(IEnumerable<(long[] Vector, Integer[] Defect)> start, List<long[]> found)
        {
            for (var level = start.ToList(); level.Count > 0;)
            {
                found.AddRange(level.Where(point => point.Defect.All(defect => defect.IsZero)).Select(point => point.Vector));
                level = [.. level
                    .SelectMany(point => Enumerable.Range(0, unknowns)
                        .Where(unknown => point.Defect.Index()
                            .Aggregate((Integer)0, (sum, each) => sum + (each.Item * rows[each.Index][unknown])).Sign < 0)
                        .Select(unknown => Next(point, unknown)))
                    .Where(point => !periods.Concat(found).Any(lower => lower.Zip(point.Vector).All(pair => pair.First <= pair.Second)))
                    .DistinctBy(point => string.Join(' ', point.Vector))];
            }
        }
    }
}
