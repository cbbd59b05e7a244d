using WordEq.Arithmetic;
using WordEq.Limits;

namespace WordEq.Solutions;

/// <summary>
/// The natural solutions of some constraints, seen through a few observed polynomials. An unknown that those mention is
/// shown. The others are hidden, and need only have some value. A point gives values to the shown unknowns, so solutions
/// that differ only in hidden ones are the same point. A set is linear if it has no product of unknowns.
/// </summary>
internal sealed partial record PointSet(PolynomialConstraint[] Constraints, Polynomial[] Observed, PolynomialSolver Solver, Budget Budget)
{
    /// <summary>Whether the set is shown to have no point. False proves nothing.</summary>
    public bool IsEmpty
    {
        get
        {
            if (Array.Exists(Constraints, IsDisequality))
            {
                return Solve(out _) == Feasibility.Infeasible;
            }

            return Solver.Refutes(Constraints);
        }
    }

    private IEnumerable<int> ShownUnknowns => Observed.SelectMany(each => each.Unknowns).Distinct();

    public PointSet And(Polynomial value, Sign sign) => this with { Constraints = [.. Constraints, new(value, sign)] };

    /// <summary>
    /// Two simpler sets that make up this one and share no point. Null if it is linear, and each ≠ has a hidden unknown.
    /// </summary>
    public PointSet[]? Split() => SplitShownDisequality() ?? SplitProduct();

    /// <summary>Values for all unknowns that meet the constraints; one that is left out is zero. Null if there are none.</summary>
    public Dictionary<int, Integer>? FindSolution() => Solve(out var values) switch
    {
        Feasibility.Feasible => values,
        Feasibility.Infeasible => null,
        _ => throw new LimitReachedException("the integer constraints are too hard"),
    };

    /// <summary>A number, from the given one up, below which a natural polynomial has no value here. Null if it has none.</summary>
    public Integer? LowerBound(Polynomial value, Integer from)
    {
        from = Integer.Max(from, value.Constant);
        var points = And(value - from, Sign.NonNegative);
        if (MayBeAtMost(from))
        {
            return from;
        }

        if (points.IsEmpty)
        {
            return null;
        }

        return from + FirstWhere(step => MayBeAtMost(from + step));

        bool MayBeAtMost(Integer bound) => !points.And(-value + bound, Sign.NonNegative).IsEmpty;
    }

    /// <summary>
    /// Whether a linear set has infinitely many points: it has a solution, and a direction in which a shown unknown grows.
    /// A ≠ bars no direction, since a ray that starts off a hyperplane meets it at most once.
    /// </summary>
    public bool IsUnbounded()
    {
        var homogeneous = Constraints
            .Where(each => !IsDisequality(each))
            .Select(each => new PolynomialConstraint(each.Value - each.Value.Constant, each.Sign));
        var directions = this with { Constraints = [.. homogeneous] };
        var growth = ShownUnknowns.Aggregate(Polynomial.Zero, (sum, unknown) => sum + Polynomial.Unknown(unknown));
        return directions.And(growth - 1, Sign.NonNegative).HasSolution() && HasSolution();
    }

    /// <summary>Whether one of the first linear parts of any set has infinitely many points. False proves nothing.</summary>
    public bool IsPlainlyUnbounded()
    {
        var pending = new Queue<PointSet>([this]);
        for (int tried = 0; tried < Tuning.MaxPartsTried && pending.TryDequeue(out var points); tried++)
        {
            if (points.Split() is { } parts)
            {
                Array.ForEach(parts, pending.Enqueue);
            }
            else if (points.IsUnbounded())
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsDisequality(PolynomialConstraint constraint) => constraint.Sign == Sign.NonZero;

    /// <summary>The least positive number with a property that all larger ones share.</summary>
    private static Integer FirstWhere(Func<Integer, bool> holds)
    {
        Integer below = 0, above = 1;
        while (!holds(above))
        {
            below = above;
            above *= 4;
        }

        while (above - below > 1)
        {
            var middle = Integer.FloorDiv(above + below, 2);
            if (holds(middle))
            {
                above = middle;
            }
            else
            {
                below = middle;
            }
        }

        return above;
    }

    /// <summary>A ≠ with a hidden unknown must stay whole: one point can have a solution on each side of it.</summary>
    private PointSet[]? SplitShownDisequality()
    {
        var disequality = Array.Find(Constraints, each => IsDisequality(each) && !each.Value.Unknowns.Except(ShownUnknowns).Any());
        return disequality is null ? null : SidesOf(disequality);
    }

    /// <summary>
    /// A factor is zero, or it is positive. Factors are exponents and lengths, never integer variables. Where each solution
    /// has one path, it fixes them all, so the parts share no point even if the factor is hidden.
    /// </summary>
    private PointSet[]? SplitProduct()
    {
        foreach (var polynomial in Constraints.Select(each => each.Value).Concat(Observed))
        {
            foreach (var (monomial, _) in polynomial.Summands)
            {
                if (!monomial.IsLinear)
                {
                    int factor = monomial.First;
                    return [Substitute(factor, Polynomial.Zero), Substitute(factor, Polynomial.Unknown(factor) + 1)];
                }
            }
        }

        return null;
    }

    /// <summary>The set with &gt; in place of a ≠, and the set with &lt;.</summary>
    private PointSet[] SidesOf(PolynomialConstraint disequality)
    {
        var rest = this with { Constraints = Array.FindAll(Constraints, each => each != disequality) };
        return [rest.And(disequality.Value - 1, Sign.NonNegative), rest.And(-disequality.Value - 1, Sign.NonNegative)];
    }

    private PointSet Substitute(int unknown, Polynomial value) => this with
    {
        Constraints = Array.ConvertAll(Constraints, each => each.Substitute(unknown, value)),
        Observed = Array.ConvertAll(Observed, each => each.Substitute(unknown, value)),
    };

    private bool HasSolution() => Constraints.Length == 0 || FindSolution() is not null;

    /// <summary>The solver does not steer clear of a ≠. Where its values break one, both sides of that are tried.</summary>
    private Feasibility Solve(out Dictionary<int, Integer> solution)
    {
        var answer = Feasibility.Infeasible;
        var pending = new Stack<PointSet>([this]);
        while (pending.TryPop(out var points))
        {
            var feasibility = Solver.Solve(points.Constraints, out var values);
            if (feasibility == Feasibility.Feasible)
            {
                solution = values;
                return feasibility;
            }

            if (feasibility == Feasibility.Infeasible)
            {
                continue;
            }

            var broken = points.Constraints.Where(IsDisequality)
                .FirstOrDefault(each => each.Value.Evaluate(values.GetValueOrDefault).IsZero);
            if (broken is null)
            {
                answer = Feasibility.Undecided;
            }
            else
            {
                Array.ForEach(points.SidesOf(broken), pending.Push);
            }
        }

        solution = [];
        return answer;
    }
}
