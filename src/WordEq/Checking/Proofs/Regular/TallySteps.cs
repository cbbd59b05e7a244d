using WordEq.Limits;
using static WordEq.Checking.RejectedException;
using static WordEq.Checking.Symbols;

namespace WordEq.Checking;

/// <summary>The steps on counts of letters. Each fresh parameter is a number that the values of a solution determine.</summary>
internal sealed class TallySteps
{
    // Each doubles the number of cases.
    private const int MaxIslands = 30;

    private readonly Budget budget;
    private Case known;

    public TallySteps(Case known, Budget budget)
    {
        Unless(!known.Tallies.IsEmpty && known.IsOverCharacters, "the case has no tallies");
        (this.known, this.budget) = (known, budget);
    }

    /// <summary>The tally becomes a fact about the tallies of its variables.</summary>
    public Case Distribute(int index)
    {
        var tally = known.Tallies[index];
        known = known with { Tallies = known.Tallies.RemoveAt(index) };
        var count = CountIn(tally.Word, LetterOf(tally));
        return known.And(Fact.Zero(CountOf(tally) - count));
    }

    public Case Balance(int equation, int letter)
    {
        Unless(letter < FirstFresh, "expected a character");
        var excess = CountIn(known.Equations[equation][0], letter) - CountIn(known.Equations[equation][1], letter);
        return known.And(Fact.Zero(excess));
    }

    /// <summary>
    /// Parameters count how often each value takes each edge of its automaton. A value that leaves a state of a set by an edge has
    /// entered that set, unless the set has the start.
    /// </summary>
    public IEnumerable<Case> Walks(int[] variables, List<(int Variable, int[] States)> islands)
    {
        Unless(variables.All(IsVariable) && variables.Distinct().Count() == variables.Length, "expected different variables");
        Unless(islands.Count <= MaxIslands, "there are too many sets of states to check");
        Unless(islands.TrueForAll(each => variables.Contains(each.Variable) && !each.States.Contains(0)), "a set of states does not fit");
        var edges = variables.ToDictionary(variable => variable, AddFlow);
        return Enumerable.Range(0, 1 << islands.Count).Select(number => known with
        {
            Facts = known.Facts.AddRange(islands.Select((each, bit) => About(edges[each.Variable], each.States, (number >> bit) % 2 == 1))),
        });
    }

    private static Sum Total(IEnumerable<Edge> edges) => Sum.Total(edges.Select(edge => edge.Times));

    private static Fact About(List<Edge> edges, int[] states, bool areEntered) => areEntered
        ? Fact.Natural(Total(edges.Where(edge => !states.Contains(edge.Source) && states.Contains(edge.Target))) - 1)
        : Fact.Zero(Total(edges.Where(edge => states.Contains(edge.Source))));

    private int LetterOf(Tally tally) => known.Symbols.Base(tally.Counter[0])[0];

    private Sum CountOf(Tally tally) => known.Symbols.Exponent(tally.Counter[0]);

    private IEnumerable<Tally> TalliesOf(int variable) => known.Tallies.Where(tally => tally.Word.SequenceEqual([variable]));

    private Sum NewParameter()
    {
        (known, var parameter) = known.NewParameter();
        return parameter;
    }

    /// <summary>Each variable that has no tally for the letter gets one, in the order of their numbers.</summary>
    private Sum CountIn(int[] word, int letter)
    {
        budget.Spend(word.Length);
        var counts = new Dictionary<int, Sum> { [letter] = 1 };
        foreach (int variable in known.Symbols.Variables(word).Distinct().OrderDescending())
        {
            if (TalliesOf(variable).FirstOrDefault(each => LetterOf(each) == letter) is not { } tally)
            {
                tally = new([variable], [known.Symbols.Block([letter], NewParameter())]);
                known = known with { Tallies = known.Tallies.Add(tally) };
            }

            counts[variable] = CountOf(tally);
        }

        return known.Symbols.Measure(word, symbol => counts.GetValueOrDefault(symbol, 0));
    }

    private List<Edge> AddFlow(int variable)
    {
        var acceptor = new Reading(known, budget).OwnAcceptor(variable);
        List<Tally> tallies = [.. TalliesOf(variable)];
        int[] counted = [.. tallies.Select(LetterOf).Distinct()];
        int[] others = [.. acceptor.Cuts.Union(Acceptor.CutsAround(counted)).Except(counted)];
        int[] live = [.. acceptor.States.Where(state => state != acceptor.Dead)];
        var edges = new List<Edge>();
        foreach (int state in live)
        {
            budget.Spend(20 * (counted.Length + others.Length));
            foreach (int letter in counted)
            {
                AddEdge(state, letter, acceptor.Step(state, letter));
            }

            foreach (int target in others.Select(letter => acceptor.Step(state, letter)).Distinct().Order())
            {
                AddEdge(state, null, target);
            }
        }

        var ends = live.Where(acceptor.Accepts).ToDictionary(state => state, _ => NewParameter());
        var (entering, leaving) = (edges.ToLookup(edge => edge.Target), edges.ToLookup(edge => edge.Source));
        var lost = live.Select(state =>
            Total(entering[state]) + (state == 0 ? 1 : 0) - Total(leaving[state]) - ends.GetValueOrDefault(state, 0));
        var counts = tallies.Select(tally => Total(edges.Where(edge => edge.Letter == LetterOf(tally))) - CountOf(tally));
        var zeros = lost.Concat(counts).Append(Total(edges) - known.Weigh([variable]));
        known = known with { Facts = known.Facts.AddRange(zeros.Select(Fact.Zero)) };
        return edges;

        void AddEdge(int source, int? letter, int target) =>
            edges.AddRange(target == acceptor.Dead ? [] : [new(source, letter, target, NewParameter())]);
    }

    /// <summary>Without a letter, it stands for all that are not counted.</summary>
    private sealed record Edge(int Source, int? Letter, int Target, Sum Times);
}
