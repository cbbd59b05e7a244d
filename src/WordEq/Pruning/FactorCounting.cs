using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Pruning;

/// <summary>A factor that the given side is sure to have more often than the other.</summary>
internal sealed record Surplus(int Side, int[] Factor, int Count);

/// <summary>
/// Counting after compression: both sides have each short factor equally often. If every variable occurs on one side at
/// least as often as on the other, that side has the factor at least as often inside variables. So it cannot also write
/// the factor more often than the other side writes it or could have it across the border of a variable.
/// </summary>
internal static class FactorCounting
{
    public static bool Apply(Draft draft, int index)
    {
        // Where a variable is in excess, single letters nearly always tell as much.
        var equation = draft.State.Equations[index];
        if (Array.Exists(equation.NonLetters, each => each.Excess != 0) || Find(equation) is not { } surplus)
        {
            return false;
        }

        draft.Journal?.Add(new ProofStep.Factor(index, surplus.Side, surplus.Factor));
        draft.Close();
        return true;
    }

    public static Surplus? Find(SymbolEquation equation)
    {
        for (int side = 0; side < 2 && equation.Size <= Tuning.MaxSizeForFactorCounts && !equation.HasBlocks; side++)
        {
            int sign = 1 - (2 * side);
            var own = equation[side];
            for (int length = Tuning.LongestCountedFactor; length >= 2
                && Array.TrueForAll(equation.NonLetters, each => sign * each.Excess >= 0); length--)
            {
                for (int start = 0; start + length <= own.Length; start++)
                {
                    var factor = own.Slice(start, length);
                    if (factor.NextNonLetter(0) == length && own.IndexOf(factor) == start
                        && Places(own, factor, crossing: false) - Places(equation[1 - side], factor, crossing: true) is > 0 and int count)
                    {
                        return new(side, [.. factor], count);
                    }
                }
            }
        }

        return null;
    }

    /// <summary>Whether the surplus is the same for all values: no variable is in excess, and the factor can cross no border.</summary>
    public static bool IsExact(SymbolEquation equation, Surplus surplus) => Array.TrueForAll(equation.NonLetters, each => each.Excess == 0)
        && Places(equation[surplus.Side], surplus.Factor, crossing: true) - Places(
            equation[1 - surplus.Side], surplus.Factor, crossing: false) == surplus.Count;

    /// <summary>The places at which the factor is written, and perhaps also those where it could reach into a variable.</summary>
    private static int Places(ReadOnlySpan<int> side, ReadOnlySpan<int> factor, bool crossing)
    {
        int places = 0;
        for (int start = 0, stop; start <= side.Length; start = stop + 1)
        {
            stop = side.NextNonLetter(start);
            int first = crossing && start > 0 ? start - factor.Length + 1 : start;
            int last = crossing && stop < side.Length ? stop - 1 : stop - factor.Length;
            for (int at = first; at <= last; at++)
            {
                int from = Math.Max(at, start), to = Math.Min(at + factor.Length, stop);
                places += side[from..to].SequenceEqual(factor[(from - at)..(to - at)]) ? 1 : 0;
            }
        }

        return places;
    }
}
