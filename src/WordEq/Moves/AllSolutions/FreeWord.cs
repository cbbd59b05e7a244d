using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>Only its automaton speaks of a variable, so it is any accepted word. Unlike <see cref="LengthSplit"/> this keeps all.</summary>
internal sealed class FreeWord(Restriction restriction) : DescribingMove
{
    public override Rule Rule => Rule.LengthSplit;

    public override int CaseCount => 1;

    public override void Apply(Draft draft, int index) => draft.SetFree(restriction);
}
