using System.Numerics;
using WordEq.Automata;
using WordEq.Limits;
using WordEq.Problems;
using WordEq.Words;

namespace WordEq.Solutions;

/// <summary>
/// The values of given lengths that meet the equations and the regular constraints. The equations make each position a cell:
/// the number of a free class of positions, or the complement of a fixed letter. The automata read the cells one after
/// another, and each cell read adds a layer of nodes. A node stands for a state and for the letters of the live cells, those
/// that are chosen and will be read again; and for how often the chosen letters add to each count. The values are the paths from the
/// first layer to the last.
/// </summary>
internal sealed class Filling
{
    private const int NoChoice = -1;
    private const int FirstCell = Term.MaxLetter + 1;

    private readonly Problem problem;
    private readonly Budget budget;
    private readonly Dictionary<string, int[]> cells;

    // To find the cells of a term, it is evaluated with each free cell as a letter of its own.
    private readonly Model symbolic;

    // The free cells, in the order in which a path chooses their letters.
    private readonly int[] choiceOrder;

    // For each named count: its letter, and how often its word has each cell.
    private readonly (int Letter, Dictionary<int, int> Cells)[] counted;

    // A node's key is its state, followed by the counts so far, and then the letters of the live cells.
    private readonly List<Dictionary<int[], Node>> layers = [];
    private readonly Node start = new();

    /// <param name="problem">The problem.</param>
    /// <param name="lengths">They must be those of some solution of the equations.</param>
    /// <param name="allowsCounts">Whether the problem's named counts may have these values.</param>
    /// <param name="budget">The limits.</param>
    public Filling(Problem problem, int[] lengths, Predicate<int[]> allowsCounts, Budget budget)
    {
        this.problem = problem;
        this.budget = budget;
        var positions = Positions.Unify(problem, lengths, budget) ?? throw Template.WrongLengths();
        cells = problem.WordVariables.ToDictionary(name => name, positions.ClassesOf);
        symbolic = new(cells.Select(each => KeyValuePair.Create(each.Key, Word.FromLetters(Array.ConvertAll(each.Value, AsLetter)))));
        counted = [.. problem.NamedCounts.Select(count => (count.Letter, CellsOf(count.Word).CountBy(cell => cell).ToDictionary()))];
        var readings = Readings();
        choiceOrder = [.. readings.SelectMany(each => each.Cells).Where(IsFree).Distinct()];
        BuildLayers(readings);
        CountPaths(allowsCounts);
    }

    public BigInteger Count() => start.Paths;

    public IEnumerable<Model> All()
    {
        if (start.Paths.IsZero)
        {
            yield break;
        }

        var letters = new Dictionary<int, int>();
        var pending = new Stack<(Node Node, int NextStep, int CellsChosen)>([(start, 0, 0)]);
        while (pending.TryPop(out var top))
        {
            budget.Spend(5);
            var (node, nextStep, cellsChosen) = top;
            if (node.Steps is [])
            {
                yield return Spelled(letters);
            }
            else if (nextStep < node.Steps.Count)
            {
                pending.Push((node, nextStep + 1, cellsChosen));
                var (letter, target) = node.Steps[nextStep];
                if (letter != NoChoice)
                {
                    letters[choiceOrder[cellsChosen]] = letter;
                    cellsChosen++;
                }

                pending.Push((target, 0, cellsChosen));
            }
        }
    }

    private static bool IsFree(int cell) => cell >= 0;

    private static int AsLetter(int cell) => IsFree(cell) ? FirstCell + cell : ~cell;

    private static int AsCell(int letter) => letter >= FirstCell ? letter - FirstCell : ~letter;

    /// <summary>The values with these letters in the free cells.</summary>
    private Model Spelled(Dictionary<int, int> letters)
    {
        return new(problem.WordVariables.Select(name => KeyValuePair.Create(name, Word.Of(Array.ConvertAll(cells[name], LetterIn)))));

        int LetterIn(int cell) => IsFree(cell) ? letters[cell] : ~cell;
    }

    /// <summary>What each automaton reads. A last one, which accepts all, reads the cells that are left.</summary>
    private List<Reading> Readings()
    {
        var automataByCells = problem.Constraints.OfType<Membership>()
            .GroupBy(each => CellsOf(each.Term), each => each.Language.Bounded(budget).Automaton, StateSets.Comparer);

        var readings = new List<Reading>();
        foreach (var automata in automataByCells)
        {
            readings.Add(new(automata.Aggregate((one, other) => one.Intersect(other, budget)), automata.Key));
        }

        int[] unread = [.. cells.Values.SelectMany(each => each).Where(IsFree).Except(readings.SelectMany(each => each.Cells))];
        readings.Add(new(Automaton.All, unread));
        return readings;
    }

