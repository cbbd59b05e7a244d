using WordEq.Arithmetic;
using static WordEq.Relation;
using static WordEq.Smt.Definitions;

namespace WordEq.Smt;

/// <summary>
/// The cut points of words. A word is cut at a position once, and all functions that need that cut share it. A position outside the
/// word is moved to its nearer end, so the equation always holds, and only lengths are split into cases.
/// </summary>
internal sealed class Cuts(Definitions definitions)
{
    private readonly Dictionary<(FlatWord Word, Polynomial Position), (Term Before, Term After)> known = [];

    public (Term Before, Term After) At(Term word, LinearSum position)
    {
        var key = (definitions.Words[word], definitions.Lower(position));
        return known.TryGetValue(key, out var cut) ? cut : known[key] = Make(word, position);
    }

    private (Term Before, Term After) Make(Term word, LinearSum position)
    {
        var length = Length(word);
        if (definitions.IsNatural(0 - position))
        {
            return (Term.Empty, word);
        }

        if (definitions.IsNatural(position - length))
        {
            return (word, Term.Empty);
        }

        var (before, after) = (definitions.NewWord(), definitions.NewWord());
        var definition = definitions.Define([before, after]);
        definition.Application = new(typeof(Cuts), [word, position], [before, after]);
        definition.Demand(definitions.Equal(word, before + after));
        var (isPastStart, isBeforeEnd) = (definitions.Is(position, Greater, 0), definitions.Is(position, Less, length));
        var (hasBefore, hasAfter) = (definitions.Is(Length(before), Greater, 0), definitions.Is(Length(after), Greater, 0));
        var (isNegative, isBeyond) = (definitions.Is(position, Less, 0), definitions.Is(position, Greater, length));
        definition.Demand(definitions.OneOf(
            [!isNegative, !isBeyond, definitions.Is(Length(before), Equal, position)], [isBeyond, !hasAfter], [isNegative, !hasBefore]));

        // These follow. As clauses they let a letter that is asked for make the word long enough, with no conflict.
        var (sat, hasLetters) = (definitions.Circuit.Sat, definitions.Is(length, Greater, 0));
        sat.Add(!hasBefore, isPastStart);
        sat.Add(!hasAfter, isBeforeEnd);
        sat.Add(!hasBefore, hasLetters);
        sat.Add(!hasAfter, hasLetters);
        return (before, after);
    }
}
