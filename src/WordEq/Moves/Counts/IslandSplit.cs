using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>
/// Gives each variable its <see cref="LetterFlow"/>. For each of some sets of states, a value never leaves them by an edge, or it enters
/// them; bit i of the number of a case says which for set i.
/// </summary>
internal sealed class IslandSplit(int[] variables, (int Variable, int[] States)[] islands) : Move
{
    public override Rule Rule => Rule.Walk;

    public override int CaseCount => 1 << islands.Length;

    public override ProofStep StepIn(State state) => new ProofStep.Walks(variables, islands);

    public override void Apply(Draft draft, int index)
    {
        var flows = variables.ToDictionary(variable => variable, variable => new LetterFlow(draft, variable));
        foreach (var (bit, (variable, states)) in islands.Index())
        {
            var fact = flows[variable].About(states, areEntered: ((index >> bit) & 1) == 1);
            draft.Assume(fact.Value, fact.Sign);
        }
    }
}
