using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Moves;

namespace WordEq.Search;

/// <summary>Pops where an equation forces something, at its ends, and takes a block where a period appears.</summary>
/// <param name="periods">
/// Whether X… = gX… becomes a block at once. That closes endless branches, but may hide a short solution.
/// </param>
/// <param name="only">The one end to work at. A contradiction there is then found with no detours at the other.</param>
internal sealed class GuidedSchedule(bool periods, End? only = null) : ISchedule
{
    public IEnumerable<Move> Moves(State state)
    {
        var moves = new Move[state.Equations.Length * (only is null ? 2 : 1)];
        for (int i = 0; i < moves.Length; i++)
        {
            moves[i] = only is { } end ? MoveAt(state, i, end) : MoveAt(state, i / 2, Ends.Both[i % 2]);
        }

        return moves switch
        {
            [_] => moves,
            [var first, var last] => last.HopefulCases.Length < first.HopefulCases.Length ? [last, first] : moves,
            _ => moves.OrderBy(move => move.HopefulCases.Length),
        };
    }

    private Move MoveAt(State state, int index, End end)
    {
        var equation = state.Equations[index];
        int left = equation.Left.At(end), right = equation.Right.At(end);
        Move move = (Symbol.IsVariable(left), Symbol.IsVariable(right)) switch
        {
            (true, true) => new Overlap(index, left, right, end),
            (true, false) => AgainstGround(state, index, 0, end),
            (false, true) => AgainstGround(state, index, 1, end),
            (false, false) => BetweenBlocks(state, equation, end),
        };
        move.Place = end;
        return move;
    }

    /// <summary>Cancellation has left these ends alone, so their comparison depends on a sign.</summary>
    private static IntegerSplit BetweenBlocks(State state, SymbolEquation equation, End end)
    {
        var undecided = (EndMatch.Undecided)EndComparison.Compare(state, equation, end);
        return new(undecided.Value);
    }

    private Move AgainstGround(State state, int index, int side, End end)
    {
        var (table, own, facing) = (state.Table, state.Equations[index].Side(side), state.Equations[index].Side(1 - side));
        var ground = facing.Span.Take(end, facing.Span.GroundLength(end));
        if (!state.IsNonEmpty(ground))
        {
            return IntegerSplit.OnParameter(table[ground.At(end)].Parameters[0]);
        }

        int variable = own.Span.At(end);
        if (periods && ground.Length < facing.Length && facing.Span.At(end, ground.Length) == variable
            && table.Root(ground).Root is var root
            && !root.Any(symbol => Symbol.IsBlock(symbol) && table[symbol].Depth >= Tuning.MaxBlockDepth))
        {
            return new Period(table, index, side, end, root);
        }

        return new Prefix(state, index, side, end);
    }
}
