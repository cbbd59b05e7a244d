using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>
/// An equation reads X… = gX… from one end, where g is non-empty and has no variables. Then X is a prefix of gX, hence
/// of ggg…: it is w^n p, where w is the root of g and p a proper prefix of w. The cases are disjoint.
/// </summary>
internal sealed class Period(SymbolTable table, int equation, int side, End end, int[] root) : Move
{
    private readonly ProperPrefixes prefixes = new(table, root, end);

    public override Rule Rule => Rule.Period;

    public override int CaseCount => prefixes.Count;

    public override ProofStep StepIn(State state) => new ProofStep.Period(equation, side, end, root);

    public override void Apply(Draft draft, int index) =>
        draft.Substitute(
            draft.State.Equations[equation][side].At(end),
            end.Join([table.Power(root, draft.NewParameter())], prefixes.Build(draft, index)));
}
