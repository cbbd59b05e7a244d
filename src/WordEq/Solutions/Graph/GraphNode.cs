using WordEq.Kernel;

namespace WordEq.Solutions;

/// <summary>Applied from last to first, the operators turn each solution of the target into one of the source.</summary>
internal sealed record Edge(GraphNode Target, InverseOperator[] Operators)
{
    /// <summary>
    /// The edge compresses, or makes a guess that compression will forget. Then several paths can give the same solution.
    /// Without such edges, each solution has exactly one path.
    /// </summary>
    public bool IsAmbiguous { get; init; } = Array.Exists(Operators, step => step is LetterRule or FreeLetter)
        || Target.State.Exclusions.Length + Target.State.Distinctions.Length > 0;
}

/// <summary>A system of equations in the graph of all solutions. Its solutions are those that its edges give.</summary>
internal sealed class GraphNode(State state)
{
    public State State => state;

    /// <summary>Null while the node is open: a limit came before its turn.</summary>
    public List<Edge>? Edges { get; set; }

    /// <summary>Nothing is left to solve. The variables that were never given a value take any.</summary>
    public bool IsEnd { get; init; }

    /// <summary>The variables in its equations and conditions, in the problem's order.</summary>
    public IEnumerable<int> Variables => VariablesOf(state);

    /// <summary>The variables that its disequalities keep for the place where their sides part.</summary>
    public IEnumerable<int> Spares =>
        state.Conditions.Differences.SelectMany(each => Enumerable.Range(each.Spare, Difference.SpareCount)).Select(Symbol.Variable);

    /// <summary>What is left of a state without words, as operators.</summary>
    public static InverseOperator[] FactsOf(State leaf) =>
        Label(Enumerable.Range(0, leaf.NonEmpty.Length).Select(Symbol.Variable), leaf, [new Family(leaf.Constraints, [])]);

    /// <summary>The operators of a step, with the non-empty variables that it sets free.</summary>
    public static InverseOperator[] Label(IEnumerable<int> variablesBefore, State after, IEnumerable<InverseOperator> operators)
    {
        var freed = variablesBefore.Where(after.IsNonEmpty).Except(VariablesOf(after));
        return [.. operators, .. freed.Select(variable => new NonEmptyVariable(variable))];
    }

    private static IEnumerable<int> VariablesOf(State state) => state.Conditions.IsEmpty ? state.Variables
        : state.Variables.Union(state.Conditions.Words.SelectMany(state.Table.VariablesOf)).OrderBy(Symbol.Index);
}
