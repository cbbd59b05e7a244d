using WordEq.Kernel;
using WordEq.Moves;

namespace WordEq.Search;

/// <summary>
/// The phases of the paper's LinWordEqSat: BlockCompImp, a pop at both ends of every variable, and then every pair that
/// is written, those that cannot cross first. Of any two letters that were neighbours, one is compressed.
/// </summary>
internal sealed class LinearSchedule : ISchedule
{
    public IEnumerable<Move> Moves(State state)
    {
        var phase = (LinearPhase?)state.Phase ?? new(MaximalBlocks.Letters(state), [], null);
        if (phase.BlockLetters is [int letter, .. var later])
        {
            return BlockCompImp.NextMoves(state, letter)
                .Select(move => move.In(move is BlockCompNCr ? phase with { BlockLetters = later } : phase));
        }

        if (phase.Waiting is null && Unpopped(state, phase) is [_, ..] ends)
        {
            int[] letters = [.. state.Letters];
            return ends.Select(
                each => new Pop(each.Variable, each.End, letters, popsAny: true).In(phase with { Popped = [.. phase.Popped, each] }));
        }

        var written = PairComp.WrittenPairs(state);
        LetterPair[] waiting = [.. (phase.Waiting ?? [.. written.Keys]).Where(written.ContainsKey)];
        var pairs = phase.Pairs ?? PairSet.Compatible(waiting.Where(pair => !Crossings.Find(state, new([pair])).Any()));
        pairs = pairs.Pairs.Length > 0 ? pairs : new(waiting.Take(1));
        LetterPair[] rest = [.. waiting.Except(pairs.Pairs)];
        return PairComp.NextMoves(state, pairs).Select(move => move.In(
            move is not PairCompNCr ? phase with { Waiting = waiting, Pairs = pairs }
                : rest.Length > 0 ? phase with { Waiting = rest, Pairs = null }
                : null));
    }

    /// <summary>The ends of variables that are still to pop, those nearest to an end of an equation first.</summary>
    private static List<(int Variable, End End)> Unpopped(State state, LinearPhase phase) =>
    [
        .. state.Equations.SelectMany(equation => new[] { equation.Left.ToArray(), equation.Right.ToArray() })
            .SelectMany(side => side.SelectMany((symbol, i) => new[]
            {
                (Place: (symbol, End.First), Distance: i), (Place: (symbol, End.Last), Distance: side.Length - 1 - i),
            }))
            .Where(each => Symbol.IsVariable(each.Place.symbol))
            .OrderBy(each => each.Distance)
            .Select(each => each.Place)
            .Except(phase.Popped),
    ];

    /// <param name="BlockLetters">The letters whose blocks are still to be compressed.</param>
    /// <param name="Popped">The ends that have popped.</param>
    /// <param name="Waiting">The pairs still to be compressed; null until all ends have popped.</param>
    private sealed record LinearPhase(int[] BlockLetters, (int Variable, End End)[] Popped, LetterPair[]? Waiting) : Phase(BlockLetters);
}
