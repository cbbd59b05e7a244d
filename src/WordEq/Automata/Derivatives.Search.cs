namespace WordEq.Automata;

// Searches through the nondeterministic steps.
internal sealed partial class Derivatives
{
    /// <summary>
    /// A word of the language, of plain letters; null if it has none. The state that seems nearest to a word goes first, and of
    /// equally near ones the latest.
    /// </summary>
    public int[]? FindWord(Residual start)
    {
        var sources = new Dictionary<Residual, (Residual State, int Letter)> { [start] = default };
        var pending = new PriorityQueue<Residual, (long Distance, int Turn, int Place)>([(start, default)]);
        var widest = new Antichain(budget);
        widest.Add(start);
        for (int turn = 0; pending.TryDequeue(out var state, out _); turn--)
        {
            if (state.HasEmptyWord)
            {
                var word = new Stack<int>();
                for (; state != start; state = sources[state].State)
                {
                    word.Push(sources[state].Letter);
                }

                return [.. word];
            }

            foreach (int letter in widest.IsOvertaken(state) ? [] : FirstLetters(state))
            {
                foreach (var next in Successors(state, letter))
                {
                    budget.Spend(4);
                    if (sources.TryAdd(next, (state, letter)) && widest.Add(next))
                    {
                        pending.Enqueue(next, (next.Distance, turn, sources.Count));
                    }
                }
            }
        }

        return null;
    }

    public bool AreEqual(Residual one, Residual other) =>
        one == other || FindWord(Union([Intersect(one, Complement(other)), Intersect(other, Complement(one))])) is null;

    /// <summary>A state with the same words of this length. Within a complement, that leaves far fewer sets of alternatives.</summary>
    public Residual AtLength(Residual state, int length)
    {
        budget.Spend(2);
        EnsureStack();
        return state.Kind switch
        {
            _ when length < state.Shortest || length > state.Longest => None,
            ResidualKind.Loop when state.Parts[0] == AnyLetter => All,
            ResidualKind.Union => Union(state.Parts.Select(part => AtLength(part, length))),
            ResidualKind.Intersection => Intersect(state.Parts.Select(part => AtLength(part, length))),
            ResidualKind.Complement => Complement(AtLength(state.Parts[0], length)),
            _ => state,
        };
    }

    /// <summary>The lengths of the words. An automaton that does not tell letters apart has them, and is often small.</summary>
    public Progression[] LengthsOf(Residual start)
    {
        var following = new Dictionary<int, int[]>();
        return Automaton.Explore<int[]>([0], [start.Id], Next, HasWord, budget, StateSets.Comparer).Lengths(budget).Progressions;

        bool HasWord(int[] states) => Array.Exists(states, id => byId[id].HasEmptyWord);

        int[] Next(int[] states, int _)
        {
            List<int> next = [.. states.SelectMany(id => following.GetValueOrDefault(id) ?? (following[id] = AfterAnyLetter(byId[id])))];
            budget.Spend(4 * next.Count);
            return StateSets.Sorted(next);
        }

        int[] AfterAnyLetter(Residual state) =>
            StateSets.Sorted([.. FirstLetters(state).SelectMany(letter => Successors(state, letter)).Select(next => next.Id)]);
    }
}
