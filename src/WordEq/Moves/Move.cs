using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>
/// Maps a state to its cases. Sound: each solution of a case gives one of the state, through the inverse operators.
/// Complete: each solution of the state gives a solution, no larger, of some case.
/// </summary>
internal abstract class Move
{
    public abstract Rule Rule { get; }

    public abstract int CaseCount { get; }

    /// <summary>The phase that the cases are in.</summary>
    public Phase? Phase { get; private set; }

    /// <summary>The end of an equation at which the move works, so that the ends can take turns.</summary>
    public End? Place { get; set; }

    /// <summary>The cases that are worth building. The last case, which keeps the variable, comes first.</summary>
    public int[] HopefulCases => field ??= FindHopefulCases();

    /// <summary>Tells wide moves apart well enough for a guess at their cost.</summary>
    public (int Rule, End? Place, int Cases) Signature => (Rule.Number, Place, CaseCount);

    /// <summary>If the cases may miss solutions: the reason for <c>unknown</c>, should none of them have one.</summary>
    public virtual string? Gap => null;

    /// <summary>Its case has more solutions than the state. That is enough to refute, but a solution of the case shows nothing.</summary>
    public virtual bool IsWeakening => false;

    /// <summary>Rewrites that bring to an end of an equation the symbols that the move speaks of. They come before each case.</summary>
    public ProofStep.Rewrite[] Preparation { get; init; } = [];

    public Move In(Phase? phase)
    {
        Phase = phase;
        return this;
    }

    public abstract void Apply(Draft draft, int index);

    /// <summary>The move as a step of a proof, from which a checker makes its cases.</summary>
    /// <returns>Null for a move with one case that writes its steps to the draft's journal, as a pruning rule does.</returns>
    public abstract ProofStep? StepIn(State state);

    /// <summary>A quick test for a case that cancellation would close; it spares building that case.</summary>
    public virtual bool IsHopeless(int index) => false;

    /// <summary>The step that closes such a case.</summary>
    public virtual ProofStep.Closing HopelessStep() => throw new NotSupportedException();

    private int[] FindHopefulCases()
    {
        int[] cases = new int[CaseCount];
        if (cases is [])
        {
            return cases;
        }

        cases[0] = cases.Length - 1;
        int count = 1;
        for (int index = 0; index < cases.Length - 1; index++)
        {
            if (!IsHopeless(index))
            {
                cases[count++] = index;
            }
        }

        return count == cases.Length ? cases : cases[..count];
    }
}
