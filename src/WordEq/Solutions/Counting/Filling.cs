using System.Numerics;
using WordEq.Automata;
using WordEq.Limits;
using WordEq.Problems;
using WordEq.Words;

namespace WordEq.Solutions;

/// <summary>
/// The values of given lengths that meet the equations and the regular constraints. They are the paths through layers: one
/// layer for each position that an automaton reads, with a node for its state and the letters chosen that are read again later.
/// </summary>
internal sealed class Filling
{
    private readonly Problem problem;
    private readonly Budget budget;
    private readonly Dictionary<string, int[]> cells;
    private readonly List<int> order = [];
    private readonly List<Dictionary<int[], Way>> layers = [];

    /// <summary>The lengths must be those of some solution.</summary>
    public Filling(Problem problem, int[] lengths, Budget budget)
    {
        (this.problem, this.budget) = (problem, budget);
        var positions = Positions.Unify(problem, lengths, budget)!;
        cells = problem.WordVariables.ToDictionary(name => name, positions.ClassesOf);
        var readings = Readings();
        order = [.. readings.SelectMany(each => each.Cells).Where(cell => cell >= 0).Distinct()];
        var lastUse = new Dictionary<int, int>();
        foreach (var (place, cell) in readings.SelectMany(each => each.Cells).Index())
        {
            lastUse[cell] = place;
        }

        var (live, at) = (new List<int>(), 0);
        layers.Add(new(StateSets.Comparer) { [[0]] = new() });
        foreach (var (automaton, word) in readings)
        {
            foreach (var (index, cell) in word.Index())
            {
                Advance(automaton, cell, live, isReadAgain: cell >= 0 && lastUse[cell] > at++, isLast: index == word.Length - 1);
                at += cell < 0 ? 1 : 0;
            }
        }

        foreach (var way in Enumerable.Reverse(layers).SelectMany((layer, depth) => layer.Values.Select(each => (each, depth))))
        {
            way.each.Next.RemoveAll(step => step.Target.Count.IsZero);
            way.each.Count = way.depth == 0 ? 1 : way.each.Next.Aggregate(BigInteger.Zero, (sum, step) => sum + step.Target.Count);
        }
    }

    public BigInteger Count() => layers[0].Values.Single().Count;

    public IEnumerable<Model> All()
    {
        var (letters, pending) =
            (new Dictionary<int, int>(), new Stack<(Way Way, int Next, int Chosen)>([(layers[0].Values.Single(), 0, 0)]));
        while (!Count().IsZero && pending.TryPop(out var top))
        {
            budget.Spend(5);
            if (top.Way.Next is [])
            {
                yield return new(problem.WordVariables.Select(name => KeyValuePair.Create(
                    name, Word.Of(Array.ConvertAll(cells[name], cell => cell < 0 ? ~cell : letters[cell])))));
            }
            else if (top.Next < top.Way.Next.Count)
            {
                var (letter, target) = top.Way.Next[top.Next];
                if (letter >= 0)
                {
                    letters[order[top.Chosen]] = letter;
                }

                pending.Push((top.Way, top.Next + 1, top.Chosen));
                pending.Push((target, 0, top.Chosen + (letter >= 0 ? 1 : 0)));
            }
        }
    }

    /// <summary>What each automaton reads. A last one, which accepts all, reads the cells that are left.</summary>
    private List<(Automaton Automaton, int[] Cells)> Readings()
    {
        const int FirstCell = Term.MaxLetter + 1;
        var spelled = new Model(cells.Select(each =>
            KeyValuePair.Create(each.Key, Word.FromLetters(Array.ConvertAll(each.Value, cell => cell < 0 ? ~cell : FirstCell + cell)))));
        List<(Automaton Automaton, int[] Cells)> readings = [.. problem.Constraints.OfType<Membership>()
            .GroupBy(
                each => Array.ConvertAll(
                    spelled.Evaluate(each.Term).WrittenOut(budget), letter => letter < FirstCell ? ~letter : letter - FirstCell),
                each => each.Language.Bounded(budget).Automaton,
                StateSets.Comparer)
            .Select(same => (same.Aggregate((one, other) => one.Intersect(other, budget)), same.Key))];
        int[] unread = [.. cells.Values.SelectMany(each => each).Where(cell => cell >= 0).Except(readings.SelectMany(each => each.Cells))];
        return [.. readings, (Automaton.All, unread)];
    }

    /// <summary>Adds a layer. A key is a state, followed by the letters of the live cells.</summary>
    private void Advance(Automaton automaton, int cell, List<int> live, bool isReadAgain, bool isLast)
    {
        var (layer, place) = (new Dictionary<int[], Way>(StateSets.Comparer), live.IndexOf(cell) + 1);
        foreach (var (key, way) in layers[^1])
        {
            foreach (int letter in cell < 0 ? [~cell] : place > 0 ? [key[place]] : problem.Alphabet!)
            {
                budget.Spend(20 + key.Length);
                int state = automaton.Step(key[0], letter);
                if (isLast ? automaton.Accepts(state) : state != automaton.Dead)
                {
                    int[] next = place > 0 && !isReadAgain ? [.. key[..place], .. key[(place + 1)..]] : place == 0 && isReadAgain
                        ? [.. key, letter] : [.. key];
                    next[0] = isLast ? 0 : state;
                    layer.TryAdd(next, new());
                    way.Next.Add((cell >= 0 && place == 0 ? letter : -1, layer[next]));
                }
            }
        }

        if (place > 0 && !isReadAgain)
        {
            live.Remove(cell);
        }

        live.AddRange(place == 0 && isReadAgain ? [cell] : []);
        layers.Add(layer);
    }

    /// <summary>A node. A step has the letter that it chooses, or -1.</summary>
    private sealed class Way
    {
        public List<(int Letter, Way Target)> Next { get; } = [];

        public BigInteger Count { get; set; }
    }
}
