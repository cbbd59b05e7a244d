using WordEq.Limits;

namespace WordEq.Problems;

/// <summary>
/// The body of an <c>exists</c>, as a function of its free variables. Those are the further arguments of the quantifier's node, and the
/// body is a leaf. So no walk over a formula meets a bound variable, and no substitution can capture one.
/// </summary>
internal sealed class QuantifiedBody : FormulaNode
{
    // Nested quantifiers are solved, checked and written on the stack.
    private const int MaxDepth = 32;

    private static long bodies;

    private readonly int depth;

    private QuantifiedBody(Constraint formula, (string Name, Sort Sort)[] variables, int free)
        : base(Operator.Function, [])
    {
        (Formula, Free, Bound) = (formula, variables[..free], variables[free..]);
        Functions = [.. DeclaredFunction.AllIn([formula])];
        AppliedAs = new(Operator.Exists, "exists", [.. Free.Select(each => (Sort?)each.Sort)], Sort.Truth);
        depth = 1 + BottomUp([formula]).Max(node => (node as QuantifiedBody)?.depth ?? 0);
    }

    public override Sort Sort => Sort.Truth;

    /// <summary>It has no variables but <see cref="Free"/> and <see cref="Bound"/>.</summary>
    public Constraint Formula { get; }

    public (string Name, Sort Sort)[] Free { get; }

    public (string Name, Sort Sort)[] Bound { get; }

    public DeclaredFunction[] Functions { get; }

    internal override string Identity { get; } = $"{Interlocked.Increment(ref bodies)}";

    internal override Signature AppliedAs { get; }

    /// <summary>The formula that some values of these variables meet the body.</summary>
    /// <returns>Null if a bound variable is a language, or the body has an unknown exponent or is nested too deeply.</returns>
    public static Constraint? Bind(IReadOnlyCollection<string> bound, Constraint body, NodePool pool, Budget budget)
    {
        var isBound = VariablesOf([body]).Distinct().ToLookup(variable => bound.Contains(variable.Name));
        (string Name, Sort Sort)[] free = [.. isBound[false]], all = [.. free, .. isBound[true]];
        if (all.Length == free.Length)
        {
            return body;
        }

        if (body.HasUnknownExponents || isBound[true].Any(variable => variable.Sort == Sort.Language))
        {
            return null;
        }

        (string Name, Sort Sort)[] renamed = [.. all.Select((variable, index) => ($"v.{index}", variable.Sort))];
        var formula = Substitute(body, all, renamed.Select(Node), pool, budget);
        var function = pool.BodyOf(formula, free.Length, () => new(formula, renamed, free.Length));
        return function.depth > MaxDepth ? null : (Constraint)pool.Apply(Operator.Exists, [function, .. free.Select(Node)]);

        FormulaNode Node((string Name, Sort Sort) variable) => pool.Share(NodeFactory.Variable(variable.Name, variable.Sort));
    }

    /// <summary>The formula with nodes for the free variables, and then for the bound ones.</summary>
    public Constraint Instance(IEnumerable<FormulaNode> values, NodePool pool, Budget budget) =>
        Substitute(Formula, [.. Free, .. Bound], values, pool, budget);

    private static Constraint Substitute(
        Constraint formula, (string Name, Sort Sort)[] variables, IEnumerable<FormulaNode> values, NodePool pool, Budget budget) =>
        (Constraint)new VariableSubstitution(variables.Select(each => each.Name).Zip(values).ToDictionary(), pool, budget).ApplyTo(formula);
}
