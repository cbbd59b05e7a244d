namespace WordEq.Problems;

/// <summary>
/// Puts an integer variable for each count of a letter in a basic word. A comparison of counts and lengths then is a linear
/// constraint, and a <see cref="NamedCount"/> says what the variable means.
/// </summary>
internal sealed class CountNaming
{
    private readonly HashSet<string> names;
    private readonly OrderedDictionary<(object Word, int Letter), NamedCount> counts = [];
    private readonly Dictionary<FormulaNode, FormulaNode> results = [];

    public CountNaming(Problem problem)
    {
        names = [.. problem.WordVariables, .. problem.IntegerVariables, .. problem.BooleanVariables];
        List<Constraint> named = [.. problem.Constraints.Select(Named)];
        Problem = problem.WithConstraints([.. named, .. counts.Values]);
    }

    /// <summary>Each constraint keeps its place, and the named counts follow.</summary>
    public Problem Problem { get; }

    /// <summary>Whether the constraint compares sums of lengths, integers and at least one count.</summary>
    public static bool IsComparison(Constraint constraint) =>
        constraint.HasCounts && new CountNaming(new(constraint)).Problem.Constraints[0] is LinearConstraint;

    private Constraint Named(Constraint constraint)
    {
        foreach (var node in FormulaNode.BottomUp([constraint]).Where(node => node.HasCounts && !results.ContainsKey(node)))
        {
            results[node] = node is { Operator: Operator.Count, Arguments: [Term { IsBasic: true } word, ConstantTerm letter] }
                ? VariableFor(word, letter)
                : NodeFactory.Apply(node.Operator, [.. node.Arguments.Select(Result)]);
        }

        return (Constraint)Result(constraint);
    }

    private FormulaNode Result(FormulaNode node) => results.GetValueOrDefault(node, node);

    private FormulaNode VariableFor(Term word, ConstantTerm letter)
    {
        var key = ((object?)word.VariableName ?? word, letter.Letters[0]);
        if (!counts.TryGetValue(key, out var count))
        {
            string name = $"|{word.VariableName ?? "…"}|_{Word.Of(letter.Letters[0])}";
            while (!names.Add(name))
            {
                name += "'";
            }

            counts[key] = count = new(word, letter, LinearSum.Variable(name));
        }

        return count.Arguments[1];
    }
}
