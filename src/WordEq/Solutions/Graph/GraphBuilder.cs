using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Search;

namespace WordEq.Solutions;

/// <summary>
/// Reads the graph of all solutions off a search that goes on past its solutions, and merges only equal states. The first
/// searcher to run out of states gives the graph.
/// </summary>
internal sealed class GraphBuilder
{
    private readonly Problem problem;
    private readonly Problem equations;
    private readonly Workspace workspace;
    private readonly Portfolio portfolio;

    public GraphBuilder(Problem problem, Strategy strategy, Budget budget)
    {
        this.problem = problem.RequirePlain("the graph of all solutions");
        equations = EquationsOf(problem);
        workspace = new(budget) { KeepsAllSolutions = true };
        portfolio = new(equations, strategy, workspace);
    }

    /// <summary>No more work will change the graph.</summary>
    public bool IsFinished { get; private set; }

    /// <summary>Why the graph is not complete, if it is not.</summary>
    private string? Reason { get; set; } = "work limit";

    /// <summary>The problem without its length constraints.</summary>
    public static Problem EquationsOf(Problem problem) => new Problem(problem.Constraints.OfType<Equation>(), problem.WordVariables, [])
        .WithAlphabet(problem.Alphabet).WithNonEmpty(problem.NonEmpty);

    /// <summary>Searches until the graph closes, a limit is reached, or the run's work has reached the mark.</summary>
    public void Continue(long untilWork)
    {
        try
        {
            if (portfolio.Continue(untilWork) is { } result)
            {
                (IsFinished, Reason) = (true, result.Reason);
            }
        }
        catch (LimitReachedException limit)
        {
            (IsFinished, Reason) = (true, limit.Message);
        }
    }

    /// <summary>The graph so far.</summary>
    public SolutionGraph Graph()
    {
        try
        {
            return new(problem, Nodes(), Reason);
        }
        catch (LimitReachedException limit) when (Reason is null)
        {
            Reason = limit.Message;
            return Graph();
        }
    }

    /// <summary>The nodes that may have a solution. The first is the problem itself, and is always there.</summary>
    private List<GraphNode> Nodes()
    {
        var searcher = Reason is null ? portfolio.Winner! : portfolio.Searchers[0];
        var firstState = searcher.Start ?? Lowering.Lower(equations, new(), PowerForm.Block);
        var start = new GraphNode(firstState) { Edges = Reason is null ? [] : null };
        if (searcher.Search is not { } search)
        {
            return [start];
        }

        var replay = new Workspace(Reason is null ? workspace.Budget : new()) { KeepsAllSolutions = true };
        var (reached, open) = Reach(search.Root);
        var live = Reachability.Closure(
            reached.Where(node => node.State.IsSolved || open.Contains(node)),
            reached.Except(open).SelectMany(node => Branches(node).Select(branch => (branch.Target, node)))
                .ToLookup(edge => edge.Target, edge => edge.node));
        var nodes = reached.Where(live.Contains)
            .ToDictionary(node => node, node => new GraphNode(node.State) { IsEnd = node.State.IsSolved });
        var allVariables = Enumerable.Range(0, start.State.NonEmpty.Length).Select(Symbol.Variable);
        start.Edges = [];
        if (nodes.TryGetValue(search.Root, out var root))
        {
            start.Edges.Add(new(root, GraphNode.Label(allVariables, root.State, searcher.Opening)));
        }

        foreach (var (node, graphNode) in nodes.Where(each => !open.Contains(each.Key)))
        {
            graphNode.Edges = [.. Branches(node).Where(branch => live.Contains(branch.Target)).Select(branch =>
            {
                var operators = new List<InverseOperator>();
                var child = node.Child(node.Expansion!.Move, branch.Case, replay, operators)!.State;
                var renaming = new Renaming(child.Table);
                bool isCover = branch.Target.Parent != node || branch.Target.Case != branch.Case;
                InverseOperator[] label = GraphNode.Label(node.State.Variables, child, operators);
                return new Edge(nodes[branch.Target],
                    isCover && renaming.Covers(branch.Target.State, child) ? [.. label, renaming.ToOperator()] : label);
            })];
        }

        return [start, .. nodes.Values];
    }

    private static IEnumerable<(int Case, Node Target)> Branches(Node node) => node.Expansion is not { } expansion ? []
        : expansion.Children.Select(child => (child.Case, child)).Concat(expansion.Covers).OrderBy(branch => branch.Item1);

    private (List<Node> Reached, HashSet<Node> Open) Reach(Node root)
    {
        List<Node> reached = [root];
        HashSet<Node> seen = [root], open = [];
        for (int i = 0; i < reached.Count; i++)
        {
            var node = reached[i];
            if (node.State.IsSolved || node.IsRefuted)
            {
                continue;
            }

            if (node.Expansion is not { Remaining: 0 } || (Reason is not null && reached.Count > Tuning.MaxNodesIfOpen))
            {
                open.Add(node);
            }
            else
            {
                reached.AddRange([.. Branches(node).Select(branch => branch.Target).Where(seen.Add)]);
            }
        }

        return (reached, open);
    }
}
