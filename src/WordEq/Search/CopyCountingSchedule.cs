using WordEq.Kernel;
using WordEq.Moves;

namespace WordEq.Search;

/// <summary>
/// Lets a schedule that cannot look into open blocks take unknown exponents. While there is such a block, its exponent is counted
/// up, which finds the solutions with small exponents. One that is left with a large number for its exponent needs other moves.
/// </summary>
internal sealed class CopyCountingSchedule(ISchedule closed) : ISchedule
{
    public string Limit => "the guided moves cannot look into a high power of an unknown word";

    public IEnumerable<Move> Moves(State state)
    {
        // Without equations only the moves on conditions are left, and they know open blocks.
        if (!state.HasOpenBlocks || state.Equations.Length == 0)
        {
            return closed.Moves(state);
        }

        var words = state.Equations.SelectMany(sides => sides.NonLetters).Select(each => each.Symbol)
            .Concat(state.Conditions.Words.SelectMany(word => word));
        return words.Where(state.Table.IsOpen).SelectMany(block => state.Table[block].Parameters).Take(1).Select(IntegerSplit.OnParameter);
    }
}
