using WordEq.Limits;

namespace WordEq.Arithmetic;

/// <summary>
/// Looks for natural solutions of polynomial constraints. It refutes only through the linear relaxation, in which each
/// product is an unknown of its own and ≠ is ignored, and it reports only values that meet the true constraints.
/// </summary>
internal sealed class PolynomialSolver(Budget budget)
{
    private readonly IntegerSolver solver = new(budget);
    private readonly Dictionary<Monomial, int> columns = [];
    private readonly List<LinearTerm> row = [];

    /// <returns>Feasible with values for the unknowns (one that is left out is zero), infeasible, or undecided.</returns>
    public Feasibility Solve(IReadOnlyList<PolynomialConstraint> constraints, out Dictionary<int, Integer> values)
    {
        var relaxed = SolveRelaxation(constraints, Tuning.Branches, out values);
        if (relaxed != Feasibility.Feasible || Satisfy(values, constraints))
        {
            return relaxed;
        }

        // With all factors but the last fixed, a product is linear.
        int[] factors = [.. columns.Keys.SelectMany(monomial => monomial.Factors[..^1]).Distinct()];
        var start = values;
        for (int raise = 0; raise <= 2 && factors.Length > 0; raise++)
        {
            var chosen = factors.ToDictionary(factor => factor, factor => start.GetValueOrDefault(factor) + raise);
            var linear = constraints.Select(constraint => new PolynomialConstraint(
                constraint.Value.Substitute(unknown =>
                    chosen.TryGetValue(unknown, out var value) ? Polynomial.Of(value) : Polynomial.Unknown(unknown)),
                constraint.Sign));
            if (SolveRelaxation([.. linear], Tuning.BranchesPerGuess, out var rest) == Feasibility.Feasible)
            {
                values = new(rest.Concat(chosen));
                if (Satisfy(values, constraints))
                {
                    return Feasibility.Feasible;
                }
            }
        }

        values = start;
        return Feasibility.Undecided;
    }

    /// <summary>Whether the linear relaxation has no solution. False proves nothing.</summary>
    public bool Refutes(IReadOnlyList<PolynomialConstraint> constraints) =>
        constraints.Any(constraint => constraint.Truth == false)
            || SolveRelaxation(constraints, Tuning.Branches, out _) == Feasibility.Infeasible;

    private static bool Satisfy(Dictionary<int, Integer> values, IReadOnlyList<PolynomialConstraint> constraints) =>
        constraints.All(constraint => constraint.HoldsFor(constraint.Value.Evaluate(values.GetValueOrDefault)));

    private Feasibility SolveRelaxation(
        IReadOnlyList<PolynomialConstraint> constraints, int branchLimit, out Dictionary<int, Integer> values)
    {
        budget.Spend(100 * (1 + constraints.Count));
        solver.Reset();
        columns.Clear();
        foreach (var constraint in constraints.Where(constraint => constraint.Sign != Sign.NonZero))
        {
            row.Clear();
            foreach (var (monomial, coefficient) in constraint.Value.Summands)
            {
                if (!columns.TryGetValue(monomial, out int column))
                {
                    columns[monomial] = column = solver.NewUnknown();
                }

                row.Add(new(column, coefficient));
            }

            solver.Add([.. row], constraint.Value.Constant, constraint.Sign == Sign.Zero);
        }

        var feasibility = solver.Check(branchLimit);
        values = feasibility != Feasibility.Feasible ? [] : columns
            .Where(column => column.Key.IsLinear)
            .ToDictionary(column => column.Key.First, column => solver.Value(column.Value));
        return feasibility;
    }
}
