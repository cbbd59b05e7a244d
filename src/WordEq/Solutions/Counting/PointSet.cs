using System.Numerics;
using WordEq.Arithmetic;
using WordEq.Limits;

namespace WordEq.Solutions;

/// <summary>
/// The natural solutions of some constraints, seen through the values that they give to a few polynomials. Unknowns that
/// those do not mention need only exist; a solution for the others is a point.
/// </summary>
internal sealed record PointSet(PolynomialConstraint[] Constraints, Polynomial[] Observed, PolynomialSolver Solver, Budget Budget)
{
    public bool IsEmpty => Solver.Refutes(Constraints);

    private IEnumerable<int> PointUnknowns => Observed.SelectMany(each => each.Unknowns).Distinct();

    public PointSet And(Polynomial value, Sign sign) => this with { Constraints = [.. Constraints, new(value, sign)] };

    /// <summary>Two sets that make up this one and are nearer to linear, with no ≠; or null if it is so already.</summary>
    public PointSet[]? Split()
    {
        if (Array.Find(Constraints, each => each.Sign == Sign.NonZero) is { } apart)
        {
            var rest = this with { Constraints = Array.FindAll(Constraints, each => each != apart) };
            return [rest.And(apart.Value - 1, Sign.NonNegative), rest.And(-apart.Value - 1, Sign.NonNegative)];
        }

        var products = Constraints.Select(each => each.Value).Concat(Observed).SelectMany(each => each.Summands.ToArray())
            .Where(each => !each.Monomial.IsLinear);
        return products.Select(each => (int?)each.Monomial.First).FirstOrDefault() is not { } factor ? null
            : [Substitute(factor, Polynomial.Zero), Substitute(factor, Polynomial.Unknown(factor) + 1)];
    }

    /// <summary>A number, from the given one up, below which a natural polynomial has no value here. Null if it has none.</summary>
    public Integer? LowerBound(Polynomial value, Integer from)
    {
        from = Integer.Max(from, value.Constant);
        var points = And(value - from, Sign.NonNegative);
        return !points.And(-value + from, Sign.NonNegative).IsEmpty ? from
            : points.IsEmpty ? null
            : from + FirstWhere(step => !points.And(-value + from + step, Sign.NonNegative).IsEmpty);
    }

    /// <summary>Whether a linear set has infinitely many points: it has a point, and a direction in which it goes on.</summary>
    public bool IsUnbounded()
    {
        var homogeneous = Array.ConvertAll(Constraints, each => new PolynomialConstraint(each.Value - each.Value.Constant, each.Sign));
        var distance = PointUnknowns.Aggregate(Polynomial.Zero, (sum, unknown) => sum + Polynomial.Unknown(unknown));
        return (this with { Constraints = homogeneous }).And(distance - 1, Sign.NonNegative).HasSolution() && HasSolution();
    }

    /// <summary>Whether one of the first linear parts of any set has infinitely many points. False proves nothing.</summary>
    public bool IsPlainlyUnbounded()
    {
        // A product splits without end; this covers a few ≠, and the small values of a factor.
        const int MaxParts = 64;
        var pending = new Queue<PointSet>([this]);
        for (int tried = 0; tried < MaxParts && pending.TryDequeue(out var points); tried++)
        {
            var parts = points.Split();
            if (parts is null && points.IsUnbounded())
            {
                return true;
            }

            Array.ForEach(parts ?? [], pending.Enqueue);
        }

        return false;
    }

    /// <summary>The observed values at each point of a bounded linear set.</summary>
    public IEnumerable<Integer[]> Points()
    {
        var open = new Stack<IEnumerator<PointSet>>([Enumerable.Repeat(this, 1).GetEnumerator()]);
        while (open.TryPeek(out var choices))
        {
            if (!choices.MoveNext())
            {
                open.Pop().Dispose();
            }
            else if (choices.Current.Reduced() is not { } points)
            {
                continue;
            }
            else if (points.PointUnknowns.Any())
            {
                open.Push(points.Choices().GetEnumerator());
            }
            else if (points.HasSolution())
            {
                yield return Array.ConvertAll(points.Observed, each => each.Constant);
            }
        }
    }

    /// <summary>
    /// The sum, over the points of a bounded linear set, of radix to the power of the first observed value. The last
    /// unknown is summed by formula, and sums that recur are remembered.
    /// </summary>
    public BigInteger Sum(int radix, Dictionary<string, BigInteger> known)
    {
        if (Reduced() is not { } points)
        {
            return 0;
        }

        var exponent = points.Observed[0];
        int[] unknowns = [.. points.PointUnknowns];
        if (unknowns.Length == 0)
        {
            return points.HasSolution() ? Power(radix, exponent.Constant) : 0;
        }

        if (unknowns is [int only] && points.Constraints.All(each => each.Value.Unknowns.SequenceEqual(unknowns)))
        {
            var (least, most) = points.Range(only);
            Integer first = exponent.Evaluate(_ => least), last = exponent.Evaluate(_ => most), step = Integer.Abs(exponent.Divisor);
            return most < least ? 0
                : step.IsZero || radix == 1 ? (BigInteger)(most - least + 1) * Power(radix, first)
                : (Power(radix, Integer.Max(first, last) + step) - Power(radix, Integer.Min(first, last))) / (Power(radix, step) - 1);
        }

        // The constant of the exponent is only a factor, if the rest cannot be negative.
        var shift = exponent.IsNatural ? exponent.Constant : 0;
        points = points with { Observed = [exponent - shift, .. points.Observed[1..]] };
        string key = string.Join(';', [
            string.Join(' ', unknowns), Key(points.Observed[0]),
                .. points.Constraints.Select(each => $"{each.Sign}{Key(each.Value)}").Order(StringComparer.Ordinal)]);
        System.Runtime.CompilerServices.RuntimeHelpers.EnsureSufficientExecutionStack();
        if (!known.TryGetValue(key, out var sum))
        {
            known[key] = sum = points.Choices().Aggregate(BigInteger.Zero, (total, choice) => total + choice.Sum(radix, known));
        }

        return sum * Power(radix, shift);

        static string Key(Polynomial value) => Kernel.Notation.Sum(value, unknown => $"[{unknown}]");
    }

