using WordEq.Arithmetic;
using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>A parameter leaves one of the remainders by a modulus. With modulus one: it is zero, or it is positive.</summary>
internal sealed class Residue(int parameter, int modulus) : Move
{
    public override Rule Rule => Rule.Residue;

    public override int CaseCount => Math.Max(2, modulus);

    public override ProofStep StepIn(State state) => new ProofStep.Residue(parameter, modulus);

    public override void Apply(Draft draft, int index) =>
        draft.Assign(parameter, modulus == 1 && index == 0 ? Polynomial.Zero : (draft.NewParameter() * modulus) + index);
}
