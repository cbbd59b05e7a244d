using WordEq.Arithmetic;
using WordEq.Kernel;

namespace WordEq.Pruning;

/// <summary>A non-empty variable has a length of at least one. That alone can make a bound on lengths true, or false.</summary>
internal static class LeastLengths
{
    public static bool Apply(Draft draft)
    {
        var state = draft.State;
        for (int index = draft.Table.MakesPowers ? 0 : state.Constraints.Length; index < state.Constraints.Length; index++)
        {
            var constraint = state.Constraints[index];
            draft.Workspace.Budget.Spend(30 * constraint.Value.Summands.Length);
            switch (new PolynomialConstraint(state.AboveLeast(constraint.Value), constraint.Sign).Truth)
            {
                case true:
                    draft.DropConstraint(index);
                    return true;
                case false when constraint.Sign != Sign.NonZero:
                    draft.Journal?.Add(new ProofStep.Count(new Counts(state)));
                    draft.Close();
                    return true;
            }
        }

        return false;
    }
}
