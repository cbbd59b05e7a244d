using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>
/// The paper's CutPrefSuffImp, for one end of one variable and one letter a. The variable is empty, or it is a block
/// of a, or it gives up the longest such block at that end, or it has another letter there. The length of the block is
/// not guessed: it is a fresh parameter. The cases are disjoint.
/// </summary>
internal sealed class CutPrefSuffImp(int variable, End end, int letter) : Move
{
    public override Rule Rule => Rule.CutPrefSuffImp;

    public override int CaseCount => 4;

    public override ProofStep StepIn(State state) => new ProofStep.Block(variable, end, letter);

    public override void Apply(Draft draft, int index)
    {
        if (index == 0)
        {
            draft.Substitute(variable, []);
            return;
        }

        if (index < 3)
        {
            int block = draft.Table.Power([letter], draft.NewParameter() + 1);
            draft.Substitute(variable, index == 1 ? [block] : end.Join([block], [variable]));
        }

        if (index > 1)
        {
            draft.AssumeNonEmpty(variable);
            draft.Exclude(variable, end, [letter]);
        }
    }
}
