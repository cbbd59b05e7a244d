using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>
/// A variable whose automaton accepts only powers of one character is such a power. This comes before the first compression:
/// after it the value could be written in many ways, and phases would try them all.
/// </summary>
internal sealed class LetterPower(Restriction restriction, int character) : Move
{
    public override Rule Rule => Rule.LetterPower;

    public override int CaseCount => 1;

    /// <summary>The restriction must be on a single variable. A phase that has begun would not compress the new block.</summary>
    public static LetterPower? Of(State state, Restriction restriction) =>
        state is { IsCompressed: false, Phase: null } && restriction.Automaton.OnlyLetter() is { } only
            && state.Table.CharacterOf(only) is >= 0 and int character
            ? new(restriction, character)
            : null;

    public override ProofStep StepIn(State state) => new ProofStep.Power(state.Conditions.IndexOf(restriction), character);

    public override void Apply(Draft draft, int index) =>
        draft.Substitute(restriction.Word[0], [draft.Table.Power([character], draft.NewParameter())]);
}
