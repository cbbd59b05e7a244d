using WordEq.Automata;
using WordEq.Limits;

namespace WordEq.Formats;

/// <summary>Turns an automaton into a regular expression by taking out one state after another, those on the fewest paths first.</summary>
internal static class StateElimination
{
    private const int Entry = -1;
    private const int Exit = -2;

    /// <param name="automaton">It accepts some word.</param>
    /// <param name="backwards">Whether the expression is for the accepted words read backwards.</param>
    /// <param name="budget">The limits.</param>
    /// <returns>Null if the expression gets too long.</returns>
    public static Expression? Of(Automaton automaton, bool backwards, Budget budget)
    {
        var states = Enumerable.Range(0, automaton.StateCount).Where(state => state != automaton.Dead).ToList();
        var arrows = Arrows(automaton, states, backwards);
        while (states.Count > 0)
        {
            budget.Spend(10L * arrows.Count);
            var through = arrows.Where(arrow => arrow.Key.From != arrow.Key.To).ToList();
            var (into, outOf) = (through.ToLookup(arrow => arrow.Key.To), through.ToLookup(arrow => arrow.Key.From));
            int state = Enumerable.Reverse(states).MinBy(each => into[each].Count() * outOf[each].Count());
            var turns = arrows.Remove((state, state), out var loop) ? loop.Star() : Expression.EmptyWord;
            foreach (var (first, second) in into[state].SelectMany(_ => outOf[state], (first, second) => (first, second)))
            {
                var (ends, path) = ((first.Key.From, second.Key.To), Expression.Sequence(first.Value, turns, second.Value));
                arrows[ends] = path = arrows.TryGetValue(ends, out var known) ? known.Or(path) : path;
                budget.Spend(20 + (4 * path.Text.Length));
                if (path.Text.Length > Tuning.MaxExpressionLength)
                {
                    return null;
                }
            }

            into[state].Concat(outOf[state]).ToList().ForEach(arrow => arrows.Remove(arrow.Key));
            states.Remove(state);
        }

        return arrows[backwards ? (Exit, Entry) : (Entry, Exit)];
    }

    private static Dictionary<(int From, int To), Expression> Arrows(Automaton automaton, List<int> states, bool backwards)
    {
        var arrows = new Dictionary<(int From, int To), Expression>();
        Add(Entry, 0, Expression.EmptyWord);
        foreach (int state in states)
        {
            foreach (var steps in automaton.LiveSteps(state).GroupBy(step => step.Target, step => (step.First, step.Last)))
            {
                Add(state, steps.Key, Expression.Letter(steps));
            }

            if (automaton.Accepts(state))
            {
                Add(state, Exit, Expression.EmptyWord);
            }
        }

        return arrows;

        void Add(int from, int to, Expression label) => arrows[backwards ? (to, from) : (from, to)] = label;
    }
}
