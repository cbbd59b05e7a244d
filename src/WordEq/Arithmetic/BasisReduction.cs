using WordEq.Limits;

namespace WordEq.Arithmetic;

/// <summary>
/// Fits the basis of a lattice to the shape of the rational solutions, so that the last parameters are the directions
/// in which that shape is thin. The parameters fall into three tiers: those that the implied equalities fix, those that
/// the other bounded rows confine, and the open ones, on which no bounded row depends. Each tier is then reduced by the
/// Lenstra-Lenstra-Lovász algorithm, in its all-integer form, with every row measured against its range.
/// </summary>
internal sealed class BasisReduction(Budget budget, Lattice lattice)
{
    /// <summary>
    /// Reorders the parameters and returns how many, from the first, are open. Uses up the solved tableau.
    /// </summary>
    public int Fit(Tableau tableau)
    {
        List<(Row Row, Integer Range)> zero = [], bounded = [], unbounded = [];
        for (int index = 0; index < lattice.Rows.Count; index++)
        {
            if (lattice.Rows[index].Count > 0)
            {
                Integer? maximum = lattice.Rows.Kind(index) == RowKind.Free ? null : tableau.Maximize(index);
                (maximum is null ? unbounded : maximum == 0 ? zero : bounded)
                    .Add((lattice.Rows[index], (maximum ?? 0) + 1));
            }
        }

        bool[] settled = new bool[lattice.Capacity];
        List<int> fixedTier = Separate(zero, settled);
        List<int> boundedTier = unbounded.Count == 0 ? TakeRest(settled) : Separate(bounded, settled);
        List<int> openTier = TakeRest(settled);
        Reduce(fixedTier, zero);
        Reduce(boundedTier, bounded);
        Reduce(openTier, unbounded);
        lattice.Parameters.Clear();
        lattice.Parameters.AddRange([.. openTier, .. boundedTier, .. fixedTier]);
        return openTier.Count;
    }

    // Makes the rows depend on as few further parameters as their rank allows, and returns those.
    private List<int> Separate(List<(Row Row, Integer Range)> rows, bool[] settled)
    {
        List<int> tier = [];
        foreach ((Row row, _) in rows)
        {
            if (lattice.Isolate(row, settled) is >= 0 and int parameter)
            {
                settled[parameter] = true;
                tier.Add(parameter);
            }
        }

        tier.Reverse();
        return tier;
    }

    private List<int> TakeRest(bool[] settled)
    {
        List<int> tier = lattice.Parameters.FindAll(parameter => !settled[parameter]);
        Array.Fill(settled, true);
        return tier;
    }

    private void Reduce(List<int> tier, List<(Row Row, Integer Range)> rows)
    {
        if (tier.Count is < 2 or > Tuning.LargestReducedTier)
        {
            return;
        }

        // gram[k][k] is the Gram determinant of the vectors up to k, and gram[k][j] / gram[j][j] is the
        // Gram-Schmidt coefficient of vector k on vector j.
        Integer[][] gram = Orthogonalize(tier, rows);
        for (int k = 1; k < tier.Count;)
        {
            for (int j = k - 1; j >= 0; j--)
            {
                if (Integer.RoundDiv(gram[k][j], gram[j][j]) is { IsZero: false } factor)
                {
                    lattice.Subtract(tier[k], factor, tier[j]);
                    for (int i = 0; i <= j; i++)
                    {
                        gram[k][i] -= factor * gram[j][i];
                    }
                }
            }

            budget.Spend(tier.Count * gram[k][k].Size);
            Integer swapped = Integer.FloorDiv(
                (Determinant(gram, k - 2) * gram[k][k]) + (gram[k][k - 1] * gram[k][k - 1]), gram[k - 1][k - 1]);

            // Lovász's condition, with the usual factor 3/4.
            if (4 * swapped >= 3 * gram[k - 1][k - 1])
            {
                k++;
                continue;
            }

            (tier[k], tier[k - 1]) = (tier[k - 1], tier[k]);
            Swap(gram, k, swapped);
            k = Math.Max(1, k - 1);
        }
    }

    private Integer[][] Orthogonalize(List<int> tier, List<(Row Row, Integer Range)> rows)
    {
        Integer scale = Tuning.WeightPrecision * rows.Aggregate((Integer)1, (widest, row) => Integer.Max(widest, row.Range));
        Integer[][] vectors = new Integer[tier.Count][];
        Integer[][] gram = new Integer[tier.Count][];
        for (int k = 0; k < tier.Count; k++)
        {
            vectors[k] = [.. rows.Select(row => row.Row[tier[k]] * Integer.FloorDiv(scale, row.Range))];
            gram[k] = new Integer[k + 1];
            for (int j = 0; j <= k; j++)
            {
                Integer product = 0;
                for (int index = 0; index < rows.Count; index++)
                {
                    product += vectors[k][index] * vectors[j][index];
                }

                for (int i = 0; i < j; i++)
                {
                    product = (gram[i][i] * product) - (gram[k][i] * gram[j][i]);
                    product = Integer.FloorDiv(product, Determinant(gram, i - 1));
                }

                gram[k][j] = product;
                budget.Spend(rows.Count + (j * product.Size));
            }
        }

        return gram;
    }

    private static Integer Determinant(Integer[][] gram, int last) => last < 0 ? 1 : gram[last][last];

    private static void Swap(Integer[][] gram, int k, Integer swapped)
    {
        for (int j = 0; j < k - 1; j++)
        {
            (gram[k][j], gram[k - 1][j]) = (gram[k - 1][j], gram[k][j]);
        }

        for (int i = k + 1; i < gram.Length; i++)
        {
            Integer old = gram[i][k];
            gram[i][k] = Integer.FloorDiv((gram[k][k] * gram[i][k - 1]) - (gram[k][k - 1] * old), gram[k - 1][k - 1]);
            gram[i][k - 1] = Integer.FloorDiv((swapped * old) + (gram[k][k - 1] * gram[i][k]), gram[k][k]);
        }

        gram[k - 1][k - 1] = swapped;
    }
}
