using System.Runtime.InteropServices;
using WordEq.Limits;

namespace WordEq.Automata;

/// <summary>
/// The minimal deterministic automaton of a regular language, over ranges of letters. Its form is canonical, so equal
/// languages have equal automata. State 0 is the start. Immutable.
/// </summary>
internal sealed partial class Automaton : IEquatable<Automaton>
{
    public const int MaxLetter = 0x2FFFF;

    private readonly int[] cuts;
    private readonly int[] next;
    private readonly bool[] accepting;
    private Lengths? lengths;

    private Automaton(int[] cuts, int[] next, bool[] accepting)
    {
        (this.cuts, this.next, this.accepting) = (cuts, next, accepting);
        for (int state = 0; state < accepting.Length; state++)
        {
            if (!Row(state).ContainsAnyExcept(state))
            {
                (Dead, Full) = accepting[state] ? (Dead, state) : (state, Full);
            }
        }
    }

    public static Automaton None { get; } = new([0], [0], [false]);

    public static Automaton All { get; } = new([0], [0], [true]);

    public int StateCount => accepting.Length;

    /// <summary>The state from which no word is accepted, or -1.</summary>
    public int Dead { get; } = -1;

    /// <summary>The state from which every word is accepted, or -1.</summary>
    public int Full { get; } = -1;

    public bool IsEmpty => Dead == 0;

    public bool IsAll => Full == 0;

    /// <summary>The first letter of each range, ascending from zero. The letters of a range behave alike.</summary>
    public ReadOnlySpan<int> Cuts => cuts;

    public int LastLetterOf(int range) => range + 1 < cuts.Length ? cuts[range + 1] - 1 : MaxLetter;

    public bool Accepts(int state) => accepting[state];

    /// <summary>The next state for each range.</summary>
    public ReadOnlySpan<int> Row(int state) => next.AsSpan(state * cuts.Length, cuts.Length);

    public int RangeOf(int letter) => RangeOf(cuts, letter);

    public static int RangeOf(int[] cuts, int letter)
    {
        int range = 0;
        for (int candidates = cuts.Length; candidates > 1; candidates -= candidates / 2)
        {
            range += cuts[range + (candidates / 2)] <= letter ? candidates / 2 : 0;
        }

        return range;
    }

    public int Step(int state, int letter) => next[(state * cuts.Length) + RangeOf(letter)];

    /// <summary>The only word of the language; null if it has none, or several.</summary>
    public int[]? OnlyWord()
    {
        var word = new List<int>();
        for (int state = 0; Dead > 0 && word.Count < StateCount;)
        {
            var row = Row(state);
            int live = row.Length - row.Count(Dead), range = row.IndexOfAnyExcept(Dead);
            if (accepting[state] || live != 1 || cuts[range] != LastLetterOf(range))
            {
                return live == 0 ? [.. word] : null;
            }

            word.Add(cuts[range]);
            state = row[range];
        }

        return null;
    }

    /// <summary>The letter of which all words of the language are powers; null if there are none, or several.</summary>
    public int? OnlyLetter()
    {
        var used = Enumerable.Range(0, next.Length).Where(at => next[at] != Dead).Select(at => at % cuts.Length).Distinct();
        return used.Take(2).ToList() is [int range] && cuts[range] == LastLetterOf(range) ? cuts[range] : null;
    }

    /// <summary>A shortest accepted word, of plain letters. The language must not be empty.</summary>
    public int[] ShortestWord()
    {
        var (sources, pending, word) =
            (new Dictionary<int, (int State, int Letter)> { [0] = default }, new Queue<int>([0]), new Stack<int>());
        var (letters, state) = (PlainestLetters(), 0);
        while (!accepting[state = pending.Dequeue()])
        {
            foreach (var (range, letter) in letters)
            {
                if (sources.TryAdd(Row(state)[range], (state, letter)))
                {
                    pending.Enqueue(Row(state)[range]);
                }
            }
        }

        for (; state != 0; state = sources[state].State)
        {
            word.Push(sources[state].Letter);
        }

        return [.. word];
    }

    /// <summary>A letter of each range, plainest first.</summary>
    public List<(int Range, int Letter)> PlainestLetters() => [.. PlainLetters.OfRanges(cuts).Select(letter => (RangeOf(letter), letter))];

    /// <summary>The lengths of the accepted words.</summary>
    public Lengths Lengths(Budget budget) => lengths ??= new(this, budget);

    public bool Equals(Automaton? other) => ReferenceEquals(this, other) || (other is not null
        && next.AsSpan().SequenceEqual(other.next) && cuts.AsSpan().SequenceEqual(other.cuts)
        && accepting.AsSpan().SequenceEqual(other.accepting));

    public override bool Equals(object? obj) => Equals(obj as Automaton);

    public override int GetHashCode() => StateSets.Comparer.GetHashCode(next);
}

/// <summary>Compares sorted arrays of states by their content.</summary>
internal sealed class StateSets : IEqualityComparer<int[]>
{
    public static StateSets Comparer { get; } = new();

    /// <summary>The states in ascending order, each once.</summary>
    public static int[] Sorted(List<int> states)
    {
        var span = CollectionsMarshal.AsSpan(states);
        Sort(span);
        int count = 0;
        foreach (int state in span)
        {
            if (count == 0 || span[count - 1] != state)
            {
                span[count++] = state;
            }
        }

        return [.. span[..count]];
    }

    public bool Equals(int[]? x, int[]? y) => x.AsSpan().SequenceEqual(y);

    public int GetHashCode(int[] obj) => Hashes.Of<int>(obj);

    /// <summary>Most lists are short and nearly in order, and the library's sort makes a call for each comparison in native code.</summary>
    private static void Sort(Span<int> states)
    {
        int movesLeft = Tuning.MovesPerSortedState * states.Length;
        for (int next = 1; next < states.Length && movesLeft >= 0; next++)
        {
            for (int at = next; at > 0 && states[at - 1] > states[at]; at--, movesLeft--)
            {
                (states[at - 1], states[at]) = (states[at], states[at - 1]);
            }
        }

        if (movesLeft < 0)
        {
            states.Sort();
        }
    }
}
