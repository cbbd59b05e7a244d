using WordEq.Arithmetic;
using WordEq.Limits;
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
    private readonly Dictionary<Occurrence, (Occurrence Occurrence, Definition? Definition)> first = [];
    private readonly HashSet<Key> linked = [];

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
                definition.Demand(Circuit.AtLeastZero(start - definitions.Words[any.Before].Length!));
            }

            first[any] = known = (any with { Literal = Circuit.And(any.Literal, definition.Literal) }, definition);
        }

        return known.Occurrence;
    }

    /// <summary>Learns of the occurrences that the equations of the latest proposal show, at its lengths, and that it overlooks.</summary>
    /// <returns>Whether there were any.</returns>
    public bool LinkAlong(Proposal proposal)
    {
        definitions.Budget.Spend(some.Count);
        var asked = some.Where(each => proposal.Has(!each.Value.Literal)
            || (first.TryGetValue(each.Value, out var known) && proposal.Has(known.Definition!.Literal))).ToList();
        var (embeddings, isNew) = (new Embeddings(definitions, proposal.WordAtoms, asked.Select(each => each.Key.Whole)), false);
        foreach (var ((whole, part), any) in asked)
        {
            var pairs = embeddings.Of(whole).Join(embeddings.Of(part), each => each.Around, each => each.Around, ValueTuple.Create);
            isNew |= pairs.Any(pair => Link(proposal, any, whole.Length! - part.Length!, pair.Item1, pair.Item2));
        }

        return isNew;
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
    private Polynomial? VisibleStart(Term whole, Term part) =>
        Embeddings.Offsets(definitions.Words[whole], definitions.Words[part], definitions.Budget).FirstOrDefault();

    /// <summary>If the part lies inside the stretch that the whole has in some word, it occurs, and the first is no later.</summary>
    private bool Link(Proposal proposal, Occurrence any, Polynomial room, Embedding whole, Embedding part)
    {
        var (start, values) = (part.Offset - whole.Offset, Circuit.Comparisons);
        var (definition, lead) = (first.GetValueOrDefault(any).Definition, start - definitions.Words[any.Before].Length!);
        bool isMissed = proposal.Has(!any.Literal) || (definition is not null && values.ValueOf(lead).Sign < 0);
        if (!isMissed || values.ValueOf(start).Sign < 0 || values.ValueOf(room - start).Sign < 0)
        {
            return false;
        }

        Literal[] premises = [Circuit.AtLeastZero(start), Circuit.AtLeastZero(room - start), .. whole.Equations, .. part.Equations];
        Literal[] unless = [.. premises.Where(each => each != Literal.True).Distinct().Select(each => !each)];
        if (!linked.Add(new([any, definition is null, start, .. unless.Cast<object>()])))
        {
            return false;
        }

        Circuit.Justification.AddLemma([any.Literal, .. unless]);
        definition?.Demand(Circuit.Or([Circuit.AtLeastZero(lead), .. unless]));
        return true;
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
