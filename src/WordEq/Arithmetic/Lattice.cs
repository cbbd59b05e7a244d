using WordEq.Limits;

namespace WordEq.Arithmetic;

/// <summary>
/// The integer solutions of the equalities, as the image of free integer parameters. It starts from a solved tableau,
/// where a row with a denominator is a congruence on the columns, and solves each congruence by Euclid's algorithm on
/// the columns. As the moduli multiply to at most the determinant of the basis, the numbers stay moderate. Every
/// parameter is known as an integer form over the unknowns, so a branch on it is a step of a refutation.
/// </summary>
internal sealed class Lattice(Budget budget)
{
    private readonly RowList forms = new();
    private readonly Row quotients = new();

    /// <summary>The rows of the tableau, over the parameters.</summary>
    public RowList Rows { get; } = new();

    /// <summary>The numbers of the parameters in use. The last is the best to branch on.</summary>
    public List<int> Parameters { get; } = [];

    /// <summary>A bound on the numbers of the parameters.</summary>
    public int Capacity => forms.Count;

    public Row Form(int parameter) => forms[parameter];

    /// <summary>
    /// Finds the lattice, given each row of the tableau as a form over the unknowns. If there is none, returns a form
    /// that the equalities confine strictly between -1 and 0.
    /// </summary>
    public Row? Build(Tableau tableau, RowList definitions)
    {
        Rows.Set(tableau.Rows);
        forms.Truncate(0);
        Parameters.Clear();
        for (int column = 0; column < tableau.ColumnCount; column++)
        {
            forms.Add().Set(definitions[tableau.Owner(column)]);
            if (!tableau.IsFixed(column))
            {
                Parameters.Add(column);
            }
        }

        for (int index = 0; index < Rows.Count; index++)
        {
            if (!Rows[index].Denominator.IsOne && SolveCongruence(Rows[index], definitions[index]) is { } obstacle)
            {
                return obstacle;
            }
        }

        return null;
    }

    /// <summary>The form over the unknowns that equals a form over the parameters.</summary>
    public Row Expand(Row row)
    {
        var form = new Row { Constant = row.Constant };
        AddForms(form, row);
        return form;
    }

    /// <summary>
    /// Changes the basis until the row has at most one of the parameters that are not settled, and returns that one,
    /// or -1. The columns of settled parameters stay as they are.
    /// </summary>
    public int Isolate(Row row, bool[]? settled = null)
    {
        while (true)
        {
            (int least, Integer leastSize, int count) = (-1, 0, 0);
            foreach ((int parameter, Integer coefficient) in row.Terms)
            {
                if (settled?[parameter] != true && (count++ == 0 || Integer.Abs(coefficient) < leastSize))
                {
                    (least, leastSize) = (parameter, Integer.Abs(coefficient));
                }
            }

            if (count <= 1)
            {
                return least;
            }

            ReduceBy(least, row, settled);
        }
    }

    /// <summary>Subtracts a multiple of one basis vector from another.</summary>
    public void Subtract(int target, Integer factor, int source) =>
        Shear(source, quotients.Clear().Append(target, factor));

    private Row? SolveCongruence(Row row, Row definition)
    {
        // The value of the row becomes one more parameter, tied to the others by an equality.
        int value = forms.Count;
        forms.Add().Set(definition);
        Parameters.Add(value);
        Row equality = Rows.Add().Set(row).Append(value, -row.Denominator);
        equality.Denominator = 1;
        ReduceBy(value, equality, null);
        int last = Isolate(equality);
        if (equality.Tighten())
        {
            return Expand(equality);
        }

        // What is left is ±last + constant = 0, which removes that parameter.
        Rows.Truncate(Rows.Count - 1);
        Parameters.Remove(last);
        SubtractFromRows(last, equality[last], equality);
        return null;
    }

    // One round of Euclid's algorithm: leaves the remainders of the row modulo its coefficient of the parameter.
    private void ReduceBy(int parameter, Row row, bool[]? settled)
    {
        Integer divisor = row[parameter];
        quotients.Clear().Constant = Integer.RoundDiv(row.Constant, divisor);
        foreach ((int other, Integer coefficient) in row.Terms)
        {
            if (other != parameter && settled?[other] != true)
            {
                quotients.Append(other, Integer.RoundDiv(coefficient, divisor));
            }
        }

        Shear(parameter, quotients);
    }

    // The parameter plus the offset, a form over the others, takes the place of the parameter.
    private void Shear(int parameter, Row offset)
    {
        SubtractFromRows(parameter, 1, offset);
        forms[parameter].Constant += offset.Constant;
        AddForms(forms[parameter], offset);
    }

    private void SubtractFromRows(int parameter, Integer sign, Row subtracted)
    {
        budget.Spend(Rows.Count);
        for (int index = 0; index < Rows.Count; index++)
        {
            if (Rows[index][parameter] is { IsZero: false } coefficient)
            {
                Rows[index].Combine(1, -coefficient * sign, subtracted);
                budget.Spend(Rows[index].Count * coefficient.Size);
            }
        }
    }

    private void AddForms(Row sum, Row row)
    {
        foreach ((int parameter, Integer coefficient) in row.Terms)
        {
            sum.Add(coefficient, forms[parameter]);
            budget.Spend(sum.Count * coefficient.Size);
        }
    }
}
