using System.Runtime.InteropServices;
using WordEq.Limits;
using Summand = System.Collections.Generic.KeyValuePair<string, System.Numerics.BigInteger>;

namespace WordEq.Problems;

/// <summary>Makes each node only once, so that equal nodes are one object. For one thread.</summary>
internal sealed class NodePool
{
    private readonly Dictionary<Application, FormulaNode?> applications = [];
    private readonly HashSet<FormulaNode> leaves = new(new SameLeaf());
    private readonly Dictionary<(Constraint Formula, int FreeVariables), QuantifiedBody> bodies = [];

    /// <summary>The first leaf that was equal to this one.</summary>
    public T Share<T>(T leaf)
        where T : FormulaNode
    {
        if (leaves.TryGetValue(leaf, out var earlier))
        {
            return (T)earlier;
        }

        leaves.Add(leaf);
        return leaf;
    }

    /// <summary>The arguments must be of this pool, and fit the operator.</summary>
    public FormulaNode Apply(Operator applied, params FormulaNode[] arguments) =>
        PlaceOf(applied, arguments) ??= NodeFactory.Apply(applied, arguments);

    /// <summary>The node's operator with these arguments. If they are its own it stays, with the automaton that it remembers.</summary>
    public FormulaNode Rebuild(FormulaNode node, FormulaNode[] arguments) =>
        AreSame(node.Arguments.AsSpan(), arguments) ? PlaceOf(node.Operator, arguments) ??= node : Apply(node.Operator, arguments);

    public QuantifiedBody BodyOf(Constraint formula, int freeVariables, Func<QuantifiedBody> make) =>
        bodies.GetValueOrDefault((formula, freeVariables)) ?? (bodies[(formula, freeVariables)] = make());

    private static bool AreSame(ReadOnlySpan<FormulaNode> some, ReadOnlySpan<FormulaNode> others)
    {
        bool areSame = some.Length == others.Length;
        for (int i = 0; areSame && i < some.Length; i++)
        {
            areSame = some[i] == others[i];
        }

        return areSame;
    }

    private ref FormulaNode? PlaceOf(Operator applied, FormulaNode[] arguments) =>
        ref CollectionsMarshal.GetValueRefOrAddDefault(applications, new(applied, arguments), out _);

    private readonly record struct Application(Operator Operator, FormulaNode[] Arguments)
    {
        public bool Equals(Application other) => Operator == other.Operator && AreSame(Arguments, other.Arguments);

        public override int GetHashCode()
        {
            int hash = (int)Operator;
            foreach (var argument in Arguments)
            {
                hash = Hashes.Mix(hash, argument.Hash);
            }

            return hash;
        }
    }

    private sealed class SameLeaf : IEqualityComparer<FormulaNode>
    {
        public bool Equals(FormulaNode? x, FormulaNode? y) => x == y || (x!, y!) switch
        {
            (ConstantTerm one, ConstantTerm other) => one.Letters.AsSpan().SequenceEqual(other.Letters.AsSpan()),
            (LinearSum one, LinearSum other) => one.Constant == other.Constant
                && AreEqual(one.LengthSummands, other.LengthSummands) && AreEqual(one.IntegerSummands, other.IntegerSummands),
            var (one, other) => one.Operator == other.Operator && one.Sort == other.Sort && one.Identity == other.Identity,
        };

        public int GetHashCode(FormulaNode obj) => obj switch
        {
            ConstantTerm constant => Hashes.Of(constant.Letters.AsSpan()),
            LinearSum sum => Mix(Mix(sum.Constant.GetHashCode(), sum.LengthSummands), sum.IntegerSummands),
            _ => Hashes.Mix((int)obj.Operator, Hashes.Of(obj.Identity.AsSpan())),
        };

        private static bool AreEqual(ReadOnlySpan<Summand> some, ReadOnlySpan<Summand> others)
        {
            bool areEqual = some.Length == others.Length;
            for (int i = 0; areEqual && i < some.Length; i++)
            {
                areEqual = some[i].Key == others[i].Key && some[i].Value == others[i].Value;
            }

            return areEqual;
        }

        private static int Mix(int hash, ReadOnlySpan<Summand> summands)
        {
            foreach (var (name, coefficient) in summands)
            {
                hash = Hashes.Mix(Hashes.Mix(hash, Hashes.Of(name.AsSpan())), coefficient.GetHashCode());
            }

            return hash;
        }
    }
}
