using WordEq.Kernel;

namespace WordEq.Moves;

/// <summary>
/// Makes substitutions that were found to solve the equations, once the variables that they leave are empty. So its one case is
/// solved. The equations go first, since written out they could grow exponentially.
/// </summary>
internal sealed class Guess(Substitution[] steps) : Move
{
    public const string Failure = "no solution was found by guessing";

    public override Rule Rule => Rule.Guess;

    public override int CaseCount => 1;

    public override string Gap => Failure;

    public override ProofStep? StepIn(State state) => null;

    public override void Apply(Draft draft, int index)
    {
        for (int equation = draft.State.Equations.Length - 1; equation >= 0; equation--)
        {
            draft.Replace(equation);
        }

        foreach (var (variable, word) in steps)
        {
            draft.Substitute(variable, word);
        }
    }
}
