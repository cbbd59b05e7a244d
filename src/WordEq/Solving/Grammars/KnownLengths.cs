using System.Numerics;
using WordEq.Limits;

namespace WordEq.Solving;

/// <summary>The lengths and integers that are fixed, and the least length of each other variable.</summary>
internal sealed class KnownLengths(bool nonEmpty)
{
    private readonly Dictionary<string, BigInteger> numbers = [];
    private readonly Dictionary<string, BigInteger> bounds = [];

    public IReadOnlyDictionary<string, BigInteger> Numbers => numbers;

    public BigInteger Least(string name) =>
        numbers.TryGetValue(name, out var length) ? length : bounds.GetValueOrDefault(name, nonEmpty ? 1 : 0);

    /// <returns>False if the variable cannot have this length.</returns>
    public bool Fix(string name, BigInteger length) => length >= Least(name) && (numbers.TryAdd(name, length) || numbers[name] == length);

    /// <summary>Whether all that the constraint still says is that this variable has some least length.</summary>
    public bool IsLowerBound(Constraint constraint, string name) =>
        constraint is LinearConstraint { Relation: not (Relation.Equal or Relation.NotEqual) } linear
        && OnlyRisingLength(linear.Excess.With(numbers)) == name;

    /// <summary>Draws what follows at a glance from a constraint.</summary>
    /// <returns>The variables of which more is known now; null if the constraint cannot hold.</returns>
    public List<string>? Learn(LinearConstraint constraint)
    {
        var sum = constraint.Excess.With(numbers);
        if (constraint.Relation == Relation.NotEqual)
        {
            return sum is { IsConstant: true, Constant.IsZero: true } ? null : [];
        }

        if (constraint.Relation == Relation.Equal && sum is { Lengths.Count: 0, Integers.Count: 1 })
        {
            var (name, times) = sum.Integers.Single();
            numbers[name] = -sum.Constant.Over(times);
            return sum.Constant.Rem(times).IsZero ? [name] : null;
        }

        LinearSum[] naturals = constraint.Relation == Relation.Equal ? [sum, BigInteger.MinusOne * sum] : [sum];
        List<string> changed = [.. naturals.SelectMany(RaiseBound)];
        foreach (var falling in naturals.Where(each => each.Integers.Count == 0 && each.Lengths.Values.All(times => times < 0)))
        {
            var greatest = falling.Lengths.Aggregate(falling.Constant, (total, each) => total + each.Value.Times(Least(each.Key)));
            if (greatest < 0)
            {
                return null;
            }

            foreach (string name in greatest.IsZero ? falling.Lengths.Keys : [])
            {
                numbers[name] = Least(name);
                changed.Add(name);
            }
        }

        return changed;
    }

    private static string? OnlyRisingLength(LinearSum sum) =>
        sum is { Lengths.Count: 1, Integers.Count: 0 } && sum.Lengths.Single() is { Value.Sign: > 0 } only ? only.Key : null;

    /// <returns>The variable whose bound was raised, if any.</returns>
    private string[] RaiseBound(LinearSum natural)
    {
        if (OnlyRisingLength(natural) is not { } name || natural.Lengths[name].Times(Least(name)) + natural.Constant >= 0)
        {
            return [];
        }

        bounds[name] = (natural.Lengths[name] - 1 - natural.Constant).Over(natural.Lengths[name]);
        return [name];
    }
}
