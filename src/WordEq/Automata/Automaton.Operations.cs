using System.Numerics;
using WordEq.Limits;

namespace WordEq.Automata;

// The operations on languages.
internal sealed partial class Automaton
{
    public static Automaton OfWord(int[] word, Budget budget) => Chain(CutsAround(word), word, word, budget);

    public static Automaton OfRange(int first, int last, Budget budget) => Chain(CutsAround([first, last]), [first], [last], budget);

    /// <summary>The words that have this factor, by the failure function of Knuth, Morris and Pratt.</summary>
    public static Automaton Containing(int[] factor, Budget budget)
    {
        int[] cuts = CutsAround(factor);
        long transitions = (factor.Length + 1L) * cuts.Length;
        int[] next = transitions > Tuning.MaxTransitions ? throw TooLarge() : new int[transitions];
        for (int at = 0, border = 0; at < factor.Length; at++)
        {
            int range = Array.BinarySearch(cuts, factor[at]);
            Array.Copy(next, border * cuts.Length, next, at * cuts.Length, cuts.Length);
            border = next[(border * cuts.Length) + range];
            next[(at * cuts.Length) + range] = at + 1;
        }

        next.AsSpan(factor.Length * cuts.Length).Fill(factor.Length);
        return new Automaton(cuts, next, [.. Enumerable.Range(0, factor.Length + 1).Select(at => at == factor.Length)]).Minimal(budget);
    }

    public static Automaton FactorsOf(int[] word, Budget budget) => Explore<int[]>(
        CutsAround(word),
        [.. Enumerable.Range(0, word.Length + 1)],
        (places, letter) => [.. places.Where(at => at < word.Length && word[at] == letter).Select(at => at + 1)],
        places => places.Length > 0,
        budget,
        StateSets.Comparer);

    /// <summary>Ranges in which each of these letters is alone.</summary>
    public static int[] CutsAround(IEnumerable<int> letters)
    {
        List<int> cuts = [0];
        foreach (int letter in letters)
        {
            cuts.AddRange(letter, Math.Min(letter + 1, MaxLetter));
        }

        return StateSets.Sorted(cuts);
    }

    public Automaton Complement() => new(cuts, next, Array.ConvertAll(accepting, accepts => !accepts));

    /// <summary>The words that are accepted from a state.</summary>
    public Automaton From(int state, Budget budget) => state == 0 ? this : Renumbered(state, Partition.Identity(StateCount), budget);

    /// <summary>The words that lead to a state that passes the test.</summary>
    public Automaton Until(Func<int, bool> isGoal, Budget budget) =>
        new Automaton(cuts, next, [.. Enumerable.Range(0, StateCount).Select(isGoal)]).Minimal(budget);

    public Automaton Intersect(Automaton other, Budget budget) =>
        IsAll || other.IsEmpty || Equals(other) ? other : other.IsAll || IsEmpty ? this : Explore(
            CutsWith(other),
            (Own: 0, Other: 0),
            (pair, letter) => (Step(pair.Own, letter), other.Step(pair.Other, letter)) is var (own, others)
                && own != Dead && others != other.Dead ? (own, others) : Dead >= 0 ? (Dead, 0) : (0, other.Dead),
            pair => accepting[pair.Own] && other.accepting[pair.Other],
            budget);

    public Automaton Union(Automaton other, Budget budget) => Complement().Intersect(other.Complement(), budget).Complement();

    /// <summary>A key holds the states of the second automaton and, as a negative number, that of the first.</summary>
    public Automaton Then(Automaton other, Budget budget)
    {
        var states = new List<int>();
        return IsEmpty || other.IsEmpty ? None
            : Explore(CutsWith(other), accepting[0] ? [~0, 0] : [~0], Next, other.AcceptsAny, budget, StateSets.Comparer);

        int[] Next(int[] key, int letter)
        {
            budget.Spend(key.Length);
            int own = Step(~key[0], letter);
            other.StepAll(key.AsSpan(1), letter, states);
            states.AddRange(accepting[own] ? [~own, 0] : [~own]);
            return other.Full >= 0 && states.Contains(other.Full) ? [~0, other.Full] : StateSets.Sorted(states);
        }
    }

