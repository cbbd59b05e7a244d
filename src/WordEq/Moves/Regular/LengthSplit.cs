using WordEq.Automata;
using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>Only its automaton speaks of a variable's letters. So only its length matters, which is in one of some progressions.</summary>
internal sealed class LengthSplit(Restriction restriction, Progression[] lengths) : Move
{
    public override Rule Rule => Rule.LengthSplit;

    public override int CaseCount => lengths.Length;

    public static bool Applies(State state, Restriction restriction) =>
        restriction.Word is [int variable] && Symbol.IsVariable(variable)
        && !Array.Exists(state.Equations, equation => state.Table.Mentions(equation, variable)) && state.ConditionsOn(variable) == 1;

    public override ProofStep StepIn(State state) =>
        new ProofStep.Lengths(state.Conditions.IndexOf(restriction), [.. Enumerable.Range(0, CaseCount).Select(LengthsIn)]);

    public override void Apply(Draft draft, int index) => draft.ChooseAcceptedWord(restriction, LengthsIn(index));

    // The last case is tried first, and should give the shortest word.
    private Progression LengthsIn(int index) => lengths[(index + 1) % lengths.Length];
}
