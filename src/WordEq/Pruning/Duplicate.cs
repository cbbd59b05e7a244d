using WordEq.Kernel;

namespace WordEq.Pruning;

/// <summary>
/// Drops an equation that another one says too, since cutting inside blocks makes the same small equation again and again. Closes a
/// state in which a disequality has the sides of an equation.
/// </summary>
internal static class Duplicate
{
    public static bool Apply(Draft draft)
    {
        var (equations, differences) = (draft.State.Equations, draft.State.Conditions.Differences);
        for (int index = 0; index < differences.Length; index++)
        {
            var (left, right, kind, _, _) = differences[index];
            draft.Workspace.Budget.Spend(equations.Length);
            if (kind == DifferenceKind.Words && Array.Exists(equations, equation => HasSides(equation, left, right)))
            {
                draft.Journal?.Add(new ProofStep.Same(index));
                draft.Close();
                return true;
            }
        }

        for (int later = 1; draft.Table.MakesPowers && later < equations.Length; later++)
        {
            draft.Workspace.Budget.Spend(later);
            for (int earlier = 0; earlier < later; earlier++)
            {
                if (HasSides(equations[earlier], equations[later].Left, equations[later].Right))
                {
                    draft.DropEquation(later);
                    return true;
                }
            }
        }

        return false;
    }

    private static bool HasSides(SymbolEquation equation, ReadOnlySpan<int> one, ReadOnlySpan<int> other) =>
        (equation.Left.SequenceEqual(one) && equation.Right.SequenceEqual(other))
        || (equation.Left.SequenceEqual(other) && equation.Right.SequenceEqual(one));
}
