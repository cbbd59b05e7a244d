using System.Runtime.InteropServices;

namespace WordEq.Problems;

/// <summary>Makes each node only once, so that equal nodes are one object. For one thread.</summary>
internal sealed class NodePool
{
    private readonly Dictionary<Application, FormulaNode> applications = [];
    private readonly HashSet<FormulaNode> leaves = new(new SameLeaf());
    private readonly Dictionary<(Constraint Formula, int FreeVariables), QuantifiedBody> bodies = [];

    /// <summary>The first leaf that was equal to this one.</summary>
    public T Share<T>(T leaf)
        where T : FormulaNode => leaves.Add(leaf) || !leaves.TryGetValue(leaf, out var earlier) ? leaf : (T)earlier;

    /// <summary>The arguments must be of this pool, and fit the operator.</summary>
    public FormulaNode Apply(Operator applied, params FormulaNode[] arguments)
    {
        var key = new Application(applied, arguments);
        return applications.TryGetValue(key, out var known) ? known : applications[key] = NodeFactory.Apply(applied, arguments);
    }

    /// <summary>The node's operator with these arguments. If they are its own it stays, with the automaton that it remembers.</summary>
    public FormulaNode Rebuild(FormulaNode node, FormulaNode[] arguments)
    {
        if (node.Arguments.AsSpan().SequenceEqual(arguments))
        {
            applications.TryAdd(new(node.Operator, arguments), node);
        }

        return Apply(node.Operator, arguments);
    }

    public QuantifiedBody BodyOf(Constraint formula, int freeVariables, Func<QuantifiedBody> make) =>
        bodies.GetValueOrDefault((formula, freeVariables)) ?? (bodies[(formula, freeVariables)] = make());

    private sealed record Application(Operator Operator, FormulaNode[] Arguments)
    {
        public bool Equals(Application? other) => Operator == other!.Operator && Arguments.AsSpan().SequenceEqual(other.Arguments);

        public override int GetHashCode()
        {
            var hash = default(HashCode);
            hash.Add((int)Operator);
            foreach (var argument in Arguments)
            {
                hash.Add(argument);
            }

            return hash.ToHashCode();
        }
    }

    private sealed class SameLeaf : IEqualityComparer<FormulaNode>
    {
        public bool Equals(FormulaNode? x, FormulaNode? y) => (x!, y!) switch
        {
            (ConstantTerm one, ConstantTerm other) => one.Letters.AsSpan().SequenceEqual(other.Letters.AsSpan()),
            (LinearSum one, LinearSum other) => (one - other) is { IsConstant: true, Constant.IsZero: true },
            var (one, other) => one.Operator == other.Operator && one.Sort == other.Sort && one.Identity == other.Identity,
        };

        public int GetHashCode(FormulaNode obj)
        {
            var hash = default(HashCode);
            hash.Add((int)obj.Operator);
            hash.Add(obj.Identity);
            if (obj is ConstantTerm constant)
            {
                hash.AddBytes(MemoryMarshal.AsBytes(constant.Letters.AsSpan()));
            }
            else if (obj is LinearSum sum)
            {
                hash.Add(sum.Constant);
                foreach (var (name, coefficient) in sum.IsConstant ? [] : sum.Lengths.Concat(sum.Integers))
                {
                    hash.Add(name);
                    hash.Add(coefficient);
                }
            }

            return hash.ToHashCode();
        }
    }
}
