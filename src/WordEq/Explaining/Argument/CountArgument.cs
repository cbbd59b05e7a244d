using WordEq.Arithmetic;
using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Explaining;

/// <summary>
/// Says which lengths or letter counts cannot agree. The rules that count keep no record, so this looks for a few facts of the state that
/// the integer solver refutes, and tells what they add up to.
/// </summary>
internal sealed class CountArgument
{
    private readonly Budget budget = new();
    private readonly CountFacts facts;
    private readonly int? equation;

    private CountArgument(Counts counts, Phrasing say) => (facts, equation) = (new(counts.State, say, budget), counts.Equation);

    /// <returns>Null if no facts are found that contradict each other.</returns>
    public static string? Against(Counts counts, Phrasing say) => Attempt(counts, say, argument => argument.Contradiction());

    /// <summary>The facts that leave the value no choice but to be zero, or null if none are found.</summary>
    public static string? ForZero(Polynomial value, Counts counts, Phrasing say) =>
        Attempt(counts, say, argument => argument.Premises(value));

    /// <summary>Why a constraint that is false by signs or divisibility is so, as the end of a sentence.</summary>
    public static string WhyFalse(Polynomial value, Sign sign)
    {
        if (value.IsConstant)
        {
            return "which is false";
        }

        bool isBySigns = value.Constant.Sign < 0 ? value.NeverIncreases : value.NeverDecreases;
        return sign != Sign.Zero || isBySigns ? "which is false, as no unknown is negative"
            : value.Divisor == 2 ? "but one side of that is even and the other odd"
            : $"but {Integer.Abs(value.Constant)} is not a multiple of {value.Divisor}";
    }

    private static string? Attempt(Counts counts, Phrasing say, Func<CountArgument, string?> tell)
    {
        var argument = new CountArgument(counts, say);
        return argument.budget.Within(Tuning.WorkToExplainCounts, () => tell(argument)!);
    }

    private static string Stated(List<CountFact> core)
    {
        int others = core.Count - Tuning.MaxListedInSentence;
        string stated = string.Join(' ', core.Take(Tuning.MaxListedInSentence).Select(fact => fact.Sentence()));
        return others > 0 ? $"{stated} Facts of these kinds that are not shown: {others}." : stated;
    }

    /// <summary>A sum of multiples of the equalities that is false by signs or divisibility, if elimination comes to one.</summary>
    private static Polynomial? Eliminated(List<CountFact> core)
    {
        var rows = core.Where(fact => fact.Sign == Sign.Zero).Select(fact => fact.Value).Take(Tuning.MaxListedInSentence).ToList();
        while (true)
        {
            if (rows.Find(row => new PolynomialConstraint(row, Sign.Zero).Truth == false) is { } wrong)
            {
                return wrong;
            }

            var pivots = rows.SelectMany(row => row.Summands.ToArray().Select(summand => (Row: row, Summand: summand))).ToList();
            if (pivots is [])
            {
                return null;
            }

            var (pivot, (column, coefficient)) = pivots.MinBy(each => Integer.Abs(each.Summand.Coefficient));
            rows.Remove(pivot);
            rows = rows.ConvertAll(row => (row * coefficient).Plus(pivot, -row.CoefficientOf(column.First)));
        }
    }

    private string? Contradiction()
    {
        if (Core([]) is not { } core)
        {
            return null;
        }

        if (Total(core) is not var (total, sign))
        {
            return $"{Stated(core)} No natural numbers meet {(core.Count == 1 ? "that" : "all of these")}.";
        }

        string stated = Stated(core), formula = Prose.Formula(Notation.Comparison(total, sign, facts.NameOf));
        return core.Count > 1 ? $"{stated} Together these give {formula}, {WhyFalse(total, sign)}."
            : total.IsConstant && stated.Contains('|') ? $"{stated} That leaves {formula}, which is false."
            : total.IsConstant || stated.Contains(formula, StringComparison.Ordinal) ? $"{stated[..^1]}, {WhyFalse(total, sign)}."
            : $"{stated} That leaves {formula}, {WhyFalse(total, sign)}.";
    }

    /// <summary>A consequence of the facts that is plainly false.</summary>
    private (Polynomial Value, Sign Sign)? Total(List<CountFact> core)
    {
        if (core is [var only] && new PolynomialConstraint(only.Value, only.Sign).Truth == false)
        {
            return (only.Value, only.Sign);
        }

        if (Refute(core) is not FarkasRefutation(var multipliers))
        {
            return Eliminated(core) is { } wrong ? (wrong, Sign.Zero) : null;
        }

        var total = multipliers.Aggregate(Polynomial.Zero, (sum, each) => sum.Plus(core[each.Constraint].Value, each.Multiplier));
        return (total, core.TrueForAll(fact => fact.Sign == Sign.Zero) ? Sign.Zero : Sign.NonNegative);
    }

    private string? Premises(Polynomial value)
    {
        var zero = facts.InColumns(value);
        CountFact[] supposed = [new(zero - 1, Sign.NonNegative, () => ""), new(-zero - 1, Sign.NonNegative, () => "")];
        if (Core([supposed[0]]) is not { } above || Core([supposed[1]]) is not { } below)
        {
            return null;
        }

        return Stated([.. above.Concat(below).Except(supposed).DistinctBy(fact => (fact.Value, fact.Sign))]);
    }

    /// <summary>Facts that contradict each other, with the supposed ones. Unless they are many, none can be left out.</summary>
    private List<CountFact>? Core(CountFact[] supposed)
    {
        foreach (var candidates in facts.Candidates(equation))
        {
            List<CountFact> all = [.. candidates, .. supposed];
            if (Refute(all) is not { } refutation)
            {
                continue;
            }

            List<CountFact> core = [.. refutation.Core(all.Count).Select(index => all[index])];
            foreach (var fact in core.Count <= 2 * Tuning.MaxListedInSentence ? Enumerable.Reverse(core).ToList() : [])
            {
                var others = core.FindAll(other => !ReferenceEquals(other, fact));
                core = Refute(others) is null ? core : others;
            }

            return core;
        }

        return null;
    }

    private Refutation? Refute(List<CountFact> all)
    {
        var (solver, unknowns) = (new IntegerSolver(budget), new Dictionary<int, int>());
        foreach (var (value, sign, _) in all)
        {
            var terms = value.Summands.ToArray().Select(each => new LinearTerm(Unknown(each.Monomial.First), each.Coefficient));
            solver.Add([.. terms], value.Constant, sign == Sign.Zero);
        }

        return solver.Check(Tuning.BranchesPerCertificate) == Feasibility.Infeasible ? solver.Explain() : null;

        int Unknown(int column) => unknowns.TryGetValue(column, out int unknown) ? unknown : unknowns[column] = solver.NewUnknown();
    }
}
