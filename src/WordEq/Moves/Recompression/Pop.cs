using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>
/// The paper's Pop, for one end of one variable. The variable is empty, or it has one of the given letters there and
/// gives it up, or it has another letter there. The cases are disjoint.
/// </summary>
/// <param name="variable">The variable.</param>
/// <param name="end">Its end.</param>
/// <param name="letters">The letters to pop.</param>
/// <param name="popsAny">
/// Another letter is popped too, as a fresh one. Then <paramref name="letters"/> must be all the letters of the state.
/// </param>
internal sealed class Pop(int variable, End end, int[] letters, bool popsAny = false) : Move
{
    public override Rule Rule => Rule.Pop;

    public override int CaseCount => letters.Length + 1 + (Effects?.Count ?? 1);

    public bool PopsAny => popsAny;

    /// <summary>Under restrictions the fresh letter has a case for each of these effects.</summary>
    private List<int[]>? Effects { get; init; }

    public Pop WithEffects(List<int[]> effects) => new(variable, end, letters, popsAny) { Effects = effects };

    public override ProofStep StepIn(State state)
    {
        var popped = state.IsMeasured ? OtherLetter.PoppedWithWeight : OtherLetter.Popped;
        return new ProofStep.Pop(variable, end, letters, popsAny ? popped : OtherLetter.Stays, Effects ?? []);
    }

    public override void Apply(Draft draft, int index)
    {
        if (index == 0)
        {
            draft.Substitute(variable, []);
        }
        else if (index <= letters.Length || popsAny)
        {
            int letter = index <= letters.Length ? letters[index - 1] : draft.NewFreeLetter(Effects?[index - letters.Length - 1]);
            draft.Substitute(variable, end.Join([letter], [variable]));
        }
        else
        {
            draft.AssumeNonEmpty(variable);
            draft.Exclude(variable, end, letters);
        }
    }
}
