using WordEq.Moves;

namespace WordEq.Search;

/// <summary>A move made at a node, and what became of its cases so far. A case that is in no list is closed.</summary>
internal sealed class Expansion(Node parent, Move move)
{
    public Node Parent => parent;

    public Move Move => move;

    /// <summary>The number of cases that are not yet built.</summary>
    public int Remaining { get; set; } = move.HopefulCases.Length;

    public List<Node> Children { get; } = [];

    /// <summary>The children so far, and as many more as the cases so far suggest.</summary>
    public int ExpectedChildren => Children.Count
        + (Remaining == 0 ? 0 : (int)((long)Remaining * (Children.Count + 1) / (move.HopefulCases.Length - Remaining + 1)));

    /// <summary>How many of the children the search has taken on.</summary>
    public int Queued { get; set; }

    /// <summary>The cases that go on as a node that was made elsewhere, under other names, but has its place in the tree here.</summary>
    public List<(int Case, Node Node)> Adopted { get; } = [];

    /// <summary>The cases that were dropped for an earlier node.</summary>
    public List<(int Case, Node Cover)> Covers { get; } = [];
}
