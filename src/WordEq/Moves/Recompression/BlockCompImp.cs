using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>
/// The paper's BlockCompImp, for one letter and one guess at a time: cut where a block could cross, decide which blocks
/// are equally long, then compress. Blocks in the equations must be of single letters.
/// </summary>
internal static class BlockCompImp
{
    /// <summary>The moves that may come next; any one of them will do.</summary>
    public static IEnumerable<Move> NextMoves(State state, int letter)
    {
        var forced = ForcedSplits(state);
        if (forced.Count > 0)
        {
            return forced;
        }

        var cuts = Crossings.Find(state, new([new(letter, letter)]))
            .Select(Move (crossing) => crossing.Letters.Length == 0
                ? new Pop(crossing.Variable, crossing.End, [])
                : new CutPrefSuffImp(crossing.Variable, crossing.End, letter))
            .ToList();
        return cuts.Count > 0 ? cuts : WordToDioph.Open(state, letter, MaximalBlocks.Lengths(state, letter))
            .DefaultIfEmpty<Move>(new BlockCompNCr(letter));
    }

    /// <summary>
    /// Blocks that face each other, and then blocks that may be empty, are settled before anything is guessed. In the other order,
    /// two facing blocks could be made non-empty, and lose that letter by cancellation, for ever.
    /// </summary>
    public static List<Move> ForcedSplits(State state)
    {
        var equations = Array.FindAll(state.Equations, equation => equation.HasBlocks);
        var atEnds = equations.SelectMany(each => new[] { Between(state, each, End.First), Between(state, each, End.Last) });
        var facing = atEnds.OfType<Move>().ToList();
        if (facing.Count > 0)
        {
            return facing;
        }

        var blocks = equations.SelectMany(equation => equation.NonLetters).Select(each => each.Symbol).Where(Symbol.IsBlock);
        var doubtful = blocks.Where(block => !state.IsNonEmpty(block));
        return [.. doubtful.Select(block => IntegerSplit.OnParameter(state.Table[block].Parameters[0]))];
    }

    private static IntegerSplit? Between(State state, SymbolEquation equation, End end) =>
        !Symbol.IsVariable(equation.Left.At(end)) && !Symbol.IsVariable(equation.Right.At(end))
        && EndComparison.Compare(state, equation, end) is EndMatch.Undecided undecided
            ? new(undecided.Value)
            : null;
}
