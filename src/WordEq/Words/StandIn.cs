using WordEq.Automata;
using WordEq.Limits;

namespace WordEq.Words;

/// <summary>
/// Finds a short word that an automaton cannot tell from a long one. The effect of a word is the state to which it leads from each
/// state; words with one effect can stand in for each other anywhere.
/// </summary>
internal static class StandIn
{
    /// <param name="word">The long word.</param>
    /// <param name="automaton">The automaton.</param>
    /// <param name="isAtStart">Nothing comes before the word, so only its effect on the first state matters.</param>
    /// <param name="budget">The limits.</param>
    /// <returns>A shortest word with the same effect; null if there are too many effects to find one.</returns>
    public static Word? For(Word word, Automaton automaton, bool isAtStart, Budget budget)
    {
        int[] start = isAtStart ? [0] : [.. Enumerable.Range(0, automaton.StateCount)];
        int[] goal = isAtStart ? [automaton.StateAfter(word, budget)] : EffectOf(word, automaton, start, budget);
        int[] letters = [.. word.Alphabet().DistinctBy(letter => RangeOf(automaton, letter))];
        var sources = new Dictionary<int[], (int[] Effect, int Letter)>(StateSets.Comparer) { [start] = default };
        for (var pending = new Queue<int[]>([start]); !sources.ContainsKey(goal);)
        {
            if ((long)sources.Count * start.Length > Tuning.MaxStatesOfEffects)
            {
                return null;
            }

            int[] effect = pending.Dequeue();
            foreach (int letter in letters)
            {
                int[] next = Then(effect, automaton, letter, budget);
                if (sources.TryAdd(next, (effect, letter)))
                {
                    pending.Enqueue(next);
                }
            }
        }

        var found = new Stack<int>();
        for (var source = sources[goal]; source.Effect is not null; source = sources[source.Effect])
        {
            found.Push(source.Letter);
        }

        return Word.Of([.. found]);
    }

    private static int RangeOf(Automaton automaton, int letter) =>
        automaton.Cuts.BinarySearch(letter) is var place && place < 0 ? ~place - 1 : place;

    private static int[] EffectOf(Word word, Automaton automaton, int[] identity, Budget budget)
    {
        var effects = Word.RuleMap<int[]>();
        foreach (var rule in Word.BottomUp([word]))
        {
            int[] effect = identity;
            foreach (int letter in rule.Literal.Span)
            {
                effect = Then(effect, automaton, letter, budget);
            }

            foreach (bool bit in LongArithmetic.BitsOf(rule.Exponent))
            {
                effect = Then(effect, effect, budget);
                effect = bit ? Then(effect, effects[rule.First!], budget) : effect;
            }

            effects[rule] = rule.Second is null ? effect : Then(effects[rule.First!], effects[rule.Second], budget);
        }

        return effects[word];
    }

    private static int[] Then(int[] effect, Automaton automaton, int letter, Budget budget)
    {
        budget.Spend(10 + effect.Length);
        return Array.ConvertAll(effect, state => automaton.Step(state, letter));
    }

    private static int[] Then(int[] effect, int[] next, Budget budget)
    {
        budget.Spend(10 + effect.Length);
        return Array.ConvertAll(effect, state => next[state]);
    }
}
