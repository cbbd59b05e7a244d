using WordEq.Arithmetic;

namespace WordEq.Solutions;

// Removes unknowns and constraints from a linear set. Each step maps points to points one to one, with the same observed values.
internal sealed partial record PointSet
{
    /// <summary>The set once no step applies; null if a constraint is plainly false.</summary>
    private PointSet? Reduced()
    {
        var points = this;
        while (true)
        {
            Budget.Spend(50 + (20 * (Constraints.Length + Observed.Length)));
            if (Array.Exists(points.Constraints, each => each.Truth == false))
            {
                return null;
            }

            points = points with { Constraints = [.. points.Constraints.Where(each => each.Truth is null).Distinct()] };
            var simpler = points.SolveAnEquality() ?? points.DropWhatAHiddenUnknownMeets();
            if (simpler is null)
            {
                return points;
            }

            points = simpler;
        }
    }

    private PointSet? SolveAnEquality()
    {
        foreach (var equality in Constraints.Where(each => each.Sign == Sign.Zero))
        {
            if ((Eliminate(equality.Value) ?? RestrictToResidue(equality.Value)) is { } simpler)
            {
                return simpler;
            }
        }

        return null;
    }

    /// <summary>
    /// Solves an equality for an unknown whose coefficient is ±1. A shown unknown is never put in terms of hidden ones: those
    /// would become shown, and one point would become many.
    /// </summary>
    private PointSet? Eliminate(Polynomial zero)
    {
        var hidden = zero.Unknowns.Except(ShownUnknowns).ToList();
        foreach (int unknown in hidden.Count > 0 ? [.. hidden] : zero.Unknowns)
        {
            var coefficient = zero.CoefficientOf(unknown);
            if (Integer.Abs(coefficient).IsOne)
            {
                var value = Polynomial.Unknown(unknown).Plus(zero, -coefficient);
                return Substitute(unknown, value).And(value, Sign.NonNegative);
            }
        }

        return null;
    }

    /// <summary>In ax + by + c = 0, x has one residue r modulo b. With bx + r put for x, the coefficient of y becomes ±1.</summary>
    private PointSet? RestrictToResidue(Polynomial zero)
    {
        if (zero.Summands is not [var first, var second] || Integer.Abs(first.Coefficient).IsOne || Integer.Abs(second.Coefficient).IsOne)
        {
            return null;
        }

        int unknown = first.Monomial.First;
        var modulus = Integer.Abs(second.Coefficient);
        var residue = Integer.Mod(-zero.Constant * Integer.Inverse(first.Coefficient, modulus), modulus);
        return Substitute(unknown, (Polynomial.Unknown(unknown) * modulus) + residue);
    }

    /// <summary>If nothing keeps a hidden unknown from growing, a large value meets all its constraints, at every point.</summary>
    private PointSet? DropWhatAHiddenUnknownMeets()
    {
        foreach (int hidden in Constraints.SelectMany(each => each.Value.Unknowns).Except(ShownUnknowns))
        {
            if (Constraints.Where(each => each.Value.Mentions(hidden)).All(each => HoldsForLarge(hidden, each)))
            {
                return this with { Constraints = Array.FindAll(Constraints, each => !each.Value.Mentions(hidden)) };
            }
        }

        return null;

        static bool HoldsForLarge(int unknown, PolynomialConstraint constraint) =>
            IsDisequality(constraint) || (constraint.Sign == Sign.NonNegative && constraint.Value.CoefficientOf(unknown).Sign > 0);
    }
}
