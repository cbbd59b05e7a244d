using static WordEq.Relation;
using static WordEq.Smt.Definitions;

namespace WordEq.Smt;

/// <summary><c>str.prefixof</c> and <c>str.suffixof</c>. They fail if the part is too long, or differs from that end.</summary>
internal static class Affix
{
    public static Literal Reduce(Definitions definitions, Term part, Term whole, bool isPrefix)
    {
        var circuit = definitions.Circuit;
        var (end, rest) = (definitions.NewWord(), definitions.NewWord());
        if (Contains.ShortConstant(part) is { } word)
        {
            var withAffix = Language.Concat(isPrefix ? [word, Language.All] : [Language.All, word]);
            return circuit.Atom(HasAtEnd(part), new Membership(whole, withAffix.Complement()));
        }

        var literal = circuit.Holds(HasAtEnd(part));
        var isLonger = circuit.Holds(Is(Length(part), Greater, Length(whole)));
        var differs = circuit.Holds(HasAtEnd(end), Is(Length(end), Equal, Length(part)), new Disequality(end, part));
        circuit.Imply(!literal, circuit.Or(isLonger, differs));
        return literal;

        Equation HasAtEnd(Term affix) => new(whole, isPrefix ? affix + rest : rest + affix);
    }
}
