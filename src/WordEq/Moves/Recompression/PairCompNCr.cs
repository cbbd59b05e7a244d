using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>
/// The paper's PairCompNCr, for several pairs at once: each written pair becomes a fresh letter. It is always sound,
/// and complete if none of the pairs crosses the border of a variable. The equations must have no blocks.
/// </summary>
internal sealed class PairCompNCr(PairSet pairs) : Move
{
    public override Rule Rule => Rule.PairCompNCr;

    public override int CaseCount => 1;

    public override ProofStep StepIn(State state) => new ProofStep.Pairs(pairs.Pairs);

    public override void Apply(Draft draft, int index)
    {
        var letters = pairs.Pairs.ToDictionary(pair => pair, _ => Symbol.None);
        var rules = new List<LetterRule>();
        draft.Compress(
            Array.ConvertAll(draft.State.Equations, each => new SymbolEquation(Compress(each.Left), Compress(each.Right))),
            rules);

        int[] Compress(ReadOnlySpan<int> side)
        {
            var result = new List<int>(side.Length);
            for (int i = 0; i < side.Length; i++)
            {
                if (i + 1 == side.Length || !letters.TryGetValue(new(side[i], side[i + 1]), out int letter))
                {
                    result.Add(side[i]);
                    continue;
                }

                if (letter == Symbol.None)
                {
                    letters[new(side[i], side[i + 1])] = letter = draft.State.NextLetter + rules.Count;
                    rules.Add(new(letter, [side[i], side[i + 1]]));
                }

                result.Add(letter);
                i++;
            }

            return [.. result];
        }
    }
}
