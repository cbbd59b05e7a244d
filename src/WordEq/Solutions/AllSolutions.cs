using System.Numerics;
using WordEq.Limits;
using WordEq.Solutions;

namespace WordEq;

/// <summary>A limit cut a listing short. The message is the reason.</summary>
public sealed class IncompleteException : Exception
{
    internal IncompleteException(string reason)
        : base(reason)
    {
    }
}

/// <summary>The number of solutions.</summary>
public sealed record SolutionCount
{
    private SolutionCount()
    {
    }

    /// <summary>The exact number; null if it is infinite or not known.</summary>
    public BigInteger? Value { get; private init; }

    /// <summary>Whether there are known to be infinitely many.</summary>
    public bool IsInfinite => Value is null && Reason is null;

    /// <summary>Why the number is not known.</summary>
    public string? Reason { get; private init; }

    /// <summary>The number, <c>infinite</c> or <c>unknown</c>.</summary>
    public override string ToString() =>
        IsInfinite ? "infinite" : Value?.InDecimal() ?? "unknown";

    internal static SolutionCount Of(Budget budget, Func<Budget, BigInteger?> count)
    {
        using var scope = ArithmeticScope.Of(budget);
        return Of(() => count(budget));
    }

    internal static SolutionCount Of(Func<BigInteger?> count)
    {
        try
        {
            return new() { Value = count() };
        }
        catch (Exception limit) when (limit is LimitReachedException or InsufficientExecutionStackException)
        {
            return new() { Reason = limit is LimitReachedException ? limit.Message : "there are too many free variables" };
        }
    }
}

/// <summary>
/// Lists and counts solutions, building only as much of their <see cref="SolutionGraph"/> as that takes. Values use the
/// problem's alphabet, or else the letters written in it. Integer variables need only have some value, and are not shown.
/// </summary>
public static class AllSolutions
{
    /// <summary>The letters that listed and counted values are made of.</summary>
    public static IReadOnlyList<int> AlphabetOf(Problem problem) =>
        (problem ?? throw new ArgumentNullException(nameof(problem))).Alphabet ?? problem.MentionedLetters();

    /// <summary>
    /// The solutions, lazily, each once, shortest first. The length of a solution is that of the left sides together, plus
    /// that of any variable that no equation has. With a maximal length for each value, the list always ends.
    /// </summary>
    /// <exception cref="IncompleteException">While enumerating: a limit was reached.</exception>
    public static IEnumerable<Model> List(
        Problem problem, BigInteger? maxLength = null, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        options ??= new();
        return UnderLimits(options, budget => ListWithin(problem, maxLength, options.Strategy, budget), cancellation);
    }

    /// <summary>The exact number of solutions. With a maximal length for each value, counting always ends.</summary>
    public static SolutionCount Count(
        Problem problem, BigInteger? maxLength = null, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        options ??= new();
        return SolutionCount.Of(options.StartBudget(cancellation), budget => CountWithin(problem, maxLength, options.Strategy, budget));
    }

    internal static IEnumerable<Model> ListWithin(Problem problem, BigInteger? maxLength, Strategy strategy, Budget budget)
    {
        if (!problem.IsPlain)
        {
            return HasGraph(problem) ? new ConditionedSolutions(problem, maxLength, strategy, budget).List()
                : new SolutionsByLength(problem, maxLength, strategy, budget).List();
        }

        var builder = new GraphBuilder(problem, strategy, budget);
        builder.Continue(WorkFor(maxLength));
        return builder.Graph().List(maxLength, budget);
    }

    internal static BigInteger? CountWithin(Problem problem, BigInteger? maxLength, Strategy strategy, Budget budget)
    {
        if (!problem.IsPlain)
        {
            return HasGraph(problem) ? new ConditionedSolutions(problem, maxLength, strategy, budget).Count()
                : new SolutionsByLength(problem, maxLength, strategy, budget).Count();
        }

        var builder = new GraphBuilder(problem, strategy, budget);
        for (long work = maxLength is null ? 10 * Tuning.WorkPerLetter : WorkFor(maxLength); ; work *= 2)
        {
            builder.Continue(budget.Work + work);
            if (builder.IsFinished || maxLength is not null)
            {
                return builder.Graph().Count(maxLength, budget);
            }

            // An open graph may already show infinitely many solutions, or the constraints may bound them.
            if (budget.Within(work, () => Tuple.Create(builder.Graph().Count(null, budget))) is { } count)
            {
                return count.Item1;
            }
        }
    }

    internal static IEnumerable<Model> UnderLimits(
        SolveOptions options, Func<Budget, IEnumerable<Model>> list, CancellationToken cancellation)
    {
        var budget = options.StartBudget(cancellation);
        using var solutions = Guarded(() => list(budget).GetEnumerator());
        while (Guarded(solutions.MoveNext))
        {
            yield return solutions.Current;
        }

        T Guarded<T>(Func<T> step)
        {
            try
            {
                using var scope = ArithmeticScope.Of(budget);
                return step();
            }
            catch (LimitReachedException limit)
            {
                throw new IncompleteException(limit.Message);
            }
        }
    }

    private static bool HasGraph(Problem problem) => problem.HasOnlyAtoms() && !problem.HasUnknownExponents && !problem.HasCounts;

    private static long WorkFor(BigInteger? maxLength) =>
        (long)BigInteger.Min(Tuning.WorkBeforeListing, ((maxLength + 1) * Tuning.WorkPerLetter) ?? Tuning.WorkBeforeListing);
}
