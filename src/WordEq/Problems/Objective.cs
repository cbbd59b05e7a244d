using System.Runtime.CompilerServices;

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

/// <summary>The objectives of a problem that was read from a script. They go with its last constraint, which always holds.</summary>
internal static class ProblemObjectives
{
    private static readonly ConditionalWeakTable<Constraint, Objective[]> Table = [];

    public static Problem WithObjectives(this Problem problem, Objective[] objectives)
    {
        if (objectives is [])
        {
            return problem;
        }

        var carrier = new LinearConstraint(0, Relation.AtMost, 0);
        Table.Add(carrier, objectives);
        return problem.WithConstraints([.. problem.Constraints, carrier]);
    }

    public static Objective[] Objectives(this Problem problem) =>
        problem.Constraints is [.., var last] && Table.TryGetValue(last, out var objectives) ? objectives : [];
}
