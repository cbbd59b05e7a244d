namespace WordEq.Problems;

/// <summary>An integer term that is to be as small, or as large, as the constraints allow.</summary>
internal sealed record Objective(string Name, IntegerTerm Term, bool IsMaximised)
{
    /// <summary>The term is ten to this power times the value that is shown, which may have so many decimal places.</summary>
    public int Decimals { get; init; }

    /// <summary>Less is better.</summary>
    public IntegerTerm Cost => IsMaximised ? -Term : Term;

    /// <summary>It always holds. A model of it has values for the variables of the term.</summary>
    public Constraint Mention => Term.EqualTo(Term);
}
