using WordEq.Arithmetic;
using WordEq.Automata;
using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Pruning;

/// <summary>
/// Refutes a state by what its automata allow, taking each occurrence of a variable by itself: no word fits a restriction,
/// or both sides of an equation; or the possible lengths contradict the equations and the constraints.
/// </summary>
internal static class RegularBounds
{
    public static bool Refutes(State state, Workspace workspace)
    {
        if (state.Conditions.IsEmpty || !workspace.Allows(Rule.RegularBounds))
        {
            return false;
        }

        bool refutes = Misfit(state, workspace.Budget) is not null || (!state.IsCompressed && LengthsExclude(state, workspace));
        if (refutes)
        {
            workspace.Count(Rule.RegularBounds);
        }

        return refutes;
    }

    /// <summary>The steps of a proof that close a state which this rule refutes.</summary>
    public static List<ProofStep> Explain(State state, Workspace workspace)
    {
        if (Misfit(state, workspace.Budget) is { } misfit)
        {
            return [misfit];
        }

        var draft = new Draft(state, workspace) { Journal = [] };
        foreach (var restriction in state.Conditions.Restrictions)
        {
            var lengths = restriction.Automaton.Lengths(workspace.Budget);
            int least = lengths.Progressions[0].First;
            draft.AssumeLength(restriction, new(least, 0, lengths.Stride));
            if (lengths.Greatest is { } greatest && greatest > least)
            {
                draft.AssumeLength(restriction, new(least, greatest - least, 0));
            }
        }

        return [.. draft.Journal, new ProofStep.Count(new Counts(draft.State))];
    }

    /// <returns>The step that names a restriction or an equation that no word fits; null if there is none.</returns>
    private static ProofStep? Misfit(State state, Budget budget)
    {
        // Matching closes a state with an empty automaton, but may be switched off.
        int restriction = Array.FindIndex(
            state.Conditions.Restrictions,
            each => each.Automaton.IsEmpty || (each.Word.Length > 1 && !CanFit(state, each.Word, each.Automaton, budget)));
        if (restriction >= 0)
        {
            return new ProofStep.Misfit(restriction);
        }

        int equation = Array.FindIndex(state.Equations, each => SidesExclude(state, each, budget));
        return equation < 0 ? null : new ProofStep.Mismatch(equation);
    }

    private static bool LengthsExclude(State state, Workspace workspace)
    {
        PolynomialConstraint[] facts = [.. state.Constraints, .. LengthFacts(state, workspace.Budget)];
        return Release.Solve(workspace, state, facts, out _) == Feasibility.Infeasible;
    }

    private static bool SidesExclude(State state, SymbolEquation equation, Budget budget)
    {
        if (equation.NonLetters.All(each => state.Conditions.AutomatonOf(each.Symbol).IsAll))
        {
            return false;
        }

        int shorter = equation.Left.Length < equation.Right.Length ? 0 : 1;
        var outline = budget.Within(Tuning.WorkPerOutline, () => Outline(state, equation[shorter], budget));
        return outline is not null && !CanFit(state, equation[1 - shorter], outline, budget);
    }

    private static Automaton Outline(State state, ReadOnlySpan<int> word, Budget budget)
    {
        var outline = Automaton.OfWord([], budget);
        for (int i = word.Length - 1; i >= 0; i--)
        {
            outline = (Symbol.IsLetter(word[i]) ? Automaton.OfWord(state.EffectOf(word[i]), budget)
                : state.Conditions.AutomatonOf(word[i]))
                .Then(outline, budget);
        }

        return outline;
    }

    private static bool CanFit(State state, ReadOnlySpan<int> word, Automaton automaton, Budget budget)
    {
        int[] states = [0];
        foreach (int symbol in word)
        {
            budget.Spend(states.Length);
            states = Symbol.IsLetter(symbol) ? [.. states.Select(each => state.Step(automaton, each, symbol)).Distinct()]
                : automaton.Reach(states, state.Conditions.AutomatonOf(symbol), budget);
        }

        return automaton.AcceptsAny(states);
    }

    private static IEnumerable<PolynomialConstraint> LengthFacts(State state, Budget budget)
    {
        foreach (var equation in state.Equations)
        {
            yield return new(state.Table.Length(equation.Left) - state.Table.Length(equation.Right), Sign.Zero);
        }

        foreach (var (index, restriction) in state.Conditions.Restrictions.Index())
        {
            var (length, lengths) = (state.Table.Length(restriction.Word), restriction.Automaton.Lengths(budget));
            var above = length - lengths.Progressions[0].First;
            yield return lengths.Stride == 1 ? new(above, Sign.NonNegative)
                : new(above - (Polynomial.Unknown(state.NextParameter + index) * lengths.Stride), Sign.Zero);
            if (lengths.Greatest is { } greatest)
            {
                yield return new(-length + greatest, Sign.NonNegative);
            }
        }
    }
}
