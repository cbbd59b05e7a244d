using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>
/// Drops a disequality whose sides may differ at more letters than can be told apart by cases. The description must then state it
/// beside its rules. There is no case if the sides are plainly the same word.
/// </summary>
internal sealed class SetAside(Difference difference) : DescribingMove
{
    public override Rule Rule => Rule.ForgetDifference;

    public override int CaseCount => 1;

    public Difference Difference => difference;

    /// <summary>Whether the words are the same, whatever the unknowns are. False proves nothing.</summary>
    public static bool AreSame(State state, int[] left, int[] right) =>
        Unfold.WithoutCommonEnds(state, state.Table.Tidied(left), state.Table.Tidied(right)) is ([], []);

    public override void Apply(Draft draft, int index)
    {
        draft.Remove(difference);
        if (AreSame(draft.State, difference.Left, difference.Right))
        {
            draft.Close();
        }
    }
}
