using System.Numerics;
using WordEq.Limits;

namespace WordEq.Solving;

/// <summary>Bounds on the length of each variable that follow from the linear constraints and the lengths of the equations.</summary>
internal sealed class LengthIntervals
{
    private readonly Dictionary<string, BigInteger> lower = [];
    private readonly Dictionary<string, BigInteger> upper = [];

    public LengthIntervals(Problem problem, Budget budget)
    {
        foreach (string name in problem.WordVariables)
        {
            lower[name] = problem.NonEmpty ? 1 : 0;
        }

        List<LinearSum> naturals = [.. problem.Constraints.Select(AboutLengths).OfType<LinearConstraint>().SelectMany(Naturals)];
        for (int round = 0; round < Tuning.RoundsOfLengthBounds; round++)
        {
            naturals.ForEach(natural => Tighten(natural, budget));
        }
    }

    /// <summary>The least is greater than the most if they contradict each other.</summary>
    public (BigInteger Least, BigInteger? Most) this[string variable] =>
        (lower[variable], upper.TryGetValue(variable, out var most) ? most : null);

    /// <summary>What an atom says about lengths; null unless it is a linear constraint or an equation whose exponents are known.</summary>
    public static LinearConstraint? AboutLengths(Constraint atom) => atom is Equation { HasUnknownExponents: false } equation
        ? new(LinearSum.LengthOf(equation.Left), Relation.Equal, LinearSum.LengthOf(equation.Right))
        : atom as LinearConstraint;

    private static LinearSum[] Naturals(LinearConstraint linear) => linear.Relation switch
    {
        Relation.NotEqual => [],
        Relation.Equal => [linear.Excess, 0 - linear.Excess],
        _ => [linear.Excess],
    };

    private static BigInteger Floor(BigInteger dividend, BigInteger divisor) =>
        dividend.DivRem(divisor) is var (quotient, remainder) && remainder.Sign < 0 ? quotient - 1 : quotient;

    /// <summary>A summand must make up for the most that the others can give.</summary>
    private void Tighten(LinearSum natural, Budget budget)
    {
        var summands = natural.Lengths.Concat(natural.Integers)
            .Select(each => (Name: each.Key, Factor: each.Value, Most: MostOf(each.Key, each.Value))).ToList();
        budget.Spend(20 * summands.Count);
        int unbounded = summands.Count(each => each.Most is null);
        var total = summands.Aggregate(natural.Constant, (sum, each) => sum + (each.Most ?? 0));
        foreach (var (name, factor, most) in summands.Where(each => unbounded == (each.Most is null ? 1 : 0)))
        {
            var bound = Floor(total - (most ?? 0), BigInteger.Abs(factor));
            if (factor.Sign > 0)
            {
                lower[name] = BigInteger.Max(-bound, lower.GetValueOrDefault(name, -bound));
            }
            else
            {
                upper[name] = BigInteger.Min(bound, upper.GetValueOrDefault(name, bound));
            }
        }
    }

    private BigInteger? MostOf(string name, BigInteger factor) =>
        (factor.Sign > 0 ? upper : lower).TryGetValue(name, out var bound) ? factor.Times(bound) : null;
}
