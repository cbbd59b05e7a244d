using WordEq.Limits;

namespace WordEq.Automata;

// Languages that are read off an automaton's paths, for descriptions of all solutions.
internal sealed partial class Automaton
{
    public static Automaton EmptyWord { get; } = new([0], [1, 1], [true, false]);

    /// <summary>The words over these letters.</summary>
    public static Automaton Over(IEnumerable<int> letters, Budget budget)
    {
        var allowed = letters.ToHashSet();
        return Explore(CutsAround(allowed), true, (isLive, letter) => isLive && allowed.Contains(letter), isLive => isLive, budget);
    }

    /// <summary>The words that lead from one state to one that passes the test.</summary>
    public Automaton Between(int from, Func<int, bool> isGoal, Budget budget) => Explore(cuts, from, Step, isGoal, budget);

    public Automaton WithEmptyWord(Budget budget) => Union(EmptyWord, budget);

    public Automaton WithoutEmptyWord(Budget budget) => Intersect(EmptyWord.Complement(), budget);

    /// <summary>The accepted words, each read backwards.</summary>
    public Automaton Reversed(Budget budget)
    {
        int[] all = [.. Enumerable.Range(0, StateCount)];
        return Explore(cuts, Array.FindAll(all, Accepts), Before, states => states is [0, ..], budget, StateSets.Comparer);

        int[] Before(int[] states, int letter)
        {
            budget.Spend(StateCount);
            return Array.FindAll(all, state => Array.BinarySearch(states, Step(state, letter)) >= 0);
        }
    }

    /// <summary>The ranges that lead from a state to one from which some word is accepted.</summary>
    public IEnumerable<(int First, int Last, int Target)> LiveSteps(int state) => Enumerable.Range(0, cuts.Length)
        .Select(range => (First: cuts[range], Last: LastLetterOf(range), Target: Row(state)[range]))
        .Where(step => step.Target != Dead);

    /// <summary>The letters of the accepted words, lazily. One may come more than once.</summary>
    public IEnumerable<int> UsedLetters() => Enumerable.Range(0, StateCount).SelectMany(LiveSteps).DistinctBy(step => step.First)
        .SelectMany(step => Enumerable.Range(step.First, step.Last - step.First + 1));
}
