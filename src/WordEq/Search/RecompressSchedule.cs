using WordEq.Kernel;
using WordEq.Moves;

namespace WordEq.Search;

/// <summary>
/// The phases of the paper's WordEqSat: BlockCompImp for each letter that is written twice in a row, then PairComp for
/// a greedy cut. The equations stay bounded and each phase shortens the solution, so a pure equation has finitely many
/// states, and one of them is solved if there is a solution. docs/algorithm.md has the argument.
/// </summary>
/// <param name="blockCompression">The next moves in compressing the blocks of a letter.</param>
/// <param name="limit">Why there may be none.</param>
internal sealed class RecompressSchedule(Func<State, int, IEnumerable<Move>> blockCompression, string? limit = null) : ISchedule
{
    public string? Limit => limit;

    public IEnumerable<Move> Moves(State state)
    {
        if (state.Phase is null && EarlyCuts.BeforeDefinition(state) is { } split)
        {
            return [split];
        }

        var phase = state.Phase ?? new(MaximalBlocks.Letters(state));
        if (phase.BlockLetters is [int letter, .. var later])
        {
            return blockCompression(state, letter)
                .Select(move => move.In(move is BlockCompNCr ? new(later) : phase));
        }

        var pairs = phase.Pairs ?? PairComp.Cut(PairComp.WrittenPairs(state));

        // Only a compression, even of nothing, forgets the exclusions that early cuts have left.
        if (pairs.Pairs.Length == 0 && state.Exclusions.Length == 0)
        {
            return state.Equations.SelectMany(each => new[] { PopAt(state, each, End.First), PopAt(state, each, End.Last) })
                .OrderBy(move => move.CaseCount);
        }

        phase = phase with { Pairs = pairs };
        return PairComp.NextMoves(state, pairs).Select(move => move.In(move is PairCompNCr ? null : phase));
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