    /// <summary>
    /// A key holds pairs of a state and the number of finished copies, each as one number; an extra state stands between
    /// copies. Of the pairs with one state that have enough copies, the one with the fewest can do all that the others can.
    /// </summary>
    public Automaton Repeat(BigInteger least, BigInteger? most, Budget budget)
    {
        int between = StateCount, width = StateCount + 1;
        int top = ((most ?? least) + 1) * width > int.MaxValue ? throw TooLarge() : (int)(most ?? least);
        int enough = accepting[0] ? 0 : (int)least;
        var (pairs, served) = (new List<int>(), new HashSet<int>());
        return Explore(
            cuts, [between], Next, key => key.Any(pair => pair % width == between && pair / width >= enough), budget, StateSets.Comparer);

        int[] Next(int[] key, int letter)
        {
            budget.Spend(4 * key.Length);
            pairs.Clear();
            served.Clear();
            foreach (int pair in key)
            {
                var (copies, state) = (pair / width, Step(pair % width % between, letter));
                if (state != Dead && (copies < top || most is null))
                {
                    pairs.Add((copies * width) + state);
                    pairs.AddRange(accepting[state] ? [(Math.Min(copies + 1, top) * width) + between] : []);
                }
            }

            return Array.FindAll(StateSets.Sorted(pairs), pair => pair / width < enough || served.Add(pair % width));
        }
    }

    /// <summary>The states to which some word of a language leads from these.</summary>
    public int[] Reach(int[] states, Automaton words, Budget budget)
    {
        int[] letters = CutsWith(words);
        var seen = states.Select(state => (Own: state, Other: 0)).ToHashSet();
        var pending = new Stack<(int Own, int Other)>(seen);
        while (pending.TryPop(out var pair))
        {
            budget.Spend(2 * letters.Length);
            foreach (int letter in letters)
            {
                var following = (Own: Step(pair.Own, letter), Other: words.Step(pair.Other, letter));
                if (following.Own != Dead && following.Other != words.Dead && seen.Add(following))
                {
                    pending.Push(following);
                }
            }
        }

        return StateSets.Sorted([.. seen.Where(pair => words.Accepts(pair.Other)).Select(pair => pair.Own)]);
    }

    public bool AcceptsAny(int[] states) => Array.Exists(states, state => state >= 0 && accepting[state]);

    /// <summary>The words whose letter at each position lies from the first to the last for that position.</summary>
    private static Automaton Chain(int[] cuts, int[] firsts, int[] lasts, Budget budget)
    {
        int dead = firsts.Length + 1;
        long transitions = (dead + 1L) * cuts.Length;
        budget.Spend(transitions > Tuning.MaxTransitions ? throw TooLarge() : 2 * transitions);
        var (next, accepting) = (new int[transitions], new bool[dead + 1]);
        for (int at = 0; at < next.Length; at++)
        {
            var (state, range) = Math.DivRem(at, cuts.Length);
            next[at] = state < firsts.Length && firsts[state] <= cuts[range] && cuts[range] <= lasts[state] ? state + 1 : dead;
        }

        // No two of these states accept the same words.
        accepting[firsts.Length] = true;
        return new Automaton(cuts, next, accepting).Renumbered(0, Partition.Identity(dead + 1), budget);
    }

    private int[] CutsWith(Automaton other) => StateSets.Sorted([.. cuts, .. other.cuts]);

    private void StepAll(ReadOnlySpan<int> states, int letter, List<int> live)
    {
        live.Clear();
        int range = RangeOf(letter);
        foreach (int state in states)
        {
            if (next[(state * cuts.Length) + range] is var following && following != Dead)
            {
                live.Add(following);
            }
        }
    }
}
