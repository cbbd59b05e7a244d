using WordEq.Arithmetic;
using WordEq.Automata;

namespace WordEq.Kernel;

// The steps on regular constraints and disequalities.
internal sealed partial class Draft
{
    public void Add(Restriction restriction) =>
        Set(state.Conditions with { Restrictions = [.. state.Conditions.Restrictions, restriction] });

    public void Add(Difference difference) => Set(state.Conditions with { Differences = [.. state.Conditions.Differences, difference] });

    public void Remove(Restriction restriction) =>
        Set(state.Conditions with { Restrictions = Without(state.Conditions.Restrictions, restriction) });

    public void Remove(Difference difference) =>
        Set(state.Conditions with { Differences = Without(state.Conditions.Differences, difference) });

    /// <summary>Puts symbols that spell the same word for a block.</summary>
    public void RespellInConditions(int block, int[] symbols) =>
        Set(state.Conditions.Map(word => word.Contains(block) ? Symbol.Replace(word, block, symbols).ToArray() : null));

    /// <summary>
    /// Gives a variable some word of its automaton, with a length in the progression. Nothing else may speak of its letters.
    /// </summary>
    public void ChooseAcceptedWord(Restriction restriction, Progression lengths)
    {
        int variable = restriction.Word[0];
        var extra = lengths.Width == 0 ? Polynomial.Zero : NewParameter();
        var length = (lengths.Period == 0 ? extra : extra + (NewParameter() * lengths.Period)) + lengths.First;
        operators?.Add(new AcceptedWord(variable, restriction.Automaton, length));
        Remove(restriction);
        state = state with { Constraints = Array.ConvertAll(state.Constraints, constraint => constraint.Substitute(variable, length)) };
        if (lengths.Width > 0)
        {
            Assume(-extra + lengths.Width, Sign.NonNegative);
        }

        if (lengths.First == 0 && state.IsNonEmpty(variable))
        {
            Assume(length - 1, Sign.NonNegative);
        }
    }

    private static T[] Without<T>(T[] all, T removed)
        where T : class => Array.FindAll(all, each => !ReferenceEquals(each, removed));

    private void Set(Conditions conditions)
    {
        state = state with { Conditions = conditions };
        workspace.Budget.Spend(10 + conditions.Restrictions.Length + conditions.Differences.Length);
    }
}
