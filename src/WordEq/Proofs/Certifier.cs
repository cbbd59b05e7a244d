using WordEq.Arithmetic;
using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Pruning;

namespace WordEq.Proofs;

/// <summary>
/// Turns "the counts have no solution" into a certificate. The rules that count keep no record, so this sets up the linear
/// system again, from premises that a checker can state for itself, and asks the integer solver why it is infeasible.
/// </summary>
internal sealed class Certifier(ProofText text, Budget budget)
{
    private readonly IntegerSolver solver = new(budget);
    private readonly OrderedDictionary<string, int> columns = [];
    private readonly List<(string Text, Polynomial? Factor)> premises = [];
    private readonly List<Monomial> products = [];

    /// <param name="state">The state to refute.</param>
    /// <param name="equation">The one equation whose counts suffice; null if the constraints, or all counts, are needed.</param>
    public void Refute(State state, int? equation)
    {
        if (equation is { } open && state.Table.HasOpen(state.Equations[open]))
        {
            RefuteOpen(state, open);
            return;
        }

        int[] equations = equation is { } only ? [only] : [.. Enumerable.Range(0, state.Equations.Length)];
        var balances = new Lazy<List<(int Letter, Polynomial Balance)>[]>(
            () => Array.ConvertAll(equations, index => LetterBalance.ByLetter(state, state.Equations[index])));
        if (equation is null ? Try(state, () => { }) || Try(state, Lengths) : Try(state, () => Totals(state, equations[0])))
        {
            return;
        }

        int[] letters = [.. balances.Value.SelectMany(each => each).Select(each => each.Letter).Distinct()];
        if (!letters.Any(letter => Try(state, () => Counts([letter]))) && !Try(state, () => Counts(letters)))
        {
            throw NoCertificate();
        }

        void Lengths()
        {
            foreach (int index in equation is null ? equations : [])
            {
                Add($"balance {index} length", state.Weigh(state.Equations[index].Left) - state.Weigh(state.Equations[index].Right),
                    Sign.Zero);
            }
        }

        void Counts(int[] counted)
        {
            Lengths();
            foreach (int letter in counted)
            {
                foreach (var (index, balance) in equations.Zip(balances.Value))
                {
                    string name = text.Name(letter);
                    Add($"balance {index} {name}", balance.Find(each => each.Letter == letter).Balance ?? Polynomial.Zero, Sign.Zero,
                        Inside(state, index, name));
                }
            }

            foreach (int variable in counted.Length > 1 ? state.Variables : [])
            {
                Add(
                    $"parts {text.Name(variable)} [ {string.Concat(counted.Select(letter => $"{text.Name(letter)} "))}]",
                    Polynomial.Unknown(variable),
                    Sign.NonNegative,
                    counted.Select(letter => ($"{text.Name(letter)}#{text.Name(variable)}", (Integer)(-1))));
            }
        }
    }

    private static LimitReachedException NoCertificate() => new("no certificate was found for a count");

    /// <summary>In an equation with open blocks, the count of a letter has the same products of parameters as the length has.</summary>
    private void RefuteOpen(State state, int index)
    {
        var sides = state.Equations[index];
        var length = state.Table.Length(sides.Left) - state.Table.Length(sides.Right);
        if (!Try(state, () => Add($"balance {index} length", length, Sign.Zero))
            && !LetterBalance.ByLetter(state, sides).Exists(each => Try(state, () => AddCount(text.Name(each.Letter), each.Balance))))
        {
            throw NoCertificate();
        }

        void AddCount(string letter, Polynomial written) => Add(
            $"balance {index} {letter}",
            written,
            Sign.Zero,
            PowerCounting.InsideVariables(length).Summands.ToArray().Select(each => (CountIn(letter, each.Monomial), each.Coefficient)));
    }

    private string CountIn(string letter, Monomial product) =>
        string.Join('*', [$"{letter}#{text.Name(product.First)}", .. product.Factors[1..].Select(ProofText.Unknown)]);

