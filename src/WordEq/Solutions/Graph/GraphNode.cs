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

    /// <summary>The operators of a step, with the non-empty variables that it sets free.</summary>
    public static InverseOperator[] Label(IEnumerable<int> variablesBefore, State after, IEnumerable<InverseOperator> operators)
    {
        int[] occurrences = after.VariableOccurrences();
        return [.. operators, .. variablesBefore
            .Where(variable => after.IsNonEmpty(variable) && occurrences[Symbol.Index(variable)] == 0)
            .Select(variable => new NonEmptyVariable(variable))];
    }
}
