using System.Numerics;
using WordEq.Limits;
using WordEq.Words;

namespace WordEq.Solving;

/// <summary>
/// Lays the pieces of a side on a ground word. Each ground piece goes to its first occurrence that leaves the open pieces before it
/// their least lengths. No solution has a piece further left, so there is none if this fails.
/// </summary>
internal static class Placement
{
    /// <param name="side">It starts and ends with an open piece.</param>
    /// <param name="whole">The ground word.</param>
    /// <param name="lengths">What is known of the variables.</param>
    /// <param name="budget">The limits.</param>
    /// <returns>The place of each stretch of open pieces; null if the pieces do not fit.</returns>
    public static List<Gap>? Leftmost(List<Piece> side, Word whole, KnownLengths lengths, Budget budget)
    {
        var (gaps, open) = (new List<Gap>(), new List<Piece>());
        BigInteger start = 0, earliest = 0;
        foreach (var piece in side)
        {
            if (piece.Word is not { } factor)
            {
                open.Add(piece);
                earliest += piece.Variable is { } name ? lengths.Least(name) : 0;
                continue;
            }

            var place = whole.IndexOf(factor, earliest, budget);
            if (place < 0)
            {
                return null;
            }

            gaps.Add(new(open, start, place - earliest));
            (open, start, earliest) = ([], place + factor.Length, place + factor.Length);
        }

        return earliest > whole.Length ? null : [.. gaps, new(open, start, whole.Length - earliest)];
    }

    /// <summary>
    /// A slice for each piece of the gaps, which must be variables. In each gap one variable takes up the slack: if possible, one
    /// that occurs only there and has no fixed length.
    /// </summary>
    public static List<(string Name, Word Word)> Slices(List<Gap> gaps, Word whole, KnownLengths lengths, Budget budget)
    {
        var occurrences = gaps.SelectMany(gap => gap.Pieces).CountBy(piece => piece.Variable!).ToDictionary();
        var slices = new List<(string, Word)>();
        foreach (var (pieces, start, slack) in gaps)
        {
            var names = pieces.ConvertAll(piece => piece.Variable!);
            int widest = names.Index().MinBy(each => (lengths.Numbers.ContainsKey(each.Item), occurrences[each.Item])).Index;
            var at = start;
            foreach (var (index, name) in names.Index())
            {
                budget.Spend(100);
                var length = lengths.Least(name) + (index == widest ? slack : 0);
                slices.Add((name, whole.Slice(at, length)));
                at += length;
            }
        }

        return slices;
    }

    /// <summary>Neighbouring open pieces, where they start, and how many letters they cover beyond their least lengths.</summary>
    internal sealed record Gap(List<Piece> Pieces, BigInteger Start, BigInteger Slack);
}
