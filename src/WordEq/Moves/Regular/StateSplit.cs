using System.Numerics;
using WordEq.Automata;
using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Moves;

/// <summary>A restricted word starts with a variable. The cases are the states to which its value can lead; they are disjoint.</summary>
internal sealed class StateSplit(Restriction restriction, int[] states) : Move
{
    public override Rule Rule => Rule.StateSplit;

    public override int CaseCount => states.Length;

    /// <summary>The move that gets past the first symbol of a settled restriction.</summary>
    public static Move Of(State state, Restriction restriction, Budget budget)
    {
        var (word, automaton) = (restriction.Word, restriction.Automaton);
        if (!Symbol.IsVariable(word[0]))
        {
            Read(state, automaton, 0, word[0], budget, out var split);
            return split!;
        }

        return new StateSplit(restriction, automaton.Reach([0], state.Conditions.AutomatonOf(word[0]), budget));
    }

    /// <summary>The state after a letter or a block. If that depends on parameters, it is -1, and the split settles more.</summary>
    public static int Read(State known, Automaton automaton, int state, int symbol, Budget budget, out Residue? split)
    {
        split = null;
        budget.Spend(2);
        if (Symbol.IsLetter(symbol))
        {
            return known.Step(automaton, state, symbol);
        }

        var (orbit, exponent) = (new Orbit(state), known.Table[symbol].Exponent);
        var least = (BigInteger)exponent.Constant;
        while (orbit.Tail is null && !(exponent.IsConstant && orbit.Covers(least)))
        {
            state = orbit.Last;
            foreach (int inner in known.Table[symbol].Base)
            {
                if ((state = Read(known, automaton, state, inner, budget, out split)) < 0)
                {
                    return -1;
                }
            }

            orbit.Add(state);
        }

        foreach (var (monomial, coefficient) in exponent.Summands.ToArray().OrderBy(summand => summand.Monomial.Factors.Length))
        {
            if (least < orbit.Tail || !((BigInteger)coefficient % orbit.Period).IsZero)
            {
                split = new(monomial.First, least < orbit.Tail ? 1 : orbit.Period);
                return -1;
            }
        }

        return orbit.After(least);
    }

    public override ProofStep StepIn(State state) => new ProofStep.States(state.Conditions.IndexOf(restriction));

    public override void Apply(Draft draft, int index)
    {
        var budget = draft.Workspace.Budget;
        draft.Remove(restriction);
        draft.Add(new Restriction([restriction.Word[0]], restriction.Automaton.Until(state => state == states[index], budget)));
        draft.Add(new Restriction(restriction.Word[1..], restriction.Automaton.From(states[index], budget)));
    }
}
