using WordEq.Limits;

namespace WordEq.Solving;

/// <summary>
/// Gives a proof to a refutation that a stage has found in its own way. The later stages refute the core again, among all the
/// problem's variables, since a proof numbers them as the problem does. If they cannot, the verdict stands.
/// </summary>
internal static class CoreProof
{
    /// <returns>The outcome as it is, unless it is unsat and lacks a proof that is wanted.</returns>
    public static Outcome AddTo(Outcome outcome, Problem problem, Pipeline rest)
    {
        if (!rest.WantsProof || outcome is not { Status: Status.Unsat, Proof: null })
        {
            return outcome;
        }

        var core = outcome.Core?.ToHashSet();
        try
        {
            var again = rest.Solve(problem.WithConstraints(problem.Constraints.Where(each => core?.Contains(each) != false)));
            return again.Status == Status.Sat
                ? Outcome.Unknown("internal error: a core has a solution")
                : outcome with { Proof = again.Proof, Reason = again.Reason };
        }
        catch (LimitReachedException limit)
        {
            return outcome with { Reason = limit.Message };
        }
    }
}