    private void Totals(State state, int index)
    {
        Add($"balance {index} total", LetterBalance.Total(state, state.Equations[index]), Sign.Zero, Inside(state, index, "total"));
        foreach (var each in state.Equations[index].NonLetters.Where(
            each => Symbol.IsVariable(each.Symbol) && state.IsNonEmpty(each.Symbol)))
        {
            Add($"positive {text.Name(each.Symbol)} total", Polynomial.Of(-1), Sign.NonNegative, [($"total#{text.Name(each.Symbol)}", 1)]);
        }
    }

    private IEnumerable<(string, Integer)> Inside(State state, int index, string measure) => state.Equations[index].NonLetters
        .Where(each => Symbol.IsVariable(each.Symbol))
        .Select(each => ($"{measure}#{text.Name(each.Symbol)}", (Integer)each.Excess));

    private bool Try(State state, Action addCounts)
    {
        solver.Reset();
        columns.Clear();
        premises.Clear();
        products.Clear();
        foreach (var constraint in state.Constraints.Where(constraint => constraint.Sign != Sign.NonZero))
        {
            Add($"given {ProofText.Constraint(constraint)}", constraint.Value, constraint.Sign);
        }

        addCounts();
        foreach (int variable in state.NonEmpty.Index().Where(each => each.Item).Select(each => Symbol.Variable(each.Index)))
        {
            if (columns.ContainsKey(ProofText.Unknown(variable)))
            {
                Add($"positive {text.Name(variable)} length", Polynomial.Unknown(variable) - 1, Sign.NonNegative);
            }
        }

        foreach (var (variable, factor) in state.LeastProducts(products.Distinct()))
        {
            Add($"positive {text.Name(variable)} length", factor * (Polynomial.Unknown(variable) - 1), Sign.NonNegative);
            premises[^1] = premises[^1] with { Factor = factor };
        }

        bool isRefuted = solver.Check(Tuning.BranchesPerCertificate) == Feasibility.Infeasible;
        if (isRefuted)
        {
            Write(solver.Explain());
        }

        return isRefuted;
    }

    private void Add(string premise, Polynomial value, Sign sign, IEnumerable<(string Unknown, Integer Coefficient)>? counts = null)
    {
        premises.Add((premise, null));
        products.AddRange(value.Summands.ToArray().Select(each => each.Monomial).Where(monomial => !monomial.IsLinear));
        solver.Add(
            [
                .. value.Summands.ToArray().Select(each => new LinearTerm(Column(ProofText.Monomial(each.Monomial)), each.Coefficient)),
                .. (counts ?? []).Select(each => new LinearTerm(Column(each.Unknown), each.Coefficient)),
            ],
            value.Constant,
            sign == Sign.Zero);
    }

    private static string Multiple(Integer multiplier, (string Text, Polynomial? Factor) premise) =>
        $"{(premise.Factor is { } factor ? ProofText.Sum(factor * multiplier) : multiplier)} {premise.Text}";

    private int Column(string unknown) => columns.TryGetValue(unknown, out int column) ? column : columns[unknown] = solver.NewUnknown();

    private void Write(Refutation refutation)
    {
        if (refutation is FarkasRefutation farkas)
        {
            text.Line("farkas", [.. farkas.Multipliers.Select(each => Multiple(each.Multiplier, premises[each.Constraint]))]);
            return;
        }

        var (terms, constant, nonNegative, negative) = (BranchRefutation)refutation;
        text.Line("branch", Form(1, constant));
        foreach (var (form, branch) in new[] { (Form(-1, -constant - 1), negative), (Form(1, constant), nonNegative) })
        {
            premises.Add(($"given natural {form}", null));
            Write(branch);
            premises.RemoveAt(premises.Count - 1);
        }

        string Form(int sign, Integer offset) =>
            ProofText.Sum(terms.Select(term => (sign * term.Coefficient, columns.GetAt(term.Unknown).Key)), offset);
    }
}
