using WordEq.Kernel;

namespace WordEq.Pruning;

/// <summary>The count of a letter in a word is the sum of its counts in the symbols. So only variables keep tallies.</summary>
internal static class Tallying
{
    public static bool Apply(Draft draft)
    {
        if (Array.Find(draft.State.Conditions.Tallies, each => !each.IsSettled) is not { } tally)
        {
            return false;
        }

        int letter = draft.Table[tally.Counter].Base[0];
        if (tally.Word is [int variable] && Symbol.IsVariable(variable) && draft.TallyOf(variable, letter, except: tally) is null)
        {
            draft.MarkSettled(tally);
        }
        else
        {
            draft.Distribute(tally);
        }

        return true;
    }
}
