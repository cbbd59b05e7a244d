using WordEq.Arithmetic;
using WordEq.Limits;

namespace WordEq.Solutions;

/// <summary>Solves a pattern's linear equalities if their solutions are one point or one ray: 3n = 2m becomes n = 2k, m = 3k.</summary>
internal static class Parametrisation
{
    // The parameter along the ray; no pattern has one with so large a number.
    private const int Step = int.MaxValue;

    /// <returns>The pattern as it is, if its equalities are of another kind.</returns>
    public static Pattern Of(Pattern pattern)
    {
        var system = pattern.Constraints.Where(each => each.Sign == Sign.Zero).Select(each => each.Value).ToList();
        if (system.Count == 0 || !system.TrueForAll(IsLinear))
        {
            return pattern;
        }

        int[] unknowns = [.. system.SelectMany(each => each.Unknowns).Distinct()];
        Integer[][] rows = [.. system.Select(each => Array.ConvertAll(unknowns, each.CoefficientOf))];
        Integer[] rightSides = [.. system.Select(each => -each.Constant)];
        var budget = new Budget();
        var solved = budget.Within(
            Tuning.WorkToSolveSystem, () => Tuple.Create(MinimalSolutions.Of(rows, rightSides, unknowns.Length, budget)));
        if (solved?.Item1 is not ([var least], { Count: <= 1 } periods))
        {
            return pattern;
        }

        foreach (var (index, unknown) in unknowns.Index())
        {
            var slope = periods is [var period] ? period[index] : 0;
            pattern = pattern.With(unknown, (Polynomial.Unknown(Step) * slope) + least[index]);
        }

        return pattern;
    }

    private static bool IsLinear(Polynomial value) => value.Summands.ToArray().All(summand => summand.Monomial.IsLinear);
}
