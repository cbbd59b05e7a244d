using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>A move with which recompression carries conditions. Proofs have no rules for these, and none is written for them.</summary>
internal abstract class ConditionMove : Move
{
    public sealed override ProofStep StepIn(State state) => throw new NotSupportedException();
}
