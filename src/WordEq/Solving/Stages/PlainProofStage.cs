using WordEq.Limits;

namespace WordEq.Solving;

/// <summary>
/// Prefers a proof from the equations and linear constraints alone, for a conjunction that also has conditions. Version 1 of the
/// format can hold such a proof, so older checkers take it too.
/// </summary>
internal sealed class PlainProofStage : IStage
{
    public bool AppliesTo(Problem problem, Pipeline rest) =>
        rest is { WantsProof: true, ComesFromConditions: false } && problem is { HasConditions: true, HasFormulas: false };

    public Outcome Solve(Problem problem, Pipeline rest)
    {
        var outcome = rest.Solve(problem);
        return outcome.Status == Status.Unsat && TryPlainPart(problem, rest) is { Proof: not null } plain ? plain : outcome;
    }

    /// <summary>Tries to refute the equations and linear constraints, with a few times the work that the run has taken.</summary>
    /// <returns>Null if a limit was reached.</returns>
    public static Outcome? TryPlainPart(Problem problem, Pipeline rest)
    {
        try
        {
            return rest.Budget.Within((3 * rest.Budget.Work) + Tuning.WorkForProvablePart, () => rest.Solve(problem.PlainPart()));
        }
        catch (LimitReachedException)
        {
            return null;
        }
    }
}
