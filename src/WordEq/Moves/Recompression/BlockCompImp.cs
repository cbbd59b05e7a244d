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
        var forced = ForcedSplits(state).ToList();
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

    /// <summary>Blocks that may be empty, and blocks that face each other, are settled before anything is guessed.</summary>
    private static IEnumerable<Move> ForcedSplits(State state)
    {
        foreach (var equation in state.Equations.Where(equation => equation.HasBlocks))
        {
            foreach (var each in equation.NonLetters.Where(each => Symbol.IsBlock(each.Symbol) && !state.IsNonEmpty(each.Symbol)))
            {
                yield return IntegerSplit.OnParameter(state.Table[each.Symbol].Parameters[0]);
            }

            foreach (var end in Ends.Both.ToArray())
            {
                if (!Symbol.IsVariable(equation.Left.At(end)) && !Symbol.IsVariable(equation.Right.At(end))
                    && EndComparison.Compare(state, equation, end) is EndMatch.Undecided undecided)
                {
                    yield return new IntegerSplit(undecided.Value);
                }
            }
        }
    }
}
