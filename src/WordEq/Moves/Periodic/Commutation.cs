using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>
/// Two non-empty words U and V commute if an equation reads U^e V^f = V^f U^e with e, f ≥ 1. Words that commute are powers of one
/// word: U = R^(i+1) and V = R^(j+1), for their primitive root R. That is a fresh variable, unless U or V is a primitive one.
/// There is one case.
/// </summary>
internal sealed class Commutation : Move
{
    private readonly int equation;
    private readonly int cut;
    private readonly int[] one;
    private readonly int[] other;

    private Commutation(int equation, int cut, int[] one, int[] other) =>
        (this.equation, this.cut, this.one, this.other) = (equation, cut, one, other);

    public override Rule Rule => Rule.Commutation;

    public override int CaseCount => 1;

    public override ProofStep StepIn(State state) => new ProofStep.Commute(equation, cut, one, other);

    public override void Apply(Draft draft, int index)
    {
        int[][] words = [one, other];
        int[]? primitive = Array.Find(words, word => word is [int only] && draft.State.Primitives.Contains(only));
        int[] root = primitive ?? [draft.NewRoot()];
        var powers = words.Where(word => word != primitive).Select(word => new SymbolEquation(word, PowerOf(root)));
        draft.Replace(equation, [.. powers]);

        int[] PowerOf(int[] word) => [draft.Table.Power(word, draft.NewParameter() + 1)];
    }

    /// <returns>Null if the equation is not of that form.</returns>
    public static Commutation? Of(State state, int index)
    {
        var sides = state.Equations[index];
        ReadOnlySpan<int> left = sides.Left, right = sides.Right;
        for (int cut = 1; cut < left.Length && left.Length == right.Length; cut++)
        {
            if (left[cut] == right[0] && right.StartsWith(left[cut..]) && right.EndsWith(left[..cut])
                && state.IsNonEmpty(left[..cut]) && state.IsNonEmpty(left[cut..]))
            {
                return new(index, cut, state.Table.Root(left[..cut]).Root, state.Table.Root(left[cut..]).Root);
            }
        }

        return null;
    }
}
