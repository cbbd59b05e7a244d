using WordEq.Arithmetic;
using WordEq.Kernel;

namespace WordEq.Pruning;

/// <summary>
/// Both sides have equally many letters, and equally many of each letter. Each such count is a linear equation over
/// natural numbers; this rule looks at one at a time, by signs and divisibility.
/// </summary>
internal static class Counting
{
    public static bool Apply(Draft draft, int index)
    {
        var (state, equation) = (draft.State, draft.State.Equations[index]);
        if (draft.Table.HasOpen(equation))
        {
            return PowerCounting.Apply(draft, index);
        }

        var variables = default(Coefficients);
        long nonEmptyExcess = 0;
        foreach (var each in equation.NonLetters)
        {
            if (Symbol.IsVariable(each.Symbol))
            {
                variables = variables.With(each.Excess);
                nonEmptyExcess += state.IsNonEmpty(each.Symbol) ? each.Excess : 0;
            }
        }

        if (variables.ReachEverything)
        {
            return false;
        }

        var length = LetterBalance.Total(state, equation) + nonEmptyExcess;
        if (Conclude(draft, index, variables, length, out bool allZero))
        {
            return true;
        }

        foreach (var each in allZero ? equation.NonLetters : [])
        {
            if (Symbol.IsVariable(each.Symbol) && each.Excess != 0 && !state.IsNonEmpty(each.Symbol))
            {
                draft.Journal?.Add(new ProofStep.Empty(each.Symbol, new(state, index)));
                draft.Substitute(each.Symbol, []);
                return true;
            }
        }

        draft.Workspace.Budget.Spend(equation.Size);
        foreach (var (_, balance) in LetterBalance.ByLetter(state, equation))
        {
            if (Conclude(draft, index, variables, balance, out _))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Draws conclusions from: a sum of multiples of unknowns, plus <paramref name="written"/>, is zero.</summary>
    private static bool Conclude(Draft draft, int index, Coefficients variables, Polynomial written, out bool allZero)
    {
        var all = variables;
        foreach (var summand in written.Summands)
        {
            all = all.With(summand.Coefficient);
        }

        int sign = written.Constant.Sign;
        allZero = sign == 0 && all.Positive != all.Negative;
        if (sign != 0 && (!(sign > 0 ? all.Negative : all.Positive) || !Integer.Mod(written.Constant, all.Divisor).IsZero))
        {
            draft.Journal?.Add(new ProofStep.Count(new Counts(draft.State, index)));
            draft.Close();
            return true;
        }

        if (!written.IsConstant && (allZero || variables.Divisor.IsZero) && !draft.State.Implies(new(written, Sign.Zero)))
        {
            draft.Journal?.Add(new ProofStep.Zero(written, new(draft.State, index)));
            draft.Assume(written, Sign.Zero);
            return true;
        }

        return false;
    }

    private readonly record struct Coefficients(bool Positive, bool Negative, Integer Divisor)
    {
        public bool ReachEverything => Positive && Negative && Divisor.IsOne;

        public Coefficients With(Integer coefficient) => new(
            Positive || coefficient.Sign > 0, Negative || coefficient.Sign < 0, Integer.Gcd(Divisor, coefficient));
    }
}
