using WordEq.Arithmetic;
using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>
/// The paper's WordtoDioph, for one block: its length equals that of one of the other blocks, which adds an equation to
/// the Diophantine system, or it equals none of them. The partition of the blocks is built from such decisions, so the
/// system prunes before the partition is complete.
/// </summary>
internal sealed class WordToDioph(int letter, Polynomial length, Polynomial[] others) : Move
{
    public override Rule Rule => Rule.WordToDioph;

    public override int CaseCount => others.Length + 1;

    /// <summary>A move for each block that is not yet known to differ from all the others.</summary>
    public static IEnumerable<WordToDioph> Open(State state, int letter, List<Polynomial> lengths)
    {
        foreach (var length in lengths.Where(length => !length.IsConstant))
        {
            Polynomial[] others = [.. lengths.Where(other => !ReferenceEquals(other, length) && !Differ(other))];
            if (others.Length > 0)
            {
                yield return new(letter, length, others);
            }

            bool Differ(Polynomial other) =>
                new PolynomialConstraint(length - other, Sign.NonZero) is var distinction
                && (distinction.Truth ?? state.Distinctions.Contains(distinction));
        }
    }

    public override ProofStep StepIn(State state) => new ProofStep.Equal(letter, length, others);

    public override void Apply(Draft draft, int index)
    {
        foreach (var other in others.AsSpan(0, index))
        {
            draft.Distinguish(length, other);
        }

        if (index == others.Length)
        {
            return;
        }

        draft.Assume(length - others[index], Sign.Zero);
        int before = draft.Table.Power([letter], length), after = draft.Table.Power([letter], others[index]);
        for (int equation = 0; equation < draft.State.Equations.Length; equation++)
        {
            for (int side = 0; side < 2; side++)
            {
                if (draft.State.Equations[equation][side].Contains(before))
                {
                    int[] symbols = [.. draft.State.Equations[equation][side]];
                    symbols.Replace(before, after);
                    draft.Rewrite(equation, side, symbols);
                }
            }
        }
    }
}
