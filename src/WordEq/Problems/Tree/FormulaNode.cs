using System.Collections.Immutable;
using WordEq.Problems;

namespace WordEq;

/// <summary>
/// A node of the formula tree: an operator and its arguments. Its class tells its sort: it is a <see cref="Constraint"/>, an
/// <see cref="IntegerTerm"/>, a <see cref="Term"/> or a <see cref="Language"/>, unless it is a function. Nodes are immutable and may
/// be shared, so a small tree can stand for an astronomically large one. Variables of one name are one variable.
/// </summary>
public abstract partial class FormulaNode
{
    [ThreadStatic]
    private static uint nodesMade;

    private protected FormulaNode(Operator applied, ImmutableArray<FormulaNode> arguments)
    {
        (Operator, Arguments) = (applied, arguments);
        (HasVariables, HasBasicArguments) = (applied is Operator.Variable or Operator.Function, true);
        (HasQuantifiers, HasCounts) = (applied == Operator.Exists, applied == Operator.Count);
        Hash = (int)((++nodesMade * 0x9E3779B97F4A7C15) >> 32);
        foreach (var argument in arguments)
        {
            ArgumentNullException.ThrowIfNull(argument, nameof(arguments));
            HasVariables |= argument.HasVariables;
            HasUnknownExponents |= argument.HasUnknownExponents;
            HasQuantifiers |= argument.HasQuantifiers;
            HasCounts |= argument.HasCounts;
            HasLanguageVariables |= argument.HasLanguageVariables;
            HasBasicArguments &= argument.IsBasic;
        }
    }

    /// <summary>What the node does.</summary>
    public Operator Operator { get; }

    /// <summary>What it does that to. A variable, a constant and a linear sum have no arguments.</summary>
    public ImmutableArray<FormulaNode> Arguments { get; }

    /// <summary>The kind of its value.</summary>
    public abstract Sort Sort { get; }

    /// <summary>
    /// Whether the search takes it as it stands. Basic are: words of constants, variables, concatenations and powers; linear
    /// sums; languages without variables; and the atoms, which compare such values. All else is reduced to those.
    /// </summary>
    internal bool IsBasic { get; private protected init; }

    internal bool HasVariables { get; private protected init; }

    /// <summary>Whether it has an <see cref="UnknownPowerTerm"/>. The length of such a word is no linear sum.</summary>
    internal bool HasUnknownExponents { get; private protected init; }

    /// <summary>Null unless the operator is <see cref="Operator.Variable"/>.</summary>
    internal virtual string? VariableName => null;

    internal bool HasQuantifiers { get; }

    /// <summary>Whether it has the count of a letter.</summary>
    internal bool HasCounts { get; }

    internal bool HasLanguageVariables { get; private protected init; }

    /// <summary>A hash of its identity, not of its content.</summary>
    internal int Hash { get; }

    /// <summary>What tells a variable or a function from the others of its sort.</summary>
    internal virtual string? Identity => VariableName;

    /// <summary>Null unless the operator is <see cref="Operator.Function"/>.</summary>
    internal virtual Signature? AppliedAs => null;

    private protected bool HasBasicArguments { get; }

    /// <summary>Applies any operator. Linear arithmetic is worked out at once, into a <see cref="LinearSum"/>.</summary>
    /// <exception cref="ArgumentException">The operator does not take such arguments.</exception>
    public static FormulaNode Apply(Operator applied, params IEnumerable<FormulaNode> arguments)
    {
        FormulaNode[] all = [.. arguments];
        Array.ForEach(all, argument => ArgumentNullException.ThrowIfNull(argument, nameof(arguments)));
        return Signature.Of(applied).FindFault(all) is { } fault
            ? throw new ArgumentException($"{fault}.", nameof(arguments))
            : NodeFactory.Apply(applied, all);
    }

    /// <summary>Each distinct node once, left to right, and after its arguments. Depth takes no stack.</summary>
    /// <param name="roots">Where to start.</param>
    /// <param name="seen">Nodes to pass over, with all below them. The others are added.</param>
    internal static IEnumerable<FormulaNode> BottomUp(IEnumerable<FormulaNode> roots, HashSet<FormulaNode>? seen = null)
    {
        seen ??= [];
        var pending = new Stack<(FormulaNode Node, int NextArgument)>();
        foreach (var root in roots.Where(seen.Add))
        {
            pending.Push((root, 0));
            while (pending.TryPop(out var top))
            {
                if (top.NextArgument == top.Node.Arguments.Length)
                {
                    yield return top.Node;
                    continue;
                }

                pending.Push((top.Node, top.NextArgument + 1));
                var argument = top.Node.Arguments[top.NextArgument];
                if (seen.Add(argument))
                {
                    pending.Push((argument, 0));
                }
            }
        }
    }

    /// <summary>The variables of the nodes, in order. One may come more than once.</summary>
    internal static IEnumerable<(string Name, Sort Sort)> VariablesOf(IEnumerable<FormulaNode> roots)
    {
        foreach (var node in BottomUp(roots))
        {
            if (node.VariableName is { } name)
            {
                yield return (name, node.Sort);
            }
            else if (node is LinearSum { IsConstant: false } sum)
            {
                foreach (string word in sum.Lengths.Keys)
                {
                    yield return (word, Sort.Word);
                }

                foreach (string integer in sum.Integers.Keys)
                {
                    yield return (integer, Sort.Number);
                }
            }
        }
    }
}
