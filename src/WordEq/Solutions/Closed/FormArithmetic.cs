using WordEq.Arithmetic;
using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Solutions;

/// <summary>Turns the constraints of a form into substitutions where it can. The form keeps exactly its values.</summary>
internal sealed class FormArithmetic(Budget budget)
{
    private readonly PolynomialSolver solver = new(budget);

    /// <returns>Null if the constraints plainly cannot hold.</returns>
    public Form? Simplified(Form form)
    {
        while (true)
        {
            budget.Spend(Tuning.WorkPerFormSymbol * form.Size);
            form = form.Renumbered();
            if (form.Constraints.Length > 0 && solver.Refutes(form.Facts))
            {
                return null;
            }

            if (WithOneSolved(form) is not { } simpler)
            {
                return form;
            }

            form = simpler;
        }
    }

    /// <summary>The simplified form where an unknown is zero or empty, and where it is not, if those have values.</summary>
    public List<Form> Halves(Form form, int unknown) => [.. new[] { Sign.Zero, Sign.NonZero }
        .Select(sign => Simplified(form.Assuming(new PolynomialConstraint(Polynomial.Unknown(unknown), sign)))).OfType<Form>()];

    /// <summary>A simplified form as a few parts whose constraints are all linear, and only on the parameters of their values.</summary>
    /// <returns>Null if no such parts are found.</returns>
    public List<Form>? PlainParts(Form form, int splitsLeft = Tuning.MaxSplitsOfForm)
    {
        if (Array.TrueForAll(form.Constraints, form.IsPlain))
        {
            return [form];
        }

        var constrained = form.Optional.Where(unknown => Array.Exists(form.Constraints, each => each.Value.Mentions(unknown)));
        return (splitsLeft == 0 ? [] : constrained)
            .Select(unknown => Halves(form, unknown).ConvertAll(half => PlainParts(half, splitsLeft - 1)))
            .FirstOrDefault(halves => !halves.Contains(null))?.SelectMany(parts => parts!).ToList();
    }

    /// <summary>Whether the constraint holds for every choice that the form allows. False proves nothing.</summary>
    public bool Implies(Form form, PolynomialConstraint constraint) => constraint.Truth ?? constraint.Sign switch
    {
        Sign.NonNegative => Excludes(form, -constraint.Value - 1, Sign.NonNegative),
        Sign.Zero => Excludes(form, -constraint.Value - 1, Sign.NonNegative) && Excludes(form, constraint.Value - 1, Sign.NonNegative),
        _ => form.Constraints.Contains(constraint) || Excludes(form, constraint.Value, Sign.Zero),
    };

    private static Form Without(Form form, PolynomialConstraint constraint) =>
        form with { Constraints = Array.FindAll(form.Constraints, each => each != constraint) };

    /// <summary>A natural number that is not zero is positive, and a word of positive length is non-empty.</summary>
    private static Form? Positive(Form form, PolynomialConstraint constraint)
    {
        var value = constraint.Value;
        if (constraint.Sign == Sign.NonZero)
        {
            return value.IsNatural ? Without(form, constraint).Assuming(new PolynomialConstraint(value - 1, Sign.NonNegative)) : null;
        }

        int first = value.Summands[0].Monomial.First;
        bool saysNonEmpty = constraint.Sign == Sign.NonNegative && Symbol.IsVariable(first) && value.Equals(Polynomial.Unknown(first) - 1);
        return saysNonEmpty ? Without(form, constraint) with { NonEmpty = form.NonEmpty.Add(first) } : null;
    }

    /// <summary>Each summand of a sum that is at most zero is zero.</summary>
    private static Form? ZeroSummand(Form form, PolynomialConstraint constraint)
    {
        var value = constraint.Value;
        bool allAreZero = constraint.Sign != Sign.NonZero && value.Constant.IsZero
            && (constraint.Sign == Sign.Zero ? value.NeverDecreases : value.NeverIncreases);
        foreach (var (monomial, _) in allAreZero ? value.Summands : [])
        {
            if (monomial.Factors.Except(form.NonEmpty).ToList() is [int zero])
            {
                return Symbol.IsParameter(zero) ? form.WithParameter(zero, Polynomial.Zero) : form.WithWord(zero, []);
            }
        }

        return null;
    }

    /// <summary>The length of a non-empty word that is a factor of the whole value does not change its sign.</summary>
    private static Form? WithoutFactor(Form form, PolynomialConstraint constraint)
    {
        // A value that is at least one is positive.
        int least = constraint.Sign == Sign.NonNegative && constraint.Value.Constant == -1 ? 1 : 0;
        var value = constraint.Value + least;
        foreach (int word in form.NonEmpty.Order().Where(value.Mentions))
        {
            var quotient = value.Substitute(word, Polynomial.Of(1));
            if ((quotient * Polynomial.Unknown(word)).Equals(value))
            {
                return Without(form, constraint).Assuming(new PolynomialConstraint(quotient - least, constraint.Sign));
            }
        }

        return null;
    }

    /// <summary>(n + 2)·v is zero only if v is.</summary>
    private static Form? WithoutPositiveFactor(Form form, PolynomialConstraint constraint)
    {
        foreach (int unknown in constraint.Sign == Sign.Zero ? constraint.Value.Unknowns.Distinct() : [])
        {
            var atZero = constraint.Value.Substitute(unknown, Polynomial.Zero);
            var slope = constraint.Value.Substitute(unknown, Polynomial.Of(1)) - atZero;
            var factor = (Polynomial.Unknown(unknown) * slope.Divisor) + atZero.Divisor;
            if (!atZero.IsConstant && (factor * atZero).Equals(constraint.Value * atZero.Divisor))
            {
                return Without(form, constraint).Assuming(new PolynomialConstraint(atZero, Sign.Zero));
            }
        }

        return null;
    }

