using WordEq.Limits;

namespace WordEq.Arithmetic;

internal readonly record struct LinearTerm(int Unknown, Integer Coefficient);

/// <summary>Denominator · Basic = Σ Terms + Constant. Immutable; the terms are ordered, the denominator positive.</summary>
internal sealed record Row(int Basic, Integer Denominator, LinearTerm[] Terms, Integer Constant)
{
    public bool IsIntegral => Denominator.IsOne || Integer.Mod(Constant, Denominator).IsZero;

    public int PlaceOf(int column)
    {
        int low = 0, high = Terms.Length - 1;
        while (low <= high)
        {
            int middle = (low + high) >> 1, found = Terms[middle].Unknown;
            if (found == column)
            {
                return middle;
            }

            (low, high) = found < column ? (middle + 1, high) : (low, middle - 1);
        }

        return -1;
    }

    /// <summary>The same equation, solved for the term at this place.</summary>
    public Row SolveFor(int place, bool keepsBasic)
    {
        var (entering, coefficient) = Terms[place];
        bool negate = coefficient.Sign > 0;
        var terms = new LinearTerm[Terms.Length - (keepsBasic ? 0 : 1)];
        int count = 0;
        for (int i = 0; i <= Terms.Length; i++)
        {
            if (keepsBasic && (i == Terms.Length || Terms[i].Unknown > Basic))
            {
                (terms[count++], keepsBasic) = (new(Basic, negate ? Denominator : -Denominator), false);
            }

            if (i < Terms.Length && i != place)
            {
                terms[count++] = negate ? new(Terms[i].Unknown, -Terms[i].Coefficient) : Terms[i];
            }
        }

        return new(entering, Integer.Abs(coefficient), terms, negate ? -Constant : Constant);
    }

    /// <summary>Puts another row in place of the term at this place, which is that row's basic column.</summary>
    public Row Substitute(int place, Row other)
    {
        var (scale, factor) = (other.Denominator, Terms[place].Coefficient);
        var terms = new LinearTerm[Terms.Length - 1 + other.Terms.Length];
        int count = 0;
        for (int mine = 0, theirs = 0; mine < Terms.Length || theirs < other.Terms.Length;)
        {
            int own = mine < Terms.Length ? Terms[mine].Unknown : int.MaxValue;
            int given = theirs < other.Terms.Length ? other.Terms[theirs].Unknown : int.MaxValue;
            Integer sum = 0;
            if (own <= given)
            {
                sum = mine == place ? 0 : scale * Terms[mine].Coefficient;
                mine++;
            }

            if (given <= own)
            {
                sum += factor * other.Terms[theirs++].Coefficient;
            }

            if (!sum.IsZero)
            {
                terms[count++] = new(Math.Min(own, given), sum);
            }
        }

        Array.Resize(ref terms, count);
        var (denominator, constant) = (scale * Denominator, (scale * Constant) + (factor * other.Constant));
        var divisor = denominator.IsOne ? denominator : Integer.Gcd(denominator, constant);
        for (int i = 0; i < count && !divisor.IsOne; i++)
        {
            divisor = Integer.Gcd(divisor, terms[i].Coefficient);
        }

        if (divisor.IsOne)
        {
            return new(Basic, denominator, terms, constant);
        }

        for (int i = 0; i < count; i++)
        {
            terms[i] = new(terms[i].Unknown, Integer.FloorDiv(terms[i].Coefficient, divisor));
        }

        return new(Basic, Integer.FloorDiv(denominator, divisor), terms, Integer.FloorDiv(constant, divisor));
    }
}

/// <summary>
/// The simplex method, without fractions, for columns that are all at least zero. Non-basic columns are zero. Bland's
/// rule picks the pivots, so it cannot cycle. Rows are immutable, so a copy is cheap and serves as a snapshot.
/// </summary>
/// <param name="budget">The limits.</param>
/// <param name="explains">Keeps the columns of equalities, which are always zero, for the sake of certificates.</param>
internal sealed class Tableau(Budget budget, bool explains)
{
    private readonly List<Row> rows = [];
    private readonly HashSet<int>? fixedColumns = explains ? [] : null;

    public IReadOnlyList<Row> Rows => rows;

    /// <summary>A row that no values of the columns satisfy, once one is found.</summary>
    public Row? Conflict { get; private set; }

    public Tableau Copy()
    {
        var copy = new Tableau(budget, explains) { Conflict = Conflict };
        copy.rows.AddRange(rows);
        copy.fixedColumns?.UnionWith(fixedColumns!);
        budget.Spend(rows.Count);
        return copy;
    }

    /// <summary>Adds a row whose basic column is new, and is zero or at least zero.</summary>
    public void Add(Row row, bool isZero)
    {
        if (Conflict is not null)
        {
            return;
        }

        foreach (var known in rows)
        {
            if (row.PlaceOf(known.Basic) is >= 0 and int place)
            {
                row = row.Substitute(place, known);
                budget.Spend(10 + (4 * row.Terms.Length));
            }
        }

        budget.Spend(10 + rows.Count);
        if (!isZero)
        {
            rows.Add(row);
            return;
        }

        fixedColumns?.Add(row.Basic);
        int best = -1, bestMerit = -1;
        for (int i = 0; i < row.Terms.Length; i++)
        {
            // A unit coefficient keeps the values integral, and the opposite sign keeps them natural.
            var coefficient = row.Terms[i].Coefficient;
            int merit = (coefficient.Sign != row.Constant.Sign ? 2 : 0) + (Integer.Abs(coefficient).IsOne ? 1 : 0);
            if (merit >= bestMerit && !IsFixed(row.Terms[i].Unknown))
            {
                (best, bestMerit) = (i, merit);
            }
        }

        if (best >= 0)
        {
            Enter(row.SolveFor(best, explains));
        }
        else if (!row.Constant.IsZero)
        {
            Conflict = row;
        }
    }

    /// <returns>Whether the rows have a solution in rational numbers; it is then the one that they show.</returns>
    public bool Solve()
    {
        while (Conflict is null)
        {
            int negative = -1;
            for (int i = 0; i < rows.Count; i++)
            {
                if (rows[i].Constant.Sign < 0 && (negative < 0 || rows[i].Basic < rows[negative].Basic))
                {
                    negative = i;
                }
            }

            if (negative < 0)
            {
                return true;
            }

            var row = rows[negative];
            int place = 0;
            while (place < row.Terms.Length && (row.Terms[place].Coefficient.Sign < 0 || IsFixed(row.Terms[place].Unknown)))
            {
                place++;
            }

            if (place == row.Terms.Length)
            {
                Conflict = row;
            }
            else
            {
                rows.RemoveAt(negative);
                Enter(row.SolveFor(place, keepsBasic: true));
            }
        }

        return false;
    }

    private bool IsFixed(int column) => fixedColumns is not null && fixedColumns.Contains(column);

    private void Enter(Row row)
    {
        long work = rows.Count;
        for (int i = 0; i < rows.Count; i++)
        {
            if (rows[i].PlaceOf(row.Basic) is >= 0 and int place)
            {
                rows[i] = rows[i].Substitute(place, row);
                work += 10 + (4 * rows[i].Terms.Length * rows[i].Denominator.Size);
            }
        }

        rows.Add(row);
        budget.Spend(work);
    }
}
