using WordEq.Arithmetic;
using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Pruning;

/// <summary>Applies the rules that need no guess, cheapest first, until the state is closed or none applies.</summary>
internal sealed class Simplifier(Draft draft)
{
    // The rules, in the order in which they are tried. Each returns whether it changed the draft. Elimination comes before
    // them all whenever the constraints have changed. Then come the rules that settle one condition.
    private static readonly (Rule Rule, Func<Draft, bool> Apply)[] ConditionRules =
    [
        (Rule.Tallying, Tallying.Apply),
        (Rule.Matching, Matching.Apply),
        (Rule.Separation, Separation.Apply),
    ];

    // Then those that look at one equation, given by its number. It is settled once none of them applies.
    private static readonly (Rule Rule, Func<Draft, int, bool> Apply)[] EquationRules =
    [
        (Rule.Cancellation, Cancellation.Apply),
        (Rule.Counting, Counting.Apply),
        (Rule.Embedding, Embedding.Apply),
        (Rule.EqualLengths, EqualLengths.Apply),
        (Rule.FactorCounting, FactorCounting.Apply),
    ];

    // Then, once every equation is settled, those that look at the whole state. Release ends the simplification.
    private static readonly (Rule Rule, Func<Draft, bool> Apply)[] StateRules =
    [
        (Rule.Duplicate, Duplicate.Apply),
        (Rule.Definition, Definition.Apply),
        (Rule.Absorption, Absorption.Apply),
        (Rule.Matching, Matching.ChooseForcedLengths),
        (Rule.Elimination, Elimination.Apply),
    ];

    private long stepsLeft =
        Tuning.SpareSteps + ((long)Tuning.StepsPerSymbol * (draft.Table.InputSize + draft.State.Constraints.Length));

    // The constraints in which Elimination last found nothing to do.
    private PolynomialConstraint[] examined = [];

    /// <returns>False if the state has no solution.</returns>
    public static bool Run(Draft draft)
    {
        var simplifier = new Simplifier(draft);
        while (simplifier.Advance())
        {
        }

        return !draft.IsClosed;
    }

    /// <summary>Applies at most one rule.</summary>
    /// <returns>False once the simplification has ended.</returns>
    public bool Advance()
    {
        if (draft.IsClosed)
        {
            return false;
        }

        if (stepsLeft-- == 0)
        {
            throw new CaseTooLargeException("two long powers could only be compared copy by copy");
        }

        var state = draft.State;
        if (state.Constraints != examined && state.Constraints.Length > 0 && Elimination.Apply(draft))
        {
            draft.Workspace.Count(Rule.Elimination);
            return true;
        }

        examined = state.Constraints;
        if (!state.Conditions.IsEmpty && ApplyFirst(ConditionRules))
        {
            return true;
        }

        int unsettled = Array.FindIndex(state.Equations, equation => !equation.IsSettled);
        if (unsettled >= 0)
        {
            Examine(unsettled);
            return true;
        }

        if (ApplyFirst(StateRules))
        {
            return true;
        }

        Release.Apply(draft);
        return false;
    }

    private bool ApplyFirst((Rule Rule, Func<Draft, bool> Apply)[] rules)
    {
        foreach (var (rule, apply) in rules)
        {
            if (draft.Workspace.Allows(rule) && apply(draft))
            {
                draft.Workspace.Count(rule);
                return true;
            }
        }

        return false;
    }

    private void Examine(int index)
    {
        var (workspace, equation) = (draft.Workspace, draft.State.Equations[index]);
        workspace.Budget.Spend(40 + draft.State.Equations.Length + (equation.Size / 8));
        if (Tidy(index))
        {
            return;
        }

        foreach (var (rule, apply) in EquationRules)
        {
            if (workspace.Allows(rule) && apply(draft, index))
            {
                workspace.Count(rule);
                return;
            }
        }

        equation.IsSettled = true;
    }

    private bool Tidy(int index)
    {
        var equation = draft.State.Equations[index];
        for (int side = 0; side < 2; side++)
        {
            List<RunRewrite>? rewrites = draft.Journal is null ? null : [];
            if (draft.Table.Tidy(equation[side], rewrites) is { } tidy)
            {
                foreach (var rewrite in rewrites ?? [])
                {
                    draft.Journal!.Add(new ProofStep.Rewrite(index, side, rewrite));
                }

                draft.Rewrite(index, side, tidy);
                return true;
            }
        }

        return false;
    }
}
