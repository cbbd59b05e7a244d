using WordEq.Automata;
using WordEq.Limits;

namespace WordEq.Smt;

/// <summary>
/// Chooses letters for free classes of cells, one class after another, and goes back where an atom fails. An automaton is run as far
/// as its word is known; any other atom is tested once its last class has a letter. It may miss a solution.
/// </summary>
internal sealed class Lettering(Budget budget)
{
    public const int LettersInCount = 26;

    private readonly OrderedDictionary<int, int> numbers = [];
    private readonly List<List<Func<bool>>> tests = [];

    // A class first tries the letter of the earlier class that it follows.
    private readonly Dictionary<int, int> followed = [];
    private readonly HashSet<int> unwanted = [];
    private readonly List<int> cuts = [0];
    private int[] letters = [];
    private int words;

    /// <summary>Add these first, so that their classes come in the order in which they are read.</summary>
    public void Accept(int[] slots, Readings readings)
    {
        var live = readings.Live(slots);
        cuts.AddRange(readings.Automaton.Cuts);
        Read(slots, 0, readings.Automaton.Step, (state, at) => Array.BinarySearch(live[at], state) >= 0);
    }

    /// <inheritdoc cref="Accept(int[], Readings)"/>
    public void Accept(int[] slots, LazyReading reading)
    {
        cuts.AddRange(reading.Derivatives.Cuts);
        Read(slots, reading.Start, reading.Derivatives.Step, reading.IsLive);
    }

    public void Avoid(int[] wholeSlots, int[] partSlots)
    {
        if (partSlots.Length <= wholeSlots.Length)
        {
            var (whole, part) = (Numbered(wholeSlots), Numbered(partSlots));
            Shun(part);
            Test(whole.Concat(part).Max(), () => Spell(whole).AsSpan().IndexOf(Spell(part)) < 0);
        }
    }

    /// <summary>The words of one length must differ. Each counts on from the one before, so that few collide.</summary>
    public void Separate(IEnumerable<int[]> slotsOfOneLength)
    {
        int[][] members = [.. slotsOfOneLength.Select(Numbered)];
        int[] lasts = Array.ConvertAll(members, word => word.DefaultIfEmpty(-1).Max());
        var owners = new Dictionary<int[], int>(StateSets.Comparer);
        foreach (var (member, word) in members.Index())
        {
            Shun(word);
            foreach (var (own, earlier) in member == 0 ? [] : word.Zip(members[member - 1]))
            {
                if (own > earlier && earlier >= 0)
                {
                    followed[own] = earlier;
                }
            }

            Test(lasts[member], () => IsNew(member));
        }

        // An entry may be left from letters that were taken back, so it is only a lead.
        bool IsNew(int member)
        {
            int[] spelled = Spell(members[member]);
            bool isTaken = owners.TryGetValue(spelled, out int owner) && owner != member && lasts[owner] <= lasts[member]
                && Spell(members[owner]).AsSpan().SequenceEqual(spelled);
            owners[spelled] = isTaken ? owner : member;
            return !isTaken;
        }
    }

    /// <param name="wantsVariety">Each class first tries a letter of its own. That is uglier, but suits avoided factors.</param>
    /// <returns>The letter of each class; null if none were found.</returns>
    public IEnumerable<(int Slot, int Letter)>? Solve(bool wantsVariety)
    {
        if (numbers.Count == 0)
        {
            return [];
        }

        int[] candidates = Candidates(wantsVariety ? Math.Max(words, numbers.Count) + 1 : Math.Min(words + 1, LettersInCount));
        var (tries, chosen) = (new int[numbers.Count + 1], new int[numbers.Count]);
        letters = new int[numbers.Count];
        long retreatsLeft = Tuning.RetreatsOfLettering + numbers.Count;
        for (int next = 0; next < numbers.Count;)
        {
            if (tries[next] == candidates.Length)
            {
                if (--next < 0 || --retreatsLeft < 0)
                {
                    return null;
                }

                continue;
            }

            budget.Spend(4);
            int first = wantsVariety ? next : followed.TryGetValue(next, out int earlier) ? chosen[earlier] : 0;
            chosen[next] = (first + tries[next]++) % candidates.Length;
            letters[next] = candidates[chosen[next]];
            if (tests[next].TrueForAll(passes => passes()))
            {
                tries[++next] = 0;
            }
        }

        return numbers.Keys.Zip(letters);
    }

    private void Read<TState>(int[] slots, TState first, Func<TState, int, TState> step, Func<TState, int, bool> isLive)
    {
        int[] word = Numbered(slots);
        var states = new TState[word.Length + 1];
        states[0] = first;

        // Each stretch of the word can be read as soon as its class, which is later than all before it, has a letter.
        for (int start = 0, stop = 0; start < word.Length; start = stop)
        {
            int latest = -1;
            for (; stop < word.Length && (latest < 0 || word[stop] <= latest); stop++)
            {
                latest = Math.Max(latest, word[stop]);
            }

            var (from, to) = (start, stop);
            Test(latest, () => Reads(from, to));
        }

        bool Reads(int from, int to)
        {
            budget.Spend(2 * (to - from));
            for (int at = from; at < to; at++)
            {
                states[at + 1] = step(states[at], LetterOf(word[at]));
            }

            return isLive(states[to], to);
        }
    }

    /// <summary>So many letters of each range, the plainest first, and last those that would make an atom fail.</summary>
    private int[] Candidates(int ofEachRange)
    {
        int[] starts = StateSets.Sorted(cuts);
        int[] plainest = PlainLetters.OfRanges(starts, ofEachRange + unwanted.Count);
        int[] found = [.. Those(plain: true, wanted: true), .. Those(true, false), .. Those(false, true), .. Those(false, false)];
        budget.Spend((50 * starts.Length) + (4 * found.Length));
        return found;

        int[] Those(bool plain, bool wanted) =>
            Array.FindAll(plainest, letter => PlainLetters.IsPlain(letter) == plain && unwanted.Contains(letter) != wanted);
    }

    private void Shun(int[] word)
    {
        words++;
        unwanted.UnionWith(word.Where(each => each < 0).Select(each => ~each));
    }

    /// <summary>A word without free classes has been tested before.</summary>
    private void Test(int lastClass, Func<bool> passes)
    {
        if (lastClass >= 0)
        {
            tests[lastClass].Add(passes);
        }
        else
        {
            passes();
        }
    }

    private int[] Numbered(int[] slots) => Array.ConvertAll(slots, slot =>
    {
        budget.Spend(4);
        if (slot >= 0 && numbers.TryAdd(slot, numbers.Count))
        {
            tests.Add([]);
        }

        return slot < 0 ? slot : numbers[slot];
    });

    private int LetterOf(int numbered) => numbered < 0 ? ~numbered : letters[numbered];

    private int[] Spell(int[] word)
    {
        budget.Spend(4 + word.Length);
        return Array.ConvertAll(word, LetterOf);
    }
}
