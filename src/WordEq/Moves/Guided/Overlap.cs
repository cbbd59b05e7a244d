using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>
/// Two variables face each other at an end of an equation. One of them is empty, or they are equal, or one is the other
/// followed by a non-empty rest (Levi's lemma). The cases are disjoint.
/// </summary>
internal sealed class Overlap(int equation, int one, int other, End end) : Move
{
    public override Rule Rule => Rule.Overlap;

    public override int CaseCount => 5;

    public override ProofStep StepIn(State state) => new ProofStep.Overlap(equation, end);

    public override void Apply(Draft draft, int index)
    {
        if (index == 0)
        {
            draft.Substitute(one, []);
            return;
        }

        draft.AssumeNonEmpty(one);
        if (index == 1)
        {
            draft.Substitute(other, []);
            return;
        }

        draft.AssumeNonEmpty(other);
        if (index == 2)
        {
            draft.Substitute(one, [other]);
            return;
        }

        var (longer, shorter) = index == 3 ? (one, other) : (other, one);
        draft.Substitute(longer, end.Join([shorter], [longer]));
        draft.AssumeNonEmpty(longer);
    }
}
