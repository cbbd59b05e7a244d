using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Solutions;

/// <summary>
/// Folds the cycles of a graph into powers. If a node lies on one cycle only, and a turn of it says X = u X′ v, where u and
/// v are over letters and unchanged variables, then n turns say X = u^n X′ v^n.
/// </summary>
internal static class Loops
{
    /// <summary>The paths from the first node to the ends; null if they are too many, a node is open, or a cycle does not fold.</summary>
    public static List<Pattern>? FoldedPaths(SolutionGraph graph)
    {
        try
        {
            return graph.IsComplete && graph.Nodes.Count <= Tuning.MaxNodesToFold && EdgesOnCycles(graph.Nodes) is { } onward
                ? Paths(graph, onward)
                : null;
        }
        catch (LimitReachedException)
        {
            return null;
        }
    }

    private static List<Pattern>? Paths(SolutionGraph graph, Dictionary<GraphNode, Edge> onward)
    {
        var budget = new Budget { MaxWork = Tuning.WorkToFold };
        var paths = new List<Pattern>();
        var start = Pattern.At(graph.Nodes[0], Enumerable.Range(0, graph.Problem.WordVariables.Length).Select(Symbol.Variable));
        for (var pending = new Stack<(Pattern, GraphNode?)>([(start, null)]); pending.TryPop(out var item);)
        {
            // The entry is where the path came to the cycle that it is on. Whole turns are all made there.
            var (pattern, entry) = item;
            var node = pattern.Node;
            if (entry is null && onward.ContainsKey(node))
            {
                if (Turn(node, onward, budget) is not { } turn)
                {
                    return null;
                }

                (pattern, entry) = (pattern.Repeat(turn), node);
            }

            paths.AddRange(node.IsEnd ? [pattern] : []);
            if (paths.Count > Description.MaxFormulas)
            {
                return null;
            }

            foreach (var edge in Enumerable.Reverse(node.Edges!).Where(edge => edge.Target != entry))
            {
                pending.Push((pattern.Follow(edge, budget), ReferenceEquals(edge, onward.GetValueOrDefault(node)) ? entry : null));
            }
        }

        return paths;
    }

    /// <summary>For each node on a cycle, the edge that stays on it; null if some node has two.</summary>
    private static Dictionary<GraphNode, Edge>? EdgesOnCycles(List<GraphNode> nodes)
    {
        var sources = SolutionGraph.Sources(nodes);
        var onward = new Dictionary<GraphNode, Edge>();
        foreach (var node in nodes)
        {
            var ancestors = Reachability.Closure([node], sources);
            if (node.Edges!.Exists(edge => ancestors.Contains(edge.Target) && !onward.TryAdd(node, edge)))
            {
                return null;
            }
        }

        return onward;
    }

    /// <summary>What one turn makes of each variable that it changes; null if it does more than that.</summary>
    private static List<Substitution>? Turn(GraphNode node, Dictionary<GraphNode, Edge> onward, Budget budget)
    {
        var state = node.State;
        int[] variables = [.. node.Variables], symbols = [.. variables, .. state.Letters];
        var turn = Pattern.At(node, variables);
        do
        {
            turn = turn.Follow(onward[turn.Node], budget);
        }
        while (turn.Node != node);

        var changes = variables.Zip(turn.Values, (variable, word) => new Substitution(variable, word))
            .Where(each => !each.Word.SequenceEqual([each.Variable])).ToList();
        var unchanged = variables.Except(changes.Select(each => each.Variable)).ToHashSet();
        return turn.Constraints.IsEmpty && state.WordParameters().Count == 0 && turn.Translate(symbols).SequenceEqual(symbols)
            && changes.TrueForAll(each => each.Word.Where(symbol => !IsFixed(symbol)).SequenceEqual([each.Variable]))
                ? changes
                : null;

        bool IsFixed(int symbol) =>
            Symbol.IsBlock(symbol) ? state.Table[symbol].Length.IsConstant : Symbol.IsLetter(symbol) || unchanged.Contains(symbol);
    }
}
