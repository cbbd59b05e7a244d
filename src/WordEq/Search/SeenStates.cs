using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Search;

/// <summary>
/// The states between phases that a search has met. A node is dropped if an earlier one covers it and solutions got
/// strictly smaller on the way to it. Every cycle then shortens a solution, so a smallest one is never lost.
/// </summary>
internal sealed class SeenStates(SymbolTable table)
{
    private readonly Dictionary<long, List<Node>> byShape = [];

    // Recompression is complete only if no state without constraints is ever forgotten.
    private readonly Dictionary<(long Shape, int Automata), List<Node>> overflow = [];

    private Renaming Renaming => field ??= new(table);

    /// <returns>An earlier node that makes this one needless, or null.</returns>
    public Node? FindCover(Node node, Workspace workspace)
    {
        if (!node.IsShortened || !workspace.Allows(Rule.Repetition) || !byShape.TryGetValue(node.Shape, out var known))
        {
            return null;
        }

        var cover = FindAmong(known, node, workspace);
        if (cover is null && known.Count >= Tuning.MaxRestrictedVariants && overflow.TryGetValue(KeyOf(node), out var more))
        {
            cover = FindAmong(more, node, workspace);
        }

        if (cover is not null)
        {
            workspace.Count(Rule.Repetition);
        }

        return cover;
    }

    public void Add(Node node)
    {
        if (!byShape.TryGetValue(node.Shape, out var known))
        {
            byShape[node.Shape] = [node];
        }
        else if (known.Count < MaxVariants(node.State))
        {
            known.Add(node);
        }
        else if (node.State.Constraints.Length == 0 && KeyOf(node) is var key && !overflow.TryAdd(key, [node]))
        {
            overflow[key].Add(node);
        }
    }

    private static (long Shape, int Automata) KeyOf(Node node) =>
        (node.Shape, node.State.Conditions.Restrictions.Aggregate(0, (hash, each) => hash ^ each.Automaton.GetHashCode()));

    private static int MaxVariants(State state)
    {
        if (state.Constraints.Length > 0)
        {
            return Tuning.MaxConstrainedVariants;
        }

        return state.Conditions.IsEmpty ? int.MaxValue : Tuning.MaxRestrictedVariants;
    }

    private Node? FindAmong(List<Node> known, Node node, Workspace workspace)
    {
        workspace.Budget.Spend(known.Count * node.State.Size);
        return known.Find(earlier => earlier.Growths >= node.Growths && Renaming.Covers(earlier.State, node.State)
            && (!workspace.KeepsAllSolutions || Renaming.Covers(node.State, earlier.State)));
    }
}
