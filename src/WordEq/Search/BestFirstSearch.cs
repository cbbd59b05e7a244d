using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Moves;
using WordEq.Pruning;

namespace WordEq.Search;

/// <summary>
/// Explores the states that one schedule reaches. Of the moves that the schedule offers, the one that leaves the fewest live cases
/// is made. One of these is for one thread, and several can share a <see cref="Frontier"/>.
/// </summary>
internal sealed class BestFirstSearch(Frontier frontier, ISchedule schedule, Workspace workspace) : IStateSearch
{
    private readonly CountSystem counts = new(workspace) { IsPaced = true };
    private readonly Dictionary<(int Rule, End? Place, int Cases), int> liveCases = [];

    public BestFirstSearch(State root, ISchedule schedule, Order[] orders, Workspace workspace)
        : this(new(new(root) { Shape = StateShape.Of(root, workspace.Budget) }, orders), schedule, workspace) =>
        Created = root.IsSolved ? 0 : 1;

    public Frontier Frontier => frontier;

    public Node Root => frontier.Root;

    public Node? Solved => frontier.Solved;

    public bool IsExhausted => frontier.IsExhausted;

    public string? Gap => frontier.Gap;

    public long Created { get; private set; }

    /// <summary>The node of the last step is far larger than the root.</summary>
    public bool IsBloated { get; private set; }

    /// <summary>Expands one node.</summary>
    public void Step()
    {
        var (node, unfinished) = frontier.Take();
        if (node is not null)
        {
            Created += frontier.HandBack(Expand(node));
        }
        else if (unfinished is not null)
        {
            Advance(unfinished, int.MaxValue);
            Created += frontier.HandBack(unfinished);
        }
        else
        {
            // Waiting for another thread must not outlast the limits.
            workspace.Budget.Spend(Tuning.WorkPerWait);
            Thread.Yield();
        }
    }

    private Expansion? Expand(Node node)
    {
        IsBloated = node.State.Size / Tuning.GrowthOfBloatedState > Root.State.Size;
        node.IsRefuted = counts.Refutes(node.State) || RegularBounds.Refutes(node.State, workspace)
            || TallyBounds.Refutes(node.State, workspace);
        if (node.IsRefuted || ChooseMove(node) is not { } chosen)
        {
            return null;
        }

        workspace.Count(chosen.Move.Rule);
        NoteGap(chosen.Move.Gap);
        return node.Expansion = chosen;
    }

    private void NoteGap(string? gap)
    {
        if (gap is not null)
        {
            frontier.Gap ??= gap;
        }
    }

    private Expansion? ChooseMove(Node node)
    {
        Expansion? best = null;
        int bestScore = int.MaxValue;
        workspace.Budget.Spend(100 + node.State.Size);
        int tried = 0;
        foreach (var move in node.State.HasWords ? schedule.Moves(node.State) : IntegerSchedule.Moves(node.State, workspace))
        {
            // An end that has had many turns in a row gives way, or an endless chain of narrow splits starves the other.
            int penalty = move.Place is not null && move.Place == node.Move?.Place ? node.Streak / Tuning.TurnsPerPenalty : 0;
            workspace.Budget.Spend(4 * move.CaseCount);
            if (best is null || liveCases.GetValueOrDefault(move.Signature) + penalty < bestScore)
            {
                var expansion = new Expansion(node, move);
                int score = Try(expansion, bestScore - penalty);
                score += score > 0 ? penalty : 0;
                (best, bestScore) = score < bestScore ? (expansion, score) : (best, bestScore);
            }

            if (bestScore <= 1 || Solved is not null || ++tried == Tuning.MaxLookahead)
            {
                break;
            }
        }

        if (best is null)
        {
            NoteGap(node.State.HasWords ? schedule.Limit : "the integer constraints are too hard");
        }

        return best;
    }

    /// <returns>How many live cases the move is expected to have.</returns>
    private int Try(Expansion expansion, int enough)
    {
        Advance(expansion, enough);
        if (expansion.Move.CaseCount >= Tuning.ManyCases)
        {
            liveCases[expansion.Move.Signature] = expansion.ExpectedChildren;
        }

        return expansion.ExpectedChildren;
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
                frontier.Solved = child;
                return;
            }

            child.Shape = child.State.Phase is null ? StateShape.Of(child.State, workspace.Budget) : 0;
            if (child.State.Phase is null && frontier.FindCover(child, workspace) is { } cover)
            {
                expansion.Covers.Add((index, cover));
            }
            else
            {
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
            frontier.Gap = limit.Message;
            return null;
        }
    }
}
