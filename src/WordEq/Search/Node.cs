using WordEq.Kernel;
using WordEq.Moves;
using WordEq.Pruning;

namespace WordEq.Search;

/// <summary>A state, and how the search came to it: a case of the parent's move, simplified.</summary>
internal sealed class Node
{
    /// <summary>The node of a simplified first state.</summary>
    public Node(State state) => State = state;

    private Node(Node parent, Move move, int index, Draft draft)
    {
        (Parent, Move, Case, State) = (parent, move, index, draft.State);
        Growths = parent.Growths + (draft.IsLengthened ? 1 : 0);
        (Depth, IsWeakened) = (parent.Depth + 1, parent.IsWeakened || move.IsWeakening);
        Streak = parent.Move?.Place == move.Place ? parent.Streak + 1 : 0;
        IsShortened = draft.IsShortened || (parent.IsShortened && parent.State.Phase is not null);
    }

    public Node? Parent { get; }

    public Move? Move { get; }

    public int Case { get; }

    public State State { get; }

    public int Depth { get; }

    /// <summary>How many moves in a row before this one worked at the same end.</summary>
    public int Streak { get; }

    /// <summary>Solutions are strictly smaller here than at the nearest ancestor that is between phases.</summary>
    public bool IsShortened { get; }

    /// <summary>A move on the way here has admitted more solutions, so one of this node need not be one of the problem.</summary>
    public bool IsWeakened { get; }

    /// <summary>How many moves on the way here have made solutions larger. A cycle stays among nodes with one number.</summary>
    public int Growths { get; }

    /// <summary>The hash under which the search files the node.</summary>
    public long Shape { get; set; }

    public bool IsExpanded { get; set; }

    /// <summary>Counting showed, when its turn came, that the node has no solution.</summary>
    public bool IsRefuted { get; set; }

    /// <summary>The move made here, if any.</summary>
    public Expansion? Expansion { get; set; }

    /// <returns>Null if the case has no solution.</returns>
    public Node? Child(Move move, int index, Workspace workspace, List<InverseOperator>? operators = null)
    {
        var draft = DraftCase(move, index, workspace, operators);
        return Simplifier.Run(draft) ? new(this, move, index, draft) : null;
    }

    /// <summary>A case of the move, not yet simplified.</summary>
    public Draft DraftCase(Move move, int index, Workspace workspace, List<InverseOperator>? operators = null)
    {
        var draft = new Draft(State.Phase == move.Phase ? State : State with { Phase = move.Phase }, workspace, operators);
        foreach (var (equation, side, change) in move.Preparation)
        {
            draft.Rewrite(equation, side, change);
        }

        move.Apply(draft, index);
        return draft;
    }

    /// <summary>The nodes below the root, down to this one.</summary>
    public IEnumerable<Node> Path()
    {
        var path = new Stack<Node>();
        for (var node = this; node.Parent is not null; node = node.Parent)
        {
            path.Push(node);
        }

        return path;
    }

    /// <summary>Makes the move that led here again, and returns its inverse operators.</summary>
    public List<InverseOperator> Replay(Workspace workspace)
    {
        var operators = new List<InverseOperator>();
        Parent!.Child(Move!, Case, workspace, operators);
        return operators;
    }
}
