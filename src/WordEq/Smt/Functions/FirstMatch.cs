using WordEq.Automata;
using WordEq.Problems;
using WordEq.Words;
using static WordEq.Relation;
using static WordEq.Smt.Definitions;

namespace WordEq.Smt;

/// <summary>
/// The leftmost shortest non-empty match of a pattern. That no match starts before it, and ends later, is demanded for each state in
/// which a candidate has one cross the border. If the pattern has variables, it is demanded for each place.
/// </summary>
internal sealed class FirstMatch : IRefiner
{
    private readonly Encoder encoder;
    private readonly Term whole;
    private readonly Language pattern;
    private readonly Inputs inputs;

    /// <param name="encoder">Has encoded the pattern.</param>
    /// <param name="whole">The word.</param>
    /// <param name="pattern">It must not have the empty word.</param>
    /// <param name="exists">The word has a match. If not, the three parts are empty.</param>
    public FirstMatch(Encoder encoder, Term whole, Language pattern, Literal exists)
    {
        (this.encoder, this.whole, this.pattern, inputs) = (encoder, whole, pattern, new(encoder, pattern));
        (Before, Match, After) = (Definitions.NewWord(), Definitions.NewWord(), Definitions.NewWord());
        var (circuit, parts) = (Definitions.Circuit, Term.Concat(Before, Match, After));
        var definition = Definitions.Define([Before, Match, After], [whole, .. inputs.StandIns]);
        (definition.Refiner, definition.Application) = (this, new(pattern, [whole], [Before, Match, After]));
        var isEarliest = !pattern.IsBasic ? Literal.True : circuit.And(
            !Definitions.Atoms.In(Before, Language.Concat(Language.All, pattern, Language.All)),
            !Definitions.Atoms.In(Match, Language.Concat(pattern, Language.AnyLetter, Language.All)));
        var isMatch = circuit.And(encoder.Memberships.Reduce(Match, pattern), Definitions.Is(Length(Match), Greater, 0));
        var isFound = circuit.And(Definitions.Equal(whole, parts), isMatch, isEarliest);
        definition.Demand(circuit.If(exists, isFound, Definitions.Is(Length(parts), Equal, 0)));
    }

    public Term Before { get; }

    public Term Match { get; }

    public Term After { get; }

    public string Name => "str.replace_re";

    private Definitions Definitions => encoder.Definitions;

    public Refinement Check(Candidate candidate, Definition definition)
    {
        var (budget, claimedStart, claimedLength) = (Definitions.Budget, candidate.ValueOf(Before).Length, candidate.ValueOf(Match).Length);
        if (claimedLength.IsZero)
        {
            return Refinement.Holds;
        }

        var (letters, automaton) = (candidate.ValueOf(whole).WrittenOut(budget), ((Language)inputs.At(candidate)).Compile(budget));
        for (int start = 0; start <= claimedStart; start++)
        {
            int stop = start < claimedStart ? letters.Length : start + (int)claimedLength - 1;
            for (int at = start, state = 0, atBorder = -1; at < stop && state != automaton.Dead; at++)
            {
                budget.Spend(2);
                (atBorder, state) = (at == claimedStart ? state : atBorder, automaton.Step(state, letters[at]));
                if (automaton.Accepts(state))
                {
                    definition.Demand((pattern.IsBasic ? NoneCrosses(automaton, atBorder) : null) ?? NoneIsAt(start, at + 1 - start));
                    return Refinement.Refined;
                }
            }
        }

        return Refinement.Holds;
    }

    private Literal? NoneCrosses(Automaton automaton, int state)
    {
        var (expressions, budget) = (Definitions.Expressions, Definitions.Budget);
        if (expressions.Of(automaton.Until(each => each == state, budget)) is not { } start
            || expressions.Of(automaton.From(state, budget)) is not { } end)
        {
            return null;
        }

        return Definitions.Circuit.Or(
            !Definitions.Atoms.In(Before, Language.Concat(Language.All, Language.Intersect(start, Language.AnyLetter.Repeat(1)))),
            !Definitions.Atoms.In(Match + After, Language.Concat(end, Language.All)));
    }

    private Literal NoneIsAt(int start, int length) => Definitions.OneOf(
        [Definitions.Is(Length(Before), Less, start)],
        [Definitions.Is(Length(Before), Equal, start), Definitions.Is(Length(Match), AtMost, length)],
        [!encoder.Memberships.Reduce(Substring.Reduce(Definitions, whole, start, length), pattern)]);
}
