using WordEq.Moves;
using WordEq.Pruning;

namespace WordEq.Search;

/// <summary>
/// Explores the states that one schedule reaches. Several orders take turns over the same nodes. Of the moves that the
/// schedule offers, the one that leaves the fewest live cases is made.
/// </summary>
internal sealed class BestFirstSearch
{
    // How many of the offered moves are tried out.
    private static readonly int MaxLookahead = Tune.Get("LA", 4);

    // A move with more cases than this work allows is finished on later turns.
    private const long MaxWorkPerTurn = 400_000;

    private readonly ISchedule schedule;
    private readonly Workspace workspace;
    private readonly Order[] orders;
    private readonly PriorityQueue<Node, (long Rank, long Age)>[] queues;
    private readonly Queue<Expansion> unfinished = [];
    private readonly SeenStates seen;
    private readonly CountSystem counts;
    private long waiting;

    public BestFirstSearch(State root, ISchedule schedule, Order[] orders, Workspace workspace)
    {
        (this.schedule, this.orders, this.workspace) = (schedule, orders, workspace);
        queues = Array.ConvertAll(orders, _ => new PriorityQueue<Node, (long, long)>());
        seen = new(root.Table, workspace);
        counts = new(workspace);
        Enqueue(new(root), seen.ShapeOf(root));
    }

    /// <summary>A node with nothing left to solve, once one is found.</summary>
    public Node? Solved { get; private set; }

    public bool IsExhausted => waiting == 0 && unfinished.Count == 0;

    /// <summary>Why an exhausted search is no refutation; null if it is one.</summary>
    public string? Gap { get; private set; }

    public long Created { get; private set; }

    public long Turns { get; private set; }

    /// <summary>Expands one node. The search must be neither solved nor exhausted.</summary>
    public void Step()
    {
        int turn = (int)(Turns++ % (orders.Length + 1));
        if (unfinished.Count > 0 && (turn == orders.Length || waiting == 0))
        {
            var expansion = unfinished.Dequeue();
            Advance(expansion, int.MaxValue);
            Commit(expansion);
            return;
        }

        var queue = queues[turn % orders.Length];
        var node = queue.Dequeue();
        while (node.IsExpanded)
        {
            node = queue.Dequeue();
        }

        node.IsExpanded = true;
        waiting--;
        if (!counts.Refutes(node.State) && ChooseMove(node) is { } chosen)
        {
            workspace.Count(chosen.Move.Rule);
            Commit(chosen);
        }
    }

    private Expansion? ChooseMove(Node node)
    {
        Expansion? best = null;
        int bestScore = int.MaxValue;
        workspace.Budget.Spend(100 + node.State.Size);
        foreach (var move in node.State.Equations.Length > 0 ? schedule.Moves(node.State).Take(MaxLookahead) : IntegerSchedule.Moves(node.State, workspace))
        {
            // An end that has had many turns in a row gives way, or an endless chain of narrow splits starves the other.
            int penalty = move.Place is not null && move.Place == node.Move?.Place ? node.Streak * Tune.Get("ST", 4) / 16 : 0;
            var expansion = new Expansion(node, move);
            Advance(expansion, bestScore - penalty);
            int score = expansion.Children.Count + expansion.Remaining;
            score += score > 0 ? penalty : 0;
            if (score < bestScore)
            {
                (best, bestScore) = (expansion, score);
            }

            if (bestScore <= 1 || Solved is not null)
            {
                break;
            }
        }

        Gap ??= best is null ? "the integer constraints are too hard" : null;
        return best;
    }

    /// <summary>Builds further cases, until enough are alive or the turn's work is spent.</summary>
    private void Advance(Expansion expansion, int enough)
    {
        long deadline = workspace.Budget.Work + MaxWorkPerTurn;
        var (parent, move) = (expansion.Parent, expansion.Move);
        while (expansion.Remaining > 0 && expansion.Children.Count < enough && workspace.Budget.Work < deadline)
        {
            // The last case, which keeps the variable, comes first.
            int index = ((2 * move.CaseCount) - expansion.Remaining-- - 1) % move.CaseCount;
            workspace.Budget.Spend(4);
            if (move.IsHopeless(index) || parent.Child(move, index, workspace) is not { } child)
            {
                continue;
            }

            if (child.State.IsSolved)
            {
                Solved = child;
                return;
            }

            long shape = child.State.Phase is null ? seen.ShapeOf(child.State) : 0;
            if (child.State.Phase is not null || seen.FindCover(child, shape) is null)
            {
                expansion.Children.Add((child, shape));
            }
        }
    }

    private void Commit(Expansion expansion)
    {
        foreach (var (child, shape) in expansion.Children)
        {
            Enqueue(child, shape);
        }

        expansion.Children.Clear();
        if (expansion.Remaining > 0)
        {
            unfinished.Enqueue(expansion);
        }
    }

    private void Enqueue(Node node, long shape)
    {
        if (node.State.Phase is null)
        {
            seen.Add(node, shape);
        }

        (waiting, Created) = (waiting + 1, Created + 1);
        for (int i = 0; i < orders.Length; i++)
        {
            queues[i].Enqueue(node, (orders[i](node), Tune.Get("AGE", 1) * Created));
        }
    }

    private sealed class Expansion(Node parent, Move move)
    {
        public Node Parent => parent;

        public Move Move => move;

        public int Remaining { get; set; } = move.CaseCount;

        public List<(Node Node, long Shape)> Children { get; } = [];
    }
}
