using WordEq.Limits;
using static WordEq.Relation;

namespace WordEq.Smt;

/// <summary>One length is a positive multiple of another. That is linear once the divisor or the quotient is a number.</summary>
internal sealed class Multiples(Definitions definitions, Literal holds, LinearSum length, LinearSum divisor) : IRefiner
{
    public string Name => "str.to_re";

    public static Literal Reduce(Definitions definitions, LinearSum length, LinearSum divisor)
    {
        var circuit = definitions.Circuit;
        var (literal, definition) = (circuit.NewLiteral(), definitions.Define([], length, divisor));
        definition.Refiner = new Multiples(definitions, literal, length, divisor);
        circuit.Imply(literal, definition.Literal, definitions.Is(divisor, Greater, 0), definitions.Is(length, AtLeast, divisor));
        circuit.Imply(!literal, definition.Literal);
        return literal;
    }

    public Refinement Check(Candidate candidate, Definition definition)
    {
        var (circuit, whole, part) = (definitions.Circuit, candidate.ValueOf(length), candidate.ValueOf(divisor));
        if (candidate.Proposal!.Has(holds) == (part > 0 && whole > 0 && whole.Rem(part).IsZero))
        {
            return Refinement.Holds;
        }

        var (copies, quotient) = (whole.Over(part), IntegerFunctions.Quotient(definitions, length, part));
        Demand(definitions.Is(length, Equal, part * quotient), definitions.Is(divisor, Equal, LinearSum.Of(part)));
        Demand(
            definitions.Is(length, Equal, copies * divisor),
            circuit.And(definitions.Is(length, AtLeast, copies * divisor), definitions.Is(length, Less, (copies + 1) * divisor)));
        return Refinement.Refined;

        void Demand(Literal isMultiple, Literal condition) =>
            definition.Demand(circuit.Or(!condition, definitions.Is(length, Equal, 0), circuit.Same(holds, isMultiple)));
    }
}
