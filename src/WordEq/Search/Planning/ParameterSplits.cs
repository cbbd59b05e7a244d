using WordEq.Arithmetic;
using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Moves;

namespace WordEq.Search;

/// <summary>
/// Chooses splits on parameters whose cases are substitutions, such as n = m + k or m = n + 1 + k. They leave no constraint behind,
/// and a few of them settle the sign of a linear sum, as Euclid's algorithm would.
/// </summary>
internal static class ParameterSplits
{
    /// <summary>A split on the way to knowing whether this value, which the state leaves open, is negative.</summary>
    public static IntegerSplit On(State state, Polynomial value) => new(Towards(value) is var step && IsOpen(state, step) ? step : value);

    /// <summary>The first parameter of a block's exponent is zero, or it is not.</summary>
    public static IntegerSplit OnCopies(Block block) => IntegerSplit.OnParameter(block.Exponent.Summands[0].Monomial.First);

    /// <summary>Splits that help counting: on how much more often one side has a variable, and on what is left of constraints.</summary>
    public static IEnumerable<Move> ForCounting(State state)
    {
        var table = state.Table;
        var excesses = state.Equations.Where(table.HasOpen)
            .SelectMany(sides => table.VariablesOf(sides).Select(variable => table.Excess(sides, variable)))
            .Where(excess => !excess.IsNatural && !(-excess).IsNatural);
        var constraints = state.Constraints.Select(each => each.Value).Where(value => value.Unknowns.All(Symbol.IsParameter));
        var steps = excesses.Concat(constraints).Select(Towards).Distinct().Where(step => IsOpen(state, step));
        return steps.Take(Tuning.MaxSplitsForCounting).Select(step => new IntegerSplit(step));
    }

    private static bool IsOpen(State state, Polynomial value) =>
        !state.Implies(new(value, Sign.NonNegative)) && !state.Implies(new(-value - 1, Sign.NonNegative));

    private static Polynomial Towards(Polynomial value)
    {
        var falling = Polynomial.NegativePart(value - value.Constant);
        var rising = value - value.Constant + falling;
        if (rising.IsZero || falling.IsZero)
        {
            return Integer.Abs(value.Constant) > Tuning.MaxCountedUp ? value : IsPositive(value);
        }

        return (FirstLinear(rising), FirstLinear(falling)) switch
        {
            (null, _) => IsPositive(rising),
            (_, null) => IsPositive(falling),
            var (up, down) => up - down,
        };
    }

    private static Polynomial IsPositive(Polynomial sum) => Polynomial.Unknown(sum.Summands[0].Monomial.First) - 1;

    private static Polynomial? FirstLinear(Polynomial sum)
    {
        foreach (var (monomial, _) in sum.Summands)
        {
            if (monomial.IsLinear)
            {
                return Polynomial.Unknown(monomial.First);
            }
        }

        return null;
    }
}
