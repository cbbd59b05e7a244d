using WordEq.Limits;
using WordEq.Words;
using static WordEq.Relation;
using static WordEq.Smt.Definitions;

namespace WordEq.Smt;

/// <summary>
/// Whether a part occurs in a word, and what stands around it there. <c>str.contains</c>, <c>str.indexof</c> and <c>str.replace</c>
/// share that for equal arguments.
/// </summary>
internal sealed class Occurrences(Definitions definitions)
{
    private readonly Dictionary<(FlatWord Whole, FlatWord Part), Occurrence> some = [];
    private readonly Dictionary<Occurrence, Occurrence> first = [];

    private Circuit Circuit => definitions.Circuit;

    /// <summary><c>str.contains</c>. If its literal is true, the whole is Before, the part, and After.</summary>
    public Occurrence Any(Term whole, Term part)
    {
        var key = (definitions.Words[whole], definitions.Words[part]);
        return some.TryGetValue(key, out var known) ? known : some[key] = NewOccurrence(whole, part);
    }

    /// <summary>The same, with a literal that also says that this is the first occurrence. Its negation means nothing.</summary>
    public Occurrence First(Term whole, Term part)
    {
        var any = Any(whole, part);
        if (!first.TryGetValue(any, out var known))
        {
            var definition = definitions.Define([]);
            definition.Application = new(typeof(Occurrences), [whole, part], [any.Before, any.After]);
            var areEmpty = definitions.Is(Length(any.Before + any.After), Equal, 0);
            definition.Demand(Circuit.If(any.Literal, IsFirst(any.Before, part), areEmpty));
            if (VisibleStart(whole, part) is { } start)
            {
                definition.Demand(definitions.Is(Length(any.Before), AtMost, start));
            }

            first[any] = known = any with { Literal = Circuit.And(any.Literal, definition.Literal) };
        }

        return known;
    }

    private Occurrence NewOccurrence(Term whole, Term part)
    {
        var (before, after, literal) = (definitions.NewWord(), definitions.NewWord(), Circuit.NewLiteral());
        var equation = definitions.Equal(whole, Term.Concat(before, part, after));
        Circuit.Imply(literal, equation);
        definitions.Atoms.Avoid(!literal, whole, part);
        if (VisibleStart(whole, part) is not null)
        {
            Circuit.Sat.Add(literal);
        }

        if (definitions.Words[part].Letters is { Length: <= Tuning.MaxInAutomaton } letters
            && Circuit.MeaningOf(equation)?.Atom is { } atom)
        {
            var withPart = Language.Concat(Language.All, Language.Constant(letters.AsSpan()), Language.All);
            atom.Shorthand = (new(whole, withPart), definitions.Words[before + after].Unknowns);
        }

        return new(literal, before, after);
    }

    /// <summary>The position of the first occurrence that the pieces show, whatever their values are.</summary>
    private LinearSum? VisibleStart(Term whole, Term part)
    {
        if (definitions.Words[whole].Pieces is not { } around || definitions.Words[part].Pieces is not { } inner)
        {
            return null;
        }

        int[] symbols = Symbols(around);
        definitions.Budget.Spend(symbols.Length);
        int at = FactorSearch.IndexOf(symbols, Symbols(inner));
        var variables = symbols.Take(at).Where(symbol => symbol < 0).Select(symbol => new Piece(~symbol, [])).ToArray();
        return at < 0 ? null : Length(definitions.TermOf(variables)) + (at - variables.Length);

        static int[] Symbols(Piece[] pieces) => [.. pieces.SelectMany(piece => piece.IsVariable ? [~piece.Unknown] : piece.Letters)];
    }

    /// <summary>No occurrence of the part ends before this one does.</summary>
    private Literal IsFirst(Term before, Term part)
    {
        if (definitions.Words[part].Letters is [.. var allButLast, _])
        {
            return definitions.Atoms.Avoids(before + Term.Constant(allButLast.AsSpan()), part);
        }

        var (most, _) = definitions.Cuts.At(part, Length(part) - 1);
        var (isEmpty, isAtStart) = (definitions.Is(Length(part), Equal, 0), definitions.Is(Length(before), Equal, 0));
        return Circuit.If(isEmpty, isAtStart, definitions.Atoms.Avoids(before + most, part));
    }
}

internal sealed record Occurrence(Literal Literal, Term Before, Term After);
