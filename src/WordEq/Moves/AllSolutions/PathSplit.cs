using System.Numerics;
using WordEq.Automata;
using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Moves;

/// <summary>
/// An automaton reads a power of an unknown word, and comes to a variable in some state. The cases are the states to which the value
/// leads from there. Once that is known for every copy until the states repeat, the power can be read as one of letters is.
/// </summary>
internal sealed class PathSplit(int variable, List<Automaton> cases) : DescribingMove
{
    public override Rule Rule => Rule.StateSplit;

    public override int CaseCount => cases.Count;

    /// <summary>The move that leads past the block with which a restricted word starts.</summary>
    public static Move Of(State state, Restriction restriction, Budget budget)
    {
        var reader = new Reader(state, restriction.Automaton, budget);
        int reached = reader.Read(0, restriction.Word[0]);
        return reader.Split ?? new Pass(restriction, reached);
    }

    public override void Apply(Draft draft, int index) => draft.Add(new Restriction([variable], cases[index]));

    private sealed class Pass(Restriction restriction, int reached) : DescribingMove
    {
        public override Rule Rule => Rule.StateSplit;

        public override int CaseCount => 1;

        public override void Apply(Draft draft, int index)
        {
            draft.Remove(restriction);
            draft.Add(new Restriction(restriction.Word[1..], restriction.Automaton.From(reached, draft.Workspace.Budget)));
        }
    }

    private sealed class Reader(State state, Automaton automaton, Budget budget)
    {
        /// <summary>The first split on which the reading depends. Once there is one, the states read mean nothing.</summary>
        public Move? Split { get; private set; }

        public int Read(int from, int symbol)
        {
            budget.Spend(2);
            return Split is not null ? from
                : Symbol.IsLetter(symbol) ? state.Step(automaton, from, symbol)
                : Symbol.IsVariable(symbol) ? ReadVariable(from, symbol)
                : ReadBlock(from, state.Table[symbol]);
        }

        private int ReadVariable(int from, int variable)
        {
            var values = state.Conditions.AutomatonOf(variable);
            values = state.IsNonEmpty(variable) ? values.WithoutEmptyWord(budget) : values;
            var targets = Enumerable.Range(0, automaton.StateCount)
                .Select(target => (State: target, Words: automaton.Between(from, each => each == target, budget)))
                .Where(target => !target.Words.Intersect(values, budget).IsEmpty).ToList();
            Split = targets.Count == 1 ? null : new PathSplit(variable, targets.ConvertAll(target => target.Words));
            return Split is null ? targets[0].State : from;
        }

        private int ReadBlock(int from, Block block)
        {
            var (orbit, exponent) = (new Orbit(from), block.Exponent);
            var least = (BigInteger)exponent.Constant;
            while (orbit.Tail is null && !(exponent.IsConstant && orbit.Covers(least)))
            {
                orbit.Add(block.Base.ToArray().Aggregate(orbit.Last, Read));
            }

            foreach (var (monomial, coefficient) in exponent.Summands.ToArray().OrderBy(summand => summand.Monomial.Factors.Length))
            {
                if (least < orbit.Tail || !((BigInteger)coefficient % orbit.Period).IsZero)
                {
                    Split ??= new Residue(monomial.First, least < orbit.Tail ? 1 : orbit.Period);
                }
            }

            return orbit.After(least);
        }
    }
}
