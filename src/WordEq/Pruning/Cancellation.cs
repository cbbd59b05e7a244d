using WordEq.Arithmetic;
using WordEq.Moves;

namespace WordEq.Pruning;

/// <summary>
/// Words are equal only if they agree at both ends, and uv = uw exactly if v = w. So common ends are removed, and
/// whatever would put different letters at an end is empty or closes the state.
/// </summary>
internal static class Cancellation
{
    public static bool Apply(Draft draft, int index)
    {
        if (draft.State.Equations[index].Size == 0)
        {
            draft.DropEquation(index);
            return true;
        }

        return ApplyAt(draft, index, End.First) || ApplyAt(draft, index, End.Last);
    }

    private static bool ApplyAt(Draft draft, int index, End end)
    {
        if (CancelCommon(draft, index, end))
        {
            return true;
        }

        var (state, equation) = (draft.State, draft.State.Equations[index]);
        for (int side = 0; side < 2; side++)
        {
            if (equation[side].IsEmpty || !Symbol.IsVariable(equation[side].At(end)))
            {
                continue;
            }

            int variable = equation[side].At(end);
            var facing = equation[1 - side];
            if (!facing.IsEmpty && !(state.IsNonEmpty(facing.At(end))
                && state.Excludes(variable, end, draft.Table.OuterLetter(facing.At(end), end))))
            {
                return false;
            }

            draft.Substitute(variable, []);
            return true;
        }

        switch (Heads.Compare(state, equation, end))
        {
            case HeadMatch.Clash:
                draft.Close();
                return true;
            case HeadMatch.Forced forced:
                draft.Assume(forced.Zero, Sign.Zero);
                return true;
            case HeadMatch.Aligned aligned:
                if (aligned.Slack is not null)
                {
                    draft.Assume(aligned.Slack - draft.NewParameter(), Sign.Zero);
                }

                draft.Rewrite(index, 0, [.. aligned.Sides.Left]);
                draft.Rewrite(index, 1, [.. aligned.Sides.Right]);
                CancelCommon(draft, index, end);
                return true;
            default:
                return false;
        }
    }

    private static bool CancelCommon(Draft draft, int index, End end)
    {
        var equation = draft.State.Equations[index];
        int common = end.CommonLength(equation.Left, equation.Right);
        if (common > 0)
        {
            draft.Cancel(index, end, common);
        }

        return common > 0;
    }
}
