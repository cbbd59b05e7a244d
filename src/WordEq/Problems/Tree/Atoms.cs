namespace WordEq;

/// <summary>Both sides spell the same word.</summary>
/// <param name="left">The left side.</param>
/// <param name="right">The right side.</param>
public sealed class Equation(Term left, Term right) : Constraint(Operator.Equal, [left, right], isAtom: true)
{
    /// <summary>The left side.</summary>
    public Term Left => (Term)Arguments[0];

    /// <summary>The right side.</summary>
    public Term Right => (Term)Arguments[1];

    internal override Term[] Words => [Left, Right];

    internal override Constraint Negation() => new Disequality(Left, Right);

    internal override Constraint WithWords(Term[] words) => new Equation(words[0], words[1]);
}

/// <summary>The sides spell different words.</summary>
/// <param name="left">The left side.</param>
/// <param name="right">The right side.</param>
public sealed class Disequality(Term left, Term right) : Constraint(Operator.Distinct, [left, right], isAtom: true)
{
    /// <summary>The left side.</summary>
    public Term Left => (Term)Arguments[0];

    /// <summary>The right side.</summary>
    public Term Right => (Term)Arguments[1];

    internal override Term[] Words => [Left, Right];

    internal override Constraint Negation() => new Equation(Left, Right);

    internal override Constraint WithWords(Term[] words) => new Disequality(words[0], words[1]);
}

/// <summary>A term spells a word of a regular language.</summary>
/// <param name="term">The term.</param>
/// <param name="language">The language.</param>
public sealed class Membership(Term term, Language language) : Constraint(Operator.In, [term, language], isAtom: true)
{
    /// <summary>The term.</summary>
    public Term Term => (Term)Arguments[0];

    /// <summary>The language.</summary>
    public Language Language => (Language)Arguments[1];

    internal override Term[] Words => [Term];

    internal override Constraint Negation() => new Membership(Term, Language.Complement());

    internal override Constraint WithWords(Term[] words) => new Membership(words[0], Language);
}

/// <summary>The part is no factor of the whole. Only reductions make this atom, and from basic terms.</summary>
internal sealed class Avoidance : Constraint
{
    public Avoidance(Term whole, Term part)
        : base(Operator.Not, [new Formula(Operator.Contains, [whole, part])]) => IsBasic = true;

    internal override Term[] Words => [.. Arguments[0].Arguments.Cast<Term>()];

    internal override Constraint WithWords(Term[] words) => new Avoidance(words[0], words[1]);
}

/// <summary>An integer variable says how often a basic word has a letter. Only reductions make this atom, and never negate it.</summary>
internal sealed class NamedCount : Constraint
{
    public NamedCount(Term word, ConstantTerm letter, LinearSum variable)
        : base(Operator.Equal, [new IntegerFunction(Operator.Count, [word, letter]), variable]) => IsBasic = true;

    public Term Word => Words[0];

    public int Letter => ((ConstantTerm)Words[1]).Letters[0];

    public string Name => ((LinearSum)Arguments[1]).Integers.Keys.Single();

    internal override Term[] Words => [.. Arguments[0].Arguments.Cast<Term>()];
}
