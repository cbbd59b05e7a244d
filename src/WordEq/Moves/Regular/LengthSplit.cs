using WordEq.Automata;
using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>Only its automaton speaks of a variable's letters. So only its length matters, which is in one of some progressions.</summary>
internal sealed class LengthSplit(Restriction restriction, Progression[] lengths) : ConditionMove
{
    public override Rule Rule => Rule.LengthSplit;

    public override int CaseCount => lengths.Length;

    public static bool Applies(State state, Restriction restriction) =>
        restriction.Word is [int variable] && Symbol.IsVariable(variable)
        && !Array.Exists(state.Equations, equation => state.Table.Mentions(equation, variable)) && state.ConditionsOn(variable) == 1;

    // The last case is tried first, and should give the shortest word.
    public override void Apply(Draft draft, int index) => draft.ChooseAcceptedWord(restriction, lengths[(index + 1) % lengths.Length]);
}
