namespace WordEq.Smt;

/// <summary>A formula as gates over atoms, with its clauses (Tseitin's encoding). The negation of literal l is l ^ 1.</summary>
internal sealed class Circuit
{
    public const int True = 0;
    public const int False = 1;

    private readonly Bounds bounds = new();
    private readonly List<int> roots = [];
    private readonly Dictionary<int, int[]> needs = [];
    private readonly Dictionary<int, int[]> choices = [];
    private readonly Dictionary<int, Constraint[]> meanings = [];

    public int VariableCount { get; private set; } = 1;

    public List<int[]> Clauses { get; } = [[True]];

    public int NewLiteral() => 2 * VariableCount++;

    /// <summary>A literal that stands for constraints. Its negation stands for nothing, so it must not be used negated.</summary>
    public int Holds(params Constraint[] constraints)
    {
        int literal = NewLiteral();
        meanings[literal] = constraints;
        return literal;
    }

    /// <summary>Makes the atoms false that a constraint of the problem plainly excludes.</summary>
    public void Know(Constraint constraint) => Relate(True, constraint);

    public int Atom(Constraint whenTrue, Constraint whenFalse)
    {
        int literal = Holds(whenTrue);
        meanings[literal ^ 1] = [whenFalse];
        Relate(literal, whenTrue);
        Relate(literal ^ 1, whenFalse);
        return literal;
    }

    /// <summary>Gives a literal that has no meaning yet that of other literals.</summary>
    public void Imply(int literal, params int[] consequences)
    {
        needs[literal] = consequences;
        Clauses.AddRange(consequences.Select(each => new[] { literal ^ 1, each }));
    }

    public int And(params IEnumerable<int> literals)
    {
        int[] inputs = [.. literals.Where(each => each != True).Distinct()];
        if (inputs.Length < 2 || inputs.Contains(False))
        {
            return inputs.Contains(False) ? False : inputs.FirstOrDefault(True);
        }

        int gate = NewLiteral();
        Imply(gate, inputs);
        choices[gate ^ 1] = Array.ConvertAll(inputs, each => each ^ 1);
        Clauses.Add([gate, .. choices[gate ^ 1]]);
        return gate;
    }

    public int Or(params IEnumerable<int> literals) => And(literals.Select(each => each ^ 1)) ^ 1;

    public int If(int condition, int then, int otherwise) => And(Or(condition ^ 1, then), Or(condition, otherwise));

    public int Same(int one, int other) => If(one, other, other ^ 1);

    public void Assert(int literal)
    {
        roots.Add(literal);
        Clauses.Add([literal]);
    }

    public Constraint[] MeaningOf(int literal) => meanings.GetValueOrDefault(literal, []);

    /// <summary>True literals, without gates, that are enough to make the formula true. The others do not matter.</summary>
    public List<int> Relevant(SatSolver assignment)
    {
        var (seen, relevant, pending) = (new HashSet<int>(), new List<int>(), new Queue<int>(roots));
        while (pending.TryDequeue(out int literal))
        {
            if (!seen.Add(literal))
            {
                continue;
            }

            if (choices.TryGetValue(literal, out int[]? inputs))
            {
                pending.Enqueue(inputs.Where(assignment.IsTrue).MinBy(each => seen.Contains(each) ? 0 : assignment.IsForced(each) ? 1 : 2));
                continue;
            }

            Array.ForEach(needs.GetValueOrDefault(literal, []), pending.Enqueue);
            relevant.AddRange(choices.ContainsKey(literal ^ 1) ? [] : [literal]);
        }

        return relevant;
    }

    private void Relate(int literal, Constraint meaning) => Clauses.AddRange(
        meaning is LinearConstraint linear ? bounds.Add(literal, linear).Select(other => new[] { literal ^ 1, other ^ 1 }) : []);
}
