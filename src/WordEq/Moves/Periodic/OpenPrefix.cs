using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>
/// A variable X faces a word g that may have variables, but not X. It is empty, or a non-empty prefix of g, or g followed by a
/// non-empty rest. The cases are disjoint.
/// </summary>
internal sealed class OpenPrefix(SymbolTable table, int equation, int side, End end, int[] facing) : Move
{
    private readonly NonEmptyPrefixes prefixes = new(table, facing, end);

    public override Rule Rule => Rule.OpenPrefix;

    public override int CaseCount => prefixes.Count + 2;

    public override ProofStep StepIn(State state) => new ProofStep.Within(equation, side, end, facing.Length);

    public override void Apply(Draft draft, int index)
    {
        int variable = draft.State.Equations[equation][side].At(end);
        if (index == 0)
        {
            draft.Substitute(variable, []);
        }
        else if (index <= prefixes.Count)
        {
            prefixes.Apply(draft, variable, [], index - 1);
        }
        else
        {
            draft.AssumeNonEmpty(variable);
            draft.Substitute(variable, end.Join(facing, [variable]));
            draft.AssumeNonEmpty(variable);
        }
    }
}
