using WordEq.Limits;

namespace WordEq.Arithmetic;

/// <summary>A case distinction on "form ≥ 0". A case with no split of its own has no rational solution.</summary>
internal sealed class Split(Row form)
{
    public Row Form => form;

    public Split? Holds { get; set; }

    public Split? Fails { get; set; }

    /// <summary>Puts cuts, whose failure has no rational solution, in front of a tree.</summary>
    public static Split? Chain(List<Row> cuts, Split? tree)
    {
        for (int index = cuts.Count - 1; index >= 0; index--)
        {
            tree = new Split(cuts[index]) { Holds = tree };
        }

        return tree;
    }
}

/// <summary>
/// Decides a system whose least rational solution is fractional. It tightens the inequalities over the lattice of the
/// equalities, then branches on the parameters of the lattice: briefly as they are, and then in a basis fitted to the
/// system. There the search is finite, because it branches only on bounded parameters. Once those are integers, the
/// open ones range over a set that contains cubes of any size, and the centre of a unit cube rounds to a solution.
/// </summary>
internal sealed class LatticeSearch(Budget budget, RowList definitions)
{
    private readonly Lattice lattice = new(budget);
    private readonly Tableau root = new(budget);
    private readonly Tableau node = new(budget);
    private readonly Row scratch = new();
    private readonly List<Row> cuts = [];
    private readonly List<(Split Split, bool Holds)> path = [];
    private Integer[] point = [];
    private Split? tree;

    /// <summary>After an infeasible answer, the cases that show it.</summary>
    public Split? Cases => Split.Chain(cuts, tree);

    /// <summary>After a feasible answer, the value of a row of the relaxation.</summary>
    public Integer Value(int index)
    {
        Integer value = lattice.Rows[index].Constant;
        foreach ((int parameter, Integer coefficient) in lattice.Rows[index].Terms)
        {
            value += coefficient * point[parameter];
        }

        return value;
    }

    public Feasibility Run(Tableau relaxation, int branchLimit)
    {
        cuts.Clear();
        tree = null;
        if (lattice.Build(relaxation, definitions) is { } obstacle)
        {
            cuts.Add(obstacle);
            return Feasibility.Infeasible;
        }

        root.Set(relaxation);
        for (int index = 0; index < lattice.Rows.Count; index++)
        {
            if (lattice.Rows.Kind(index) == RowKind.NonNegative && scratch.Set(lattice.Rows[index]).Tighten())
            {
                cuts.Add(lattice.Expand(scratch));
                root.Add(cuts[^1], RowKind.NonNegative);
            }
        }

        if (!root.Solve())
        {
            return Feasibility.Infeasible;
        }

        if (point.Length < lattice.Capacity)
        {
            point = new Integer[lattice.Capacity];
        }

        int quickLimit = Math.Min(branchLimit, Tuning.QuickNodes + (Tuning.QuickNodesPerParameter * lattice.Parameters.Count));
        Feasibility answer = Branch(quickLimit, openCount: 0);
        if (answer != Feasibility.Undecided || quickLimit == branchLimit)
        {
            return answer;
        }

        node.Set(root);
        return Branch(branchLimit - quickLimit, new BasisReduction(budget, lattice).Fit(node));
    }

    private Feasibility Branch(int limit, int openCount)
    {
        path.Clear();
        tree = null;
        RestoreNode();
        while (true)
        {
            if (!node.Solve())
            {
                if (!Backtrack())
                {
                    return Feasibility.Infeasible;
                }

                continue;
            }

            int position = Round();
            if (IsSolution())
            {
                return Feasibility.Feasible;
            }

            if (position < openCount)
            {
                RoundCube(openCount);
                return Feasibility.Feasible;
            }

            if (limit-- <= 0)
            {
                return Feasibility.Undecided;
            }

            Descend(position);
        }
    }

    // Parameters have their rows after those of the root.
    private Row ParameterRow(int position) => node.Rows[root.Rows.Count + position];

    // Backtracking starts again from the root, so that memory does not grow with the depth.
    private void RestoreNode()
    {
        node.Set(root);
        foreach (int parameter in lattice.Parameters)
        {
            node.Add(lattice.Form(parameter), RowKind.Free);
        }

        foreach ((Split split, bool holds) in path)
        {
            node.Add(holds ? split.Form : scratch.Set(split.Form).Complement(), RowKind.NonNegative);
        }
    }

    private bool Backtrack()
    {
        int last = path.FindLastIndex(step => step.Holds);
        path.RemoveRange(last + 1, path.Count - last - 1);
        if (last < 0)
        {
            return false;
        }

        path[last] = (path[last].Split, false);
        RestoreNode();
        return true;
    }

    // Splits on a fractional parameter, with the nearer side as the case that holds.
    private void Descend(int position)
    {
        int parameter = lattice.Parameters[position];
        Row value = ParameterRow(position);
        Integer ceiling = Integer.CeilDiv(value.Constant, value.Denominator);
        Row form = new Row().Set(lattice.Form(parameter));
        form.Constant -= ceiling;
        var split = new Split(point[parameter] == ceiling ? form : form.Complement());
        if (path.Count == 0)
        {
            tree = split;
        }
        else if (path[^1].Holds)
        {
            path[^1].Split.Holds = split;
        }
        else
        {
            path[^1].Split.Fails = split;
        }

        path.Add((split, true));
        node.Add(form, RowKind.NonNegative);
    }

    // Takes the nearest lattice point, and returns the position of the last fractional parameter.
    private int Round()
    {
        int last = -1;
        for (int position = 0; position < lattice.Parameters.Count; position++)
        {
            Row value = ParameterRow(position);
            Integer nearest = Integer.RoundDiv(value.Constant, value.Denominator);
            point[lattice.Parameters[position]] = nearest;
            last = nearest * value.Denominator == value.Constant ? last : position;
        }

        return last;
    }

    private bool IsSolution()
    {
        for (int index = 0; index < lattice.Rows.Count; index++)
        {
            budget.Spend(1 + lattice.Rows[index].Count);
            if (lattice.Rows.Kind(index) == RowKind.NonNegative && Value(index).Sign < 0)
            {
                return false;
            }
        }

        return true;
    }

    // Keeps the bounded parameters, and moves so far inside that rounding the open ones leaves every row above -1.
    private void RoundCube(int openCount)
    {
        bool[] isOpen = new bool[lattice.Capacity];
        for (int position = 0; position < lattice.Parameters.Count; position++)
        {
            int parameter = lattice.Parameters[position];
            isOpen[parameter] = position < openCount;
            if (!isOpen[parameter])
            {
                scratch.Set(lattice.Form(parameter)).Constant -= point[parameter];
                node.Add(scratch, RowKind.Zero);
            }
        }

        for (int index = 0; index < lattice.Rows.Count; index++)
        {
            if (lattice.Rows.Kind(index) == RowKind.NonNegative)
            {
                scratch.Clear().Constant = 1;
                scratch.Add(2, definitions[index]);
                foreach ((int parameter, Integer coefficient) in lattice.Rows[index].Terms)
                {
                    scratch.Constant -= isOpen[parameter] ? Integer.Abs(coefficient) : 0;
                }

                node.Add(scratch, RowKind.NonNegative);
            }
        }

        node.Solve();
        Round();
        if (!IsSolution())
        {
            throw new InvalidOperationException("The open directions of an integer system contain no unit cube.");
        }
    }
}
