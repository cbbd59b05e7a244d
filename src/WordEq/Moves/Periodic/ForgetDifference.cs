using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>
/// Two words of one length are equal if all their letters and variables are powers of one word. So a disequality between them may
/// be weakened to the condition that those are not. That does not grow under substitution, and so lets states come round again.
/// </summary>
internal sealed class ForgetDifference(Difference difference) : ConditionMove
{
    public override Rule Rule => Rule.ForgetDifference;

    public override int CaseCount => 1;

    public override bool IsWeakening => true;

    public static bool Applies(State state, Difference difference) =>
        difference.Kind == DifferenceKind.Words && state.Table.Length(difference.Left).Equals(state.Table.Length(difference.Right));

    public override void Apply(Draft draft, int index)
    {
        draft.Remove(difference);
        draft.Add(new Difference([.. difference.Left, .. difference.Right], [], DifferenceKind.Aperiodic, difference.Spare));
    }
}
