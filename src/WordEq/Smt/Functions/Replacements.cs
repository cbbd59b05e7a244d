using WordEq.Problems;

namespace WordEq.Smt;

/// <summary><c>str.replace_re</c>, <c>str.replace_all</c> and <c>str.replace_re_all</c>. Applications share their matches.</summary>
internal sealed class Replacements(Encoder encoder)
{
    private readonly Dictionary<Language, (Language NonEmpty, Language Somewhere)> patterns = [];
    private readonly Dictionary<(FlatWord, Language), FirstMatch> matches = [];
    private readonly Dictionary<Key, Term> results = [];

    public Encoder Encoder => encoder;

    private Definitions Definitions => encoder.Definitions;

    public Term FirstMatch(Term whole, Language pattern, Term other)
    {
        if (pattern.Operator == Operator.ToLanguage)
        {
            return Replace.Reduce(Definitions, whole, encoder.WordFor(pattern.Arguments[0]), other);
        }

        var matchesAtOnce = !pattern.IsBasic ? encoder.Memberships.Reduce(Term.Empty, pattern)
            : new LengthBounds(Definitions.Budget).Of(pattern).Least.IsZero ? Literal.True : Literal.False;
        if (matchesAtOnce == Literal.True)
        {
            return other + whole;
        }

        var (circuit, result, match) = (Definitions.Circuit, Definitions.NewWord(), MatchIn(whole, pattern));
        var definition = Definitions.Define([result]);
        definition.Application = new((Operator.ReplaceMatch, pattern), [whole, other], [result]);
        var isReplaced = Definitions.Equal(result, Term.Concat(match.Before, other, match.After));
        var isReplacedLater = circuit.If(HasMatch(whole, pattern), isReplaced, Definitions.Equal(result, whole));
        definition.Demand(circuit.If(matchesAtOnce, Definitions.Equal(result, other + whole), isReplacedLater));
        return result;
    }

    /// <summary>A single letter is replaced in each piece by itself.</summary>
    public Term All(Term whole, Term part, Term other)
    {
        if (Definitions.Words[part].Letters is not [int letter] || Definitions.Words[whole].Pieces is not { } pieces)
        {
            return Shared(whole, part, other);
        }

        return Term.Concat(pieces.SelectMany(piece => piece.IsVariable
            ? [Shared(Definitions.TermOf(piece), part, other)]
            : piece.Letters.Select(each => each == letter ? other : Term.Constant(each))));
    }

    public Term AllMatches(Term whole, Language pattern, Term other) =>
        pattern.Operator == Operator.ToLanguage ? All(whole, encoder.WordFor(pattern.Arguments[0]), other) : Shared(whole, pattern, other);

    /// <summary>Only a match that is not empty counts.</summary>
    public Literal HasMatch(Term whole, Language pattern) => encoder.Memberships.Reduce(whole, Variants(pattern).Somewhere);

    public FirstMatch MatchIn(Term whole, Language pattern)
    {
        var key = (Definitions.Words[whole], pattern);
        return matches.GetValueOrDefault(key) ?? (matches[key] = new(encoder, whole, Variants(pattern).NonEmpty, HasMatch(whole, pattern)));
    }

    private Term Shared(Term whole, FormulaNode pattern, Term other)
    {
        var key = new Key([Definitions.KeyOf(whole), Definitions.KeyOf(pattern), Definitions.KeyOf(other)]);
        return results.GetValueOrDefault(key) ?? (results[key] = new ReplaceAll(this, whole, pattern, other, isRest: false).Result);
    }

    private (Language NonEmpty, Language Somewhere) Variants(Language pattern)
    {
        if (!patterns.TryGetValue(pattern, out var known))
        {
            var nonEmpty = Language.Intersect(pattern, Language.AnyLetter.Repeat(1));
            patterns[pattern] = known = (nonEmpty, Language.Concat(Language.All, nonEmpty, Language.All));
        }

        return known;
    }
}
