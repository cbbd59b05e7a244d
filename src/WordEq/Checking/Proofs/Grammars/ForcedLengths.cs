using System.Numerics;
using WordEq.Limits;

namespace WordEq.Checking;

/// <summary>The numbers that some lengths and integers have in every solution, and a lower bound for each other length.</summary>
internal sealed class ForcedLengths(bool nonEmpty)
{
    private readonly Dictionary<string, BigInteger> exact = [];
    private readonly Dictionary<string, BigInteger> least = [];

    public BigInteger? Exact(string name) => exact.TryGetValue(name, out var number) ? number : null;

    public BigInteger Least(string name) => Exact(name) ?? least.GetValueOrDefault(name, nonEmpty ? 1 : 0);

    /// <returns>False if that contradicts what is known.</returns>
    public bool SetLength(string name, BigInteger length)
    {
        bool fits = Exact(name) is { } known ? known == length : Least(name) <= length;
        exact[name] = length;
        return fits;
    }

    /// <summary>Takes in that a sum compares so with zero.</summary>
    /// <returns>False if it cannot.</returns>
    public bool Assume(LinearSum written, Relation relation)
    {
        var sum = written.With(exact);
        var opposite = BigInteger.MinusOne * sum;
        return relation switch
        {
            Relation.NotEqual => !sum.IsConstant || !sum.Constant.IsZero,
            Relation.Equal when sum is { Lengths.Count: 0, Integers.Count: 1 } => SolveForInteger(sum),
            Relation.Equal => AssumeNatural(sum, opposite),
            Relation.AtLeast => AssumeNatural(sum),
            Relation.Greater => AssumeNatural(sum - 1),
            Relation.AtMost => AssumeNatural(opposite),
            _ => AssumeNatural(opposite - 1),
        };
    }

    private bool SolveForInteger(LinearSum zero)
    {
        var (name, coefficient) = zero.Integers.First();
        (exact[name], var rest) = (-zero.Constant).DivRem(coefficient);
        return rest.IsZero;
    }

    private bool AssumeNatural(params LinearSum[] sums)
    {
        if (sums[0].Integers.Count > 0)
        {
            return true;
        }

        foreach (var sum in sums.Where(sum => sum.Lengths.Count == 1 && sum.Lengths.First().Value > 0))
        {
            var (name, coefficient) = sum.Lengths.First();
            var (quotient, rest) = (-sum.Constant).DivRem(coefficient);
            least[name] = BigInteger.Max(Least(name), rest > 0 ? quotient + 1 : quotient);
        }

        return sums.Where(sum => sum.Lengths.Values.All(coefficient => coefficient < 0)).All(AssumeFallingIsNatural);
    }

    /// <summary>Such a sum is greatest at the least lengths. If it is zero there, no length can be greater.</summary>
    private bool AssumeFallingIsNatural(LinearSum sum)
    {
        var shortest = sum.Lengths.Keys.ToDictionary(name => name, Least);
        var greatest = sum.With(shortest).Constant;
        foreach (var (name, length) in greatest.IsZero ? shortest : [])
        {
            exact[name] = length;
        }

        return greatest >= 0;
    }
}
