using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Moves;
using WordEq.Problems;
using WordEq.Search;
using WordEq.Solving;

namespace WordEq.Solutions;

/// <summary>
/// Reads the graph of all solutions off a search that goes on past its solutions, and merges only equal states. The first
/// searcher to run out of states gives the graph.
/// </summary>
internal sealed class GraphBuilder
{
    private readonly Problem problem;
    private readonly Strategy strategy;
    private readonly Workspace workspace;
    private readonly Portfolio portfolio;

    // Conditions often leave no solution where the equations have a graph that never closes. So the solver has turns too.
    private bool hasSolverEnded;
    private bool isRefuted;
    private long allowance = Tuning.WorkPerTurn;
    private long workOfGraph;

    public GraphBuilder(Problem problem, Strategy strategy, Budget budget)
    {
        (this.problem, this.strategy) = (problem.RequireAtoms("the graph of all solutions"), strategy);
        workspace = new(budget) { KeepsAllSolutions = true };
        var words = Keeping(problem, constraint => !constraint.IsAboutNumbers);
        var searchers = words.IsPlain ? Searchers.For(words, strategy, workspace) : Searchers.ForGraph(words, strategy, workspace);
        portfolio = new(words, searchers, workspace);
        hasSolverEnded = problem.IsPlain;
    }

    /// <summary>No more work will change the graph.</summary>
    public bool IsFinished { get; private set; }

    /// <summary>Why the graph is not complete, if it is not.</summary>
    private string? Reason { get; set; } = "work limit";

    /// <summary>The problem with only its equations.</summary>
    public static Problem EquationsOf(Problem problem) => Keeping(problem, constraint => constraint is Equation);

    /// <summary>Searches until the graph closes, a limit is reached, or the run's work has reached the mark.</summary>
    public void Continue(long untilWork)
    {
        try
        {
            using var scope = ArithmeticScope.Of(workspace.Budget);
            while (!IsFinished && workspace.Budget.Work < untilWork)
            {
                TakeTurn(untilWork);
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
            var (nodes, unmet) = Nodes();
            var beside = problem.Constraints.Where(each => each.IsAboutNumbers || unmet.Contains(each));
            return new(problem, nodes, Reason) { Beside = [.. beside], Strategy = strategy };
        }
        catch (LimitReachedException limit) when (Reason is null)
        {
            Reason = limit.Message;
            return Graph();
        }
    }

    private static Problem Keeping(Problem problem, Func<Constraint, bool> isKept) =>
        new Problem(problem.Constraints.Where(isKept), problem.WordVariables, [])
            .WithAlphabet(problem.Alphabet).WithNonEmpty(problem.NonEmpty);

    /// <summary>The solver has about a third of the work, in turns that double.</summary>
    private void TakeTurn(long untilWork)
    {
        var budget = workspace.Budget;
        if (!hasSolverEnded && workOfGraph >= 4 * allowance)
        {
            var outcome = budget.Within(allowance, () => new Pipeline(strategy, new Workspace(budget)).Decide(problem));
            (hasSolverEnded, isRefuted, allowance) = (outcome is not null, outcome?.Status == Status.Unsat, 2 * allowance);
            (IsFinished, Reason) = isRefuted ? (true, null) : (false, Reason);
            return;
        }

        long before = budget.Work;
        if (portfolio.Continue(hasSolverEnded ? untilWork : Math.Min(untilWork, before + Tuning.WorkPerTurn)) is { } result)
        {
            (IsFinished, Reason) = (true, result.Reason);
        }

        workOfGraph += budget.Work - before;
    }

    /// <summary>The conditions that a graph from this state, with these moves, does not wholly build in.</summary>
    private IEnumerable<Constraint> Unmet(State first, IEnumerable<Move?> moves)
    {
        var spares = moves.OfType<SetAside>().Select(move => move.Difference.Spare).ToHashSet();
        var disequalities = problem.Constraints.OfType<Disequality>().Zip(first.Conditions.Differences);
        return
        [
            .. disequalities.Where(each => spares.Contains(each.Second.Spare)).Select(each => each.First),
            .. problem.Constraints.OfType<Membership>().Where(each => each.Language.Bounded(new()) is not (_, { IsZero: true }, null)),
        ];
    }

    /// <summary>The nodes that may have a solution. The first is the problem itself, and is always there.</summary>
    private (List<GraphNode> Nodes, HashSet<Constraint> Unmet) Nodes()
    {
        var searcher = Reason is null && !isRefuted ? portfolio.Winner! : portfolio.Searchers[0];

        // A limit may have come while the automata were built.
        var firstState = searcher.Start ?? Lowering.Lower(EquationsOf(problem), new(), PowerForm.Block);
        var start = new GraphNode(firstState) { Edges = Reason is null ? [] : null };
        if (isRefuted || searcher.Search is not { } search)
        {
            return ([start], searcher.Start is null ? [.. problem.Constraints.Where(each => each is not Equation)] : []);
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
                InverseOperator[] label = GraphNode.Label(graphNode.Variables.Concat(graphNode.Spares), child, operators);
                return new Edge(nodes[branch.Target],
                    isCover && renaming.Covers(branch.Target.State, child) ? [.. label, renaming.ToOperator()] : label);
            })];
        }

        return ([start, .. nodes.Values], [.. Unmet(firstState, nodes.Keys.Except(open).Select(node => node.Expansion?.Move))]);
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
