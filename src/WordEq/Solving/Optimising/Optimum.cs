using System.Numerics;
using WordEq.Problems;

namespace WordEq.Solving;

/// <summary>What is known of the best value of an objective.</summary>
/// <param name="Objective">The objective.</param>
/// <param name="Model">The best solution that was found.</param>
/// <param name="Cost">Its cost.</param>
internal sealed record Optimum(Objective Objective, Model Model, BigInteger Cost)
{
    /// <summary>It is proved that no solution costs less.</summary>
    public BigInteger? Least { get; init; }

    /// <summary>It is proved that every cost is undercut.</summary>
    public bool IsUnbounded { get; init; }

    /// <summary>Why the search for it was given up.</summary>
    public string? Doubt { get; init; }

    public bool IsReached => Least == Cost;

    public Constraint AsGood => Objective.Cost <= LinearSum.Of(Cost);

    public Constraint Better => Objective.Cost < LinearSum.Of(Cost);
}
