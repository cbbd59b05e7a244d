using WordEq.Limits;

namespace WordEq.Arithmetic;

/// <summary>
/// The simplex method of Dutertre and de Moura, "A fast linear-arithmetic solver for DPLL(T)". Sums are defined once; only bounds
/// come and go, and the current point survives when they go. It decides the rational relaxation. Each bound has a number as its
/// reason, and a conflict is a list of those.
/// </summary>
internal sealed class BoundedSimplex(Budget budget)
{
    private const int NoReason = -1;

    private readonly List<Unknown> unknowns = [];
    private readonly Stack<(Unknown Unknown, bool IsUpper, Bound? Before)> changes = [];
    private readonly PriorityQueue<Unknown, int> suspects = new();

    // Columns that a new bound has left outside. They move at the next check, once for all their bounds.
    private readonly List<Unknown> strayColumns = [];
    private readonly Row pivotRow = new();

    /// <summary>A point to which <see cref="Undo"/> can return.</summary>
    public int Mark => changes.Count;

    public Rational ValueOf(int unknown) => unknowns[unknown].Value;

    public int NewUnknown(bool isNatural)
    {
        unknowns.Add(new(unknowns.Count) { Lower = isNatural ? new(0, NoReason) : null });
        return unknowns.Count - 1;
    }

    /// <summary>A new unknown that equals the summands of a linear polynomial.</summary>
    public int NewSum(Polynomial sum)
    {
        var (defined, row) = (unknowns[NewUnknown(isNatural: false)], new Row());
        foreach (var (monomial, coefficient) in sum.Summands)
        {
            var part = unknowns[monomial.First];
            row.Add(coefficient, part.Row ?? pivotRow.Clear().Append(part.Number, 1));
            defined.Value += part.Value.Times(coefficient, 1);
            budget.Spend(4 + row.Count);
        }

        SetRow(defined, row);
        return defined.Number;
    }

    /// <returns>A conflict with the opposite bound, or null.</returns>
    public List<int>? Limit(int number, bool isUpper, Integer value, int reason)
    {
        var (unknown, beyond) = (unknowns[number], isUpper ? 1 : -1);
        if (unknown.BoundOn(isUpper) is { } old && value.CompareTo(old.Value) * beyond >= 0)
        {
            return null;
        }

        if (unknown.BoundOn(!isUpper) is { } opposite && opposite.Value.CompareTo(value) * beyond > 0)
        {
            return opposite.Reason == NoReason ? [reason] : [reason, opposite.Reason];
        }

        changes.Push((unknown, isUpper, unknown.BoundOn(isUpper)));
        unknown.SetBound(isUpper, new(value, reason));
        if (unknown.Row is not null)
        {
            Suspect(unknown);
        }
        else if (unknown.Violation != 0)
        {
            strayColumns.Add(unknown);
        }

        return null;
    }

    public void Undo(int mark)
    {
        while (changes.Count > mark)
        {
            var (unknown, isUpper, before) = changes.Pop();
            unknown.SetBound(isUpper, before);
        }
    }

    /// <summary>Moves to a point within all bounds.</summary>
    /// <returns>Null if there is one, and otherwise a conflict.</returns>
    public List<int>? Check()
    {
        foreach (var column in strayColumns.Where(each => each.Violation != 0))
        {
            Move(column, column.BoundOn(column.Violation > 0)!.Value.Value - column.Value);
        }

        strayColumns.Clear();
        for (int pivots = 0; suspects.TryDequeue(out var leaving, out _);)
        {
            leaving.IsSuspect = false;
            if (leaving.Row is not { } row || leaving.Violation == 0)
            {
                continue;
            }

            bool mustRise = leaving.Violation < 0;
            if (ChooseEntering(row, mustRise, usesBlandsRule: ++pivots > Tuning.PivotsBeforeBlandsRule) is not { } entering)
            {
                Suspect(leaving);
                return ConflictIn(leaving, mustRise);
            }

            var shortfall = leaving.BoundOn(!mustRise)!.Value.Value - leaving.Value;
            Move(entering, shortfall.Times(row.Denominator, row[entering.Number]));
            Pivot(leaving, entering);
            Suspect(entering);
        }

        return null;
    }

