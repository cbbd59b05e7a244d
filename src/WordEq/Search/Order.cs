using WordEq.Kernel;

namespace WordEq.Search;

/// <summary>The lower a node ranks, the sooner it is expanded.</summary>
internal delegate long Order(Node node);

/// <summary>The orders of the search. Each counts the depth too, so that no node waits for ever.</summary>
internal static class Orders
{
    public static long ByRepeats(Node node) => (Repeats(node.State) * 16) + node.Depth;

    public static long BySize(Node node) => (node.State.Size * 4) + node.Depth;

    /// <summary>Finds a solution that needs little compression, while the other orders are deep in the phases of a small state.</summary>
    public static long ByFreshLetters(Node node) => ((node.State.NextLetter + node.State.Distinctions.Length) * 8L) + node.Depth;

    /// <summary>The occurrences of variables after the first of each.</summary>
    private static long Repeats(State state)
    {
        long repeats = 0;
        foreach (int count in state.VariableOccurrences())
        {
            repeats += Math.Max(count - 1, 0);
        }

        return repeats;
    }
}
