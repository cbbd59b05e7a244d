using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>
/// The paper's BlockComp: CutPrefSuff, which guesses the length of each block that it cuts off as a number, and then
/// BlockCompNCr. The guess is made by counting up: the length is what it must be at least, or it is more. If pruning
/// closes "more", the numbers tried were all there are. Otherwise the count stops at a bound, and proves nothing.
/// </summary>
internal static class BlockComp
{
    public const string Limit = "blocks longer than 64 letters were not tried";

    private const int LongestGuess = 64;

    /// <summary>The moves that may come next; none past the bound.</summary>
    public static IEnumerable<Move> NextMoves(State state, int letter)
    {
        var unknown = state.Equations.SelectMany(equation => equation.NonLetters)
            .Where(each => Symbol.IsBlock(each.Symbol))
            .Select(each => state.Table[each.Symbol].Exponent)
            .Where(length => !length.IsConstant)
            .MinBy(length => length.Constant);
        return unknown is null ? BlockCompImp.NextMoves(state, letter)
            : unknown.Constant <= LongestGuess ? [IntegerSplit.OnParameter(unknown.Summands[0].Monomial.First)]
            : [];
    }
}
