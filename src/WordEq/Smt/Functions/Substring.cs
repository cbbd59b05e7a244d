using static WordEq.Smt.Definitions;

namespace WordEq.Smt;

/// <summary><c>str.substr</c>: one cut at the start, and one after the length. A negative start gives the empty word.</summary>
internal static class Substring
{
    public static Term Reduce(Definitions definitions, Term whole, LinearSum start, LinearSum length)
    {
        var rest = definitions.Cuts.At(whole, start).After;
        var isInRange = definitions.Is(start, Relation.AtLeast, 0);
        bool reachesTheEnd = definitions.IsNatural(start + length - Length(whole));
        var part = reachesTheEnd ? rest : definitions.Cuts.At(rest, length).Before;
        return (Term)Conditional.Reduce(definitions, isInRange, part, Term.Empty);
    }
}
