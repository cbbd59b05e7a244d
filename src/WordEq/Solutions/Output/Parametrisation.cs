using WordEq.Arithmetic;
using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Solutions;

/// <summary>Solves linear equalities whose solutions are one point plus a few rays: 3n = 2m becomes n = 2k, m = 3k.</summary>
internal static class Parametrisation
{
    // The parameters along the rays count down from here; no pattern has one with so large a number.
    private const int FirstStep = int.MaxValue;

    /// <returns>The pattern as it is, unless the solutions of its equalities are one point or one ray.</returns>
    public static Pattern Of(Pattern pattern) => Solve([.. pattern.Constraints.Where(each => each.Sign == Sign.Zero)], mostRays: 1, new())
        ?.Aggregate(pattern, (before, each) => before.With(each.Parameter, each.Value)) ?? pattern;

    /// <returns>A value for each unknown; null if the system is of another kind.</returns>
    public static List<(int Parameter, Polynomial Value)>? Solve(List<PolynomialConstraint> equalities, int mostRays, Budget budget)
    {
        var system = equalities.ConvertAll(each => each.Value);
        if (system.Count == 0 || !system.TrueForAll(IsLinear))
        {
            return null;
        }

        int[] unknowns = [.. system.SelectMany(each => each.Unknowns).Distinct()];
        Integer[][] rows = [.. system.Select(each => Array.ConvertAll(unknowns, each.CoefficientOf))];
        Integer[] rightSides = [.. system.Select(each => -each.Constant)];
        var solved = budget.Within(
            Tuning.WorkToSolveSystem, () => Tuple.Create(MinimalSolutions.Of(rows, rightSides, unknowns.Length, budget)));
        if (solved?.Item1 is not ([var least], var rays) || rays.Count > mostRays)
        {
            return null;
        }

        return [.. unknowns.Select((unknown, index) => (unknown, rays.Index().Aggregate(
            Polynomial.Of(least[index]), (sum, ray) => sum.Plus(Polynomial.Unknown(FirstStep - ray.Index), ray.Item[index]))))];
    }

    private static bool IsLinear(Polynomial value) => value.Summands.ToArray().All(summand => summand.Monomial.IsLinear)
        && value.Unknowns.All(Symbol.IsParameter);
}
