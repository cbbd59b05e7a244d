using WordEq.Arithmetic;
using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>
/// The paper's BlockCompNCr: the written maximal blocks of a letter become fresh letters, one for each length. It is
/// always sound. It is complete if no block crosses the border of a variable, none is empty, and lengths that are
/// written differently are different.
/// </summary>
internal sealed class BlockCompNCr(int letter) : Move
{
    public override Rule Rule => Rule.BlockCompNCr;

    public override int CaseCount => 1;

    public int Letter => letter;

    public override ProofStep StepIn(State state) => new ProofStep.Blocks(letter);

    public override void Apply(Draft draft, int index)
    {
        var letters = new Dictionary<Polynomial, int> { [Polynomial.Of(1)] = letter };
        var rules = new List<LetterRule>();
        var equations = MaximalBlocks.Replace(draft.State, letter, length =>
        {
            if (!letters.TryGetValue(length, out int fresh))
            {
                letters[length] = fresh = draft.State.NextLetter + rules.Count;
                rules.Add(new(fresh, [draft.Table.Power([letter], length)]));
            }

            return fresh;
        });
        draft.Compress(equations, rules);
    }
}
