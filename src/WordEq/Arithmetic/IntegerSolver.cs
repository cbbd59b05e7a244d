using WordEq.Limits;

namespace WordEq.Arithmetic;

internal enum Feasibility
{
    Feasible,
    Infeasible,

    /// <summary>The limit on branches was reached.</summary>
    Undecided,
}

/// <summary>
/// Decides linear constraints over the integers, exactly. It divides each constraint by its common divisor and solves
/// the rational relaxation, which settles most systems without allocating; the rest go to <see cref="LatticeSearch"/>.
/// The relaxation is resumed from one check to the next as long as constraints are only added.
/// </summary>
internal sealed class IntegerSolver(Budget budget)
{
    private readonly List<RowKind> unknowns = [];
    private readonly RowList constraints = new();
    private readonly Stack<(int Unknowns, int Constraints)> scopes = new();
    private readonly Tableau relaxation = new(budget);

    // The rows of the relaxation as forms over the unknowns: the unknowns, then the tightened constraints.
    private readonly RowList definitions = new();
    private LatticeSearch? search;
    private bool canResume;
    private bool hasSearched;
    private Feasibility answer = Feasibility.Undecided;

    /// <summary>Forgets everything, but keeps the buffers.</summary>
    public void Reset()
    {
        unknowns.Clear();
        constraints.Truncate(0);
        scopes.Clear();
        (canResume, answer) = (false, Feasibility.Undecided);
    }

    /// <summary>Adds an unknown that is at least 0 if natural, or else any integer, and returns its number.</summary>
    public int NewUnknown(bool natural = true)
    {
        unknowns.Add(natural ? RowKind.NonNegative : RowKind.Free);
        (canResume, answer) = (false, Feasibility.Undecided);
        return unknowns.Count - 1;
    }

    /// <summary>Requires Σ terms + constant to be 0, or at least 0, and returns the constraint's number.</summary>
    public int Add(ReadOnlySpan<LinearTerm> terms, Integer constant, bool isEquality)
    {
        foreach (LinearTerm term in terms)
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)term.Unknown, (uint)unknowns.Count);
        }

        constraints.Add(isEquality ? RowKind.Zero : RowKind.NonNegative).Set(terms, constant);
        answer = Feasibility.Undecided;
        return constraints.Count - 1;
    }

    public void Push() => scopes.Push((unknowns.Count, constraints.Count));

    /// <summary>Removes the constraints and unknowns added since the matching <see cref="Push"/>.</summary>
    public void Pop()
    {
        (int unknownCount, int constraintCount) = scopes.Pop();
        canResume &= unknownCount == unknowns.Count && definitions.Count <= unknownCount + constraintCount;
        unknowns.RemoveRange(unknownCount, unknowns.Count - unknownCount);
        constraints.Truncate(constraintCount);
        answer = Feasibility.Undecided;
    }

    /// <summary>
    /// Decides the system with at most so many branches. Even with none, it decides the rational relaxation and the
    /// integer solvability of the equalities, and tightens each inequality modulo the equalities.
    /// </summary>
    public Feasibility Check(int branchLimit)
    {
        (hasSearched, answer) = (false, Feasibility.Undecided);
        if (!SolveRelaxation())
        {
            return answer = Feasibility.Infeasible;
        }

        for (int unknown = 0; unknown < unknowns.Count; unknown++)
        {
            Row row = relaxation.Rows[unknown];
            if (!row.Denominator.IsOne && !Integer.Mod(row.Constant, row.Denominator).IsZero)
            {
                hasSearched = true;
                search ??= new LatticeSearch(budget, definitions);
                return answer = search.Run(relaxation, branchLimit);
            }
        }

        return answer = Feasibility.Feasible;
    }

    /// <summary>The value in the solution that the last check found: a small one, but not always the least.</summary>
    public Integer Value(int unknown)
    {
        Expect(Feasibility.Feasible);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(unknown, unknowns.Count);
        Row row = relaxation.Rows[unknown];
        return hasSearched ? search!.Value(unknown) : Integer.FloorDiv(row.Constant, row.Denominator);
    }

    /// <summary>Why the last check found the system infeasible.</summary>
    public Refutation Explain()
    {
        Expect(Feasibility.Infeasible);
        List<Row> cuts = [];
        for (int index = 0; index < constraints.Count; index++)
        {
            Row cut = new Row().Set(constraints[index]);
            if (cut.Tighten())
            {
                cuts.Add(cut);
            }
        }

        Split? cases = Split.Chain(cuts, hasSearched ? search!.Cases : null);
        return new RefutationBuilder(budget, unknowns, constraints).Build(cases);
    }

    private bool SolveRelaxation()
    {
        if (!canResume)
        {
            relaxation.Reset(unknowns);
            definitions.Set(relaxation.Rows);
        }

        // A limit may end the work halfway through a pivot.
        canResume = false;
        for (int index = definitions.Count - unknowns.Count; index < constraints.Count; index++)
        {
            Row definition = definitions.Add().Set(constraints[index]);
            if (definition.Tighten() && constraints.Kind(index) == RowKind.Zero)
            {
                return false;
            }

            relaxation.Add(definition, constraints.Kind(index));
        }

        return canResume = relaxation.Solve();
    }

    private void Expect(Feasibility expected)
    {
        if (answer != expected)
        {
            throw new InvalidOperationException($"The integer system has not been found {expected}.");
        }
    }
}
