using System.Collections.Immutable;
using WordEq.Problems;

namespace WordEq;

/// <summary>
/// An unknown function on words, integers and truth values, for which a model has a <see cref="FunctionTable"/>. Functions of one name
/// and the same sorts are one function.
/// </summary>
public sealed class DeclaredFunction : FormulaNode
{
    /// <summary>The function of this name that takes and gives these sorts.</summary>
    /// <exception cref="ArgumentException">It has no parameter, a sort is not one of the three, or it is named div or mod.</exception>
    public DeclaredFunction(string name, IEnumerable<Sort> parameters, Sort result)
        : this(name ?? throw new ArgumentNullException(nameof(name)), result, [.. parameters])
    {
        if (name is "div" or "mod")
        {
            throw new ArgumentException($"The name {name} is taken by division.", nameof(name));
        }

        if (Parameters.IsEmpty || Parameters.Append(result).Any(sort => sort is not (Sort.Word or Sort.Number or Sort.Truth)))
        {
            throw new ArgumentException("A function has parameters, and works on words, integers and truth values.", nameof(parameters));
        }
    }

    private DeclaredFunction(string name, Sort result, ImmutableArray<Sort> parameters)
        : base(Operator.Function, [])
    {
        (Name, Sort, Parameters) = (name, result, parameters);
        Identity = $"{string.Join(' ', parameters.Select(Signature.NameOf))} {Signature.NameOf(result)}: {name}";
        AppliedAs = new(Operator.Call, name, [.. parameters.Select(sort => (Sort?)sort)], result);
    }

    /// <summary>The function's name.</summary>
    public string Name { get; }

    /// <summary>The sorts of its arguments.</summary>
    public ImmutableArray<Sort> Parameters { get; }

    /// <summary>The sort of its values.</summary>
    public override Sort Sort { get; }

    /// <summary>Of a dividend and zero. The standard leaves the value open, so it is part of a model.</summary>
    internal static DeclaredFunction QuotientByZero { get; } = new("div", Sort.Number, [Sort.Number, Sort.Number]);

    /// <inheritdoc cref="QuotientByZero"/>
    internal static DeclaredFunction RemainderByZero { get; } = new("mod", Sort.Number, [Sort.Number, Sort.Number]);

    internal bool IsDivision => this == QuotientByZero || this == RemainderByZero;

    internal override string Identity { get; }

    internal override Signature AppliedAs { get; }

    /// <summary>The application: a <see cref="Term"/>, an <see cref="IntegerTerm"/> or a <see cref="Constraint"/>.</summary>
    /// <exception cref="ArgumentException">It does not take such arguments.</exception>
    public FormulaNode Of(params IEnumerable<FormulaNode> arguments) => Apply(Operator.Call, [this, .. arguments]);

    /// <summary>Each function of the nodes once, also from below quantifiers.</summary>
    internal static IEnumerable<DeclaredFunction> AllIn(IEnumerable<FormulaNode> roots) => BottomUp(roots)
        .SelectMany(node => node switch { DeclaredFunction function => [function], QuantifiedBody inner => inner.Functions, _ => [] })
        .DistinctBy(function => function.Identity);
}
