using System.Numerics;
using WordEq.Arithmetic;

namespace WordEq.Smt;

/// <summary>An atom, and the true literals that stand for it.</summary>
/// <param name="Literals">One, or the two bounds of an equality. None if the atom holds in any case.</param>
/// <param name="Atom">The atom; null if a refiner upholds the literal.</param>
/// <param name="IsForced">Whether the clauses and the assumptions left no choice.</param>
internal sealed record Choice(Literal[] Literals, Constraint? Atom, bool IsForced);

/// <summary>The relevant part of an assignment. If its atoms hold and its refiners agree, the formula is true.</summary>
internal sealed class Proposal
{
    private readonly Circuit circuit;
    private readonly Literal[] relevant;
    private readonly NumberSet forced = new();
    private readonly int[] unknowns;

    public Proposal(Circuit circuit)
    {
        this.circuit = circuit;
        (relevant, unknowns) = ([.. circuit.Justification.Relevant], [.. circuit.Justification.Unknowns]);
        Definitions = [.. circuit.Justification.Definitions];
        foreach (var literal in relevant)
        {
            if (circuit.MeaningOf(literal)?.Atom is { } atom)
            {
                WordAtoms.Add(atom);
            }

            if (circuit.Sat.IsForced(literal))
            {
                forced.Add(literal.Index);
            }
        }
    }

    public List<WordAtom> WordAtoms { get; } = [];

    public Definition[] Definitions { get; }

    /// <summary>The relevant literals that were not forced.</summary>
    public Literal[] Decided => Array.FindAll(relevant, literal => !IsForced(literal));

    private HashSet<Literal> Truths => field ??= [.. relevant];

    public bool Has(Literal literal) => Truths.Contains(literal);

    /// <summary>The same as atoms of a problem. Of the bounds on one sum only the tightest are kept.</summary>
    public List<Choice> Choices()
    {
        var bounds = relevant.Select(literal => (Literal: literal, Bound: circuit.Comparisons.Of(literal)!))
            .Where(each => each.Bound is not null)
            .GroupBy(each => each.Bound.Unknown)
            .ToList();
        var mentions = WordAtoms.SelectMany(atom => atom.Unknowns).Concat(bounds.SelectMany(each => each.First().Bound.Sum.Unknowns))
            .Concat(Definitions.SelectMany(each => each.Unknowns))
            .CountBy(unknown => unknown)
            .ToDictionary();
        return
        [
            .. WordAtoms.Select(atom => Choose(Shortest(atom), atom.Literal)),
            .. bounds.SelectMany(Tightest),
            .. circuit.Unknowns.NaturalIntegers(unknowns).Select(each => Choose(Compare(Polynomial.Unknown(each), Relation.AtLeast, 0))),
        ];

        Constraint? Shortest(WordAtom atom) =>
            atom.Shorthand is var (shorthand, own) && own.All(each => mentions[each] == 1) ? shorthand : atom.Constraint;
    }

    private bool IsForced(Literal literal) => forced.Contains(literal.Index);

    private Choice Choose(Constraint? atom, params Literal[] literals) => new(literals, atom, Array.TrueForAll(literals, IsForced));

    private LinearConstraint Compare(Polynomial sum, Relation relation, Integer number) =>
        new(circuit.Unknowns.Raise(sum), relation, LinearSum.Of((BigInteger)number));

    private IEnumerable<Choice> Tightest(IEnumerable<(Literal Literal, Comparison Bound)> onOneSum)
    {
        var upper = onOneSum.Where(each => each.Literal == each.Bound.Literal).Select(each => each.Bound).MinBy(each => each.Most);
        var lower = onOneSum.Where(each => each.Literal != each.Bound.Literal).Select(each => each.Bound).MaxBy(each => each.Most);
        if (upper is not null && lower?.Most + 1 == upper.Most)
        {
            yield return Choose(Compare(upper.Sum, Relation.Equal, upper.Most), upper.Literal, !lower!.Literal);
            yield break;
        }

        if (upper is not null)
        {
            bool isZero = upper.Most.IsZero && circuit.Unknowns.IsNatural(upper.Sum);
            yield return Choose(Compare(upper.Sum, isZero ? Relation.Equal : Relation.AtMost, upper.Most), upper.Literal);
        }

        if (lower is not null)
        {
            yield return Choose(Compare(lower.Sum, Relation.Greater, lower.Most), !lower.Literal);
        }
    }
}
