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

        bool refutes = WordsExclude(state, workspace.Budget) || (!state.IsCompressed && LengthsExclude(state, workspace));
        if (refutes)
        {
            workspace.Count(Rule.RegularBounds);
        }

        return refutes;
    }

    private static bool WordsExclude(State state, Budget budget)
    {
        var restrictions = state.Conditions.Restrictions;

        // Matching closes a state with an empty automaton, but may be switched off.
        return Array.Exists(restrictions, each => each.Automaton.IsEmpty)
            || Array.Exists(restrictions, each => each.Word.Length > 1 && !CanFit(state, each.Word, each.Automaton, budget))
            || Array.Exists(state.Equations, equation => SidesExclude(state, equation, budget));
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