    /// <summary>n = 2k + 1 gives n a value, and n ≥ k makes it k + n. A hidden parameter may be solved for in any case.</summary>
    private static Form? SolvedForParameter(Form form, PolynomialConstraint constraint)
    {
        if (constraint.Sign == Sign.NonZero || !constraint.Value.Unknowns.All(Symbol.IsParameter))
        {
            return null;
        }

        var hidden = form.Hidden.ToHashSet();
        bool isBound = constraint.Sign == Sign.NonNegative;
        foreach (int parameter in constraint.Value.Unknowns.Distinct().OrderDescending())
        {
            var coefficient = constraint.Value.CoefficientOf(parameter);
            var value = Polynomial.Unknown(parameter).Plus(constraint.Value, -coefficient);
            if (!(isBound ? coefficient : Integer.Abs(coefficient)).IsOne || value.Mentions(parameter))
            {
                continue;
            }

            if (value.IsNatural || (!isBound && hidden.Contains(parameter)))
            {
                return Without(form, constraint).WithParameter(parameter, isBound ? value + Polynomial.Unknown(parameter) : value)
                    .Assuming(new PolynomialConstraint(value, Sign.NonNegative));
            }
        }

        return null;
    }

    /// <summary>A hidden parameter that only helps the constraints by growing meets all of those that have it.</summary>
    private static Form? WithoutSlack(Form form)
    {
        foreach (int parameter in form.Hidden)
        {
            var affected = Array.FindAll(form.Constraints, each => each.Value.Mentions(parameter));
            if (Array.TrueForAll(affected, each => IsMetByGrowing(each, parameter)))
            {
                return form with { Constraints = [.. form.Constraints.Except(affected)] };
            }
        }

        return null;
    }

    private static bool IsMetByGrowing(PolynomialConstraint constraint, int parameter)
    {
        var coefficient = constraint.Value.CoefficientOf(parameter);
        return !constraint.Value.Plus(Polynomial.Unknown(parameter), -coefficient).Mentions(parameter)
            && (constraint.Sign == Sign.NonZero || (constraint.Sign == Sign.NonNegative && coefficient.Sign > 0));
    }

    private Form? WithOneSolved(Form form)
    {
        Func<Form, PolynomialConstraint, Form?>[] rules =
            [Positive, ZeroSummand, WithoutFactor, WithoutPositiveFactor, SolvedForParameter, WithoutImplied, Tight];
        return rules.SelectMany(rule => form.Constraints.Select(each => rule(form, each))).FirstOrDefault(each => each is not null)
            ?? WithoutSlack(form)
            ?? WithoutHidden(form)
            ?? Parametrised(form);
    }

    private Form? WithoutImplied(Form form, PolynomialConstraint constraint) =>
        Without(form, constraint) is var rest && Implies(rest, constraint) ? rest : null;

    /// <summary>A bound that cannot be exceeded is an equality.</summary>
    private Form? Tight(Form form, PolynomialConstraint constraint) =>
        constraint.Sign == Sign.NonNegative && Excludes(form, constraint.Value - 1, Sign.NonNegative)
            ? Without(form, constraint).Assuming(new PolynomialConstraint(constraint.Value, Sign.Zero))
            : null;

    /// <summary>Constraints on hidden parameters go if simple values for those always meet them: k·n = m·i has k = i, m = n.</summary>
    private Form? WithoutHidden(Form form)
    {
        int[] hidden = [.. form.Hidden];
        var affected = Array.FindAll(form.Constraints, each => hidden.Any(each.Value.Mentions));
        if (hidden.Length == 0 || solver.Solve(affected, out var example) == Feasibility.Infeasible)
        {
            return null;
        }

        var rest = form with { Constraints = [.. form.Constraints.Except(affected)] };
        var visible = affected.SelectMany(each => each.Value.Unknowns).Except(hidden).Select(Polynomial.Unknown)
            .SelectMany(each => new[] { each, each + 1 }).ToList();
        IEnumerable<PolynomialConstraint[]> choices = [affected];
        foreach (int parameter in hidden)
        {
            var values = visible.Prepend(Polynomial.Zero).Prepend(Polynomial.Of(example.GetValueOrDefault(parameter))).Distinct();
            choices = choices.SelectMany(
                _ => values, (system, value) => Array.ConvertAll(system, each => each.Substitute(parameter, value)));
        }

        return choices.Take(Tuning.MaxChoicesForHidden).Any(system => Array.TrueForAll(system, each => Implies(rest, each))) ? rest : null;
    }

    private Form? Parametrised(Form form)
    {
        var system = form.Constraints.Where(each => each.Sign == Sign.Zero && each.Value.Unknowns.All(Symbol.IsParameter)).ToList();
        int unknowns = system.SelectMany(each => each.Value.Unknowns).Distinct().Count();
        return Parametrisation.Solve(system, mostRays: Math.Max(1, unknowns - system.Count), budget)
            ?.Aggregate(form, (before, each) => before.WithParameter(each.Parameter, each.Value));
    }

    private bool Excludes(Form form, Polynomial value, Sign sign) => solver.Refutes([.. form.Facts, new(value, sign)]);
}
