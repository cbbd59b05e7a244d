using WordEq.Arithmetic;
using WordEq.Limits;

namespace WordEq.Solutions;

// Goes through the points of a bounded linear set. Only shown unknowns are given values, so each point comes once.
internal sealed partial record PointSet
{
    /// <summary>The observed values at each point of a bounded linear set.</summary>
    public IEnumerable<Integer[]> Points()
    {
        var open = new Stack<IEnumerator<PointSet>>([Enumerable.Repeat(this, 1).GetEnumerator()]);
        while (open.TryPeek(out var choices))
        {
            if (!choices.MoveNext())
            {
                open.Pop().Dispose();
                continue;
            }

            if (choices.Current.Reduced() is not { } points)
            {
                continue;
            }

            if (points.ShownUnknowns.Any())
            {
                open.Push(points.Choices().GetEnumerator());
            }
            else if (points.HasSolution())
            {
                yield return Array.ConvertAll(points.Observed, each => each.Constant);
            }
        }
    }

    /// <summary>The set once for each value of its first shown unknown.</summary>
    private IEnumerable<PointSet> Choices()
    {
        int unknown = ShownUnknowns.First();
        var (least, most) = Range(unknown);
        for (var value = least; value <= most; value += 1)
        {
            yield return Substitute(unknown, Polynomial.Of(value));
        }
    }

    /// <summary>Bounds on an unknown: from single constraints if those are good enough, and otherwise from the solver.</summary>
    private (Integer Least, Integer Most) Range(int unknown)
    {
        var (least, plainMost) = PlainRange(unknown);
        if (plainMost is { } most && (most - least <= Tuning.ShortRange || Constraints.All(each => each.Value.Summands.Length == 1)))
        {
            return (least, most);
        }

        var alone = Polynomial.Unknown(unknown);
        if (LowerBound(alone, least) is not { } first)
        {
            return (1, 0);
        }

        var count = FirstWhere(step => And(alone - first - step, Sign.NonNegative).IsEmpty);
        return (first, first + count - 1);
    }

    /// <summary>The bounds that the constraints put on an unknown, each taken by itself.</summary>
    private (Integer Least, Integer? Most) PlainRange(int unknown)
    {
        Integer least = 0;
        Integer? most = null;
        foreach (var value in Constraints.SelectMany(NonNegativeValues))
        {
            var coefficient = value.CoefficientOf(unknown);
            if (coefficient.IsZero || !value.Plus(Polynomial.Unknown(unknown), -coefficient).NeverIncreases)
            {
                continue;
            }

            if (coefficient.Sign > 0)
            {
                least = Integer.Max(least, Integer.CeilDiv(-value.Constant, coefficient));
            }
            else
            {
                var bound = Integer.FloorDiv(value.Constant, -coefficient);
                most = Integer.Min(most ?? bound, bound);
            }
        }

        return (least, most);

        static Polynomial[] NonNegativeValues(PolynomialConstraint constraint) => constraint.Sign switch
        {
            Sign.Zero => [constraint.Value, -constraint.Value],
            Sign.NonNegative => [constraint.Value],
            _ => [],
        };
    }
}
