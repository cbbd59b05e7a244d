using WordEq.Limits;

namespace WordEq.Arithmetic;

internal enum Feasibility
{
    Feasible,
    Infeasible,
    Undecided,
}

/// <summary>
/// Solves linear constraints over natural numbers, exactly and incrementally: the simplex method, then branches, by
/// turns on an unknown and on a form from the <see cref="Lattice"/>.
/// </summary>
internal sealed class IntegerSolver(Budget budget)
{
    // An unbounded system can be dived into for ever, so the depth is raised step by step. The last fits any stack.
    private static readonly int[] DepthLimits = [12, 48, 400];

    // The lattice takes cubic time.
    private const int MaxLatticeUnknowns = 250;

    private readonly List<(LinearTerm[] Terms, Integer Constant, bool IsEquality)> constraints = [];
    private readonly Stack<(Tableau Tableau, int Unknowns, int Constraints)> saved = [];
    private Tableau tableau = new(budget, explains: false);
    private Tableau? solution;
    private int unknowns;
    private int branchesLeft;

    public void Reset()
    {
        constraints.Clear();
        saved.Clear();
        (tableau, unknowns) = (new(budget, explains: false), 0);
    }

    public int NewUnknown() => unknowns++;

    /// <summary>Σ terms + constant is zero, or at least zero. Constraints are numbered from zero.</summary>
    public void Add(ReadOnlySpan<LinearTerm> terms, Integer constant, bool isEquality) =>
        Add(tableau, Collect(terms), constant, isEquality);

    public void Push() => saved.Push((tableau.Copy(), unknowns, constraints.Count));

    /// <summary>Forgets the unknowns and constraints since the last <see cref="Push"/>.</summary>
    public void Pop()
    {
        (tableau, unknowns, int count) = saved.Pop();
        constraints.RemoveRange(count, constraints.Count - count);
    }

    /// <param name="branchLimit">Undecided after this many branches.</param>
    public Feasibility Check(int branchLimit) => Search(tableau, branchLimit, explains: false).Feasibility;

    /// <summary>The unknown's value in the solution that the last check found.</summary>
    public Integer Value(int unknown) => solution!.Rows.FirstOrDefault(row => row.Basic == 2 * unknown) is { } row
        ? Integer.FloorDiv(row.Constant, row.Denominator)
        : 0;

    /// <summary>Solves the system again, this time with a certificate.</summary>
    /// <returns>Null unless the system is found infeasible.</returns>
    public Refutation? Explain(int branchLimit)
    {
        var root = new Tableau(budget, explains: true);
        for (int number = 0; number < constraints.Count; number++)
        {
            root.Add(RowOf(number), constraints[number].IsEquality);
        }

        return Search(root, branchLimit, explains: true).Refutation;
    }

    private static LinearTerm[] Collect(ReadOnlySpan<LinearTerm> terms)
    {
        LinearTerm[] sorted = [.. terms];
        sorted.AsSpan().Sort(static (one, other) => one.Unknown - other.Unknown);
        int count = 0;
        foreach (var term in sorted)
        {
            var sum = count > 0 && sorted[count - 1].Unknown == term.Unknown
                ? sorted[--count].Coefficient + term.Coefficient
                : term.Coefficient;
            if (!sum.IsZero)
            {
                sorted[count++] = new(term.Unknown, sum);
            }
        }

        return count == sorted.Length ? sorted : sorted[..count];
    }

    private static FarkasRefutation Farkas(Row conflict)
    {
        int sign = -conflict.Constant.Sign;
        return new([.. conflict.Terms.Select(term => term with { Coefficient = -term.Coefficient })
            .Append(new(conflict.Basic, conflict.Denominator))
            .Where(term => term.Unknown % 2 == 1)
            .Select(term => (term.Unknown / 2, sign * term.Coefficient))]);
    }

    private void Add(Tableau target, LinearTerm[] terms, Integer constant, bool isEquality)
    {
        constraints.Add((terms, constant, isEquality));
        target.Add(RowOf(constraints.Count - 1), isEquality);
    }

    /// <summary>Column 2u of the tableau is unknown u, and column 2c + 1 is the value of constraint c.</summary>
    private Row RowOf(int number) => new(
        (2 * number) + 1,
        1,
        Array.ConvertAll(constraints[number].Terms, term => term with { Unknown = 2 * term.Unknown }),
        constraints[number].Constant);

    private Outcome Search(Tableau root, int branchLimit, bool explains)
    {
        branchesLeft = branchLimit;
        var outcome = default(Outcome);
        foreach (int depthLimit in DepthLimits)
        {
            outcome = Branch(root, depthLimit, explains);
            if (outcome.Feasibility != Feasibility.Undecided || branchesLeft <= 0)
            {
                break;
            }
        }

        return outcome;
    }

    private Outcome Branch(Tableau node, int depthLeft, bool explains)
    {
        if (!node.Solve())
        {
            return new(Feasibility.Infeasible, explains ? Farkas(node.Conflict!) : null);
        }

        if (node.Rows.FirstOrDefault(row => row.Basic % 2 == 0 && !row.IsIntegral) is not { } fractional)
        {
            solution = node;
            return new(Feasibility.Feasible);
        }

        if (depthLeft == 0 || branchesLeft-- <= 0)
        {
            return new(Feasibility.Undecided);
        }

        var (form, floor) = depthLeft % 2 == 0 || unknowns > MaxLatticeUnknowns
            ? ([new(fractional.Basic / 2, 1)], Integer.FloorDiv(fractional.Constant, fractional.Denominator))
            : ThinDirection(node);
        var below = Assume(Array.ConvertAll(form, term => term with { Coefficient = -term.Coefficient }), floor);
        var above = below.Feasibility == Feasibility.Feasible ? below : Assume(form, -floor - 1);
        return above.Feasibility != Feasibility.Infeasible ? above
            : below.Feasibility != Feasibility.Infeasible ? below
            : new(Feasibility.Infeasible, explains ? new BranchRefutation(form, -floor - 1, above.Refutation!, below.Refutation!) : null);

        Outcome Assume(LinearTerm[] terms, Integer constant)
        {
            var child = node.Copy();
            Add(child, terms, constant, isEquality: false);
            var outcome = Branch(child, depthLeft - 1, explains);
            constraints.RemoveAt(constraints.Count - 1);
            return outcome;
        }
    }

    private (LinearTerm[] Form, Integer Floor) ThinDirection(Tableau node)
    {
        var values = node.Rows.Where(row => row.Basic % 2 == 0).ToList();
        var denominator = values.Aggregate((Integer)1, (common, row) =>
            common * Integer.FloorDiv(row.Denominator, Integer.Gcd(common, row.Denominator)));
        var numerators = new Integer[unknowns];
        foreach (var row in values)
        {
            numerators[row.Basic / 2] = row.Constant * Integer.FloorDiv(denominator, row.Denominator);
        }

        var positive = node.Rows.Where(row => !row.Constant.IsZero).Select(row => row.Basic).ToHashSet();
        List<LinearTerm[]> tight =
        [
            .. constraints.Where((_, number) => !positive.Contains((2 * number) + 1))
                .OrderBy(constraint => !constraint.IsEquality)
                .Select(constraint => constraint.Terms),
            .. Enumerable.Range(0, unknowns).Where(unknown => !positive.Contains(2 * unknown))
                .Select(LinearTerm[] (unknown) => [new(unknown, 1)]),
        ];
        return Lattice.FractionalForm(tight, numerators, denominator, budget);
    }

    private readonly record struct Outcome(Feasibility Feasibility, Refutation? Refutation = null);
}
