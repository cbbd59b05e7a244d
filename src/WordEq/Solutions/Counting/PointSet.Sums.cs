using System.Numerics;
using System.Runtime.CompilerServices;
using WordEq.Arithmetic;
using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Solutions;

// Adds up powers over the points of a bounded linear set, without visiting each point.
internal sealed partial record PointSet
{
    // About five million digits, which take some seconds to print.
    private const int MaxBits = 1 << 24;

    public static BigInteger Power(int radix, Integer exponent)
    {
        if (radix <= 1)
        {
            return exponent.IsZero ? 1 : radix;
        }

        int bitsPerDigit = int.Log2((2 * radix) - 1);
        if (exponent * bitsPerDigit > MaxBits)
        {
            throw new LimitReachedException($"the number has more than {MaxBits} bits");
        }

        return LongArithmetic.Power(radix, (int)exponent);
    }

    /// <summary>
    /// The sum, over the points of a bounded linear set, of radix to the power of the first observed value. The last
    /// unknown is summed by formula, and sums that recur are remembered.
    /// </summary>
    public BigInteger Sum(int radix, Dictionary<string, BigInteger> known)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (Reduced() is not { } points)
        {
            return 0;
        }

        // Reducing may have taken the last hidden unknown out of a ≠.
        if (points.SplitShownDisequality() is [var above, var below])
        {
            return above.Sum(radix, known) + below.Sum(radix, known);
        }

        int[] shown = [.. points.ShownUnknowns];
        if (shown.Length == 0)
        {
            return points.HasSolution() ? Power(radix, points.Observed[0].Constant) : 0;
        }

        if (shown is [int only] && points.Constraints.All(each => each.Value.Unknowns.SequenceEqual(shown)))
        {
            return points.GeometricSum(only, radix);
        }

        return points.SumOverChoices(radix, known);
    }

    /// <summary>The sum where the constraints are only bounds on one unknown, so that its whole range consists of points.</summary>
    private BigInteger GeometricSum(int unknown, int radix)
    {
        var (least, most) = Range(unknown);
        if (most < least)
        {
            return 0;
        }

        var exponent = Observed[0];
        var first = exponent.Evaluate(_ => least);
        var last = exponent.Evaluate(_ => most);
        var step = Integer.Abs(exponent.CoefficientOf(unknown));
        if (step.IsZero || radix == 1)
        {
            return Power(radix, first).Times((BigInteger)(most - least + 1));
        }

        var smallest = Power(radix, Integer.Min(first, last));
        var pastLargest = Power(radix, Integer.Max(first, last) + step);
        return (pastLargest - smallest).Over(Power(radix, step) - 1);
    }

    private BigInteger SumOverChoices(int radix, Dictionary<string, BigInteger> known)
    {
        // The constant of the exponent is only a factor, if the rest cannot be negative.
        var exponent = Observed[0];
        var shift = exponent.IsNatural ? exponent.Constant : 0;
        var shifted = this with { Observed = [exponent - shift, .. Observed[1..]] };
        string key = shifted.SumKey();
        if (!known.TryGetValue(key, out var sum))
        {
            foreach (var choice in shifted.Choices())
            {
                sum += choice.Sum(radix, known);
            }

            known[key] = sum;
        }

        return sum.Times(Power(radix, shift));
    }

    /// <summary>All that a sum depends on: which unknowns are shown, the exponent, and the constraints.</summary>
    private string SumKey()
    {
        var constraints = Constraints.Select(each => $"{each.Sign}{Text(each.Value)}").Order(StringComparer.Ordinal);
        return string.Join(';', [string.Join(' ', ShownUnknowns), Text(Observed[0]), .. constraints]);

        static string Text(Polynomial value) => Notation.Sum(value, unknown => $"[{unknown}]");
    }
}
