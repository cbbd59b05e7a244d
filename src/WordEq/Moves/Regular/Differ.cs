using WordEq.Arithmetic;
using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>
/// Splits a difference by the lengths of its sides. Words of equal length differ if they are PAS and PBT, for different
/// letters A and B. A longer word is no factor, and one of equal length is a factor only if it is the same.
/// </summary>
internal sealed class Differ(Difference difference) : Move
{
    public override Rule Rule => Rule.Differ;

    public override int CaseCount => 3;

    public override ProofStep StepIn(State state) =>
        new ProofStep.Differ(state.Conditions.IndexOf(difference), [.. Enumerable.Range(0, Difference.SpareCount).Select(Spare)]);

    public override void Apply(Draft draft, int index)
    {
        var excess = draft.Table.Length(difference.Left) - draft.Table.Length(difference.Right);
        draft.Remove(difference);
        draft.Assume(index == 0 ? excess - 1 : index == 1 ? excess : -excess - 1, index == 1 ? Sign.Zero : Sign.NonNegative);
        if (difference.IsAboutFactors && index < 2)
        {
            draft.Add(difference with { Kind = index == 0 ? DifferenceKind.ShorterFactor : DifferenceKind.Words, IsSettled = false });
        }
        else if (index == 1)
        {
            draft.AddEquation(difference.Left, [Spare(0), Spare(1), Spare(2)]);
            draft.AddEquation(difference.Right, [Spare(0), Spare(3), Spare(4)]);
            foreach (int letter in new[] { Spare(1), Spare(3) })
            {
                draft.AssumeNonEmpty(letter);
                draft.Assume(Polynomial.Unknown(letter) - 1, Sign.Zero);
            }

            draft.Add(new Difference([Spare(1)], [Spare(3)], DifferenceKind.Letters, difference.Spare));
        }
    }

    private int Spare(int number) => Symbol.Variable(difference.Spare + number);
}