    public static BigInteger Power(int radix, Integer exponent)
    {
        // About five million digits, which take some seconds to print.
        const int MaxBits = 1 << 24;
        return radix <= 1 ? exponent.IsZero ? 1 : radix
            : exponent * int.Log2((2 * radix) - 1) <= MaxBits ? BigInteger.Pow(radix, (int)exponent)
            : throw new LimitReachedException($"the number has more than {MaxBits} bits");
    }

    /// <summary>The least positive number with a property that all larger ones share.</summary>
    private static Integer FirstWhere(Func<Integer, bool> holds)
    {
        Integer below = 0, above = 1;
        while (!holds(above))
        {
            (below, above) = (above, above * 4);
        }

        while (above - below > 1)
        {
            var middle = Integer.FloorDiv(above + below, 2);
            (below, above) = holds(middle) ? (below, middle) : (middle, above);
        }

        return above;
    }

    private PointSet Substitute(int unknown, Polynomial value) => this with
    {
        Constraints = Array.ConvertAll(Constraints, each => each.Substitute(unknown, value)),
        Observed = Array.ConvertAll(Observed, each => each.Substitute(unknown, value)),
    };

    private bool HasSolution() => Constraints.Length == 0 || Solver.Solve(Constraints, out _) switch
    {
        Feasibility.Undecided => throw new LimitReachedException("the integer constraints are too hard"),
        var feasibility => feasibility == Feasibility.Feasible,
    };

    /// <summary>The set once for each value of its first unknown.</summary>
    private IEnumerable<PointSet> Choices()
    {
        int unknown = PointUnknowns.First();
        var (value, most) = Range(unknown);
        for (; value <= most; value += 1)
        {
            yield return Substitute(unknown, Polynomial.Of(value));
        }
    }

    /// <summary>Bounds on an unknown: from single constraints if they bound it, and otherwise from the solver.</summary>
    private (Integer Least, Integer Most) Range(int unknown)
    {
        Integer least = 0;
        Integer? most = null;
        var alone = Polynomial.Unknown(unknown);
        foreach (var value in Constraints.SelectMany(each => each.Sign == Sign.Zero ? [each.Value, -each.Value] : new[] { each.Value }))
        {
            var coefficient = value.CoefficientOf(unknown);
            if (!coefficient.IsZero && value.Plus(alone, -coefficient).NeverIncreases)
            {
                (least, most) = coefficient.Sign > 0 ? (Integer.Max(least, Integer.CeilDiv(-value.Constant, coefficient)), most)
                    : (least, Integer.FloorDiv(value.Constant, -coefficient) is var bound && !(most < bound) ? bound : most);
            }
        }

        // Counting up to a distant first value would take too long.
        const int ShortRange = 8;
        return most - least <= ShortRange || Constraints.All(each => each.Value.Summands.Length == 1) ? (least, most!.Value)
            : LowerBound(alone, least) is not { } first ? (1, 0)
            : (first, first + FirstWhere(step => And(alone - first - step, Sign.NonNegative).IsEmpty) - 1);
    }

    /// <summary>Solves equalities for an unknown where that maps points to points one to one. Null if there is none.</summary>
    private PointSet? Reduced()
    {
        for (var points = this; ;)
        {
            Budget.Spend(50 + (20 * (Constraints.Length + Observed.Length)));
            if (Array.Exists(points.Constraints, each => each.Truth == false))
            {
                return null;
            }

            points = points with { Constraints = [.. points.Constraints.Where(each => each.Truth is null).Distinct()] };
            if (points.Constraints.Where(each => each.Sign == Sign.Zero).Select(each => points.Eliminate(each.Value))
                .FirstOrDefault(each => each is not null) is not { } next)
            {
                return points;
            }

            points = next;
        }
    }

    private PointSet? Eliminate(Polynomial zero)
    {
        var inPoint = PointUnknowns.ToHashSet();
        var summands = zero.Summands.ToArray();
        bool hasHidden = summands.Any(each => !inPoint.Contains(each.Monomial.First));
        foreach (var (monomial, coefficient) in summands.Where(
            each => Integer.Abs(each.Coefficient).IsOne && hasHidden != inPoint.Contains(each.Monomial.First)))
        {
            var value = Polynomial.Unknown(monomial.First).Plus(zero, -coefficient);
            return Substitute(monomial.First, value).And(value, Sign.NonNegative);
        }

        if (summands is not [var first, var second] || Integer.Abs(second.Coefficient).IsOne || Integer.Abs(first.Coefficient).IsOne)
        {
            return null;
        }

        // In ax + by + c = 0, x has one residue modulo b.
        var modulus = Integer.Abs(second.Coefficient);
        var residue = Integer.Mod(-zero.Constant * Integer.Inverse(first.Coefficient, modulus), modulus);
        return Substitute(first.Monomial.First, (Polynomial.Unknown(first.Monomial.First) * modulus) + residue);
    }
}
