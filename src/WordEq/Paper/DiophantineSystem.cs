using System.Numerics;
using WordEq.Arithmetic;
using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Paper;

/// <summary>Linear equations over unknowns that are at least 1, as block compression writes them.</summary>
public sealed class DiophantineSystem
{
    private readonly Integer[][] rows;
    private readonly Integer[] rightSides;

    /// <summary>The system in which, for each equation, Σ coefficient · unknown = constant.</summary>
    /// <param name="unknowns">The names of the unknowns.</param>
    /// <param name="equations">Each has a coefficient for each unknown.</param>
    public DiophantineSystem(
        IEnumerable<string> unknowns, IEnumerable<(IReadOnlyList<BigInteger> Coefficients, BigInteger Constant)> equations)
    {
        Unknowns = [.. unknowns];
        var all = equations.ToList();
        rows = [.. all.Select(equation => equation.Coefficients.Count == Unknowns.Count
            ? equation.Coefficients.Select(each => (Integer)each).ToArray()
            : throw new ArgumentException("Each equation needs a coefficient for each unknown.", nameof(equations)))];
        rightSides = [.. all.Select(equation => (Integer)equation.Constant)];
    }

    /// <summary>The names of the unknowns.</summary>
    public IReadOnlyList<string> Unknowns { get; }

    /// <summary>
    /// The paper's bound (w + r)·e^(c/e) on each component of a minimal solution, for r unknowns, coefficients of total size
    /// c, and w = r plus the total size of the constants. It is rounded up.
    /// </summary>
    public BigInteger MinimalSolutionBound
    {
        get
        {
            // e^(1/e) = 1.44466786100976613…
            BigInteger above = 14_446_678_610_097_662, scale = 10_000_000_000_000_000;
            int c = checked((int)TotalSize(rows.SelectMany(row => row)));
            var denominator = LongArithmetic.Power(scale, c);
            var numerator = (TotalSize(rightSides) + (2 * Unknowns.Count)).Times(LongArithmetic.Power(above, c));
            return (numerator + denominator - 1).Over(denominator);
        }
    }

    /// <summary>Whether these values, in the order of the unknowns, are a solution.</summary>
    public bool IsSolvedBy(IReadOnlyList<BigInteger> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        return values.Count == Unknowns.Count && values.All(value => value > 0)
            && Enumerable.Range(0, rows.Length).All(row => Equation(row).Evaluate(unknown => values[unknown]).IsZero);
    }

    /// <summary>
    /// The paper's VerifyDiophantine: guess the lowest bit of each unknown, check the parities, halve, and repeat. The
    /// constants stay bounded, so there are finitely many states, and all of them are visited instead of guessing.
    /// </summary>
    /// <returns>Whether there is a solution.</returns>
    /// <exception cref="InputException">The system has too many states.</exception>
    public bool VerifyDiophantine(CancellationToken cancellation = default) =>
        UnderLimit(Verify, Tuning.WorkToVerifySystem, cancellation);

    /// <summary>The solutions with no other one below them in every component. The time grows with their size.</summary>
    /// <exception cref="InputException">They are too many or too large.</exception>
    public IReadOnlyList<IReadOnlyList<BigInteger>> MinimalSolutions(CancellationToken cancellation = default)
    {
        Integer[] shifted = [.. rows.Select((row, i) => row.Aggregate(rightSides[i], (rest, coefficient) => rest - coefficient))];
        var found = UnderLimit(
            budget => Arithmetic.MinimalSolutions.Of(rows, shifted, Unknowns.Count, budget), Tuning.WorkForMinimalSolutions, cancellation);
        return [.. found.Particular.Select(solution => Array.ConvertAll(solution, value => (BigInteger)value + 1))];
    }

    /// <summary>The equations, and the lower bounds.</summary>
    public override string ToString() => string.Join(", ", [
        .. Enumerable.Range(0, rows.Length).Select(row => Notation.Comparison(Equation(row), Sign.Zero, unknown => Unknowns[unknown])),
        .. Unknowns.Select(name => $"{name} ≥ 1")]);

    private static BigInteger TotalSize(IEnumerable<Integer> numbers) =>
        numbers.Aggregate(BigInteger.Zero, (sum, number) => sum + (BigInteger)Integer.Abs(number));

    private static T UnderLimit<T>(Func<Budget, T> search, long maxWork, CancellationToken cancellation)
    {
        try
        {
            return search(new(cancellation: cancellation) { MaxWork = maxWork });
        }
        catch (LimitReachedException)
        {
            throw new InputException("the system is too large for this method", isUnsupported: true);
        }
    }

    private bool Verify(Budget budget)
    {
        int[] lastUnknowns = Array.ConvertAll(rows, row => Array.FindLastIndex(row, coefficient => !coefficient.IsZero));
        var seen = new HashSet<string>();
        var pending = new Stack<(Integer[] Constants, BigInteger StillPositive, int NextUnknown)>(
            [(rightSides, (BigInteger.One << Unknowns.Count) - 1, 0)]);
        while (pending.TryPop(out var state))
        {
            var (constants, positive, unknown) = state;
            budget.Spend(10 * (1 + rows.Length));
            if (positive.IsZero && constants.All(constant => constant.IsZero))
            {
                return true;
            }

            // A parity is checked as soon as its last bit is guessed.
            if (constants.Where((constant, row) => lastUnknowns[row] < unknown && !Integer.Mod(constant, 2).IsZero).Any()
                || !seen.Add($"{unknown} {positive} {string.Join(' ', constants)}"))
            {
                continue;
            }

            if (unknown < Unknowns.Count)
            {
                pending.Push((constants, positive, unknown + 1));
                pending.Push(([.. constants.Select((constant, row) => constant - rows[row][unknown])],
                    positive & ~(BigInteger.One << unknown), unknown + 1));
            }
            else
            {
                pending.Push((Array.ConvertAll(constants, constant => Integer.FloorDiv(constant, 2)), positive, 0));
            }
        }

        return false;
    }

    private Polynomial Equation(int row) =>
        rows[row].Index().Aggregate(Polynomial.Of(-rightSides[row]), (sum, each) => sum.Plus(Polynomial.Unknown(each.Index), each.Item));
}
