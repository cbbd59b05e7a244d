using WordEq.Limits;

namespace WordEq.Checking;

/// <summary>
/// The checker's own deterministic automaton, over ranges of characters. It is minimal, and its states are numbered from the start,
/// 0, in the order in which a breadth-first walk by ascending characters meets them. So equal languages have equal tables.
/// Each operation gives exactly the language that it names.
/// </summary>
internal sealed class Acceptor
{
    // The solver gives up at this size too.
    private const int MaxTransitions = 50_000_000;

    private readonly int[] cuts;
    private readonly int[][] rows;
    private readonly bool[] accepting;

    private Acceptor(int[] cuts, int[][] rows, bool[] accepting)
    {
        (this.cuts, this.rows, this.accepting) = (cuts, rows, accepting);
        Dead = States.FirstOrDefault(state => !accepting[state] && !rows[state].AsSpan().ContainsAnyExcept(state), -1);
    }

    public static Acceptor All { get; } = new([0], [[0]], [true]);

    public IEnumerable<int> States => Enumerable.Range(0, rows.Length);

    /// <summary>The state from which no word is accepted, or -1.</summary>
    public int Dead { get; }

    /// <summary>The first character of each range, ascending from zero. The characters of a range are treated alike.</summary>
    public IReadOnlyList<int> Cuts => cuts;

    public static Acceptor Of(RegularExpression expression, Matcher matcher, Budget budget) =>
        Explore(matcher.TellingLetters(expression), expression, matcher.Derive, derivative => derivative.AcceptsEmpty, budget);

    public static Acceptor OfWord(int[] word, Budget budget) => Explore(
        CutsAround(word), 0, (at, letter) => (uint)at < word.Length && word[at] == letter ? at + 1 : -1, at => at == word.Length, budget);

    /// <summary>The starts of ranges in which each of these characters is alone.</summary>
    public static IEnumerable<int> CutsAround(IEnumerable<int> characters) =>
        characters.SelectMany(character => new[] { character, character + 1 }).Where(cut => cut <= Term.MaxLetter).Append(0);

    public bool Accepts(int state) => accepting[state];

    public int Step(int state, int character)
    {
        int found = Array.BinarySearch(cuts, character);
        return rows[state][found < 0 ? ~found - 1 : found];
    }

    public Acceptor Complement() => new(cuts, rows, Array.ConvertAll(accepting, accepts => !accepts));

    /// <summary>The words that are accepted from a state.</summary>
    public Acceptor From(int state, Budget budget) => Explore(cuts, state, Step, Accepts, budget);

    /// <summary>The words that lead to a state that passes the test.</summary>
    public Acceptor Until(Func<int, bool> isGoal, Budget budget) => Explore(cuts, 0, Step, isGoal, budget);

    public Acceptor Intersect(Acceptor other, Budget budget)
    {
        var failed = (Own: -1, Other: -1);
        return Explore(cuts.Concat(other.cuts), (Own: 0, Other: 0), Next, BothAccept, budget);

        (int Own, int Other) Next((int Own, int Other) pair, int character) =>
            pair == failed || pair.Own == Dead || pair.Other == other.Dead
                ? failed
                : (Step(pair.Own, character), other.Step(pair.Other, character));

        bool BothAccept((int Own, int Other) pair) => pair != failed && Accepts(pair.Own) && other.Accepts(pair.Other);
    }

    public bool HasSameWords(Acceptor other) => this == other
        || (cuts.SequenceEqual(other.cuts) && accepting.SequenceEqual(other.accepting)
            && rows.Zip(other.rows).All(pair => pair.First.SequenceEqual(pair.Second)));

    /// <summary>The automaton whose states are the keys that steps reach. No step may tell the characters of a range apart.</summary>
    public static Acceptor Explore<T>(IEnumerable<int> cuts, T start, Func<T, int, T> step, Func<T, bool> accepts, Budget budget)
        where T : notnull
    {
        var table = Tabulate([.. cuts.Distinct().Order()], start, step, accepts, budget);
        int[] leaders = EquivalentStates.Leaders(table.rows, table.accepting, budget);
        return Tabulate(table.cuts, leaders[0], (state, character) => leaders[table.Step(state, character)], table.Accepts, budget)
            .WithRangesJoined();
    }

    private static Acceptor Tabulate<T>(int[] cuts, T start, Func<T, int, T> step, Func<T, bool> accepts, Budget budget)
        where T : notnull
    {
        var numbers = new OrderedDictionary<T, int> { [start] = 0 };
        var rows = new List<int[]>();
        while (rows.Count < numbers.Count)
        {
            RejectedException.Unless((long)rows.Count * cuts.Length <= MaxTransitions, "an automaton is too large to check");
            budget.Spend(4 * cuts.Length);
            var key = numbers.GetAt(rows.Count).Key;
            rows.Add(Array.ConvertAll(cuts, character => NumberOf(step(key, character))));
        }

        return new(cuts, [.. rows], [.. numbers.Keys.Select(accepts)]);

        int NumberOf(T key) => numbers.TryGetValue(key, out int number) ? number : numbers[key] = numbers.Count;
    }

    private Acceptor WithRangesJoined()
    {
        int[] kept = [.. Enumerable.Range(0, cuts.Length).Where(range => range == 0 || rows.Any(row => row[range] != row[range - 1]))];
        return new(Pick(cuts), Array.ConvertAll(rows, Pick), accepting);

        int[] Pick(int[] byRange) => Array.ConvertAll(kept, range => byRange[range]);
    }
}
