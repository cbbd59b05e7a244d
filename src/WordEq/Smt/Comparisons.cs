using System.Runtime.InteropServices;
using WordEq.Arithmetic;
using WordEq.Limits;

namespace WordEq.Smt;

/// <summary>A literal that says that a sum is at most a number. Its negation says that the sum is more.</summary>
/// <param name="Sum">It has no constant and no common divisor, and its first coefficient is positive.</param>
/// <param name="Unknown">The unknown of the simplex that equals the sum.</param>
/// <param name="Most">The number.</param>
/// <param name="Literal">The literal.</param>
internal sealed record Comparison(Polynomial Sum, int Unknown, Integer Most, Literal Literal);

/// <summary>The literals about lengths and integers. The simplex checks them as they become true.</summary>
internal sealed class Comparisons
{
    private readonly SatSolver sat;
    private readonly BoundedSimplex simplex;
    private readonly Dictionary<Polynomial, (int Unknown, List<Comparison> Ascending)> bySum = [];
    private readonly List<Comparison?> byVariable = [];
    private readonly List<(int Taken, int Mark)> levels = [];
    private int taken;

    public Comparisons(SatSolver sat, Budget budget)
    {
        (this.sat, simplex) = (sat, new(budget));
        Unknowns = new(simplex);
    }

    public Unknowns Unknowns { get; }

    public Comparison? Of(Literal literal) => literal.Variable < byVariable.Count ? byVariable[literal.Variable] : null;

    /// <summary>The value at the present point, which meets all true literals.</summary>
    public Rational ValueOf(int unknown) => simplex.ValueOf(unknown);

    /// <summary>The same for a sum whose unknowns have integer values.</summary>
    public Integer ValueOf(Polynomial sum)
    {
        var value = sum.Constant;
        foreach (var (monomial, coefficient) in sum.Summands)
        {
            value += coefficient * simplex.ValueOf(monomial.First).Floor;
        }

        return value;
    }

    public bool? HoldsNow(Literal literal) =>
        Of(literal) is { } known ? simplex.ValueOf(known.Unknown).CompareTo(known.Most) <= 0 == (literal == known.Literal) : null;

    public Literal AtLeastZero(Polynomial value)
    {
        if (Unknowns.IsNatural(value))
        {
            return Literal.True;
        }

        if (value.Constant.Sign < 0 && Unknowns.HasOnlyNaturals(value, sign: -1))
        {
            return Literal.False;
        }

        var (divisor, summands) = (value.Divisor, value - value.Constant);
        var most = Integer.FloorDiv(value.Constant, divisor);
        return value.Summands[0].Coefficient.Sign < 0
            ? AtMost(summands.DividedBy(-divisor), most)
            : !AtMost(summands.DividedBy(divisor), -most - 1);
    }

    /// <inheritdoc cref="ITheory.FindConflict"/>
    public Literal[]? FindConflict()
    {
        List<int>? reasons = null;
        while (reasons is null && taken < sat.Trail.Length)
        {
            var literal = sat.Trail[taken++];
            if (Of(literal) is { } comparison)
            {
                bool isUpper = literal == comparison.Literal;
                reasons = simplex.Limit(comparison.Unknown, isUpper, isUpper ? comparison.Most : comparison.Most + 1, literal.Index);
            }
        }

        return (reasons ?? simplex.Check())?.ConvertAll(reason => !new Literal(reason)).ToArray();
    }

    public void OpenLevel() => levels.Add((taken, simplex.Mark));

    public void Backtrack(int level)
    {
        (taken, int mark) = levels[level];
        simplex.Undo(mark);
        levels.RemoveRange(level, levels.Count - level);
    }

    private Literal AtMost(Polynomial sum, Integer most)
    {
        if (!bySum.TryGetValue(sum, out var known))
        {
            bySum[sum] = known = (sum.Summands is [var only] ? only.Monomial.First : simplex.NewSum(sum), []);
        }

        var ascending = known.Ascending;
        int place = ascending.Count - 1;
        while (place >= 0 && ascending[place].Most > most)
        {
            place--;
        }

        if (place >= 0 && ascending[place].Most == most)
        {
            return ascending[place].Literal;
        }

        var literal = sat.NewLiteral();
        if (place >= 0)
        {
            sat.Add(!ascending[place].Literal, literal);
        }

        if (place + 1 < ascending.Count)
        {
            sat.Add(!literal, ascending[place + 1].Literal);
        }

        CollectionsMarshal.SetCount(byVariable, literal.Variable + 1);
        ascending.Insert(place + 1, byVariable[literal.Variable] = new(sum, known.Unknown, most, literal));
        return literal;
    }
}
