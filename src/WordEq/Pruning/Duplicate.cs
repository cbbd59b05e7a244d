using WordEq.Kernel;

namespace WordEq.Pruning;

/// <summary>Drops an equation that another one says too. Cutting inside blocks makes the same small equation again and again.</summary>
internal static class Duplicate
{
    public static bool Apply(Draft draft)
    {
        var equations = draft.State.Equations;
        for (int later = draft.Table.MakesPowers ? 1 : equations.Length; later < equations.Length; later++)
        {
            draft.Workspace.Budget.Spend(later);
            for (int earlier = 0; earlier < later; earlier++)
            {
                if (SaysTheSame(equations[earlier], equations[later], 0) || SaysTheSame(equations[earlier], equations[later], 1))
                {
                    draft.DropEquation(later);
                    return true;
                }
            }
        }

        return false;
    }

    private static bool SaysTheSame(SymbolEquation one, SymbolEquation other, int side) =>
        one.Left.SequenceEqual(other[side]) && one.Right.SequenceEqual(other[1 - side]);
}
