namespace WordEq.Kernel;

/// <summary>After some rewrites, two words share so many symbols at an end.</summary>
/// <param name="End">The end.</param>
/// <param name="Rewrites">Each is of one side.</param>
/// <param name="Length">The number of shared symbols.</param>
/// <param name="Rest">The words without them.</param>
internal sealed record CommonEnd(End End, (int Side, RunRewrite Rewrite)[] Rewrites, int Length, SymbolEquation Rest)
{
    /// <returns>Null if the words, which must be tidy, plainly share nothing at either end.</returns>
    public static CommonEnd? Of(State state, int[] left, int[] right)
    {
        var sides = new SymbolEquation(left, right);
        return left is [] || right is [] ? null : At(state, sides, End.First) ?? At(state, sides, End.Last);
    }

    private static CommonEnd? At(State state, SymbolEquation sides, End end)
    {
        (int Side, RunRewrite Rewrite)[] rewrites = [];
        if (sides.Left.At(end) != sides.Right.At(end) && EndComparison.Compare(state, sides, end) is EndMatch.Aligned { Slack: null } match)
        {
            rewrites = match.Rewrites;
            sides = rewrites.Aggregate(sides, (before, each) => before.With(each.Side, each.Rewrite.ApplyTo(before[each.Side])));
        }

        int length = end.CommonLength(sides.Left, sides.Right);
        return length == 0 ? null : new(end, rewrites, length, new(sides.Side(0).Skip(end, length), sides.Side(1).Skip(end, length)));
    }
}
