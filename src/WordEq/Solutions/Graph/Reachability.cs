namespace WordEq.Solutions;

internal static class Reachability
{
    /// <summary>The given items, and all that can be reached from them.</summary>
    public static HashSet<T> Closure<T>(IEnumerable<T> start, ILookup<T, T> next)
    {
        var reached = start.ToHashSet();
        for (var pending = new Stack<T>(reached); pending.TryPop(out var item);)
        {
            foreach (var neighbour in next[item].Where(reached.Add))
            {
                pending.Push(neighbour);
            }
        }

        return reached;
    }
}
