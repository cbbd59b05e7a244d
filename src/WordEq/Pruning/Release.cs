using WordEq.Arithmetic;
using WordEq.Kernel;

namespace WordEq.Pruning;

/// <summary>
/// Constraints that share no unknown with the equations, directly or through other constraints, are a problem of their
/// own. It is solved and leaves the state. This is how BlockCompImp verifies its Diophantine system and forgets it.
/// </summary>
internal static class Release
{
    public static void Apply(Draft draft)
    {
        if (draft.State.Weights is not null && !draft.State.IsMeasured)
        {
            draft.DropWeights();
        }

        var state = draft.State;
        if (state.Constraints.Length == 0)
        {
            return;
        }

        var tied = state.WordParameters();
        tied.UnionWith(state.Equations.SelectMany(equation => equation.NonLetters).Select(each => each.Symbol));
        tied.UnionWith(state.Conditions.IsEmpty ? [] : state.Conditions.Words.SelectMany(word => word).Where(Symbol.IsVariable));
        if (state.Table.HasOpenBlocks)
        {
            tied.UnionWith(state.Variables.Concat(state.Conditions.Words.SelectMany(state.Table.VariablesOf)));
        }

        var free = state.Constraints.ToList();
        while (free.FindIndex(constraint => constraint.Value.Unknowns.Any(tied.Contains)) is >= 0 and int index)
        {
            tied.UnionWith(free[index].Value.Unknowns);
            free.RemoveAt(index);
        }

        if (free.Count == 0)
        {
            return;
        }

        var feasibility = Solve(draft.Workspace, state, free, out var example);
        if (feasibility != Feasibility.Undecided)
        {
            draft.Workspace.Count(Rule.Release);
        }

        if (feasibility == Feasibility.Infeasible)
        {
            draft.Journal?.Add(new ProofStep.Count(new Counts(state)));
            draft.Close();
        }
        else if (feasibility == Feasibility.Feasible)
        {
            draft.Release(new([.. free], example));
        }
    }

    /// <summary>Solves some of a state's constraints, with a positive length for each non-empty variable.</summary>
    public static Feasibility Solve(
        Workspace workspace, State state, IReadOnlyList<PolynomialConstraint> constraints, out Dictionary<int, Integer> values)
    {
        var positive = constraints.SelectMany(constraint => constraint.Value.Unknowns)
            .Distinct()
            .Where(unknown => Symbol.IsVariable(unknown) && state.IsNonEmpty(unknown))
            .Select(variable => new PolynomialConstraint(Polynomial.Unknown(variable) - 1, Sign.NonNegative));
        return workspace.Integers.Solve([.. constraints, .. positive], out values);
    }
}
