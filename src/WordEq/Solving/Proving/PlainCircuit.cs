using WordEq.Limits;
using WordEq.Problems;
using WordEq.Smt;

namespace WordEq.Solving;

/// <summary>Gates over atoms, with the variables and the clauses that the checker will make, in its order.</summary>
internal sealed class PlainCircuit(Shapes shapes, Budget budget)
{
    private readonly Dictionary<int, Literal> literalsByShape = [];
    private readonly Dictionary<Literal, Literal[]> inputsOfGates = [];

    public int VariableCount { get; private set; } = 1;

    public List<Literal[]> Clauses { get; } = [[Literal.True]];

    /// <summary>For each literal of an atom, what it says. Here a comparison of two languages counts as an atom.</summary>
    public OrderedDictionary<Literal, Constraint> Meanings { get; } = [];

    public Literal NewLiteral() => Literal.Of(VariableCount++);

    public Literal Atom(Constraint atom)
    {
        if (!literalsByShape.TryGetValue(shapes.Of(atom), out var literal))
        {
            literal = NewLiteral();
            Define(literal, atom);
            Define(!literal, atom.Negation());
        }

        return literal;
    }

    public Literal And(params IEnumerable<Literal> literals)
    {
        Literal[] inputs = [.. literals];
        budget.Spend(20 * inputs.Length);
        if (inputs is [var only])
        {
            return only;
        }

        var gate = NewLiteral();
        inputsOfGates[gate] = inputs;
        Clauses.AddRange(inputs.Select(input => new[] { !gate, input }));
        Clauses.Add([gate, .. inputs.Select(input => !input)]);
        return gate;
    }

    public Literal Or(params IEnumerable<Literal> literals) => !And(literals.Select(literal => !literal));

    public Literal If(Literal condition, Literal then, Literal otherwise) => And(Or(!condition, then), Or(condition, otherwise));

    public Literal Same(Literal one, Literal other) => If(one, other, !other);

    /// <summary>True literals of atoms that are enough to make the roots true. The other atoms do not matter.</summary>
    public List<Literal> Relevant(IEnumerable<Literal> roots, SatSolver assignment)
    {
        var seen = new HashSet<Literal>();
        var relevant = new List<Literal>();
        for (var pending = new Queue<Literal>(roots); pending.TryDequeue(out var literal);)
        {
            budget.Spend(5);
            if (!seen.Add(literal))
            {
                continue;
            }

            if (inputsOfGates.TryGetValue(literal, out var inputs))
            {
                Array.ForEach(inputs, pending.Enqueue);
            }
            else if (inputsOfGates.TryGetValue(!literal, out inputs))
            {
                pending.Enqueue(inputs.Select(input => !input).Where(assignment.IsTrue).MinBy(Cost));
            }
            else if (Meanings.ContainsKey(literal))
            {
                relevant.Add(literal);
            }
        }

        return relevant;

        int Cost(Literal choice) => seen.Contains(choice) ? 0 : assignment.IsForced(choice) ? 1 : 2;
    }

    private void Define(Literal literal, Constraint meaning) =>
        (Meanings[literal], literalsByShape[shapes.Of(meaning)]) = (meaning, literal);
}
