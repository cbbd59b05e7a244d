using System.Runtime.CompilerServices;
using WordEq.Limits;
using WordEq.Problems;
using WordEq.Words;
using static WordEq.Relation;
using static WordEq.Smt.Definitions;

namespace WordEq.Smt;

/// <summary>
/// A word splits into a word of one language and a word of another, and the languages have variables. If it does, fresh variables are
/// the parts. If it does not, that is demanded of each place at which a candidate splits.
/// </summary>
internal sealed class Splits : IRefiner
{
    private readonly Encoder encoder;
    private readonly Term word;
    private readonly Language head;
    private readonly Language rest;
    private readonly bool isRepetition;
    private readonly Literal holds;
    private readonly Inputs inputs;
    private bool isUnfolded;
    private int rounds;

    private Splits(Encoder encoder, Term word, Language pattern, (Language, Language) parts, bool isRepetition)
    {
        (this.encoder, this.word, (head, rest), this.isRepetition) = (encoder, word, parts, isRepetition);
        (holds, inputs) = (Circuit.NewLiteral(), new(encoder, Language.Concat(head, rest)));
        var definition = Definitions.Define([], [word, .. inputs.StandIns]);
        definition.Refiner = this;
        var (atMost, atLeast) = (Bound(pattern, isUpper: true), Bound(pattern, isUpper: false));
        Circuit.Imply(holds, definition.Literal, Definitions.Atoms.In(word, atMost), NonEmpty(word));
        Circuit.Imply(!holds, definition.Literal, Circuit.Or(!Definitions.Atoms.In(word, atLeast), !NonEmpty(word)));
        if (!isRepetition)
        {
            Unfold(definition);
        }
    }

    public string Name => "str.to_re";

    private Definitions Definitions => encoder.Definitions;

    private Circuit Circuit => Definitions.Circuit;

    public static Literal OfConcatenation(Encoder encoder, Term word, Language pattern, Language head, Language rest) =>
        new Splits(encoder, word, pattern, (head, rest), isRepetition: false).holds;

    /// <summary>The first part is not empty, so that unfolding gets on.</summary>
    public static Literal OfRepetition(Encoder encoder, Term word, Language pattern, Language head, Language rest) =>
        new Splits(encoder, word, pattern, (head, rest), isRepetition: true).holds;

    public Refinement Check(Candidate candidate, Definition definition)
    {
        var (pattern, value) = ((Language)inputs.At(candidate), candidate.ValueOf(word));
        int? place = PlaceOfSplit(value, pattern.Parts.First(), pattern.Parts.Last());
        if (candidate.Proposal!.Has(holds) == place.HasValue)
        {
            return Refinement.Holds;
        }

        // With the variables fixed it is regular, for words of all lengths.
        bool isFixed = ++rounds <= Tuning.RoundsBeforeUnfolding;
        if (isFixed)
        {
            var first = isRepetition ? Language.Intersect(pattern.Parts.First(), Language.AnyLetter.Repeat(1)) : pattern.Parts.First();
            var isMember = Definitions.Atoms.In(word, Language.Concat(first, pattern.Parts.Last()));
            definition.Demand(Circuit.Or([Circuit.Same(holds, isMember), .. inputs.Elsewhere(candidate)]));
        }

        if (place is { } at)
        {
            Exclude(definition, at);
            Exclude(definition, Length(word) - LinearSum.Of(value.Length - at));
            return Refinement.Refined;
        }

        // Once it is unfolded, the fault lies with one of the parts.
        return Unfold(definition) || isFixed ? Refinement.Refined : Refinement.GaveUp;
    }

    /// <summary>A basic language that has all words of the pattern, or only such, whatever the variables are.</summary>
    private Language Bound(Language pattern, bool isUpper)
    {
        bool hasStack = RuntimeHelpers.TryEnsureSufficientExecutionStack();
        Definitions.Budget.Spend(20);
        var parts = pattern.Parts.Select(part => Bound(part, isUpper));
        return pattern.Operator switch
        {
            _ when pattern.IsBasic => pattern,
            _ when !hasStack || pattern.Operator is Operator.ToLanguage or Operator.Difference => isUpper ? Language.All : Language.None,
            Operator.Range => isUpper ? Language.AnyLetter : Language.None,
            Operator.Complement => Bound(pattern.Parts.First(), !isUpper).Complement(),
            Operator.If => isUpper ? Language.Union(parts) : Language.Intersect(parts),
            _ => (Language)NodeFactory.Apply(pattern.Operator, [.. parts, .. pattern.Arguments.OfType<LinearSum>()]),
        };
    }

    private Literal NonEmpty(Term part) => isRepetition ? Definitions.Is(Length(part), Greater, 0) : Literal.True;

    private Literal AreParts(Term before, Term after) =>
        Circuit.And(NonEmpty(before), encoder.Memberships.Reduce(before, head), encoder.Memberships.Reduce(after, rest));

    private bool Unfold(Definition definition)
    {
        if (isUnfolded)
        {
            return false;
        }

        var (before, after) = (Definitions.NewWord(), Definitions.NewWord());
        definition.Demand(Circuit.Or(!holds, Circuit.And(Definitions.Equal(word, before + after), AreParts(before, after))));
        return isUnfolded = true;
    }

    private void Exclude(Definition definition, LinearSum position)
    {
        var (before, after) = Definitions.Cuts.At(word, position);
        definition.Demand(Circuit.Or(holds, !AreParts(before, after)));
    }

    private int? PlaceOfSplit(Word value, Language first, Language second)
    {
        var budget = Definitions.Budget;
        var (letters, automaton) = (value.WrittenOut(budget), first.Compile(budget));
        for (int at = 0, state = 0; state != automaton.Dead; state = automaton.Step(state, letters[at++]))
        {
            if (automaton.Accepts(state) && (at > 0 || !isRepetition)
                && ConstantFolding.IsMember(value.Slice(at, letters.Length - at), second, budget))
            {
                return at;
            }

            if (at == letters.Length)
            {
                break;
            }
        }

        return null;
    }
}
