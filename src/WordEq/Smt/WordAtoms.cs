using WordEq.Arithmetic;
using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Smt;

/// <summary>Gives each atom about basic words one literal, with clauses for what it implies about their lengths.</summary>
internal sealed class WordAtoms(Circuit circuit, FlatWords words, Budget budget)
{
    private readonly Dictionary<(FlatWord, FlatWord), Literal> equations = [];
    private readonly Dictionary<(FlatWord, Language), Literal> memberships = [];
    private readonly LengthBounds bounds = new(budget);

    public Literal Of(Constraint atom) => atom switch
    {
        Equation equation => Equal(equation.Left, equation.Right),
        Disequality disequality => !Equal(disequality.Left, disequality.Right),
        Membership membership => In(membership.Term, membership.Language),
        LinearConstraint linear =>
            circuit.Compare(circuit.Unknowns.Lower(linear.Left), linear.Relation, circuit.Unknowns.Lower(linear.Right)),
        _ => Avoids(atom.Words[0], atom.Words[1]),
    };

    public Literal Equal(Term one, Term other)
    {
        var (left, right) = (words[one], words[other]);
        if (left == right || (left.Letters is not null && right.Letters is not null))
        {
            return left == right ? Literal.True : Literal.False;
        }

        var total = left.Length is null || right.Length is null ? null : left.Length + right.Length;
        if (total is not null && (left.Pieces is [] || right.Pieces is []))
        {
            return circuit.AtLeastZero(-total);
        }

        if (equations.TryGetValue((left, right), out var literal) || equations.TryGetValue((right, left), out literal))
        {
            return literal;
        }

        equations[(left, right)] = literal = circuit.NewLiteral();
        circuit.Attach(literal, new WordAtom(literal, AtomKind.Equation, left, right));
        circuit.Attach(!literal, new WordAtom(!literal, AtomKind.Disequality, left, right));
        if (total is not null)
        {
            Entails(literal, left.Length! - right.Length!);
            Entails(literal, right.Length! - left.Length!);
            Entails(!literal, total - 1);
        }

        return literal;
    }

    public Literal In(Term term, Language language)
    {
        if (language.Operator == Operator.Complement)
        {
            return !In(term, language.Complement());
        }

        var word = words[term];
        if (!memberships.TryGetValue((word, language), out var literal))
        {
            memberships[(word, language)] = literal = circuit.NewLiteral();
            Restrict(literal, word, language);
            Restrict(!literal, word, language.Complement());
        }

        return literal;
    }

    /// <summary>A literal that must not be used negated.</summary>
    public Literal Avoids(Term whole, Term part)
    {
        var literal = circuit.NewLiteral();
        Avoid(literal, whole, part);
        return literal;
    }

    /// <summary>Gives a literal the meaning that the part is no factor of the whole.</summary>
    public void Avoid(Literal literal, Term whole, Term part)
    {
        circuit.Attach(literal, new WordAtom(literal, AtomKind.Avoidance, words[whole], words[part]));
        if (words[part].Length is { } length)
        {
            Entails(literal, length - 1);
        }
    }

    private void Restrict(Literal literal, FlatWord word, Language language)
    {
        circuit.Attach(literal, new WordAtom(literal, AtomKind.Membership, word) { Language = language });
        if (word.Length is { } length && bounds.Of(language) is var (least, most))
        {
            Entails(literal, length - least);
            Entails(literal, most is { } greatest ? -length + greatest : Polynomial.Zero);
        }
    }

    /// <summary>The atom says that the value is natural. That is for the simplex alone, since the atom says it to the search.</summary>
    private void Entails(Literal literal, Polynomial natural) => circuit.Sat.Add(!literal, circuit.AtLeastZero(natural));
}
