using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>
/// Guesses that compress nothing, and so leave a disequality as it is. They often solve the equations before
/// <see cref="FirstDifference"/> has to add two more.
/// </summary>
internal static class EarlyCuts
{
    /// <summary>The moves that may come next; there may be none.</summary>
    public static List<Move> NextMoves(State state)
    {
        if (BeforeDefinition(state) is { } split)
        {
            return [split];
        }

        return BlockCompImp.ForcedSplits(state) is [_, ..] forced ? forced : [.. AtEnds(state)];
    }

    /// <summary>A non-empty variable is only replaced by a word that is known to be non-empty. This asks about such a word.</summary>
    public static Pop? BeforeDefinition(State state)
    {
        foreach (var equation in state.Equations)
        {
            for (int side = 0; side < 2; side++)
            {
                if (equation[side] is [int defined] && Symbol.IsVariable(defined) && state.IsNonEmpty(defined)
                    && equation[1 - side] is [int first, ..] word && Symbol.IsVariable(first) && !state.IsNonEmpty(word))
                {
                    return new(first, End.First, []);
                }
            }
        }

        return null;
    }

    private static IEnumerable<Move> AtEnds(State state)
    {
        foreach (var equation in state.Equations)
        {
            foreach (var end in Ends.Both.ToArray())
            {
                var (left, right) = (equation.Left.At(end), equation.Right.At(end));
                if (Symbol.IsVariable(left) != Symbol.IsVariable(right))
                {
                    var (variable, facing) = Symbol.IsVariable(left) ? (left, right) : (right, left);
                    yield return new CutPrefSuffImp(variable, end, state.Table.OuterLetter(facing, end));
                }
            }
        }
    }
}
