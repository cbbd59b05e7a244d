using WordEq.Limits;

namespace WordEq.Arithmetic;

/// <summary>
/// Finds what to branch on where single unknowns lead nowhere, as in 1 ≤ 3x − 3y ≤ 2. The constraints that are tight at
/// a vertex are brought to Hermite form by a change of coordinates that maps integer points to integer points. If the
/// vertex is fractional, so is one of the new coordinates, and the first such is a direction in which the system is
/// thin. See Dillig, Dillig and Aiken, "Cuts from proofs", CAV 2009.
/// </summary>
internal static class Lattice
{
    /// <param name="tight">The tight constraints, equalities first. They must determine the vertex.</param>
    /// <param name="numerators">The vertex, times <paramref name="denominator"/>.</param>
    /// <param name="denominator">A common denominator.</param>
    /// <param name="budget">The limits.</param>
    /// <returns>An integer form that is not an integer at the vertex, and its value rounded down.</returns>
    public static (LinearTerm[] Form, Integer Floor) FractionalForm(
        List<LinearTerm[]> tight, Integer[] numerators, Integer denominator, Budget budget)
    {
        int size = numerators.Length;
        var columns = new Integer[size][];
        var forms = new Integer[size][];
        for (int unknown = 0; unknown < size; unknown++)
        {
            (columns[unknown], forms[unknown]) = (new Integer[tight.Count], new Integer[size]);
            forms[unknown][unknown] = 1;
        }

        for (int row = 0; row < tight.Count; row++)
        {
            foreach (var (unknown, coefficient) in tight[row])
            {
                columns[unknown][row] = coefficient;
            }
        }

        budget.Spend(size * (size + tight.Count));
        var open = Enumerable.Range(0, size).ToList();
        for (int row = 0; ; row++)
        {
            var nonZero = open.FindAll(column => !columns[column][row].IsZero);
            while (nonZero.Count > 1)
            {
                int pivot = nonZero.MinBy(column => Integer.Abs(columns[column][row]));
                foreach (int column in nonZero.Where(column => column != pivot))
                {
                    var quotient = Integer.FloorDiv(columns[column][row], columns[pivot][row]);
                    AddMultiple(columns[column], -quotient, columns[pivot]);
                    AddMultiple(forms[pivot], quotient, forms[column]);
                    budget.Spend(size + tight.Count);
                }

                nonZero.RemoveAll(column => columns[column][row].IsZero);
            }

            if (nonZero is [int settled])
            {
                open.Remove(settled);
                LinearTerm[] form = [.. forms[settled].Select((each, i) => new LinearTerm(i, each)).Where(term => !term.Coefficient.IsZero)];
                var value = form.Aggregate((Integer)0, (sum, term) => sum + (term.Coefficient * numerators[term.Unknown]));
                if (!Integer.Mod(value, denominator).IsZero)
                {
                    return (form, Integer.FloorDiv(value, denominator));
                }
            }
        }
    }

    private static void AddMultiple(Integer[] target, Integer factor, Integer[] source)
    {
        for (int i = 0; i < target.Length; i++)
        {
            if (!source[i].IsZero)
            {
                target[i] += factor * source[i];
            }
        }
    }
}
