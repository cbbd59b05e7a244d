using WordEq.Automata;
using WordEq.Limits;
using WordEq.Problems;
using WordEq.Words;
using static WordEq.Relation;
using static WordEq.Smt.Definitions;

namespace WordEq.Smt;

/// <summary>
/// One application of <c>str.replace_all</c> or <c>str.replace_re_all</c>. At first only lengths are stated, by the number of matches.
/// A wrong candidate brings a lemma about regular languages, or else the first match is split off, and the rest is another application.
/// </summary>
internal sealed class ReplaceAll : IRefiner
{
    private readonly Replacements replacements;
    private readonly Term whole;
    private readonly FormulaNode pattern;
    private readonly Term other;
    private readonly Inputs inputs;
    private readonly Literal hasMatch;
    private readonly LinearSum count;

    // The lengths of all matches together, and of all that takes their place.
    private readonly LinearSum removed;
    private readonly LinearSum added;

    // Null for the rest of another application, whose lemmas cover it.
    private readonly Images? images;
    private readonly Dictionary<Key, Transducer?> functions = [];
    private bool isUnfolded;
    private int rounds;

    /// <param name="replacements">Has the matches.</param>
    /// <param name="whole">The word.</param>
    /// <param name="pattern">A basic word, or a language.</param>
    /// <param name="other">The replacement.</param>
    /// <param name="isRest">Whether it comes from unfolding another.</param>
    public ReplaceAll(Replacements replacements, Term whole, FormulaNode pattern, Term other, bool isRest)
    {
        (this.replacements, this.whole, this.pattern, this.other) = (replacements, whole, pattern, other);
        (Result, count) = (Definitions.NewWord(), Definitions.NewNatural());
        inputs = new(replacements.Encoder, pattern as Language ?? Language.Of((Term)pattern));
        images = isRest ? null : new(Definitions, whole, other, Result);
        var definition = Definitions.Define([Result, count], [whole, other, .. inputs.StandIns]);
        definition.Refiner = this;
        definition.Application = pattern is Term
            ? new(Operator.ReplaceAll, [whole, pattern, other], [Result])
            : new((Operator.ReplaceAllMatches, pattern), [whole, other], [Result]);
        hasMatch = pattern is Term part
            ? Circuit.And(Definitions.Is(Length(part), Greater, 0), Definitions.Occurrences.Any(whole, part).Literal)
            : replacements.HasMatch(whole, (Language)pattern);
        (removed, added) = (pattern is Term word ? Times(Length(word), definition) : Matched(definition), Times(Length(other), definition));
        definition.Demand(Definitions.OneOf(
            [!hasMatch, Definitions.Is(count, Equal, 0), Definitions.Equal(Result, whole)],
            [hasMatch, Definitions.Is(count, Greater, 0), LengthsFit()]));
    }

    public Term Result { get; }

    public string Name => pattern is Term ? "str.replace_all" : "str.replace_re_all";

    private Definitions Definitions => replacements.Encoder.Definitions;

    private Circuit Circuit => Definitions.Circuit;

    public Refinement Check(Candidate candidate, Definition definition)
    {
        var (budget, language, replacement) = (Definitions.Budget, (Language)inputs.At(candidate), candidate.ConstantFor(other));
        var applied = NodeFactory.Apply(Operator.ReplaceAllMatches, [candidate.ConstantFor(whole), language, replacement]);
        if (ConstantFolding.ValueOf(applied, budget) is not Term folded)
        {
            return Refinement.GaveUp;
        }

        var value = Model.Empty.Spell(folded);
        if (value.Equals(candidate.ValueOf(Result), budget))
        {
            return Refinement.Holds;
        }

        var function = images is null ? null : FunctionAt(candidate, language);
        bool isRefined = function is not null && images!.Refine(candidate, definition, function, value, inputs.Elsewhere(candidate));
        if (isRefined && ++rounds <= Tuning.RoundsBeforeUnfolding)
        {
            return Refinement.Refined;
        }

        images?.Wish(candidate, definition, function, value);
        if (!isUnfolded && pattern is Term part && Definitions.Words[part].Letters is [_])
        {
            images?.Distribute(candidate, definition, word => replacements.All(word, part, other));
        }

        // Once it is unfolded, the fault lies with the first match or with the rest.
        return Unfold(definition) || isRefined ? Refinement.Refined : Refinement.GaveUp;
    }

    private Transducer? FunctionAt(Candidate candidate, Language language)
    {
        var (budget, replacement) = (Definitions.Budget, candidate.ValueOf(other));
        if (Definitions.Expressions.Try(() => language.Compile(budget)) is not { } automaton)
        {
            return null;
        }

        var key = new Key([replacement, automaton]);
        return functions.TryGetValue(key, out var known) ? known : functions[key] =
            Definitions.Expressions.Try(() => Transducer.Replacing(automaton, replacement.WrittenOut(budget), budget));
    }

    /// <summary>The count times a length. If that is no constant, only bounds are stated.</summary>
    private LinearSum Times(LinearSum length, Definition definition)
    {
        if (length.IsConstant)
        {
            return length.Constant * count;
        }

        var product = Definitions.NewNatural();
        var isZero = Circuit.Or(Definitions.Is(count, Equal, 0), Definitions.Is(length, Equal, 0));
        definition.Demand(Circuit.If(isZero, Definitions.Is(product, Equal, 0), Definitions.Is(product, AtLeast, length + count - 1)));
        return product;
    }

    private LinearSum Matched(Definition definition)
    {
        var (least, most) = pattern.IsBasic ? new LengthBounds(Definitions.Budget).Of((Language)pattern) : (1, null);
        var total = Definitions.NewNatural();
        definition.Demand(Definitions.Is(total, AtLeast, (least.IsZero ? 1 : least) * count));
        definition.Demand(most is { } longest ? Definitions.Is(total, AtMost, longest * count) : Literal.True);
        return total;
    }

    private Literal LengthsFit()
    {
        var growth = added - removed;
        var fit = Circuit.And(
            Definitions.Is(Length(Result), Equal, Length(whole) + growth), Definitions.Is(removed, AtMost, Length(whole)));
        if (pattern is not Term part)
        {
            return fit;
        }

        var (step, isSame) = (Length(other) - Length(part), Definitions.Equal(part, other));
        return Circuit.And(
            fit,
            Circuit.Or(Definitions.Is(step, Less, 0), Definitions.Is(growth, AtLeast, step)),
            Circuit.Or(Definitions.Is(step, Greater, 0), Definitions.Is(growth, AtMost, step)),
            Circuit.Or(Definitions.Is(step, NotEqual, 0), Circuit.Same(isSame, Definitions.Equal(Result, whole))));
    }

    private bool Unfold(Definition definition)
    {
        if (isUnfolded)
        {
            return false;
        }

        var (first, match) = FirstOccurrence();
        var rest = new ReplaceAll(replacements, first.After, pattern, other, isRest: true);
        definition.Demand(Circuit.Or(!hasMatch, Circuit.And(
            first.Literal,
            Definitions.Equal(Result, Term.Concat(first.Before, other, rest.Result)),
            Definitions.Is(count, Equal, rest.count + 1),
            Definitions.Is(removed, Equal, rest.removed + Length(match)),
            Definitions.Is(added, Equal, rest.added + Length(other)))));
        return isUnfolded = true;
    }

    private (Occurrence First, Term Match) FirstOccurrence()
    {
        if (pattern is Term part)
        {
            return (Definitions.Occurrences.First(whole, part), part);
        }

        var match = replacements.MatchIn(whole, (Language)pattern);
        return (new(Literal.True, match.Before, match.After), match.Match);
    }
}
