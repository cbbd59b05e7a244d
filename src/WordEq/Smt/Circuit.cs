namespace WordEq.Smt;

/// <summary>A formula as gates over atoms, with its clauses (Tseitin's encoding).</summary>
internal sealed class Circuit
{
    private readonly Bounds bounds = new();
    private readonly List<Literal> roots = [];

    // A true literal needs all of some others, or a choice of one among some others, or has a meaning in atoms.
    private readonly Dictionary<Literal, Literal[]> needs = [];
    private readonly Dictionary<Literal, Literal[]> choices = [];
    private readonly Dictionary<Literal, Constraint[]> meanings = [];

    public int VariableCount { get; private set; } = 1;

    public List<Literal[]> Clauses { get; } = [[Literal.True]];

    public Literal NewLiteral() => Literal.Of(VariableCount++);

    /// <summary>A literal that stands for atoms. Its negation stands for nothing, so it must not be used negated.</summary>
    public Literal Holds(params Constraint[] atoms)
    {
        var literal = NewLiteral();
        meanings[literal] = atoms;
        return literal;
    }

    /// <summary>Makes the literals false that an atom of the problem plainly excludes.</summary>
    public void Know(Constraint atom) => ExcludeContraries(Literal.True, atom);

    public Literal Atom(Constraint atom) => Atom(atom, atom.Negation());

    public Literal Atom(Constraint whenTrue, Constraint whenFalse)
    {
        var literal = Holds(whenTrue);
        meanings[!literal] = [whenFalse];
        ExcludeContraries(literal, whenTrue);
        ExcludeContraries(!literal, whenFalse);
        return literal;
    }

    /// <summary>Gives a literal that has no meaning yet that of other literals.</summary>
    public void Imply(Literal literal, params Literal[] consequences)
    {
        needs[literal] = consequences;
        Clauses.AddRange(consequences.Select(each => new[] { !literal, each }));
    }

    public Literal And(params IEnumerable<Literal> literals)
    {
        Literal[] inputs = [.. literals.Where(each => each != Literal.True).Distinct()];
        if (inputs.Contains(Literal.False))
        {
            return Literal.False;
        }

        if (inputs.Length < 2)
        {
            return inputs.FirstOrDefault(Literal.True);
        }

        var gate = NewLiteral();
        Imply(gate, inputs);
        choices[!gate] = Array.ConvertAll(inputs, each => !each);
        Clauses.Add([gate, .. choices[!gate]]);
        return gate;
    }

    public Literal Or(params IEnumerable<Literal> literals) => !And(literals.Select(each => !each));

    public Literal If(Literal condition, Literal then, Literal otherwise) => And(Or(!condition, then), Or(condition, otherwise));

    public Literal Same(Literal one, Literal other) => If(one, other, !other);

    public void Assert(Literal literal)
    {
        roots.Add(literal);
        Clauses.Add([literal]);
    }

    public Constraint[] MeaningOf(Literal literal) => meanings.GetValueOrDefault(literal, []);

    /// <summary>True literals, without gates, that are enough to make the formula true. The others do not matter.</summary>
    public List<Literal> Relevant(SatSolver assignment)
    {
        var seen = new HashSet<Literal>();
        var relevant = new List<Literal>();
        var pending = new Queue<Literal>(roots);
        while (pending.TryDequeue(out var literal))
        {
            if (!seen.Add(literal))
            {
                continue;
            }

            if (choices.TryGetValue(literal, out var inputs))
            {
                pending.Enqueue(inputs.Where(assignment.IsTrue).MinBy(Cost));
                continue;
            }

            Array.ForEach(needs.GetValueOrDefault(literal, []), pending.Enqueue);
            bool isGate = choices.ContainsKey(!literal);
            if (!isGate)
            {
                relevant.Add(literal);
            }
        }

        return relevant;

        int Cost(Literal choice) => seen.Contains(choice) ? 0 : assignment.IsForced(choice) ? 1 : 2;
    }

    private void ExcludeContraries(Literal literal, Constraint meaning)
    {
        if (meaning is LinearConstraint linear)
        {
            Clauses.AddRange(bounds.Add(literal, linear).Select(other => new[] { !literal, !other }));
        }
    }
}