    private void Suspect(Unknown basic)
    {
        if (!basic.IsSuspect && basic.Violation != 0)
        {
            basic.IsSuspect = true;
            suspects.Enqueue(basic, basic.Number);
        }
    }

    private void SetRow(Unknown basic, Row row)
    {
        basic.Row = row;
        foreach (var term in row.Terms)
        {
            unknowns[term.Unknown].Users.Add(basic);
        }
    }

    private void Move(Unknown column, Rational step)
    {
        budget.Spend(2 + (2 * column.Users.Count * step.Numerator.Size));
        column.Value += step;
        foreach (var user in column.Users)
        {
            user.Value += step.Times(user.Row![column.Number], user.Row.Denominator);
            Suspect(user);
        }
    }

    /// <summary>The column in the fewest rows keeps the tableau sparse. The first one ends every cycle.</summary>
    private Unknown? ChooseEntering(Row row, bool mustRise, bool usesBlandsRule)
    {
        Unknown? best = null;
        budget.Spend(row.Count);
        foreach (var (number, coefficient) in row.Terms)
        {
            var column = unknowns[number];
            bool rises = mustRise == coefficient.Sign > 0;
            bool canMove = column.BoundOn(rises) is not { } bound || column.Value.CompareTo(bound.Value) != 0;
            if (canMove && (best is null || (!usesBlandsRule && column.Users.Count <= best.Users.Count)))
            {
                best = column;
            }
        }

        return best;
    }

    private List<int> ConflictIn(Unknown basic, bool mustRise)
    {
        List<int> reasons = [basic.BoundOn(!mustRise)!.Value.Reason];
        foreach (var (number, coefficient) in basic.Row!.Terms)
        {
            reasons.Add(unknowns[number].BoundOn(mustRise == coefficient.Sign > 0)!.Value.Reason);
        }

        reasons.RemoveAll(reason => reason == NoReason);
        return reasons;
    }

    private void Pivot(Unknown leaving, Unknown entering)
    {
        // The old row less its own unknown is zero. A multiple of that cancels the entering unknown in any row.
        var old = leaving.Row!;
        pivotRow.Set([.. old.Terms, new(leaving.Number, -old.Denominator)], 0);
        foreach (var term in old.Terms)
        {
            unknowns[term.Unknown].Users.Remove(leaving);
        }

        leaving.Row = null;
        foreach (var user in (Unknown[])[.. entering.Users])
        {
            Eliminate(user.Row!, entering.Number);
            foreach (var term in pivotRow.Terms)
            {
                var users = unknowns[term.Unknown].Users;
                _ = user.Row![term.Unknown].IsZero ? users.Remove(user) : users.Add(user);
            }
        }

        SetRow(entering, Eliminate(old.Clear().Append(entering.Number, 1), entering.Number));
    }

    private Row Eliminate(Row row, int column)
    {
        var (pivot, coefficient) = (pivotRow[column], row[column]);
        row.Combine(Integer.Abs(pivot), pivot.Sign > 0 ? -coefficient : coefficient, pivotRow);
        budget.Spend((row.Count + (2 * pivotRow.Count)) * pivot.Size);
        return row;
    }

    private readonly record struct Bound(Integer Value, int Reason);

    private sealed class Unknown(int number)
    {
        public int Number => number;

        public Rational Value { get; set; } = (Integer)0;

        public Bound? Lower { get; set; }

        /// <summary>Its value in terms of the columns, if it is basic. Otherwise it is a column.</summary>
        public Row? Row { get; set; }

        /// <summary>The basic unknowns whose rows have it.</summary>
        public HashSet<Unknown> Users => field ??= [];

        public bool IsSuspect { get; set; }

        /// <summary>Negative below the lower bound, and positive above the upper one.</summary>
        public int Violation => Lower is { } least && Value.CompareTo(least.Value) < 0 ? -1
            : Upper is { } most && Value.CompareTo(most.Value) > 0 ? 1
            : 0;

        private Bound? Upper { get; set; }

        public Bound? BoundOn(bool isUpper) => isUpper ? Upper : Lower;

        public void SetBound(bool isUpper, Bound? bound) => (Lower, Upper) = isUpper ? (Lower, bound) : (bound, Upper);

        public override int GetHashCode() => number;
    }
}
