using static WordEq.Relation;
using static WordEq.Smt.Definitions;

namespace WordEq.Smt;

/// <summary><c>str.indexof</c>: the first occurrence after a cut, or else -1.</summary>
internal static class IndexOf
{
    public static LinearSum Reduce(Definitions definitions, Term whole, Term part, LinearSum start)
    {
        var (circuit, rest) = (definitions.Circuit, definitions.Cuts.At(whole, start).After);
        var (any, first) = (definitions.Occurrences.Any(rest, part), definitions.Occurrences.First(rest, part));
        var isInRange = circuit.And(definitions.Is(start, AtLeast, 0), definitions.Is(start, AtMost, Length(whole)));
        var result = definitions.NewNatural() - 1;
        definitions.Define([result]).Demand(circuit.If(
            circuit.And(isInRange, any.Literal),
            circuit.And(first.Literal, definitions.Is(result, Equal, start + Length(first.Before))),
            definitions.Is(result, Equal, -1)));
        return result;
    }
}
