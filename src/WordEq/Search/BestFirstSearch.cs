using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Moves;
using WordEq.Pruning;

namespace WordEq.Search;

/// <summary>
/// Explores the states that one schedule reaches. Several orders take turns over the same nodes. Of the moves that the
/// schedule offers, the one that leaves the fewest live cases is made.
/// </summary>
internal sealed class BestFirstSearch : IStateSearch
{
    private readonly ISchedule schedule;
    private readonly Workspace workspace;
    private readonly Order[] orders;
    private readonly PriorityQueue<Node, (long Rank, long Age)>[] queues;
    private readonly Queue<Expansion> unfinished = [];
    private readonly SeenStates seen;
    private readonly CountSystem counts;
    private readonly Dictionary<(int Rule, End? Place, int Cases), int> liveCases = [];
    private long waiting;
    private long turns;

    public BestFirstSearch(State root, ISchedule schedule, Order[] orders, Workspace workspace)
    {
        (this.schedule, this.orders, this.workspace) = (schedule, orders, workspace);
        queues = Array.ConvertAll(orders, _ => new PriorityQueue<Node, (long, long)>());
        seen = new(root.Table, workspace);
        counts = new(workspace);
        Root = new(root) { Shape = seen.ShapeOf(root) };
        Enqueue(Root);
    }

    public Node Root { get; }

    public Node? Solved { get; private set; }

    public bool IsExhausted => waiting == 0 && unfinished.Count == 0;

    public string? Gap { get; private set; }

    public long Created { get; private set; }

    /// <summary>The node of the last step is far larger than the root.</summary>
    public bool IsBloated { get; private set; }

    /// <summary>Expands one node.</summary>
    public void Step()
    {
        int turn = (int)(turns++ % (orders.Length + 1));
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
        IsBloated = node.State.Size / Tuning.GrowthOfBloatedState > Root.State.Size;
        waiting--;
        node.IsRefuted = counts.Refutes(node.State) || RegularBounds.Refutes(node.State, workspace)
            || TallyBounds.Refutes(node.State, workspace);
        if (!node.IsRefuted && ChooseMove(node) is { } chosen)
        {
            workspace.Count(chosen.Move.Rule);
            Gap ??= chosen.Move.Gap;
            node.Expansion = chosen;
            Commit(chosen);
        }
    }

    private Expansion? ChooseMove(Node node)
    {
        Expansion? best = null;
        int bestScore = int.MaxValue;
        workspace.Budget.Spend(100 + node.State.Size);
        var offered = node.State.HasWords
            ? schedule.Moves(node.State).Take(Tuning.MaxLookahead)
            : IntegerSchedule.Moves(node.State, workspace);
        foreach (var move in offered)
        {
            // An end that has had many turns in a row gives way, or an endless chain of narrow splits starves the other.
            int penalty = move.Place is not null && move.Place == node.Move?.Place ? node.Streak / Tuning.TurnsPerPenalty : 0;
            workspace.Budget.Spend(4 * move.CaseCount);
            if (best is not null && liveCases.GetValueOrDefault(move.Signature) + penalty >= bestScore)
            {
                continue;
            }

            var expansion = new Expansion(node, move);
            Advance(expansion, bestScore - penalty);
            int score = expansion.ExpectedChildren;
            if (move.CaseCount >= Tuning.ManyCases)
            {
                liveCases[move.Signature] = score;
            }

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

        if (best is null)
        {
            Gap ??= node.State.HasWords ? schedule.Limit : "the integer constraints are too hard";
        }

        return best;
    }

    /// <summary>Builds further cases, until enough are alive or the turn's work is spent.</summary>
    private void Advance(Expansion expansion, int enough)
    {
        long deadline = workspace.Budget.Work + Tuning.MaxWorkPerExpansion;
        var (parent, move) = (expansion.Parent, expansion.Move);

        // A case counts as built only once it is recorded, since a limit may strike in between.
        for (; expansion.Remaining > 0 && expansion.Children.Count < enough && workspace.Budget.Work < deadline; expansion.Remaining--)
        {
            int index = move.HopefulCases[^expansion.Remaining];
            if (TryChild(parent, move, index) is not { } child)
            {
                continue;
            }

            if (child.State.IsSolved && !workspace.KeepsAllSolutions)
            {
                Solved = child;
                return;
            }

            long shape = child.State.Phase is null ? seen.ShapeOf(child.State) : 0;
            if (child.State.Phase is null && seen.FindCover(child, shape) is { } cover)
            {
                expansion.Covers.Add((index, cover));
            }
            else
            {
                child.Shape = shape;
                expansion.Children.Add(child);
            }
        }
    }

    private Node? TryChild(Node parent, Move move, int index)
    {
        try
        {
            return parent.Child(move, index, workspace);
        }
        catch (CaseTooLargeException limit) when (!workspace.KeepsAllSolutions)
        {
            Gap = limit.Message;
            return null;
        }
    }

    private void Commit(Expansion expansion)
    {
        for (; expansion.Queued < expansion.Children.Count; expansion.Queued++)
        {
            Enqueue(expansion.Children[expansion.Queued]);
        }

        if (expansion.Remaining > 0)
        {
            unfinished.Enqueue(expansion);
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
            seen.Add(node, node.Shape);
        }

        (waiting, Created) = (waiting + 1, Created + 1);
        for (int i = 0; i < orders.Length; i++)
        {
            queues[i].Enqueue(node, (orders[i](node), Created));
        }
    }
}
