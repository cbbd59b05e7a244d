using WordEq.Arithmetic;
using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Pruning;

/// <summary>
/// Refutes a state by its tallies: the sides of each equation have each counted letter equally often, and the counts and the length of
/// a variable are those of a <see cref="LetterFlow"/>.
/// </summary>
internal static class TallyBounds
{
    public static bool Refutes(State state, Workspace workspace)
    {
        bool refutes = workspace.Allows(Rule.TallyBounds) && Explain(state, workspace) is not null;
        if (refutes)
        {
            workspace.Count(Rule.TallyBounds);
        }

        return refutes;
    }

    /// <returns>The steps of a proof that close the state; null if this rule does not refute it.</returns>
    public static List<ProofStep>? Explain(State state, Workspace workspace)
    {
        if (state.Conditions.Tallies is [])
        {
            return null;
        }

        var draft = new Draft(state, workspace) { Journal = [] };
        foreach (int letter in state.Conditions.Tallies.Select(each => state.Table[each.Counter].Base[0]).Distinct())
        {
            for (int index = 0; index < state.Equations.Length; index++)
            {
                draft.AssumeBalance(index, letter);
            }
        }

        foreach (int variable in draft.State.Conditions.Tallies.Select(each => each.Word[0]).Distinct())
        {
            if (state.Conditions.AutomatonOf(variable).StateCount <= Tuning.MaxStatesOfFlowInPruning)
            {
                _ = new LetterFlow(draft, variable);
            }
        }

        var lengths = state.Equations.Select(each => state.Table.Length(each.Left) - state.Table.Length(each.Right));
        PolynomialConstraint[] facts = [.. draft.State.Constraints, .. lengths.Select(each => new PolynomialConstraint(each, Sign.Zero))];
        return Release.Solve(workspace, state, facts, out _) == Feasibility.Infeasible
            ? [.. draft.Journal, new ProofStep.Count(new Counts(draft.State))]
            : null;
    }
}
