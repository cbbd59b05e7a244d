using WordEq.Limits;

namespace WordEq.Smt;

/// <summary><c>str.contains</c>: a regular constraint for a short constant part, and otherwise an equation.</summary>
internal static class Contains
{
    public static Literal Reduce(Definitions definitions, Term whole, Term part)
    {
        Constraint occurs = ShortConstant(part) is { } word
            ? new Membership(whole, Language.Concat(Language.All, word, Language.All))
            : new Equation(whole, Term.Concat(definitions.NewWord(), part, definitions.NewWord()));
        return definitions.Circuit.Atom(occurs, new Avoidance(whole, part));
    }

    public static Language? ShortConstant(Term term) =>
        term is ConstantTerm { Letters.Length: <= Tuning.MaxInAutomaton } ? Language.Of(term) : null;
}
