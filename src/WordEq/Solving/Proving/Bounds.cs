using System.Numerics;
using WordEq.Limits;
using WordEq.Smt;

namespace WordEq.Solving;

/// <summary>Finds the comparisons of one sum that exclude each other, so that the SAT solver never proposes both.</summary>
internal sealed class Bounds
{
    private readonly Dictionary<string, List<Interval>> bySum = [];

    /// <returns>The earlier literals that cannot be true together with this one.</returns>
    public List<Literal> Add(Literal literal, LinearConstraint constraint)
    {
        var sum = constraint.Difference;
        bool flips = sum.Lengths.Concat(sum.Integers).FirstOrDefault().Value.Sign < 0;
        sum = flips ? 0 - sum : sum;
        var interval = IntervalOf(literal, constraint.Relation, -sum.Constant, flips);
        string key = string.Concat(sum.Lengths.Concat(sum.Integers).Select(each => $"{each.Value:x} {each.Key.Length} {each.Key}"));
        bySum.TryAdd(key, []);
        var earlier = bySum[key];
        var contraries = earlier.TakeLast(Tuning.MaxRelatedComparisons)
            .Where(other => interval.Excludes(other) || other.Excludes(interval));
        List<Literal> excluded = [.. contraries.Select(other => other.Literal)];
        earlier.Add(interval);
        return excluded;
    }

    private static Interval IntervalOf(Literal literal, Relation relation, BigInteger value, bool flips)
    {
        if (relation is Relation.Equal or Relation.NotEqual)
        {
            return new(literal, value, value, IsHole: relation == Relation.NotEqual);
        }

        int gap = relation is Relation.Less or Relation.Greater ? 1 : 0;
        bool isUpperBound = relation is Relation.Less or Relation.AtMost != flips;
        return isUpperBound ? new(literal, null, value - gap) : new(literal, value + gap, null);
    }

    /// <summary>The integers between two bounds; or, as a hole, all but that one.</summary>
    private sealed record Interval(Literal Literal, BigInteger? Least, BigInteger? Most, bool IsHole = false)
    {
        public bool Excludes(Interval other) => !other.IsHole && (IsHole ? other.Least == Least && other.Most == Most : Most < other.Least);
    }
}
