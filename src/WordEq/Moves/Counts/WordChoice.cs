using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>Gives the last variables words that were found to meet all that is left of the state. So its one case is solved.</summary>
internal sealed class WordChoice(Dictionary<int, Word> values) : Move
{
    public override Rule Rule => Rule.Walk;

    public override int CaseCount => 1;

    public override string Gap => "the integer constraints are too hard";

    public override ProofStep? StepIn(State state) => null;

    public override void Apply(Draft draft, int index)
    {
        foreach (var (variable, value) in values)
        {
            draft.ChooseWord(variable, value);
        }
    }
}
