using WordEq.Arithmetic;
using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>An integer is negative, or it is not.</summary>
internal sealed class IntegerSplit(Polynomial value) : Move
{
    public override Rule Rule => Rule.IntegerSplit;

    public override int CaseCount => 2;

    /// <summary>The parameter is zero, or it is positive.</summary>
    public static IntegerSplit OnParameter(int parameter) => new(Polynomial.Unknown(parameter) - 1);

    public override ProofStep StepIn(State state) => new ProofStep.Sign(value);

    public override void Apply(Draft draft, int index) => draft.Assume(index == 0 ? -value - 1 : value, Sign.NonNegative);
}
