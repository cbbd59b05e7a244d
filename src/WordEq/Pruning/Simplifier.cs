using WordEq.Arithmetic;
using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Pruning;

/// <summary>Applies the rules that need no guess, cheapest first, until the state is closed or none applies.</summary>
internal static class Simplifier
{
    // Far more steps than any simplification takes, unless equal powers are written too differently to be matched.
    private const int SpareSteps = 20_000;
    private const int StepsPerSymbol = 100;

    /// <returns>False if the state has no solution.</returns>
    public static bool Run(Draft draft)
    {
        PolynomialConstraint[] examined = [];
        for (long stepsLeft = SpareSteps
            + ((long)StepsPerSymbol * (draft.Table.InputSize + draft.State.Constraints.Length)); !draft.IsClosed; stepsLeft--)
        {
            if (stepsLeft == 0)
            {
                throw new CaseTooLargeException("two long powers could only be compared copy by copy");
            }

            if (draft.State.Constraints != examined && draft.State.Constraints.Length > 0 && Elimination.Apply(draft))
            {
                continue;
            }

            examined = draft.State.Constraints;
            bool hasConditions = !draft.State.Conditions.IsEmpty;
            if (hasConditions && (Matching.Apply(draft) || Separation.Apply(draft)))
            {
                continue;
            }

            int index = Array.FindIndex(draft.State.Equations, equation => !equation.IsSettled);
            if (index >= 0)
            {
                Examine(draft, index);
            }
            else if (!Try(draft, Rule.Definition, Definition.Apply) && !Try(draft, Rule.Absorption, Absorption.Apply)
                && !(hasConditions && Matching.ChooseForcedLengths(draft)) && (examined.Length == 0 || !Elimination.Apply(draft)))
            {
                Release.Apply(draft);
                break;
            }
        }

        return !draft.IsClosed;
    }

    private static void Examine(Draft draft, int index)
    {
        var equation = draft.State.Equations[index];
        draft.Workspace.Budget.Spend(40 + draft.State.Equations.Length + (equation.Size / 8));
        if (Tidy(draft, index))
        {
            return;
        }

        if (Cancellation.Apply(draft, index))
        {
            draft.Workspace.Count(Rule.Cancellation);
            return;
        }

        equation.IsSettled = !Try(draft, index, Rule.Counting, Counting.Apply)
            && !Try(draft, index, Rule.Embedding, Embedding.Apply)
            && !Try(draft, index, Rule.EqualLengths, EqualLengths.Apply)
            && !Try(draft, index, Rule.FactorCounting, FactorCounting.Apply);
    }

    private static bool Tidy(Draft draft, int index)
    {
        var equation = draft.State.Equations[index];
        for (int side = 0; side < 2; side++)
        {
            List<RunRewrite>? rewrites = draft.Journal is null ? null : [];
            if (draft.Table.Tidy(equation[side], rewrites) is { } tidy)
            {
                foreach (var rewrite in rewrites ?? [])
                {
                    draft.Journal!.Rewrite(index, side, rewrite);
                }

                draft.Rewrite(index, side, tidy);
                return true;
            }
        }

        return false;
    }

    private static bool Try(Draft draft, Rule rule, Func<Draft, bool> apply) =>
        draft.Workspace.Allows(rule) && Counted(draft, rule, apply(draft));

    private static bool Try(Draft draft, int index, Rule rule, Func<Draft, int, bool> apply) =>
        draft.Workspace.Allows(rule) && Counted(
            draft, rule, (draft.Workspace.Substitute is var (replaced, other) && replaced == rule ? other : apply)(draft, index));

    private static bool Counted(Draft draft, Rule rule, bool applied)
    {
        if (applied)
        {
            draft.Workspace.Count(rule);
        }

        return applied;
    }
}
