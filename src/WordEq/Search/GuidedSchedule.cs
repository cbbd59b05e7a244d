using WordEq.Moves;

namespace WordEq.Search;

/// <summary>Pops where an equation forces something, at its ends, and takes a block where a period appears.</summary>
/// <param name="periods">
/// Whether X… = gX… becomes a block at once. That closes endless branches, but may hide a short solution.
/// </param>
internal sealed class GuidedSchedule(bool periods) : ISchedule
{
    // Lengths are polynomials of this degree, and their linear relaxation says less and less.
    private const int MaxBlockDepth = 4;

    public IEnumerable<Move> Moves(State state) =>
        state.Equations.SelectMany(equation => new[] { MoveAt(state, equation, End.First), MoveAt(state, equation, End.Last) })
            .OrderBy(move => move.CaseCount);

    private Move MoveAt(State state, SymbolEquation equation, End end)
    {
        int left = equation.Left.At(end), right = equation.Right.At(end);
        var move = Symbol.IsVariable(left) && Symbol.IsVariable(right) ? new Overlap(left, right, end)
            : Symbol.IsVariable(left) ? AgainstGround(state, equation.Side(0), equation.Side(1), end)
            : Symbol.IsVariable(right) ? AgainstGround(state, equation.Side(1), equation.Side(0), end)
            : new IntegerSplit(((HeadMatch.Undecided)Heads.Compare(state, equation, end)).Value);
        move.Place = end;
        return move;
    }

    private Move AgainstGround(State state, ReadOnlyMemory<int> own, ReadOnlyMemory<int> facing, End end)
    {
        var table = state.Table;
        var ground = facing.Span.Take(end, facing.Span.GroundLength(end));
        if (!state.IsNonEmpty(ground))
        {
            return IntegerSplit.OnParameter(table[ground.At(end)].Parameters[0]);
        }

        int variable = own.Span.At(end);
        if (periods && ground.Length < facing.Length && facing.Span.At(end, ground.Length) == variable
            && table.Root(ground).Root is var root
            && !root.Any(symbol => Symbol.IsBlock(symbol) && table[symbol].Depth >= MaxBlockDepth))
        {
            return new Period(table, variable, root, end);
        }

        return new Prefix(table, own, facing, end);
    }
}
