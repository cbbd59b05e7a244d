using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>A move on conditions that serves only to describe all solutions. Its cases are disjoint. No proof has it.</summary>
internal abstract class DescribingMove : Move
{
    public sealed override ProofStep StepIn(State state) => throw new NotSupportedException();
}
