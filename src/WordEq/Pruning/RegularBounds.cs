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
    // The automaton of a side can be exponential, and is only an aid.
    private const long WorkPerEquation = 20_000;

    public static bool Refutes(State state, Workspace workspace)
    {
        var (restrictions, budget) = (state.Conditions.Restrictions, workspace.Budget);
        bool refutes = !state.Conditions.IsEmpty && workspace.Allows(Rule.RegularBounds)
            && (Array.Exists(restrictions, each => each.Word.Length > 1 && !CanFit(state, each.Word, each.Automaton, budget))
                || Array.Exists(state.Equations, equation => SidesExclude(state, equation, budget))
                || Release.Solve(workspace, state, [.. state.Constraints, .. LengthFacts(state, budget)], out _) == Feasibility.Infeasible);
        if (refutes)
        {
            workspace.Count(Rule.RegularBounds);
        }

        return refutes;
    }

    private static bool SidesExclude(State state, SymbolEquation equation, Budget budget) =>
        equation.NonLetters.Any(each => !state.Conditions.AutomatonOf(each.Symbol).IsAll)
        && budget.Within(
            WorkPerEquation, () => Outline(state, equation.Left.Length < equation.Right.Length ? equation.Left : equation.Right, budget))
            is { } outline
        && !CanFit(state, equation.Left.Length < equation.Right.Length ? equation.Right : equation.Left, outline, budget);

    private static Automaton Outline(State state, ReadOnlySpan<int> word, Budget budget)
    {
        var outline = Automaton.OfWord([], budget);
        for (int i = word.Length - 1; i >= 0; i--)
        {
            outline = (Symbol.IsLetter(word[i]) ? Automaton.OfWord([state.Table.CodePoint(word[i])], budget)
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
            states = Symbol.IsLetter(symbol) ? [.. states.Select(each => automaton.Step(each, state.Table.CodePoint(symbol))).Distinct()]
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
