using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Paper;

/// <summary>The space that LinWordEqSat takes for its equation, on the run that a solution picks.</summary>
/// <param name="InputBits">The size of the first equation.</param>
/// <param name="PeakBits">The largest size, taken whenever the equation has no blocks.</param>
/// <param name="Stages">The number of stages. One ends when a variable is removed.</param>
public sealed record LinearSpace(long InputBits, long PeakBits, int Stages)
{
    /// <summary>Runs LinWordEqSat, and encodes its inner and outer letters as the paper does.</summary>
    /// <exception cref="InputException">It is no solution, or the encoding passes 2^28 bits.</exception>
    public static LinearSpace Measure(Problem problem, Model solution, CancellationToken cancellation = default)
    {
        var sizes = Encodings(Derivation.Following(problem, solution, new Budget(cancellation: cancellation)))
            .Select(each => (each.Bits.Length, each.Stage))
            .ToList();
        return new(sizes[0].Length, sizes.Max(each => each.Length), sizes[^1].Stage + 1);
    }

    internal static IEnumerable<(State State, string Bits, int Stage)> Encodings(Derivation start)
    {
        var tracker = new OccurrenceTracker(start.State, start.Workspace.Budget);
        yield return (start.State, tracker.Encode(), 0);
        foreach (var move in Schedules.LinWordEqSat(start))
        {
            foreach (var step in move.After.Since(move.Before))
            {
                tracker.Follow(step.State, step.Operators);
            }

            if (!move.After.State.Equations.Any(equation => equation.HasBlocks))
            {
                yield return (move.After.State, tracker.Encode(), tracker.Stage);
            }
        }
    }
}
