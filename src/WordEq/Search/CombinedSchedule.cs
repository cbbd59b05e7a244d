using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Moves;

namespace WordEq.Search;

/// <summary>Makes guided moves while they keep the equations small, and runs a phase of recompression where they grow.</summary>
internal sealed class CombinedSchedule : ISchedule
{
    private readonly GuidedSchedule guided = new(periods: false);
    private readonly RecompressSchedule recompress = new(BlockCompImp.NextMoves);

    public IEnumerable<Move> Moves(State state) =>
        state.Phase is not null || (state.Size > Tuning.AllowanceBeforePhases + (2 * state.Table.InputSize) && AllowsPhases(state))
            ? recompress.Moves(state)
            : guided.Moves(state);

    private static bool AllowsPhases(State state) => state.Equations.All(equation => equation.NonLetters.All(each =>
        !Symbol.IsBlock(each.Symbol) || state.Table[each.Symbol].Base is [>= 0]));
}
