using System.Runtime.InteropServices;
using WordEq.Limits;

namespace WordEq.Automata;

// How an automaton is explored, minimised and brought into its canonical form.
internal sealed partial class Automaton
{
    public static CaseTooLargeException TooLarge() => new("a regular expression needs too large an automaton");

    /// <summary>The automaton whose states are the keys that steps reach. No step may tell the letters of a range apart.</summary>
    public static Automaton Explore<T>(
        int[] cuts, T start, Func<T, int, T> step, Func<T, bool> accepts, Budget budget, IEqualityComparer<T>? comparer = null)
        where T : notnull
    {
        var numbers = new Dictionary<T, int>(comparer) { [start] = 0 };
        List<T> keys = [start];
        List<int> next = [];
        for (int state = 0; state < keys.Count; state++)
        {
            budget.Spend(next.Count > Tuning.MaxTransitions ? throw TooLarge() : 4 * cuts.Length);
            foreach (int letter in cuts)
            {
                var key = step(keys[state], letter);
                ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, key, out bool isKnown);
                if (!isKnown)
                {
                    number = keys.Count;
                    keys.Add(key);
                }

                next.Add(number);
            }
        }

        return new Automaton(cuts, [.. next], [.. keys.ConvertAll(accepts.Invoke)]).Minimal(budget);
    }

    /// <summary>For each state, the states that have a transition to it.</summary>
    public List<int>[] Predecessors()
    {
        var predecessors = Array.ConvertAll(accepting, _ => new List<int>());
        for (int state = 0; state < StateCount; state++)
        {
            foreach (int target in Row(state))
            {
                if (predecessors[target] is not [.., int last] || last != state)
                {
                    predecessors[target].Add(state);
                }
            }
        }

        return predecessors;
    }

    private Automaton Minimal(Budget budget) => Renumbered(0, Partition.Of(this, budget), budget);

    /// <summary>Numbers the classes in the order in which they are reached, and joins neighbouring ranges that behave alike.</summary>
    private Automaton Renumbered(int start, int[] classes, Budget budget)
    {
        int[] numbers = new int[StateCount + 1];
        bool[] differs = new bool[cuts.Length];
        List<int> order = [start];
        (numbers[classes[start]], differs[0]) = (1, true);
        for (int i = 0; i < order.Count; i++)
        {
            var row = Row(order[i]);
            for (int range = 0; range < row.Length; range++)
            {
                differs[range] |= range > 0 && classes[row[range]] != classes[row[range - 1]];
                if (numbers[classes[row[range]]] == 0)
                {
                    order.Add(row[range]);
                    numbers[classes[row[range]]] = order.Count;
                }
            }
        }

        int[] kept = Array.FindAll(Partition.Identity(cuts.Length), range => differs[range]);
        int[] rows = new int[order.Count * kept.Length];
        for (int i = 0; i < rows.Length; i++)
        {
            rows[i] = numbers[classes[next[(order[i / kept.Length] * cuts.Length) + kept[i % kept.Length]]]] - 1;
        }

        budget.Spend(100 + next.Length);
        return new(Array.ConvertAll(kept, range => cuts[range]), rows, [.. order.ConvertAll(Accepts)]);
    }
}
