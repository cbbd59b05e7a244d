namespace WordEq.Search;

/// <summary>A search over states, made a step at a time so that several can take turns.</summary>
internal interface IStateSearch
{
    Node Root { get; }

    /// <summary>A node with nothing left to solve, once one is found.</summary>
    Node? Solved { get; }

    /// <summary>The search has ended without a solution. Unless there is a gap, the expansions from the root are a refutation.</summary>
    bool IsExhausted { get; }

    /// <summary>Why an exhausted search is no refutation; null if it is one.</summary>
    string? Gap { get; }

    /// <summary>The number of nodes so far.</summary>
    long Created { get; }

    /// <summary>The search must be neither solved nor exhausted.</summary>
    void Step();
}
