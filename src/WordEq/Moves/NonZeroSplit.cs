using WordEq.Arithmetic;
using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>An integer that a constraint keeps from zero is negative, or positive.</summary>
internal sealed class NonZeroSplit(Polynomial value) : Move
{
    public override Rule Rule => Rule.IntegerSplit;

    public override int CaseCount => 2;

    public override ProofStep StepIn(State state) => new ProofStep.NonZero(value);

    public override void Apply(Draft draft, int index) => draft.Assume((index == 0 ? -value : value) - 1, Sign.NonNegative);
}
