using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Search;

/// <summary>
/// The states between phases that a search has met. A node is dropped if an earlier one covers it and solutions got
/// strictly smaller on the way to it. Every cycle then shortens a solution, so a smallest one is never lost.
/// </summary>
internal sealed class SeenStates(SymbolTable table, Workspace workspace)
{
    private readonly Dictionary<long, List<Node>> byShape = [];

    // Recompression is complete only if no state without constraints is ever forgotten.
    private readonly Dictionary<(long Shape, int Automata), List<Node>> overflow = [];
    private readonly Renaming renaming = new(table);
    private int[] variableNumbers = [];
    private int[] letterNumbers = [];

    /// <summary>A hash of the equations that renaming does not change.</summary>
    public long ShapeOf(State state)
    {
        Reset(ref variableNumbers, state.NonEmpty.Length);
        Reset(ref letterNumbers, state.NextLetter - table.CharacterCount);
        int characters = table.CharacterCount, named = 0;
        long hash = 0;
        foreach (var equation in state.Equations)
        {
            for (int side = 0; side < 2; side++)
            {
                foreach (int symbol in equation[side])
                {
                    int code = symbol;
                    if (Symbol.IsBlock(symbol))
                    {
                        code = table[symbol].Shape;
                    }
                    else if ((uint)symbol >= characters)
                    {
                        ref int number = ref Symbol.IsLetter(symbol)
                            ? ref letterNumbers[symbol - characters]
                            : ref variableNumbers[Symbol.Index(symbol)];
                        number = number == 0 ? ++named : number;
                        code = Symbol.IsLetter(symbol) ? characters + number : -number;
                    }

                    hash = (hash + code) * 0x2545F4914F6CDD1DL;
                }

                hash = long.RotateLeft(hash + 1, 23);
            }
        }

        workspace.Budget.Spend(state.Size / 2);
        return hash;
    }

    /// <returns>An earlier node that makes this one needless, or null.</returns>
    public Node? FindCover(Node node, long shape)
    {
        if (!node.IsShortened || !workspace.Allows(Rule.Repetition) || !byShape.TryGetValue(shape, out var known))
        {
            return null;
        }

        var cover = FindAmong(known, node);
        if (cover is null && known.Count >= Tuning.MaxRestrictedVariants && overflow.TryGetValue(KeyOf(node, shape), out var more))
        {
            cover = FindAmong(more, node);
        }

        if (cover is not null)
        {
            workspace.Count(Rule.Repetition);
        }

        return cover;
    }

    public void Add(Node node, long shape)
    {
        if (!byShape.TryGetValue(shape, out var known))
        {
            byShape[shape] = [node];
        }
        else if (known.Count < MaxVariants(node.State))
        {
            known.Add(node);
        }
        else if (node.State.Constraints.Length == 0 && KeyOf(node, shape) is var key && !overflow.TryAdd(key, [node]))
        {
            overflow[key].Add(node);
        }
    }

    private static (long Shape, int Automata) KeyOf(Node node, long shape) =>
        (shape, node.State.Conditions.Restrictions.Aggregate(0, (hash, each) => hash ^ each.Automaton.GetHashCode()));

    private static int MaxVariants(State state)
    {
        if (state.Constraints.Length > 0)
        {
            return Tuning.MaxConstrainedVariants;
        }

        return state.Conditions.IsEmpty ? int.MaxValue : Tuning.MaxRestrictedVariants;
    }

    private static void Reset(ref int[] numbers, int count)
    {
        if (numbers.Length < count)
        {
            numbers = new int[2 * count];
        }

        Array.Clear(numbers, 0, count);
    }

    private Node? FindAmong(List<Node> known, Node node)
    {
        workspace.Budget.Spend(known.Count * node.State.Size);
        return known.Find(earlier => earlier.Growths >= node.Growths && renaming.Covers(earlier.State, node.State)
            && (!workspace.KeepsAllSolutions || renaming.Covers(node.State, earlier.State)));
    }
}
