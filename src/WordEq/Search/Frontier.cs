using WordEq.Kernel;

namespace WordEq.Search;

/// <summary>
/// The nodes of a <see cref="BestFirstSearch"/>: those that wait, in several orders that take turns, and those that it has met.
/// Any number of threads may take work from it.
/// </summary>
internal sealed class Frontier
{
    private readonly Lock gate = new();
    private readonly Order[] orders;
    private readonly PriorityQueue<Node, (long Rank, long Age)>[] queues;
    private readonly Queue<Expansion> unfinished = [];
    private readonly SeenStates seen;
    private long waiting;
    private long age;
    private long turns;

    // What has been taken and not yet handed back. After a limit it never is, so the search cannot pass for exhausted.
    private int taken;

    public Frontier(Node root, Order[] orders)
    {
        (Root, this.orders, seen) = (root, orders, new(root.State.Table));
        queues = Array.ConvertAll(orders, _ => new PriorityQueue<Node, (long, long)>());
        Enqueue(root);
    }

    public Node Root { get; }

    public Node? Solved { get; set; }

    public string? Gap { get; set; }

    public bool IsExhausted
    {
        get
        {
            lock (gate)
            {
                return waiting == 0 && unfinished.Count == 0 && taken == 0 && Solved is null;
            }
        }
    }

    /// <summary>A node to expand, or else an expansion to go on with. Either must be followed by <see cref="HandBack"/>.</summary>
    /// <returns>Neither if other threads have taken all there is.</returns>
    public (Node? Node, Expansion? Unfinished) Take()
    {
        lock (gate)
        {
            if (waiting == 0 && unfinished.Count == 0)
            {
                return default;
            }

            taken++;
            int turn = (int)(turns++ % (orders.Length + 1));
            if (unfinished.Count > 0 && (turn == orders.Length || waiting == 0))
            {
                return (null, unfinished.Dequeue());
            }

            var queue = queues[turn % orders.Length];
            var node = queue.Dequeue();
            while (node.IsExpanded)
            {
                node = queue.Dequeue();
            }

            node.IsExpanded = true;
            waiting--;
            return (node, null);
        }
    }

    /// <summary>Takes on the new children of an expansion, if there is one.</summary>
    /// <returns>How many of them wait now.</returns>
    public int HandBack(Expansion? expansion)
    {
        lock (gate)
        {
            long before = waiting;
            for (; expansion?.Queued < expansion?.Children.Count; expansion.Queued++)
            {
                Enqueue(expansion.Children[expansion.Queued]);
            }

            if (expansion?.Remaining > 0)
            {
                unfinished.Enqueue(expansion);
            }

            taken--;
            return (int)(waiting - before);
        }
    }

    /// <inheritdoc cref="SeenStates.FindCover"/>
    public Node? FindCover(Node node, Workspace workspace)
    {
        lock (gate)
        {
            return seen.FindCover(node, workspace);
        }
    }

    private void Enqueue(Node node)
    {
        if (node.State.IsSolved)
        {
            return;
        }

        if (node.State.Phase is null)
        {
            seen.Add(node);
        }

        (waiting, age) = (waiting + 1, age + 1);
        for (int i = 0; i < orders.Length; i++)
        {
            queues[i].Enqueue(node, (orders[i](node), age));
        }
    }
}
