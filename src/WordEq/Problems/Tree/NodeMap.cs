using System.Diagnostics.CodeAnalysis;

namespace WordEq.Problems;

/// <summary>A value for each of some nodes, as a pass over a formula leaves them. Nodes are told apart by identity.</summary>
internal sealed class NodeMap<T>
{
    private const int FirstCapacity = 16;

    // Open addressing. The length is a power of two, and at least a quarter of the entries are free.
    private (FormulaNode? Node, T Value)[] entries = new (FormulaNode?, T)[FirstCapacity];
    private int count;

    // The nodes that walks have entered and not yet left. A walk within a walk goes on above the outer one.
    private (FormulaNode Node, int NextArgument)[] path = [];
    private int depth;

    public T this[FormulaNode node]
    {
        get => TryGetValue(node, out var value) ? value : throw new KeyNotFoundException("The node has no value yet.");
        set
        {
            ref var entry = ref EntryFor(node);
            count += entry.Node is null ? 1 : 0;
            entry = (node, value);
            if (4L * count > 3L * entries.Length)
            {
                Grow();
            }
        }
    }

    public bool Has(FormulaNode node) => EntryFor(node).Node is not null;

    public bool TryGetValue(FormulaNode node, [MaybeNullWhen(false)] out T value)
    {
        (var found, value) = EntryFor(node);
        return found is not null;
    }

    public T[] OfArguments(FormulaNode node)
    {
        T[] values = node.Arguments.IsEmpty ? [] : new T[node.Arguments.Length];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = this[node.Arguments[i]];
        }

        return values;
    }

    /// <summary>
    /// The root and the nodes below it that have no value, left to right, and each after its arguments. The caller must give each one
    /// a value before taking the next. Depth takes no stack.
    /// </summary>
    public Walk Missing(FormulaNode root) => new(this, root);

    private ref (FormulaNode? Node, T Value) EntryFor(FormulaNode node)
    {
        int mask = entries.Length - 1, at = node.Hash & mask;
        while (entries[at].Node is { } other && other != node)
        {
            at = (at + 1) & mask;
        }

        return ref entries[at];
    }

    private void Grow()
    {
        var old = entries;
        entries = new (FormulaNode?, T)[2 * old.Length];
        foreach (var entry in old)
        {
            if (entry.Node is not null)
            {
                EntryFor(entry.Node) = entry;
            }
        }
    }

    private void Enter(FormulaNode node)
    {
        if (depth == path.Length)
        {
            Array.Resize(ref path, 4 + (2 * depth));
        }

        path[depth++] = (node, 0);
    }

    public ref struct Walk
    {
        private readonly NodeMap<T> map;
        private readonly int bottom;

        public Walk(NodeMap<T> map, FormulaNode root)
        {
            (this.map, bottom, Current) = (map, map.depth, root);
            if (!map.Has(root))
            {
                map.Enter(root);
            }
        }

        public FormulaNode Current { get; private set; }

        public readonly Walk GetEnumerator() => this;

        public bool MoveNext()
        {
            while (map.depth > bottom)
            {
                ref var top = ref map.path[map.depth - 1];
                if (top.NextArgument == top.Node.Arguments.Length)
                {
                    Current = top.Node;
                    map.depth--;
                    return true;
                }

                var argument = top.Node.Arguments[top.NextArgument++];
                if (!map.Has(argument))
                {
                    map.Enter(argument);
                }
            }

            return false;
        }

        /// <summary>A walk that ends early leaves nothing on the path.</summary>
        public readonly void Dispose() => map.depth = bottom;
    }
}
