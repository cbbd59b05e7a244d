using System.Runtime.InteropServices;
using WordEq.Arithmetic;
using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Pruning;

/// <summary>
/// The lengths and letter counts of all equations, together with the constraints, must have a solution in natural
/// numbers. A product of parameters is taken as an unknown of its own, which only admits more solutions.
/// </summary>
internal sealed class CountSystem(Workspace workspace)
{
    private readonly Dictionary<Monomial, int> columns = [];
    private readonly Dictionary<int, int> countColumns = [];
    private readonly List<LinearTerm> row = [];

    // The run's work at the start, plus twice what counting letters has cost in vain.
    private long charged = workspace.Budget.Work;

    /// <summary>
    /// In a large system, counting each letter costs more than most searches do. If paced, it waits until the search has done as much
    /// other work. What it would have refuted, it mostly refutes in the states below.
    /// </summary>
    public bool IsPaced { get; init; }

    private IntegerSolver Solver => field ??= new(workspace.Budget);

    public bool Refutes(State state)
    {
        if (!workspace.Allows(Rule.CountSystem) || !IsWorthSolving(state))
        {
            return false;
        }

        // Inside an open block a variable counts with products, and the letters are left to PowerCounting.
        bool isOpen = state.Table.HasOpenBlocks && Array.Exists(state.Equations, state.Table.HasOpen);
        bool refuted = RefutesLengths(state, isOpen) || (!isOpen && !IsUnrestrictive(state) && RefutesLettersIfDue(state));
        if (refuted)
        {
            workspace.Count(Rule.CountSystem);
        }

        return refuted;
    }

    /// <summary>For a single equation without parameters, <see cref="Counting"/> finds nearly all there is.</summary>
    private static bool IsWorthSolving(State state) =>
        state.Constraints.Length > 0 || state.Equations.Length > 1 || (state.Equations is [{ HasBlocks: true }] && !IsUnrestrictive(state));

    /// <summary>One equation with a spare variable on each side can make up any difference in letters.</summary>
    private static bool IsUnrestrictive(State state) => state.Equations is [var only] && !state.IsMeasured
        && Array.Exists(only.NonLetters, each => Symbol.IsVariable(each.Symbol) && each.Excess == 1)
        && Array.Exists(only.NonLetters, each => Symbol.IsVariable(each.Symbol) && each.Excess == -1);

    private bool RefutesLengths(State state, bool isOpen)
    {
        Solver.Reset();
        columns.Clear();
        foreach (var constraint in state.Constraints)
        {
            if (constraint.Sign != Sign.NonZero)
            {
                AddRow(constraint.Value, constraint.Sign);
            }
        }

        foreach (var equation in state.Equations)
        {
            if (state.Weights is not null || isOpen)
            {
                AddRow(state.Weigh(equation.Left) - state.Weigh(equation.Right), Sign.Zero);
                continue;
            }

            foreach (var each in equation.NonLetters)
            {
                if (Symbol.IsVariable(each.Symbol))
                {
                    row.Add(new(Column(new(each.Symbol)), each.Excess));
                }
            }

            AddRow(LetterBalance.Total(state, equation), Sign.Zero);
        }

        foreach (var (monomial, column) in columns)
        {
            if (monomial.IsLinear && Symbol.IsVariable(monomial.First) && state.IsNonEmpty(monomial.First))
            {
                Solver.Add([new(column, 1)], -1, isEquality: false);
            }
        }

        foreach (var product in state.Table.HasOpenBlocks ? state.LeastProducts(columns.Keys) : [])
        {
            AddRow(product.Factor * (Polynomial.Unknown(product.Variable) - 1), Sign.NonNegative);
        }

        return Solver.Check(Tuning.BranchesPerCount) == Feasibility.Infeasible;
    }

    private bool RefutesLettersIfDue(State state)
    {
        long before = workspace.Budget.Work;
        long cost = (long)Tuning.WorkPerCountedCell * state.NextLetter * state.Equations.Length * columns.Count;
        if (!IsPaced || cost <= Tuning.WorkOfCheapCounts)
        {
            return RefutesLetters(state);
        }

        bool isRefuted = before - charged >= cost && RefutesLetters(state);
        charged += isRefuted ? 0 : 2 * (workspace.Budget.Work - before);
        return isRefuted;
    }

    private bool RefutesLetters(State state)
    {
        var balances = Array.ConvertAll(state.Equations, equation => LetterBalance.ByLetter(state, equation));
        int[] letters = [.. balances.SelectMany(each => each).Select(each => each.Letter).Distinct()];
        int[] variables = [.. columns.Keys.Where(each => each.IsLinear).Select(each => each.First).Where(Symbol.IsVariable)];
        workspace.Budget.Spend(state.Size + (letters.Length * state.Equations.Length * 8));
        bool joint = state.Weights is null && letters.Length * variables.Length <= Tuning.MaxJointUnknowns;
        var totals = variables.ToDictionary(variable => variable, variable => new List<LinearTerm>());
        foreach (int letter in letters)
        {
            if (!joint)
            {
                Solver.Push();
            }

            AddLetterRows(state, letter, balances);
            if (joint)
            {
                foreach (var (variable, column) in countColumns)
                {
                    totals[variable].Add(new(column, -1));
                }
            }
            else if (Solver.Check(Tuning.BranchesPerCount) == Feasibility.Infeasible)
            {
                return true;
            }
            else
            {
                Solver.Pop();
            }
        }

        foreach (var (variable, counts) in joint ? totals : [])
        {
            Solver.Add([new(Column(new(variable)), 1), .. counts], 0, isEquality: false);
        }

        return joint && letters.Length > 0 && Solver.Check(Tuning.BranchesPerCount) == Feasibility.Infeasible;
    }

    private void AddLetterRows(State state, int letter, List<(int Letter, Polynomial Balance)>[] balances)
    {
        countColumns.Clear();
        for (int index = 0; index < balances.Length; index++)
        {
            foreach (var each in state.Equations[index].NonLetters)
            {
                if (Symbol.IsVariable(each.Symbol) && each.Excess != 0)
                {
                    if (!countColumns.TryGetValue(each.Symbol, out int column))
                    {
                        countColumns[each.Symbol] = column = Solver.NewUnknown();
                    }

                    row.Add(new(column, each.Excess));
                }
            }

            AddRow(balances[index].Find(each => each.Letter == letter).Balance ?? Polynomial.Zero, Sign.Zero);
        }
    }

    /// <summary>Adds the terms gathered in <see cref="row"/> plus the polynomial, as one constraint.</summary>
    private void AddRow(Polynomial value, Sign sign)
    {
        foreach (var (monomial, coefficient) in value.Summands)
        {
            row.Add(new(Column(monomial), coefficient));
        }

        Solver.Add(CollectionsMarshal.AsSpan(row), value.Constant, sign == Sign.Zero);
        row.Clear();
    }

    private int Column(Monomial monomial)
    {
        if (!columns.TryGetValue(monomial, out int column))
        {
            columns[monomial] = column = Solver.NewUnknown();
        }

        return column;
    }
}
