using WordEq.Limits;

namespace WordEq.Arithmetic;

/// <summary>
/// A sparse, exact simplex tableau. Each unknown and each constraint has a row, the unknowns first, that gives its
/// value in terms of the columns. A column stands for the value of one row, its owner, and is 0 at the current point,
/// so the value of a row there is its constant over its denominator. The dual simplex method minimises the sum of the
/// natural unknowns: that needs no first phase, gives small solutions, and resumes after rows are added.
/// </summary>
/// <param name="budget">Pays for the pivots.</param>
/// <param name="keepsEqualities">Whether solved equalities keep their columns, which only certificates need.</param>
internal sealed class Tableau(Budget budget, bool keepsEqualities = false)
{
    private readonly List<int> owners = [];
    private readonly Row objective = new();
    private readonly Row pivotRow = new();
    private bool hasPivoted;

    // How many rows use each column; kept only while a sparse tableau is being solved.
    private int[]? uses;
    private int lastLeaving;
    private long lastFill;

    public RowList Rows { get; } = new();

    public int ColumnCount => owners.Count;

    /// <summary>After <see cref="Solve"/> has failed, the row that no column can move towards its bound.</summary>
    public int Conflict { get; private set; }

    public int Owner(int column) => owners[column];

    /// <summary>Whether the column is a solved equality, and so stays 0.</summary>
    public bool IsFixed(int column) => ColumnKind(column) == RowKind.Solved;

    public void Reset(List<RowKind> unknowns)
    {
        Rows.Truncate(0);
        owners.Clear();
        objective.Clear();
        hasPivoted = false;
        for (int unknown = 0; unknown < unknowns.Count; unknown++)
        {
            owners.Add(unknown);
            Rows.Add(unknowns[unknown]).Append(unknown, 1);
            objective.Append(unknown, unknowns[unknown] == RowKind.Free ? 0 : 1);
        }
    }

    public void Set(Tableau source)
    {
        budget.Spend(source.Rows.Count);
        Rows.Set(source.Rows);
        owners.Clear();
        owners.AddRange(source.owners);
        objective.Set(source.objective);
        hasPivoted = source.hasPivoted;
    }

    /// <summary>Adds a row for a form over the unknowns.</summary>
    public void Add(Row form, RowKind kind)
    {
        Row row = Rows.Add(kind);
        budget.Spend(1 + form.Count);
        if (!hasPivoted)
        {
            row.Set(form);
            return;
        }

        row.Constant = form.Constant;
        foreach ((int unknown, Integer coefficient) in form.Terms)
        {
            row.Add(coefficient, Rows[unknown]);
            budget.Spend(row.Count);
        }
    }

    /// <summary>Moves to the least rational solution, and tells whether there is one.</summary>
    public bool Solve()
    {
        (uses, lastLeaving, lastFill) = (ColumnCount > Tuning.SparseColumns ? new int[ColumnCount] : null, 0, 0);
        for (int index = 0; uses is not null && index < Rows.Count; index++)
        {
            CountUses(Rows[index], 1);
        }

        for (int stalls = 0; ;)
        {
            bool bland = stalls > Tuning.StallsPerColumn * ColumnCount;
            int leaving = uses is null || bland ? ChooseViolated(bland) : ChooseSparse(uses);
            if (leaving < 0)
            {
                return true;
            }

            Row row = Rows[leaving];
            int entering = ChooseEntering(row, row.Constant.Sign > 0 ? -1 : 1);
            if (entering < 0 && row.Constant.IsZero)
            {
                entering = ChooseEntering(row, -1);
            }

            if (entering >= 0)
            {
                // Equalities and free columns are pivoted once only, so they are no part of a cycle.
                bool once = Rows.Kind(leaving) == RowKind.Zero || ColumnKind(entering) == RowKind.Free;
                stalls = once || !objective[entering].IsZero ? 0 : stalls + 1;
                Pivot(leaving, entering);
            }
            else if (!row.Constant.IsZero)
            {
                Conflict = leaving;
                return false;
            }

            if (Rows.Kind(leaving) == RowKind.Zero)
            {
                Rows.Kind(leaving) = RowKind.Solved;
            }
        }
    }

    /// <summary>
    /// The maximum of a row, rounded down, or null if it has none, by the primal method with Bland's rule. The tableau
    /// must be solved, and is afterwards good only for further maxima.
    /// </summary>
    public Integer? Maximize(int index)
    {
        Row row = Rows[index];
        while (true)
        {
            int entering = -1;
            foreach (LinearTerm term in row.Terms)
            {
                if (CanMove(term, 1) && (entering < 0 || Precedes(term.Unknown, entering)))
                {
                    entering = term.Unknown;
                }
            }

            if (entering < 0)
            {
                return Integer.FloorDiv(row.Constant, row.Denominator);
            }

            int leaving = ChooseBlocking(entering, row[entering].Sign);
            if (leaving < 0)
            {
                return null;
            }

            Pivot(leaving, entering);
        }
    }

