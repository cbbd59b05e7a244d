using System.Text;
using WordEq.Formats;
using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Solutions;

/// <summary>A path between two named nodes. The target is null if the path leads to an end.</summary>
internal sealed record GraphRule(int Source, int? Target, string Formula);

/// <summary>
/// The graph as people read it. Only the problem, the open nodes, and the nodes where paths meet get names; the paths
/// between them are composed into rules. If the whole graph has few paths once its loops are folded, the text has a
/// formula for each.
/// </summary>
internal sealed class Description
{
    /// <summary>A longer list of formulas is harder to take in than rules are.</summary>
    public const int MaxFormulas = 100;

    private readonly SolutionGraph graph;
    private readonly AutomatonText automata;

    public Description(SolutionGraph graph)
    {
        (this.graph, automata) = (graph, new(graph.Problem));
        var sources = SolutionGraph.Sources(graph.Nodes);
        try
        {
            if (SolutionGraph.SinksFirst(graph.Nodes) is { } order && PathCount(order) <= MaxFormulas)
            {
                Compose(node => node.Edges is null);
                return;
            }

            Compose(node => node.Edges is null || sources[node].Count() > 1);
        }
        catch (CaseTooLargeException)
        {
            Compose(node => true);
        }
    }

    /// <summary>The equations of the named nodes, and whether each is open.</summary>
    public List<(string Equations, bool IsOpen)> Nodes { get; private set; } = [];

    public List<GraphRule> Rules { get; private set; } = [];

    /// <summary>What a reader must be told beside the rules.</summary>
    public IEnumerable<string> Notes =>
    [
        .. Stated(graph.Beside),
        .. AlphabetNotes(graph.Problem, Rules.Select(rule => rule.Formula)),
        .. graph.IsComplete ? [] : new[] { $"incomplete ({graph.Reason}): the solutions of the open equations are not described" },
    ];

    public static string NameOf(int node) => $"E{node}";

    /// <summary>The text for formulas that have all solutions, with some of the problem's constraints beside them.</summary>
    public static string FormulaText(Problem problem, List<string> formulas, IEnumerable<Constraint> beside)
    {
        if (formulas.Count == 0)
        {
            return "no solution\n";
        }

        string[] notes = [.. Stated(beside), .. AlphabetNotes(problem, formulas)];
        return string.Concat(notes.Prepend(string.Join("\nor ", formulas)).Select(line => $"{line}\n"));
    }

    public string Text()
    {
        var rules = Rules.ToLookup(rule => rule.Source, rule => rule.Formula);
        if ((Nodes is [{ IsOpen: false }] && Rules.TrueForAll(rule => rule.Target is null) ? rules[0] : FoldedFormulas()) is { } formulas)
        {
            return FormulaText(graph.Problem, [.. formulas], graph.Beside);
        }

        var text = new StringBuilder();
        foreach (var (index, (equations, isOpen)) in Nodes.Index())
        {
            text.Append(NameOf(index)).Append(": ").Append(equations).Append(isOpen ? "  (open)" : "")
                .AppendJoin("", rules[index].Select((formula, i) => $"\n  {(i == 0 ? "  " : "or")} {formula}")).Append('\n');
        }

        return text.AppendJoin("", Notes.Select(note => $"{note}\n")).ToString();
    }

    private static IEnumerable<string> Stated(IEnumerable<Constraint> beside) =>
        beside.Select(each => $"subject to {TextFormatWriter.Write(each)}");

    private static IEnumerable<string> AlphabetNotes(Problem problem, IEnumerable<string> formulas) =>
        problem.Alphabet is { } alphabet && formulas.Any(formula => formula.Contains("for any ", StringComparison.Ordinal))
            ? [$"words are over the letters {ModelText.Constant(alphabet)}"]
            : [];

    private static long PathCount(List<GraphNode> sinksFirst)
    {
        var paths = new Dictionary<GraphNode, long>();
        foreach (var node in sinksFirst)
        {
            paths[node] = node.Edges is [_, ..] edges ? Math.Min(edges.Sum(edge => paths[edge.Target]), int.MaxValue) : 1;
        }

        return paths.Values.Max();
    }

    private List<string>? FoldedFormulas()
    {
        int[] variables = [.. Enumerable.Range(0, graph.Problem.WordVariables.Length).Select(Symbol.Variable)];
        return Loops.FoldedPaths(graph)?.Select(path => PatternText.Of(path, graph.Nodes[0].State, variables, null, automata))
            .Distinct().ToList();
    }

    private void Compose(Func<GraphNode, bool> isNamed)
    {
        // The problem needs no node of its own if simplifying changed nothing.
        var first = graph.Nodes[0].Edges is [{ Operators: [] } only] && only.Target.State.Size == graph.Nodes[0].State.Size
            && only.Target.Variables.Count() == graph.Problem.WordVariables.Length && !only.Target.IsEnd
                ? only.Target
                : graph.Nodes[0];
        List<GraphNode> named = [first, .. graph.Nodes.Skip(1).Where(node => node != first && !node.IsEnd && isNamed(node))];
        var numbers = named.Index().ToDictionary(each => each.Item, each => each.Index);
        var notation = new Notation(first.State.Table) { MaxSymbols = int.MaxValue, Automata = automata };
        (Nodes, Rules) = ([.. named.Select(node => (Equations(node, notation), node.Edges is null))], []);
        foreach (var node in named)
        {
            int[] variables =
                [.. node == first ? Enumerable.Range(0, graph.Problem.WordVariables.Length).Select(Symbol.Variable) : node.Variables];
            for (var pending = new Stack<Pattern>([Pattern.At(node, variables)]); pending.TryPop(out var pattern);)
            {
                int? target = numbers.TryGetValue(pattern.Node, out int number) ? number : null;
                if (pattern.Depth > 0 && (target is not null || pattern.Node.IsEnd))
                {
                    string? next = target is null ? null : NameOf(number);
                    Rules.Add(new(numbers[node], target, PatternText.Of(pattern, node.State, variables, next, automata)));
                    continue;
                }

                foreach (var edge in Enumerable.Reverse(pattern.Node.Edges ?? []))
                {
                    pending.Push(pattern.Follow(edge, new()));
                }
            }
        }

        Rules = [.. Rules.Distinct()];
    }

    private static string Equations(GraphNode node, Notation notation)
    {
        var state = node.State;
        var nonEmpty = node.Variables.Where(variable => state.IsNonEmpty(variable) && state.Conditions.AutomatonOf(variable).Accepts(0));
        return string.Join(", ", [notation.Of(state), .. nonEmpty.Select(variable => $"{notation.Name(variable)} ≠ ε")]);
    }
}
