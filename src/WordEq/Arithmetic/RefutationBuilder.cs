using WordEq.Limits;

namespace WordEq.Arithmetic;

/// <summary>
/// Turns the cases that a search went through into a refutation. Each leaf is solved again, over the constraints as
/// they were given, and its Farkas multipliers are read off the row in conflict. A split is left out if one of its
/// cases is refuted without it.
/// </summary>
internal sealed class RefutationBuilder(Budget budget, List<RowKind> unknowns, RowList constraints)
{
    private readonly Tableau root = new(budget, keepsEqualities: true);
    private readonly Tableau leaf = new(budget, keepsEqualities: true);

    // The splits above the current case, each with the proof of its first case once that is done.
    private readonly List<(Split Split, Proof? First)> path = [];

    // The depth that a branch had before others were left out.
    private readonly Dictionary<Refutation, int> searchDepths = new(ReferenceEqualityComparer.Instance);

    public Refutation Build(Split? cases)
    {
        root.Reset(unknowns);
        for (int index = 0; index < constraints.Count; index++)
        {
            root.Add(constraints[index], constraints.Kind(index));
        }

        if (!root.Solve())
        {
            return ReadConflict(root).Refutation;
        }

        Proof proof = RefuteFirstLeaf(cases);
        while (path.Count > 0)
        {
            int depth = path.Count - 1;
            (Split split, Proof? first) = path[depth];
            bool isNeeded = proof.Depths.Remove(depth);
            if (isNeeded && first is null)
            {
                path[depth] = (split, proof);
                proof = RefuteFirstLeaf(split.Fails);
                continue;
            }

            path.RemoveAt(depth);
            if (isNeeded && first is not null)
            {
                proof.Depths.UnionWith(first.Depths);
                var branch = new BranchRefutation(
                    split.Form.Terms.ToArray(), split.Form.Constant, first.Refutation, proof.Refutation);
                searchDepths[branch] = depth;
                proof = proof with { Refutation = branch };
            }
        }

        Renumber(proof.Refutation);
        return proof.Refutation;
    }

    private Proof RefuteFirstLeaf(Split? cases)
    {
        for (; cases is not null; cases = cases.Holds)
        {
            path.Add((cases, null));
        }

        leaf.Set(root);
        foreach ((Split split, Proof? first) in path)
        {
            leaf.Add(first is null ? split.Form : new Row().Set(split.Form).Complement(), RowKind.NonNegative);
        }

        return leaf.Solve()
            ? throw new InvalidOperationException("A refuted case of an integer system has a rational solution.")
            : ReadConflict(leaf);
    }

    private Proof ReadConflict(Tableau tableau)
    {
        Row row = tableau.Rows[tableau.Conflict];
        int sign = -row.Constant.Sign;
        List<(int Constraint, Integer)> multipliers = [(tableau.Conflict - unknowns.Count, sign * row.Denominator)];
        foreach ((int column, Integer coefficient) in row.Terms)
        {
            multipliers.Add((tableau.Owner(column) - unknowns.Count, -sign * coefficient));
        }

        // The rows before the constraints say that unknowns are natural, which a refutation takes for granted.
        multipliers.RemoveAll(multiplier => multiplier.Constraint < 0);
        multipliers.Sort((left, right) => left.Constraint - right.Constraint);
        return new Proof(
            new FarkasRefutation([.. multipliers]),
            [.. multipliers.Select(entry => entry.Constraint - constraints.Count).Where(depth => depth >= 0)]);
    }

    private void Renumber(Refutation refutation)
    {
        Dictionary<int, int> numbers = [];
        Stack<(Refutation Refutation, int Depth)> pending = new([(refutation, 0)]);
        while (pending.TryPop(out (Refutation Refutation, int Depth) next))
        {
            if (next.Refutation is BranchRefutation branch)
            {
                numbers[constraints.Count + searchDepths[branch]] = constraints.Count + next.Depth;
                pending.Push((branch.NonNegative, next.Depth + 1));
                pending.Push((branch.Negative, next.Depth + 1));
                continue;
            }

            foreach (ref var multiplier in ((FarkasRefutation)next.Refutation).Multipliers.AsSpan())
            {
                if (multiplier.Constraint >= constraints.Count)
                {
                    multiplier.Constraint = numbers[multiplier.Constraint];
                }
            }
        }
    }

    /// <summary>A refutation, and the depths of the splits above it that it relies on.</summary>
    private sealed record Proof(Refutation Refutation, HashSet<int> Depths);
}
