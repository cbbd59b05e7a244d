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
        Depth = parent.Depth + 1;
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

    public bool IsExpanded { get; set; }

    /// <returns>Null if the case has no solution.</returns>
    public Node? Child(Move move, int index, Workspace workspace, List<InverseOperator>? operators = null)
    {
        var draft = new Draft(State.Phase == move.Phase ? State : State with { Phase = move.Phase }, workspace, operators);
        move.Apply(draft, index);
        return Simplifier.Run(draft) ? new(this, move, index, draft) : null;
    }

    /// <summary>Makes the moves from the root to here again, and records their inverse operators.</summary>
    public void Replay(Workspace workspace, List<InverseOperator> operators)
    {
        var path = new Stack<Node>();
        for (var node = this; node.Parent is not null; node = node.Parent)
        {
            path.Push(node);
        }

        foreach (var node in path)
        {
            node.Parent!.Child(node.Move!, node.Case, workspace, operators);
        }
    }
}
