using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Pruning;

/// <summary>An equation X = w, with no X in w, says what X is. Putting w for X keeps every solution.</summary>
internal static class Definition
{
    public static bool Apply(Draft draft)
    {
        var state = draft.State;
        int[]? occurrences = null;
        var best = (Growth: long.MaxValue, Index: -1, Side: 0);
        for (int index = 0; index < state.Equations.Length && best.Growth > 0; index++)
        {
            for (int side = 0; side < 2; side++)
            {
                var word = state.Equations[index][1 - side];
                if (state.Equations[index][side] is [int variable] && Symbol.IsVariable(variable) && !state.Table.Mentions(word, variable)
                    && (!state.IsNonEmpty(variable) || (word is [int alone] && !state.Table.IsOpen(alone)) || state.IsNonEmpty(word)))
                {
                    occurrences ??= state.VariableOccurrences();
                    long growth = (long)(occurrences[Symbol.Index(variable)] - 1) * (word.Length - 1);
                    best = growth < best.Growth ? (growth, index, side) : best;
                }
            }
        }

        long maxSize = Tuning.AllowanceForDefinitions + ((long)Tuning.MaxGrowthByDefinitions * state.Table.InputSize);
        if (best.Index < 0 || (best.Growth > 0 && state.Size + best.Growth > maxSize))
        {
            return false;
        }

        var equation = state.Equations[best.Index];
        draft.Journal?.Add(new ProofStep.Define(best.Index, best.Side));
        int defined = equation[best.Side][0];
        if (state.IsNonEmpty(defined) && equation[1 - best.Side] is [int other] && Symbol.IsVariable(other))
        {
            draft.AssumeNonEmpty(other);
        }

        draft.Substitute(defined, [.. equation[1 - best.Side]]);
        return true;
    }
}