    private int[] CellsOf(Term term) => Array.ConvertAll(symbolic.Evaluate(term).WrittenOut(budget), AsCell);

    private void BuildLayers(List<Reading> readings)
    {
        var readsLeft = readings.SelectMany(each => each.Cells).CountBy(cell => cell).ToDictionary();
        var live = new List<int>();
        layers.Add(new(StateSets.Comparer) { [[0, .. counted.Select(each => each.Cells.GetValueOrDefault(~each.Letter))]] = start });
        foreach (var (automaton, word) in readings)
        {
            foreach (var (index, cell) in word.Index())
            {
                readsLeft[cell]--;
                AddLayer(automaton, cell, live, isReadAgain: IsFree(cell) && readsLeft[cell] > 0, endsWord: index == word.Length - 1);
            }
        }
    }

    /// <summary>Reads one cell from each node of the last layer, and brings the list of live cells up to date.</summary>
    private void AddLayer(Automaton automaton, int cell, List<int> live, bool isReadAgain, bool endsWord)
    {
        bool isLive = live.Contains(cell);
        int placeInKey = 1 + counted.Length + live.IndexOf(cell);
        bool isChoice = IsFree(cell) && !isLive;
        bool becomesLive = isChoice && isReadAgain;
        bool isForgotten = isLive && !isReadAgain;
        var layer = new Dictionary<int[], Node>(StateSets.Comparer);
        foreach (var (key, node) in layers[^1])
        {
            foreach (int letter in PossibleLetters(key))
            {
                budget.Spend(20 + key.Length);
                int state = automaton.Step(key[0], letter);
                if (endsWord ? automaton.Accepts(state) : state != automaton.Dead)
                {
                    // After the end of a word, the next automaton starts in its state 0.
                    int[] next = KeyAfter(key, endsWord ? 0 : state, letter);
                    for (int i = 0; isChoice && i < counted.Length; i++)
                    {
                        next[1 + i] += letter == counted[i].Letter ? counted[i].Cells.GetValueOrDefault(cell) : 0;
                    }

                    layer.TryAdd(next, new());
                    node.Steps.Add((isChoice ? letter : NoChoice, layer[next]));
                }
            }
        }

        layers.Add(layer);
        if (becomesLive)
        {
            live.Add(cell);
        }
        else if (isForgotten)
        {
            live.Remove(cell);
        }

        IReadOnlyList<int> PossibleLetters(int[] key)
        {
            if (isChoice)
            {
                return problem.Alphabet!;
            }

            return [isLive ? key[placeInKey] : ~cell];
        }

        int[] KeyAfter(int[] key, int state, int letter)
        {
            if (becomesLive)
            {
                return [state, .. key.AsSpan(1), letter];
            }

            if (isForgotten)
            {
                return [state, .. key.AsSpan(1..placeInKey), .. key.AsSpan(placeInKey + 1)];
            }

            return [state, .. key.AsSpan(1)];
        }
    }

    /// <summary>Counts from the last layer back, and removes the steps that lead nowhere.</summary>
    private void CountPaths(Predicate<int[]> allowsCounts)
    {
        foreach (var (key, end) in layers[^1])
        {
            end.Paths = allowsCounts(key[1..]) ? 1 : 0;
        }

        for (int depth = layers.Count - 2; depth >= 0; depth--)
        {
            foreach (var node in layers[depth].Values)
            {
                node.Steps.RemoveAll(step => step.Target.Paths.IsZero);
                node.Paths = node.Steps.Aggregate(BigInteger.Zero, (sum, step) => sum + step.Target.Paths);
            }
        }
    }

    /// <summary>An automaton, and the cells of the word that it must accept.</summary>
    private sealed record Reading(Automaton Automaton, int[] Cells);

    private sealed class Node
    {
        /// <summary>The steps to the next layer. Each has the letter that it chooses, or <see cref="NoChoice"/>.</summary>
        public List<(int Letter, Node Target)> Steps { get; } = [];

        /// <summary>The number of paths from here to the last layer.</summary>
        public BigInteger Paths { get; set; }
    }
}
