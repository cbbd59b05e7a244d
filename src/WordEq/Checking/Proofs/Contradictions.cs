using static WordEq.Checking.RejectedException;
using static WordEq.Checking.Symbols;

namespace WordEq.Checking;

/// <summary>Steps that close a case by looking at its words.</summary>
internal static class Contradictions
{
    /// <returns>False if the rule is not one of these.</returns>
    public static bool Apply(string rule, Step step, Case known, ConditionSteps conditions)
    {
        bool? holds = rule switch
        {
            "absurd" => false,
            "clash" => Clash(known.Equations[step.Equation()], step.End()),
            "embed" => !Embeds(known.Equations[step.Equation()], step.Side()),
            "factor" => HasSurplus(known.Equations[step.Equation()], step.Side(), step.Letters()),
            _ => conditions.Closes(rule),
        };
        Unless(holds != false || known.Facts.Exists(fact => fact.IsFalse), "there is no such contradiction");
        return holds is not null;
    }

    /// <summary>After their common symbols the sides have different letters, or one has a letter and the other has ended.</summary>
    private static bool Clash(int[][] sides, bool last)
    {
        int common = 0;
        while (At(0) is not null && At(0) == At(1))
        {
            common++;
        }

        return (At(0) ?? At(1)) is not null && (At(0) ?? 0) >= 0 && (At(1) ?? 0) >= 0;

        int? At(int side) => common < sides[side].Length ? sides[side][last ? ^(common + 1) : common] : null;
    }

    /// <summary>The runs of letters of this side occur in order in the other, if that is all letters.</summary>
    private static bool Embeds(int[][] sides, int side)
    {
        Unless(sides[1 - side].All(symbol => symbol >= 0), "the other side is not all letters");
        int from = 0;
        foreach (var (start, stop) in Segments(sides[side]))
        {
            int place = sides[1 - side].AsSpan(from).IndexOf(sides[side].AsSpan(start..stop));
            if (place < 0)
            {
                return false;
            }

            from += place + stop - start;
        }

        return true;
    }

    /// <summary>
    /// This side has every variable at least as often, and writes the factor more often than the other can have it outside variables.
    /// </summary>
    private static bool HasSurplus(int[][] sides, int side, int[] factor)
    {
        int[] own = sides[side], other = sides[1 - side];
        var owned = own.CountBy(symbol => symbol).ToDictionary();
        return factor.Length > 0 && !own.Concat(other).Any(IsBlock)
            && other.Where(IsVariable).CountBy(variable => variable).All(each => owned.GetValueOrDefault(each.Key) >= each.Value)
            && Enumerable.Range(0, own.Length).Count(at => own.AsSpan(at).StartsWith(factor)) > Segments(other).Sum(segment =>
                Enumerable.Range(segment.Start - factor.Length + 1, segment.Stop - segment.Start + factor.Length - 1).LongCount(at =>
                    (at >= segment.Start || segment.Start > 0) && (at + factor.Length <= segment.Stop || segment.Stop < other.Length)
                    && Agrees(at, Math.Max(at, segment.Start), Math.Min(at + factor.Length, segment.Stop))));

        bool Agrees(int at, int from, int to) => other.AsSpan(from..to).SequenceEqual(factor.AsSpan((from - at)..(to - at)));
    }

    /// <summary>The stretches of letters, empty ones too, between the other symbols.</summary>
    private static IEnumerable<(int Start, int Stop)> Segments(int[] side)
    {
        int[] borders = [-1, .. Enumerable.Range(0, side.Length).Where(i => side[i] < 0), side.Length];
        return borders.Zip(borders.Skip(1), (before, after) => (before + 1, after));
    }
}
