using WordEq.Arithmetic;
using WordEq.Kernel;

namespace WordEq.Pruning;

/// <summary>
/// Turns integer constraints into substitutions where that loses nothing: n = 2m + 1 gives n a value, n ≥ m makes it
/// m + k, and a sum of naturals that is zero makes each of them zero. States then come round again in the same form.
/// </summary>
internal static class Elimination
{
    public static bool Apply(Draft draft)
    {
        var constraints = draft.State.Constraints;
        draft.Workspace.Budget.Spend(constraints.Length * (20 + constraints.Length));
        for (int index = constraints.Length - 1; index >= 0; index--)
        {
            var constraint = constraints[index];
            if (constraint.Truth == false)
            {
                draft.Close();
                return true;
            }

            if (constraint.Truth == true || IsRedundant(constraints, index))
            {
                draft.DropConstraint(index);
                return true;
            }

            if (constraint.Sign != Sign.NonZero
                && (ZeroSummand(draft, constraint) || SolveForParameter(draft, constraint) || JoinBounds(draft, constraint)))
            {
                return true;
            }
        }

        return false;
    }

    private static bool SameUnknowns(PolynomialConstraint one, PolynomialConstraint other) =>
        one.Value.Summands.Length == other.Value.Summands.Length
        && one.Value.Summands[0].Monomial.Equals(other.Value.Summands[0].Monomial);

    private static bool IsRedundant(PolynomialConstraint[] constraints, int index)
    {
        for (int other = 0; other < constraints.Length; other++)
        {
            if (other != index && SameUnknowns(constraints[index], constraints[other])
                && constraints[other].Implies(constraints[index]))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>p ≥ 0 and p ≤ c say p = 0 if c is zero, and are a contradiction if it is negative.</summary>
    private static bool JoinBounds(Draft draft, PolynomialConstraint constraint)
    {
        foreach (var other in constraint.Sign == Sign.NonNegative ? draft.State.Constraints : [])
        {
            if (other.Sign == Sign.NonNegative && SameUnknowns(constraint, other)
                && constraint.Value + other.Value is { IsConstant: true, Constant.Sign: <= 0 } gap)
            {
                if (!gap.IsZero)
                {
                    draft.Journal?.Add(new ProofStep.Count(new Counts(draft.State)));
                    draft.Close();
                    return true;
                }

                draft.Journal?.Add(new ProofStep.Zero(constraint.Value, new(draft.State)));
                draft.Assume(constraint.Value, Sign.Zero);
                return true;
            }
        }

        return false;
    }

    private static bool ZeroSummand(Draft draft, PolynomialConstraint constraint)
    {
        var value = constraint.Value;
        if (!value.Constant.IsZero || !(constraint.Sign == Sign.Zero ? value.NeverDecreases : value.NeverIncreases))
        {
            return false;
        }

        foreach (var (monomial, _) in value.Summands)
        {
            if (!monomial.IsLinear)
            {
                continue;
            }

            if (Symbol.IsParameter(monomial.First))
            {
                draft.Assign(monomial.First, Polynomial.Zero);
            }
            else
            {
                draft.Journal?.Add(new ProofStep.Empty(monomial.First, new(draft.State)));
                draft.Substitute(monomial.First, []);
            }

            return true;
        }

        return false;
    }

    private static bool SolveForParameter(Draft draft, PolynomialConstraint constraint)
    {
        // Lengths sort first. They stay out of the values of parameters, since a variable changes its meaning.
        var summands = constraint.Value.Summands;
        if (!Symbol.IsParameter(summands[0].Monomial.First))
        {
            return false;
        }

        (int Parameter, Polynomial Value)? unseen = null;
        HashSet<int>? inWords = null;
        for (int i = summands.Length - 1; i >= 0; i--)
        {
            var (monomial, coefficient) = summands[i];
            bool isBound = constraint.Sign == Sign.NonNegative;
            if (!monomial.IsLinear || !(isBound ? coefficient : Integer.Abs(coefficient)).IsOne)
            {
                continue;
            }

            var value = Polynomial.Unknown(monomial.First).Plus(constraint.Value, -coefficient);
            if (value.Mentions(monomial.First))
            {
                continue;
            }

            if (value.IsNatural)
            {
                draft.Assign(monomial.First, isBound ? value + draft.NameSlack(constraint.Value) : value);
                return true;
            }

            if (!isBound && !(inWords ??= draft.State.WordParameters()).Contains(monomial.First))
            {
                unseen ??= (monomial.First, value);
            }
        }

        if (unseen is var (parameter, signed))
        {
            draft.Assign(parameter, signed);
        }

        return unseen is not null;
    }
}
