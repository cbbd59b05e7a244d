using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Moves;

/// <summary>Writes out an open block whose exponent is a number, so that the other moves on conditions can look into it.</summary>
internal sealed class WriteOut(int block) : ConditionMove
{
    public override Rule Rule => Rule.WriteOut;

    public override int CaseCount => 1;

    public static bool Applies(Block block) =>
        block.Exponent.IsConstant && block.Exponent.Constant * block.Base.Length <= Tuning.MaxOpenBlockWrittenOut;

    public override void Apply(Draft draft, int index)
    {
        var (repeated, count) = (draft.Table[block].Base.ToArray(), (int)draft.Table[block].Exponent.Constant);
        int[] copies = [.. Enumerable.Repeat(repeated, count).SelectMany(copy => copy)];
        draft.RespellInConditions(block, copies);
    }
}
