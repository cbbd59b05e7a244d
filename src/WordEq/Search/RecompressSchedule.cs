using WordEq.Moves;

namespace WordEq.Search;

/// <summary>
/// The phases of the paper's WordEqSat: BlockCompImp for each letter that is written twice in a row, then PairComp for
/// a greedy cut. The equations stay bounded and each phase shortens the solution, so a pure equation has finitely many
/// states, and one of them is solved if there is a solution. docs/algorithm.md has the argument.
/// </summary>
internal sealed class RecompressSchedule : ISchedule
{
    public IEnumerable<Move> Moves(State state)
    {
        var phase = state.Phase ?? new(MaximalBlocks.Letters(state));
        if (phase.BlockLetters is [int letter, .. var later])
        {
            return BlockCompImp.NextMoves(state, letter)
                .Select(move => In(move is BlockCompNCr ? new(later) : phase, move));
        }

        var pairs = phase.Pairs ?? PairComp.GreedyCut(PairComp.WrittenPairs(state));
        if (pairs.Pairs.Length == 0)
        {
            return state.Equations.SelectMany(each => new[] { PopAt(state, each, End.First), PopAt(state, each, End.Last) })
                .OrderBy(move => move.CaseCount);
        }

        phase = phase with { Pairs = pairs };
        return PairComp.NextMoves(state, pairs).Select(move => In(move is PairCompNCr ? null : phase, move));
    }

    private static Move In(Phase? phase, Move move)
    {
        move.Phase = phase;
        return move;
    }

    /// <summary>With nothing written to compress, a letter is popped at an end, where it will be cancelled.</summary>
    private static Move PopAt(State state, SymbolEquation equation, End end)
    {
        int left = equation.Left.At(end), right = equation.Right.At(end);
        return Symbol.IsLetter(left) ? new Pop(right, end, [left])
            : Symbol.IsLetter(right) ? new Pop(left, end, [right])
            : new Pop(left, end, [.. state.Letters], popsAny: true);
    }
}
