using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Moves;

/// <summary>Writes out an open block whose exponent is a number, so that the other moves on conditions can look into it.</summary>
internal sealed class WriteOut(int block) : Move
{
    public override Rule Rule => Rule.WriteOut;

    public override int CaseCount => 1;

    public static bool Applies(Block block) =>
        block.Exponent.IsConstant && block.Exponent.Constant * block.Base.Length <= Tuning.MaxOpenBlockWrittenOut;

    public override ProofStep? StepIn(State state) => null;

    public override void Apply(Draft draft, int index)
    {
        var (repeated, count) = (draft.Table[block].Base.ToArray(), (int)draft.Table[block].Exponent.Constant);
        int[] copies = Powers.Repeat(repeated, count);
        var change = new RunRewrite([], 0, 1, copies, repeated);
        foreach (var (number, restriction) in draft.State.Conditions.Restrictions.Index().Where(each => each.Item.Word.Contains(block)))
        {
            draft.Journal?.AddRange(Changes(restriction.Word).Select(each => new ProofStep.RespellRestriction(number, each)));
            draft.Replace(restriction, new(Respelled(restriction.Word, copies), restriction.Automaton));
        }

        foreach (var (number, difference) in draft.State.Conditions.Differences.Index())
        {
            var (left, right, kind, spare, _) = difference;
            if (kind == DifferenceKind.Aperiodic && left.Contains(block))
            {
                // Only the letters and variables count, whatever the exponent is.
                draft.Replace(difference, new(Respelled(left, repeated), right, kind, spare));
            }
            else if (left.Contains(block) || right.Contains(block))
            {
                draft.Journal?.AddRange(Changes(left).Select(each => new ProofStep.RespellDifference(number, 0, each)));
                draft.Journal?.AddRange(Changes(right).Select(each => new ProofStep.RespellDifference(number, 1, each)));
                draft.Replace(difference, new(Respelled(left, copies), Respelled(right, copies), kind, spare));
            }
        }

        // From the last place to the first, so that none moves before its turn.
        IEnumerable<RunRewrite> Changes(int[] word) =>
            Enumerable.Range(0, word.Length).Reverse().Where(at => word[at] == block).Select(at => change with { Start = at });
    }

    private int[] Respelled(int[] word, int[] symbols) => Symbol.Replace(word, block, symbols).ToArray();
}
