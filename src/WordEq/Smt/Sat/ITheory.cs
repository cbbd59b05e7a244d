namespace WordEq.Smt;

/// <summary>What the literals of a <see cref="SatSolver"/> mean. It follows the solver's trail.</summary>
internal interface ITheory
{
    /// <summary>Takes in the literals that have become true.</summary>
    /// <returns>A valid clause that they make false, or null.</returns>
    Literal[]? FindConflict();

    /// <returns>A literal without a value, to be made true; null if the values so far are enough.</returns>
    Literal? Choose();

    /// <summary>The value that suits the theory's present point; null if it has no preference.</summary>
    bool? Prefers(Literal literal);

    void OpenLevel();

    void Backtrack(int level);
}
