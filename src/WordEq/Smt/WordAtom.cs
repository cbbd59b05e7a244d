using WordEq.Arithmetic;
using WordEq.Limits;

namespace WordEq.Smt;

internal enum AtomKind
{
    Equation,
    Disequality,
    Membership,

    /// <summary>The second word is no factor of the first.</summary>
    Avoidance,

    /// <summary>No two of the words are equal.</summary>
    AllDifferent,

    /// <summary>The word is one letter, whose code point is an integer.</summary>
    Code,
}

/// <summary>What a true literal says about the letters of some words.</summary>
internal sealed class WordAtom(Literal literal, AtomKind kind, params FlatWord[] words)
{
    public Literal Literal => literal;

    public AtomKind Kind => kind;

    public FlatWord[] Words => words;

    public Language? Language { get; init; }

    public Polynomial? Code { get; init; }

    /// <summary>A regular constraint that says the same, as long as nothing else speaks of these unknowns.</summary>
    public (Membership Atom, int[] Unknowns)? Shorthand { get; set; }

    public int[] Unknowns => field ??= (words, Code) switch
    {
        ([var only], null) => only.Unknowns,
        ([var one, var other], null) when one.Unknowns.Length <= Tuning.FewOperands =>
            [.. one.Unknowns, .. Array.FindAll(other.Unknowns, each => !one.Unknowns.Contains(each))],
        _ => [.. words.SelectMany(word => word.Unknowns).Concat(Code?.Unknowns ?? []).Distinct()],
    };

    /// <summary>The same as an atom of a problem. Null for the kinds that a refiner upholds in its place.</summary>
    public Constraint? Constraint => field ??= kind switch
    {
        AtomKind.Equation => new Equation(words[0].Term, words[1].Term),
        AtomKind.Disequality => new Disequality(words[0].Term, words[1].Term),
        AtomKind.Membership => new Membership(words[0].Term, Language!),
        AtomKind.Avoidance => new Avoidance(words[0].Term, words[1].Term),
        _ => null,
    };
}
