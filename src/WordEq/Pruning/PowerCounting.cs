using WordEq.Arithmetic;
using WordEq.Kernel;

namespace WordEq.Pruning;

/// <summary>
/// <see cref="Counting"/> for an equation with open blocks. A variable then counts with a polynomial over the parameters. Each
/// product is a natural number, so signs and divisibility still tell.
/// </summary>
internal static class PowerCounting
{
    public static bool Apply(Draft draft, int index)
    {
        var (state, equation) = (draft.State, draft.State.Equations[index]);
        var total = state.Table.Length(equation.Left) - state.Table.Length(equation.Right);
        draft.Workspace.Budget.Spend(30 * (equation.Size + total.Summands.Length));
        var inside = InsideVariables(total);
        if (Conclude(draft, index, state.AboveLeast(total), isTotal: true))
        {
            return true;
        }

        return LetterBalance.ByLetter(state, equation).Exists(each => Conclude(draft, index, inside + each.Balance, isTotal: false));
    }

    /// <summary>The part of a count that comes from the values of variables.</summary>
    public static Polynomial InsideVariables(Polynomial count) =>
        count.Filtered(0, static (monomial, _) => Symbol.IsVariable(monomial.First), constant: 0);

    /// <summary>Draws conclusions from a count being zero. In it a variable stands for what it has beyond the least.</summary>
    private static bool Conclude(Draft draft, int index, Polynomial count, bool isTotal)
    {
        var counts = new Counts(draft.State, index);
        var constraint = new PolynomialConstraint(count, Sign.Zero);
        if (constraint.Truth == false)
        {
            draft.Journal?.Add(new ProofStep.Count(counts));
            draft.Close();
            return true;
        }

        var inside = InsideVariables(count);
        var written = count - inside;
        bool allAreZero = count.Constant.IsZero && constraint.Value.NeverDecreases;
        bool isWrittenZero = (inside.IsZero && !isTotal) || (allAreZero && !written.IsZero);
        if (isWrittenZero && !draft.State.Implies(new(written, Sign.Zero)))
        {
            draft.Journal?.Add(new ProofStep.Zero(written, counts));
            draft.Assume(written, Sign.Zero);
            return true;
        }

        foreach (var (monomial, _) in allAreZero && isTotal ? inside.Summands : [])
        {
            if (monomial.IsLinear && !draft.State.IsNonEmpty(monomial.First))
            {
                draft.Journal?.Add(new ProofStep.Empty(monomial.First, counts));
                draft.Substitute(monomial.First, []);
                return true;
            }
        }

        return false;
    }
}
