using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>
/// An equation reads X… = gX… from one end, where g is non-empty and may have variables, but not X. Then X is a prefix of gX, hence
/// of ggg…. It is empty, or W^n P, where W is the root of g and P is a non-empty prefix of W. The cases are disjoint.
/// </summary>
internal sealed class OpenPeriod(SymbolTable table, int equation, int side, End end, int[] root) : Move
{
    private readonly NonEmptyPrefixes prefixes = new(table, root, end);

    public override Rule Rule => Rule.OpenPeriod;

    public override int CaseCount => prefixes.Count + 1;

    public override ProofStep StepIn(State state) => new ProofStep.Periodic(equation, side, end, root);

    public override void Apply(Draft draft, int index)
    {
        int variable = draft.State.Equations[equation][side].At(end);
        if (index == 0)
        {
            draft.Substitute(variable, []);
            return;
        }

        prefixes.Apply(draft, variable, [table.Power(root, draft.NewParameter())], index - 1);
    }
}
