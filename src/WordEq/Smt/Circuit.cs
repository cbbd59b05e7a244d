using WordEq.Arithmetic;
using WordEq.Limits;

namespace WordEq.Smt;

/// <summary>What it takes for a true literal to hold.</summary>
internal sealed class Meaning
{
    /// <summary>All of these must hold.</summary>
    public Literal[] Needs { get; set; } = [];

    /// <summary>One of these must hold. The earlier ones are tried first.</summary>
    public Literal[]? Choices { get; set; }

    public WordAtom? Atom { get; set; }

    public Definition? Definition { get; set; }
}

/// <summary>A formula as gates over atoms (Tseitin's encoding), with the SAT solver that has its clauses.</summary>
internal sealed class Circuit
{
    private readonly List<Meaning?> meanings = [];
    private readonly Dictionary<int, Definition> definitions = [];
    private readonly Dictionary<Polynomial, Literal> zeros = [];

    public Circuit(Budget budget)
    {
        Sat = new(budget);
        Comparisons = new(Sat, budget);
        Sat.Theory = Justification = new(this, budget);
        Sat.Add(Sat.NewLiteral());
    }

    public SatSolver Sat { get; }

    public Comparisons Comparisons { get; }

    public Justification Justification { get; }

    public Unknowns Unknowns => Comparisons.Unknowns;

    public Meaning? MeaningOf(Literal literal) => literal.Index < meanings.Count ? meanings[literal.Index] : null;

    public Definition? DefinitionOf(int unknown) => definitions.GetValueOrDefault(unknown);

    public Literal NewLiteral() => Sat.NewLiteral();

    public void Attach(int unknown, Definition definition) => definitions[unknown] = definition;

    public void Attach(Literal literal, Definition definition) => Describe(literal).Definition = definition;

    public void Attach(Literal literal, WordAtom atom) => Describe(literal).Atom = atom;

    /// <summary>Where the literal is true, so are the consequences. They must then hold, if it must.</summary>
    public void Imply(Literal literal, params ReadOnlySpan<Literal> consequences)
    {
        var meaning = Describe(literal);
        meaning.Needs = [.. meaning.Needs, .. consequences];
        foreach (var consequence in consequences)
        {
            Sat.Add(!literal, consequence);
        }
    }

    public Literal And(params IEnumerable<Literal> literals) => And(literals.ToArray().AsSpan());

    public Literal And(params ReadOnlySpan<Literal> literals)
    {
        if (literals.Contains(Literal.False))
        {
            return Literal.False;
        }

        var inputs = Sat.Distinct(literals, without: Literal.True);
        if (inputs.Length < 2)
        {
            return inputs is [var only] ? only : Literal.True;
        }

        var gate = NewLiteral();
        Imply(gate, inputs);
        Literal[] negated = Array.ConvertAll(inputs, each => !each);
        Describe(!gate).Choices = negated;
        Sat.Add([gate, .. negated]);
        return gate;
    }

    public Literal Or(params IEnumerable<Literal> literals) => Or(literals.ToArray().AsSpan());

    public Literal Or(params ReadOnlySpan<Literal> literals) => !And(Array.ConvertAll(literals.ToArray(), each => !each));

    public Literal If(Literal condition, Literal then, Literal otherwise) => And(Or(!condition, then), Or(condition, otherwise));

    public Literal Same(Literal one, Literal other) => If(one, other, !other);

    /// <summary>A literal that can always be true. The wish is then tried before its negation.</summary>
    public Literal Prefer(Literal wish)
    {
        var gate = NewLiteral();
        Describe(gate).Choices = [wish, !wish];
        return gate;
    }

    public Literal AtLeastZero(Polynomial value) => Comparisons.AtLeastZero(value);

    public Literal IsZero(Polynomial value)
    {
        value = value.Summands is [{ Coefficient.Sign: < 0 }, ..] ? -value : value;
        if (!zeros.TryGetValue(value, out var literal))
        {
            var (atLeast, atMost) = (AtLeastZero(value), AtLeastZero(-value));
            zeros[value] = literal = atLeast == !atMost ? Literal.False : And(atMost, atLeast);
        }

        return literal;
    }

    public Literal Compare(Polynomial left, Relation relation, Polynomial right) => relation switch
    {
        Relation.Equal => IsZero(left - right),
        Relation.NotEqual => !IsZero(left - right),
        Relation.Less => AtLeastZero(right - left - 1),
        Relation.AtMost => AtLeastZero(right - left),
        Relation.Greater => AtLeastZero(left - right - 1),
        _ => AtLeastZero(left - right),
    };

    private Meaning Describe(Literal literal)
    {
        while (meanings.Count <= literal.Index)
        {
            meanings.Add(null);
        }

        return meanings[literal.Index] ??= new();
    }
}
