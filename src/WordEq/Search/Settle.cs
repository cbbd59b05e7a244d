using WordEq.Kernel;
using WordEq.Moves;
using WordEq.Pruning;

namespace WordEq.Search;

/// <summary>
/// The other moves on conditions presuppose that these are settled. If <see cref="Matching"/> or <see cref="Separation"/> is
/// switched off, that does not happen after each move. This move, which has one case, then settles them when their turn comes.
/// </summary>
internal sealed class Settle : Move
{
    public override Rule Rule => Rule.Settle;

    public override int CaseCount => 1;

    public override ProofStep? StepIn(State state) => null;

    public override void Apply(Draft draft, int index)
    {
        bool changed = true;
        while (changed && !draft.IsClosed)
        {
            changed = Matching.Apply(draft) || Separation.Apply(draft);
        }
    }
}
