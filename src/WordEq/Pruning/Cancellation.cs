using WordEq.Arithmetic;
using WordEq.Kernel;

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
            if (!facing.IsEmpty && draft.Table.Holds(facing.At(end), variable))
            {
                break;
            }

            if (!facing.IsEmpty && !(state.IsNonEmpty(facing.At(end))
                && state.Excludes(variable, end, draft.Table.OuterLetter(facing.At(end), end))))
            {
                return false;
            }

            draft.Journal?.Add(new ProofStep.Vanish(index, side, end));
            draft.Substitute(variable, []);
            return true;
        }

        var match = EndComparison.Compare(state, equation, end);
        if (match is EndMatch.Undecided or EndMatch.Variable)
        {
            return false;
        }

        Conclude(draft, index, end, match);
        return true;
    }

    private static void Conclude(Draft draft, int index, End end, EndMatch match)
    {
        if (match is EndMatch.Aligned { Slack: { } slack })
        {
            draft.NameSlack(slack);
        }

        foreach (var (side, rewrite) in match.Rewrites)
        {
            draft.Rewrite(index, side, rewrite);
        }

        switch (match)
        {
            case EndMatch.Clash:
                draft.Journal?.Add(new ProofStep.Clash(index, end));
                draft.Close();
                break;
            case EndMatch.Vanishes(int side, var exponent):
                draft.Journal?.Add(new ProofStep.Vanish(index, side, end));
                draft.Assume(exponent, Sign.Zero);
                break;
            case EndMatch.EmptyVariable(int side):
                draft.Journal?.Add(new ProofStep.Vanish(index, side, end));
                draft.Substitute(draft.State.Equations[index][side].At(end), []);
                break;
            case EndMatch.EqualRuns(int letter, var difference):
                draft.Journal?.Add(new ProofStep.Runs(index, end, letter));
                draft.Assume(difference, Sign.Zero);
                break;
            default:
                CancelCommon(draft, index, end);
                break;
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
