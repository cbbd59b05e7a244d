using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>
/// Two words of one length are equal if all their letters and variables are powers of one word. So a disequality between them may
/// be weakened to the condition that those are not. That does not grow under substitution, and so lets states come round again.
/// </summary>
internal sealed class ForgetDifference(Difference difference) : Move
{
    public override Rule Rule => Rule.ForgetDifference;

    public override int CaseCount => 1;

    public override bool IsWeakening => true;

    public static bool Applies(State state, Difference difference) =>
        difference.Kind == DifferenceKind.Words && state.Table.Length(difference.Left).Equals(state.Table.Length(difference.Right));

    public override ProofStep? StepIn(State state) => null;

    public override void Apply(Draft draft, int index)
    {
        draft.Journal?.Add(new ProofStep.Aperiodic(draft.State.Conditions.IndexOf(difference)));
        draft.Replace(difference, new([.. difference.Left, .. difference.Right], [], DifferenceKind.Aperiodic, difference.Spare));
    }
}
