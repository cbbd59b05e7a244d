using WordEq.Automata;

namespace WordEq.Kernel;

/// <summary>The variable has left the state. Its value is any word that the automaton accepts.</summary>
internal sealed record RestrictedVariable(int Variable, Automaton Automaton) : InverseOperator;

// The step that sets a restricted variable free and keeps all its values.
internal sealed partial class Draft
{
    /// <summary>Hands the restriction of a variable that nothing else speaks of to an inverse operator.</summary>
    public void SetFree(Restriction restriction)
    {
        operators?.Add(new RestrictedVariable(restriction.Word[0], restriction.Automaton));
        Remove(restriction);
    }
}
