using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>
/// A variable is empty, or starts with one of the table's characters. For each range of letters that behave alike the table
/// has more characters than there are differences, and each difference of letters uses up one. So the letter that a solution
/// has there can be swapped for an unused one, and the move is complete. For an avoided factor it is only a guess.
/// </summary>
internal sealed class LetterSplit(int variable, int characters, bool isGuess) : Move
{
    public override Rule Rule => Rule.LetterSplit;

    public override int CaseCount => characters + 1;

    public override string? Gap => isGuess ? "a negated str.contains whose pattern has variables" : null;

    public override ProofStep StepIn(State state) => new ProofStep.Spell(variable, [.. Enumerable.Range(0, characters)]);

    public override void Apply(Draft draft, int index) => draft.Substitute(variable, index == characters ? [] : [index, variable]);
}