    private RowKind ColumnKind(int column) => Rows.Kind(owners[column]);

    private bool IsPending(int index) =>
        Rows.Kind(index) == RowKind.Zero || (Rows.Kind(index) == RowKind.NonNegative && Rows[index].Constant.Sign < 0);

    private bool CanMove(LinearTerm term, int direction) => ColumnKind(term.Unknown) switch
    {
        RowKind.Free => true,
        RowKind.NonNegative => term.Coefficient.Sign == direction,
        _ => false,
    };

    // Bland's order, with the free columns first.
    private bool Precedes(int column, int other) =>
        ColumnKind(column) == ColumnKind(other) ? owners[column] < owners[other] : ColumnKind(column) == RowKind.Free;

    // The first equality, or else the most violated inequality (the first one under Bland's rule).
    private int ChooseViolated(bool bland)
    {
        int best = -1;
        for (int index = 0; index < Rows.Count; index++)
        {
            if (Rows.Kind(index) == RowKind.Zero)
            {
                return index;
            }

            if (IsPending(index) && (best < 0 || (!bland && IsLower(Rows[index], Rows[best]))))
            {
                best = index;
            }
        }

        return best;

        static bool IsLower(Row row, Row other) => row.Constant * other.Denominator < other.Constant * row.Denominator;
    }

    // Markowitz's rule. The scan goes round from the last pivot, and stops at a row that is as cheap as that was.
    private int ChooseSparse(int[] columnUses)
    {
        (int best, long bestFill) = (-1, long.MaxValue);
        for (int step = 0; step < Rows.Count && bestFill > lastFill; step++)
        {
            int index = (lastLeaving + step) % Rows.Count;
            if (!IsPending(index))
            {
                continue;
            }

            Row row = Rows[index];
            long fill = 0;
            foreach (LinearTerm term in row.Terms)
            {
                if (row.Constant.IsZero || CanMove(term, -row.Constant.Sign))
                {
                    fill = Math.Max(fill, (long)row.Count * columnUses[term.Unknown]);
                }
            }

            budget.Spend(1 + row.Count);
            if (fill < bestFill)
            {
                (best, bestFill) = (index, fill);
            }
        }

        (lastLeaving, lastFill) = (best, bestFill);
        return best;
    }

    // The column that moves the row in the given direction at the least cost.
    private int ChooseEntering(Row row, int direction)
    {
        (int best, Integer bestCost, Integer bestRate) = (-1, 0, 0);
        foreach (LinearTerm term in row.Terms)
        {
            if (CanMove(term, direction))
            {
                (Integer cost, Integer rate) = (objective[term.Unknown], Integer.Abs(term.Coefficient));
                int order = best < 0 ? -1 : (cost * bestRate).CompareTo(bestCost * rate);
                if (order < 0 || (order == 0 && Precedes(term.Unknown, best)))
                {
                    (best, bestCost, bestRate) = (term.Unknown, cost, rate);
                }
            }
        }

        return best;
    }

    // The row that first reaches its bound as the column moves in the given direction.
    private int ChooseBlocking(int column, int direction)
    {
        (int best, Integer bestRate) = (-1, 0);
        budget.Spend(Rows.Count);
        for (int index = 0; index < Rows.Count; index++)
        {
            Integer rate = Rows.Kind(index) == RowKind.NonNegative ? Rows[index][column] * -direction : 0;
            if (rate.Sign > 0 && (best < 0 || Rows[index].Constant * bestRate < Rows[best].Constant * rate))
            {
                (best, bestRate) = (index, rate);
            }
        }

        return best;
    }

    private void Pivot(int leaving, int column)
    {
        // The old and the new meaning of the column share its number, so one combination both cancels the old and
        // brings in the new. For an equality the new one is 0, and can be left out.
        Row row = Rows[leaving];
        Integer pivot = row[column];
        pivotRow.Clear().Constant = row.Constant;
        bool keepsColumn = keepsEqualities || Rows.Kind(leaving) != RowKind.Zero;
        foreach ((int unknown, Integer coefficient) in row.Terms)
        {
            pivotRow.Append(unknown, unknown == column && keepsColumn ? coefficient - row.Denominator : coefficient);
        }

        budget.Spend(Rows.Count);
        for (int index = -1; index < Rows.Count; index++)
        {
            Row target = index < 0 ? objective : Rows[index];
            if (target[column] is { IsZero: false } coefficient)
            {
                CountUses(target, -1);
                target.Combine(Integer.Abs(pivot), pivot.Sign > 0 ? -coefficient : coefficient, pivotRow);
                CountUses(target, 1);
                budget.Spend(target.Count * pivot.Size);
            }
        }

        owners[column] = leaving;
        hasPivoted = true;
    }

    private void CountUses(Row row, int change)
    {
        for (int index = 0; uses is not null && index < row.Count; index++)
        {
            uses[row.Terms[index].Unknown] += change;
        }
    }
}
