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
    private readonly Wording wording;
    private readonly VariableNames names;
    private List<GraphNode> named = [];

    public Description(SolutionGraph graph, Wording? wording = null)
    {
        (this.graph, automata, this.wording) = (graph, new(graph.Problem), wording ?? Wording.Plain);
        names = new(graph.Problem, this.wording);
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
        .. NotesOn(Rules.Select(rule => rule.Formula), graph.Problem, graph.Beside, wording),
        .. graph.IsComplete ? []
            : new[] { wording.Prose($"incomplete ({graph.Reason}): the solutions of the open equations are not described") },
    ];

    /// <summary>For the legend of a picture.</summary>
    public Legend.Signs Signs
    {
        get
        {
            var notation = new Notation(graph.Nodes[0].State.Table);
            var targets = Rules.Where(rule => rule.Target is not null).Select(rule => named[rule.Target!.Value]);
            var letters = named.SelectMany(node => node.State.Letters).Where(letter => letter >= notation.Table.CharacterCount);
            return new(
                targets.SelectMany(node => node.Variables).Select(names.Of).FirstOrDefault(),
                named.SelectMany(node => node.Variables).Where(names.IsSpare).Select(names.Of).FirstOrDefault(),
                letters.Select(notation.Name).FirstOrDefault(),
                named.SelectMany(node => node.State.WordParameters()).Select(notation.Unknown).FirstOrDefault());
        }
    }

    /// <summary>The text for formulas that have all solutions, with some of the problem's constraints beside them.</summary>
    public static string FormulaText(Problem problem, List<string> formulas, IEnumerable<Constraint> beside, Wording wording) =>
        formulas is [] ? wording.Layout([], ["no solution"])
            : wording.Layout([new(null, formulas)], NotesOn(formulas, problem, beside, wording));

    public string Text()
    {
        var rules = Rules.ToLookup(rule => rule.Source, rule => rule.Formula);
        if ((Nodes is [{ IsOpen: false }] && Rules.TrueForAll(rule => rule.Target is null) ? rules[0] : FoldedFormulas()) is { } formulas)
        {
            return FormulaText(graph.Problem, [.. formulas], graph.Beside, wording);
        }

        var sections = Nodes.Select((node, index) =>
            new Section($"{wording.Formula(NameOf(index))}: {node.Equations}{(node.IsOpen ? "  (open)" : "")}", [.. rules[index]]));
        return wording.Layout(sections, Notes);
    }

    private static string NameOf(int node) => $"E{node}";

    private static IEnumerable<string> NotesOn(
        IEnumerable<string> formulas, Problem problem, IEnumerable<Constraint> beside, Wording wording)
    {
        var notes = beside.Select(each => $"subject to {wording.Formula(each)}");
        return problem.Alphabet is { } alphabet && formulas.Any(formula => formula.Contains("for any ", StringComparison.Ordinal))
            ? notes.Append($"words are over the letters {wording.Formula(ModelText.Constant(alphabet))}")
            : notes;
    }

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
        return Loops.FoldedPaths(graph)?.Select(path => PatternText.Of(path, graph.Nodes[0].State, variables, null, automata, names))
            .Distinct().ToList();
    }

    private void Compose(Func<GraphNode, bool> isNamed)
    {
        // The problem needs no node of its own if simplifying changed nothing.
        var first = graph.Nodes[0].Edges is [{ Operators: [] } only] && only.Target.State.Size == graph.Nodes[0].State.Size
            && only.Target.Variables.Count() == graph.Problem.WordVariables.Length && !only.Target.IsEnd
                ? only.Target
                : graph.Nodes[0];
        named = [first, .. graph.Nodes.Skip(1).Where(node => node != first && !node.IsEnd && isNamed(node))];
        var numbers = named.Index().ToDictionary(each => each.Item, each => each.Index);
        (Nodes, Rules) = ([.. named.Select(node => (Equations(node), node.Edges is null))], []);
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
                    Rules.Add(new(numbers[node], target, PatternText.Of(pattern, node.State, variables, next, automata, names)));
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

    private string Equations(GraphNode node)
    {
        var state = node.State;
        var shownNames = node.Variables.ToDictionary(variable => variable, names.Of);
        var notation = new Notation(state.Table) { MaxSymbols = int.MaxValue, Automata = automata, Names = shownNames };
        var nonEmpty = node.Variables.Where(variable => state.IsNonEmpty(variable) && state.Conditions.AutomatonOf(variable).Accepts(0));
        return wording.Formula(string.Join(", ", [notation.Of(state), .. nonEmpty.Select(variable => $"{names.Of(variable)} ≠ ε")]));
    }
}
