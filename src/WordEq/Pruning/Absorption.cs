using WordEq.Kernel;

namespace WordEq.Pruning;

/// <summary>
/// Call a variable loose if it occurs once, and in no constraint or condition. For loose X and Y, Xu = wYv is solvable exactly if
/// Xu = Yv is: Y can take in w, and on the way back X is given w. Likewise XY is as good as X, if Y may be empty.
/// This keeps satisfiability but not all solutions.
/// </summary>
internal static class Absorption
{
    public static bool Apply(Draft draft)
    {
        var state = draft.State;
        int[] occurrences = state.VariableOccurrences();
        if (occurrences.Count(1) < 2)
        {
            return false;
        }

        for (int index = 0; index < state.Equations.Length; index++)
        {
            for (int side = 0; side < 2; side++)
            {
                if (AbsorbEnd(index, side, End.First) || AbsorbEnd(index, side, End.Last) || MergeNeighbours(index, side))
                {
                    return true;
                }
            }
        }

        return false;

        bool IsLoose(int symbol) =>
            Symbol.IsVariable(symbol) && occurrences[Symbol.Index(symbol)] == 1 && !state.Constrains(symbol)
            && state.ConditionsOn(symbol) == 0;

        bool AbsorbEnd(int index, int side, End end)
        {
            // Powers of unknown words may face nothing, and still be there.
            if (state.Equations[index][1 - side].IsEmpty)
            {
                return false;
            }

            int head = state.Equations[index][1 - side].At(end);
            var symbols = state.Equations[index][side];
            for (int distance = IsLoose(head) ? symbols.Length - 1 : 0; distance > 0; distance--)
            {
                if (IsLoose(symbols.At(end, distance)))
                {
                    int position = end == End.First ? distance : symbols.Length - 1 - distance;
                    draft.Widen(index, side, position, end, distance, new(head, end.Join(symbols.Take(end, distance), [head])));
                    return true;
                }
            }

            return false;
        }

        bool MergeNeighbours(int index, int side)
        {
            var symbols = state.Equations[index][side];
            for (int i = symbols.NextNonLetter(0); i + 1 < symbols.Length; i = symbols.NextNonLetter(i + 1))
            {
                if (IsLoose(symbols[i]) && IsLoose(symbols[i + 1]) && !(state.IsNonEmpty(symbols[i]) && state.IsNonEmpty(symbols[i + 1])))
                {
                    var (kept, end, emptied) = state.IsNonEmpty(symbols[i + 1]) ? (i + 1, End.First, i) : (i, End.Last, i + 1);
                    draft.Widen(index, side, kept, end, 1, new(symbols[emptied], []));
                    return true;
                }
            }

            return false;
        }
    }
}
