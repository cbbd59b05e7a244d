using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>
/// Keeps one end of an equation, as far as its first few variables reach, and puts a fresh variable for the rest of each side. Every
/// solution gives one of the case, of the same size. A contradiction at that end is then found among states that stay small, and
/// that come round again.
/// </summary>
internal sealed class Truncation : Move
{
    private readonly int equation;
    private readonly End end;
    private readonly int[] kept;

    private Truncation(int equation, End end, int[] kept) => (this.equation, this.end, this.kept) = (equation, end, kept);

    public override Rule Rule => Rule.Truncation;

    public override int CaseCount => 1;

    public override bool IsWeakening => true;

    /// <summary>For the longest equation.</summary>
    /// <returns>Null if that many variables reach through a whole side.</returns>
    public static Truncation? Of(State state, End end, int variables)
    {
        if (state.Equations.Length == 0)
        {
            return null;
        }

        var (index, sides) = state.Equations.Index().MaxBy(each => each.Item.Size);
        int[] occurrences = state.VariableOccurrences(), kept = [0, 0];
        var known = new HashSet<int>();
        while (Advance(0) & Advance(1))
        {
            if (known.Count >= variables)
            {
                return new(index, end, kept);
            }

            // A variable that occurs once takes in whatever it faces, so there is nothing to gain beyond it.
            int behind = kept[0] <= kept[1] ? 0 : 1;
            bool isLoose = Next(behind) is [int only] && occurrences[Symbol.Index(only)] == 1;
            known.UnionWith(Next(isLoose ? 1 - behind : behind));
        }

        return null;

        int[] Next(int side) => [.. state.Table.VariablesOf([sides[side].At(end, kept[side])])];

        bool Advance(int side)
        {
            while (kept[side] < sides[side].Length && (Symbol.IsLetter(sides[side].At(end, kept[side])) || known.IsSupersetOf(Next(side))))
            {
                kept[side]++;
            }

            return kept[side] < sides[side].Length;
        }
    }

    public override ProofStep StepIn(State state) => new ProofStep.Truncate(equation, end, kept[0], kept[1]);

    public override void Apply(Draft draft, int index)
    {
        var sides = draft.State.Equations[equation];
        int[] left = end.Join(sides.Left.Take(end, kept[0]), [draft.NewVariable()]);
        int[] right = end.Join(sides.Right.Take(end, kept[1]), [draft.NewVariable()]);
        draft.Replace(equation, new SymbolEquation(left, right));
    }
}
