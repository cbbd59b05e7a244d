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

    /// <summary>Puts another restriction in the place of one. A proof names conditions by their places.</summary>
    public void Replace(Restriction old, Restriction next) =>
        Set(state.Conditions with { Restrictions = Replaced(state.Conditions.Restrictions, old, next) });

    public void Replace(Difference old, Difference next) =>
        Set(state.Conditions with { Differences = Replaced(state.Conditions.Differences, old, next) });

    /// <summary>Removes a restriction for which nothing takes over, with the step of a proof that says so.</summary>
    public void Discard(Restriction restriction)
    {
        Journal?.Add(new ProofStep.DiscardRestriction(state.Conditions.IndexOf(restriction)));
        Remove(restriction);
    }

    public void Discard(Difference difference)
    {
        Journal?.Add(new ProofStep.DiscardDifference(state.Conditions.IndexOf(difference)));
        Remove(difference);
    }

    /// <summary>Says that a restricted word has a length in the progression, as all words of its automaton have.</summary>
    public void AssumeLength(Restriction restriction, Progression lengths) =>
        Assume(state.Weigh(restriction.Word) - NameLength(restriction, lengths), Sign.Zero);

    /// <summary>
    /// Gives a variable some word of its automaton, with a length in the progression. Nothing else may speak of its letters.
    /// </summary>
    public void ChooseAcceptedWord(Restriction restriction, Progression lengths)
    {
        int variable = restriction.Word[0];
        var length = NameLength(restriction, lengths);
        operators?.Add(new AcceptedWord(variable, restriction.Automaton, length));
        Discard(restriction);
        state = state with { Constraints = Array.ConvertAll(state.Constraints, constraint => constraint.Substitute(variable, length)) };
        if (lengths.First == 0 && state.IsNonEmpty(variable))
        {
            Assume(length - 1, Sign.NonNegative);
        }
    }

    /// <summary>Gives a variable a shortest word of its automaton, which has this length. Nothing else may speak of it.</summary>
    public void ChooseShortestWord(Restriction restriction, int length)
    {
        operators?.Add(new AcceptedWord(restriction.Word[0], restriction.Automaton, Polynomial.Of(length)));
        Discard(restriction);
    }

    private static T[] Replaced<T>(T[] all, T old, T next)
        where T : class => Array.ConvertAll(all, each => ReferenceEquals(each, old) ? next : each);

    private static T[] Without<T>(T[] all, T removed)
        where T : class => Array.FindAll(all, each => !ReferenceEquals(each, removed));

    /// <summary>Any member of the progression, by fresh parameters.</summary>
    private Polynomial NameLength(Restriction restriction, Progression lengths)
    {
        Journal?.Add(new ProofStep.LengthIn(state.Conditions.IndexOf(restriction), lengths));
        var extra = Polynomial.Zero;
        if (lengths.Width > 0)
        {
            extra = NewParameter();
            Assume(-extra + lengths.Width, Sign.NonNegative);
        }

        return (lengths.Period == 0 ? extra : extra + (NewParameter() * lengths.Period)) + lengths.First;
    }

    private void Set(Conditions conditions)
    {
        state = state with { Conditions = conditions };
        workspace.Budget.Spend(10 + conditions.Restrictions.Length + conditions.Differences.Length);
    }
}
