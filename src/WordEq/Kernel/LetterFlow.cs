using System.Numerics;
using WordEq.Arithmetic;
using WordEq.Automata;

namespace WordEq.Kernel;

/// <summary>
/// How often the value of a variable takes each edge of its automaton. At each state as much flows out as flows in, and the edges add
/// up to the length and to the tallies. Numbers that meet this are those of a word, unless some of their cycles form an island: a set
/// of states that nothing enters. The order of the edges numbers the parameters, and so is part of the format of proofs.
/// </summary>
internal sealed class LetterFlow
{
    private readonly List<Edge> edges = [];
    private readonly Dictionary<int, Polynomial> ends;

    /// <summary>Adds the flow of a variable to the constraints of a draft whose tallies are settled.</summary>
    public LetterFlow(Draft draft, int variable)
    {
        Variable = variable;
        draft.Journal?.Add(new ProofStep.Flow(variable));
        var automaton = draft.State.Conditions.AutomatonOf(variable);
        var counts = draft.State.Conditions.Tallies.Where(each => each.Word[0] == variable).Select(each => draft.Table[each.Counter])
            .Select(counter => (Letter: draft.Table.CodePoint(counter.Base[0]), Count: counter.Exponent)).ToList();
        int[] counted = [.. counts.Select(each => each.Letter)];
        int[] others = [.. PlainLetters.OfRanges(StateSets.Sorted([.. automaton.Cuts, .. Automaton.CutsAround(counted)])).Except(counted)];
        int[] live = [.. Enumerable.Range(0, automaton.StateCount).Where(state => state != automaton.Dead)];
        foreach (int state in live)
        {
            draft.Workspace.Budget.Spend(20 * (counted.Length + others.Length));
            var letters = counted.Concat(others.DistinctBy(Target).OrderBy(Target)).Where(letter => Target(letter) != automaton.Dead);
            edges.AddRange(letters.Select(letter => new Edge(state, letter, Target(letter), draft.NewParameter())));

            int Target(int letter) => automaton.Step(state, letter);
        }

        ends = live.Where(automaton.Accepts).ToDictionary(state => state, _ => draft.NewParameter());
        foreach (int state in live)
        {
            draft.Workspace.Budget.Spend(edges.Count);
            var leaving = Total(edge => edge.Source == state) + ends.GetValueOrDefault(state, Polynomial.Zero);
            draft.Assume(Total(edge => edge.Target == state) + (state == 0 ? 1 : 0) - leaving, Sign.Zero);
        }

        draft.Assume(Total(_ => true) - Polynomial.Unknown(variable), Sign.Zero);
        counts.ForEach(each => draft.Assume(Total(edge => edge.Letter == each.Letter) - each.Count, Sign.Zero));
    }

    public int Variable { get; }

    /// <summary>One of the two cases for states other than the start: the value never leaves them by an edge, or it enters them.</summary>
    public PolynomialConstraint About(int[] states, bool areEntered) => areEntered
        ? new(Total(edge => !states.Contains(edge.Source) && states.Contains(edge.Target)) - 1, Sign.NonNegative)
        : new(Total(edge => states.Contains(edge.Source)), Sign.Zero);

    /// <summary>A word that takes each edge as often as the parameters say.</summary>
    /// <param name="values">They meet the constraints of the flow.</param>
    /// <param name="island">The states of the cycles that the word could not reach. It is no such word unless there are none.</param>
    public Word Spell(Dictionary<int, Integer> values, out int[] island)
    {
        var unused = edges.ToDictionary(edge => edge, edge => (BigInteger)edge.Times.Evaluate(values.GetValueOrDefault));
        int end = ends.First(each => !each.Value.Evaluate(values.GetValueOrDefault).IsZero).Key;
        var cycles = new List<(List<Edge> Edges, BigInteger Turns)>();
        var path = Follow(0, end, unused, cycles);
        path.ForEach(edge => unused[edge]--);
        while (edges.Find(edge => !unused[edge].IsZero) is { } rest)
        {
            Follow(rest.Source, null, unused, cycles);
        }

        // Each piece of the word comes with the state in which it starts.
        List<(int State, Word Letters)> pieces = [.. path.Select(Piece), (end, Word.Empty)];
        while (cycles.FindIndex(cycle => cycle.Edges.Exists(IsReached)) is >= 0 and int index)
        {
            var (cycle, turns) = cycles[index];
            int entry = cycle.FindIndex(IsReached), state = cycle[entry].Source;
            List<Edge> round = [.. cycle[entry..], .. cycle[..entry]];
            var laterTurns = Word.Of([.. round.Select(edge => edge.Letter)]).Power(turns - 1);
            pieces.InsertRange(pieces.FindIndex(piece => piece.State == state), [.. round.Select(Piece), (state, laterTurns)]);
            cycles.RemoveAt(index);
        }

        island = [.. cycles.SelectMany(cycle => cycle.Edges).Select(edge => edge.Source).Distinct().Order()];
        return Word.Concat(pieces.Select(piece => piece.Letters));

        bool IsReached(Edge edge) => pieces.Exists(piece => piece.State == edge.Source);

        static (int, Word) Piece(Edge edge) => (edge.Source, Word.Of(edge.Letter));
    }

    /// <summary>Follows unused edges to the goal, or as far as it can. Each cycle on the way is taken out, with all its turns.</summary>
    private List<Edge> Follow(int state, int? goal, Dictionary<Edge, BigInteger> unused, List<(List<Edge>, BigInteger)> cycles)
    {
        var path = new List<Edge>();
        while (state != goal && edges.Find(edge => edge.Source == state && !unused[edge].IsZero) is { } next)
        {
            path.Add(next);
            state = next.Target;
            if (path.FindIndex(edge => edge.Source == state) is >= 0 and int start)
            {
                var cycle = path[start..];
                var turns = cycle.Min(edge => unused[edge]);
                cycle.ForEach(edge => unused[edge] -= turns);
                cycles.Add((cycle, turns));
                path.RemoveRange(start, cycle.Count);
            }
        }

        return path;
    }

    private Polynomial Total(Predicate<Edge> isCounted) =>
        edges.FindAll(isCounted).Aggregate(Polynomial.Zero, (sum, edge) => sum + edge.Times);

    /// <summary>Its letter is a counted one, or stands for all others that lead from the source to the target.</summary>
    private sealed record Edge(int Source, int Letter, int Target, Polynomial Times);
}
