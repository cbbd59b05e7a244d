using WordEq.Limits;

namespace WordEq.Automata;

/// <summary>A function on words, as a machine that may guess. Each word has exactly one run that ends in a final state.</summary>
internal sealed class Transducer
{
    private const int Copying = -1;

    private readonly int[] cuts;
    private readonly int[] inserted;
    private readonly int[] shifts;
    private readonly List<Edge[][]> edges;
    private readonly bool[] isFinal;

    private Transducer(int[] cuts, int[] inserted, List<Edge[][]> edges, bool[] isFinal)
    {
        (this.cuts, this.inserted, this.edges, this.isFinal) = (cuts, inserted, edges, isFinal);
        shifts = [.. edges.SelectMany(row => row).SelectMany(each => each).Select(edge => edge.Shift).OfType<int>().Distinct()];
    }

    /// <summary>Adds a number to each letter of a range, which must lie inside the alphabet before and after.</summary>
    public static Transducer Shifting(int first, int last, int shift) =>
        new([0, first, last + 1], [], [[[new(0, 0)], [new(0, shift)], [new(0, 0)]]], [true]);

    /// <summary>
    /// Replaces the leftmost shortest non-empty matches. A key is the state of the match that is being read, or Copying, and then
    /// the states of the runs from the letters that were copied. None of those may ever accept.
    /// </summary>
    public static Transducer Replacing(Automaton pattern, int[] replacement, Budget budget)
    {
        int[] cuts = [.. pattern.Cuts];
        List<int[]> keys = [[Copying]];
        var numbers = new Dictionary<int[], int>(StateSets.Comparer) { [keys[0]] = 0 };
        var edges = new List<Edge[][]>();
        while (edges.Count < keys.Count)
        {
            int[] key = keys[edges.Count];
            budget.Spend(20L * cuts.Length * key.Length);
            edges.Add(Array.ConvertAll(cuts, letter => EdgesFrom(key, letter).ToArray()));
        }

        return new(cuts, replacement, edges, [.. keys.Select(key => key[0] == Copying)]);

        IEnumerable<Edge> EdgesFrom(int[] key, int letter)
        {
            int[] passed = [.. key.Skip(1).Select(state => pattern.Step(state, letter))];
            int match = pattern.Step(key[0] == Copying ? 0 : key[0], letter);
            if (pattern.AcceptsAny(passed))
            {
                yield break;
            }

            if (match != pattern.Dead)
            {
                yield return new(Number(pattern.Accepts(match) ? Copying : match, passed), null, pattern.Accepts(match));
            }

            if (key[0] == Copying && !pattern.Accepts(match))
            {
                yield return new(Number(Copying, [.. passed, match]), 0);
            }
        }

        int Number(int mode, int[] passed)
        {
            int[] key = [mode, .. StateSets.Sorted([.. passed.Where(state => state != pattern.Dead)])];
            if (numbers.TryAdd(key, keys.Count))
            {
                keys.Add(key);
            }

            return numbers[key];
        }
    }

    /// <summary>The words whose value is accepted. A key holds pairs of a state of each machine, each as one number.</summary>
    public Automaton Preimage(Automaton values, Budget budget)
    {
        int width = (long)values.StateCount * edges.Count > int.MaxValue ? throw Automaton.TooLarge() : values.StateCount;
        budget.Spend((long)width * inserted.Length);
        int[] afterInserted = [.. Enumerable.Range(0, width).Select(state => inserted.Aggregate(state, values.Step))];
        int[] letters = Borders([.. cuts, .. shifts.SelectMany(shift => values.Cuts.ToArray().Select(cut => cut - shift))]);
        return Automaton.Explore(letters, [0], Next, key => key.Any(Accepts), budget, StateSets.Comparer);

        bool Accepts(int pair) => isFinal[pair / width] && values.Accepts(pair % width);

        int[] Next(int[] key, int letter)
        {
            budget.Spend(10 * key.Length);
            var pairs = new List<int>();
            foreach (int pair in key)
            {
                foreach (var edge in EdgesOn(pair / width, letter))
                {
                    int state = edge.Shift is { } shift ? values.Step(pair % width, letter + shift)
                        : edge.Inserts ? afterInserted[pair % width] : pair % width;
                    pairs.AddRange(state == values.Dead ? [] : [(edge.Target * width) + state]);
                }
            }

            return StateSets.Sorted(pairs);
        }
    }

    /// <summary>The values of the accepted words. A key holds the numbers of places.</summary>
    public Automaton Image(Automaton arguments, Budget budget)
    {
        var places = new OrderedDictionary<Place, int>();
        int[] read = Borders([.. cuts, .. arguments.Cuts]);
        int[] written = Borders([.. Automaton.CutsAround(inserted), .. shifts.SelectMany(shift => read.Select(cut => cut + shift))]);
        return Automaton.Explore(
            written,
            Closure([new(0, 0, 0)]),
            (key, letter) => Closure(key.SelectMany(number => Writing(places.GetAt(number).Key, letter))),
            key => key.Select(number => places.GetAt(number).Key).Any(IsEnd),
            budget,
            StateSets.Comparer);

        bool IsEnd(Place place) => place.Owed == 0 && isFinal[place.Own] && arguments.Accepts(place.Argument);

        IEnumerable<Place> Writing(Place place, int letter) => place.Owed > 0
            ? inserted[^place.Owed] == letter ? [place with { Owed = place.Owed - 1 }] : []
            : shifts.Where(shift => (uint)(letter - shift) <= Automaton.MaxLetter)
                .SelectMany(shift => Reading(place, letter - shift, shift));

        IEnumerable<Place> Reading(Place place, int letter, int? shift) => EdgesOn(place.Own, letter).Where(edge => edge.Shift == shift)
            .Select(edge => new Place(edge.Target, arguments.Step(place.Argument, letter), edge.Inserts ? inserted.Length : 0));

        int[] Closure(IEnumerable<Place> starts)
        {
            var (pending, seen) = (new Stack<Place>(starts), new HashSet<int>());
            while (pending.TryPop(out var place))
            {
                budget.Spend(10);
                places.TryAdd(place, places.Count);
                if (place.Argument != arguments.Dead && seen.Add(places[place]) && place.Owed == 0)
                {
                    budget.Spend(10 * read.Length);
                    read.SelectMany(letter => Reading(place, letter, null)).ToList().ForEach(pending.Push);
                }
            }

            return StateSets.Sorted([.. seen]);
        }
    }

    private static int[] Borders(int[] letters) => StateSets.Sorted([0, .. letters.Where(letter => (uint)letter <= Automaton.MaxLetter)]);

    private Edge[] EdgesOn(int state, int letter) => edges[state][Array.BinarySearch(cuts, letter) is var at && at < 0 ? ~at - 1 : at];

    /// <summary>It writes the letter that it reads plus a shift, or the inserted word, or nothing.</summary>
    private readonly record struct Edge(int Target, int? Shift, bool Inserts = false);

    /// <summary>A state of each machine, and how many letters of the inserted word are still to be written.</summary>
    private readonly record struct Place(int Own, int Argument, int Owed);
}
