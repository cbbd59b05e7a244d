using WordEq.Automata;
using WordEq.Limits;

namespace WordEq.Smt;

/// <summary>The ways in which an automaton can read some slots, if each free one may be any letter.</summary>
internal sealed class Readings(Automaton automaton, Budget budget)
{
    private readonly Dictionary<int, int[]> successors = [];

    public Automaton Automaton => automaton;

    /// <summary>The live states, ascending, after each number of slots. The list ends with the first empty set.</summary>
    public List<int[]> Forward(ReadOnlySpan<int> slots)
    {
        List<int[]> sets = [automaton.IsEmpty ? [] : [0]];
        var next = new List<int>();
        for (int at = 0; at < slots.Length && sets[^1].Length > 0; at++)
        {
            next.Clear();
            foreach (int state in sets[^1])
            {
                next.AddRange(After(state, slots[at]));
            }

            budget.Spend(4 + (2 * next.Count));
            next.RemoveAll(state => state == automaton.Dead);
            sets.Add(StateSets.Sorted(next));
        }

        return sets;
    }

    public bool CanAccept(ReadOnlySpan<int> slots) => automaton.AcceptsAny(Forward(slots)[^1]);

    /// <summary>After each number of slots, the states from which the rest can be accepted. The whole must be acceptable.</summary>
    public List<int[]> Live(int[] slots)
    {
        var sets = Forward(slots);
        sets[^1] = Array.FindAll(sets[^1], automaton.Accepts);
        for (int at = slots.Length - 1; at >= 0; at--)
        {
            budget.Spend(4 * sets[at].Length);
            int[] later = sets[at + 1];
            sets[at] = Array.FindAll(sets[at], state => After(state, slots[at]).Any(each => Array.BinarySearch(later, each) >= 0));
        }

        return sets;
    }

    /// <summary>Whether no accepted word has the letter.</summary>
    public bool Excludes(int letter)
    {
        budget.Spend(automaton.StateCount);
        return Enumerable.Range(0, automaton.StateCount).All(state => automaton.Step(state, letter) == automaton.Dead);
    }

    private int[] After(int state, int slot) => slot < 0 ? [automaton.Step(state, ~slot)]
        : successors.GetValueOrDefault(state) ?? (successors[state] = StateSets.Sorted([.. automaton.Row(state)]));
}
