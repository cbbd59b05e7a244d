using WordEq.Problems;

namespace WordEq.Formats;

/// <summary>
/// Says constraints with what the text format has: atoms, Boolean variables, not, and, or, implication, and the equivalence of
/// two formulas. Shared parts stay shared, and depth takes no stack.
/// </summary>
internal static class TextLowering
{
    // The least that a pair adds to the text: "X != Y and ".
    private const int PairLength = 11;

    /// <exception cref="InputException">A constraint has a function that the format lacks.</exception>
    public static Constraint[] Lower(IReadOnlyList<Constraint> constraints)
    {
        var lowered = new Dictionary<FormulaNode, FormulaNode>();
        foreach (var node in FormulaNode.BottomUp(constraints.Where(constraint => !IsWritable(constraint))))
        {
            if (!IsWritable(node))
            {
                lowered[node] = Lower(node, [.. node.Arguments.Select(Lowered)])
                    ?? throw new InputException($"the text format cannot hold {Obstacles.Name(node)}", isUnsupported: true);
            }
        }

        return [.. constraints.Select(Lowered).Cast<Constraint>()];

        FormulaNode Lowered(FormulaNode node) => lowered.GetValueOrDefault(node, node);
    }

    private static bool IsWritable(FormulaNode node) => node is BooleanVariable || (node.IsBasic && node is not Avoidance);

    private static FormulaNode? Lower(FormulaNode node, FormulaNode[] arguments) => (node.Operator, arguments) switch
    {
        (Operator.True, _) => new Equation(Term.Empty, Term.Empty),
        (Operator.False, _) => new Disequality(Term.Empty, Term.Empty),
        (Operator.Not, [Constraint operand]) => Not(operand),
        (Operator.And or Operator.Or or Operator.Implies, _) => Apply(node.Operator, arguments),
        (Operator.Xor, _) => (Constraint)arguments.Aggregate(Differ),
        (Operator.If, [Constraint condition, Constraint then, Constraint otherwise]) => condition.Implies(then) & (condition | otherwise),
        (Operator.Equal or Operator.Distinct, [Language, ..]) => null,
        (Operator.Distinct, _) => AllDiffer(arguments),
        (Operator.Equal or Operator.Less or Operator.AtMost or Operator.Greater or Operator.AtLeast, _) =>
            Constraint.All(arguments.Zip(arguments.Skip(1), (left, right) => Apply(node.Operator, [left, right]))),
        (Operator.Length or Operator.Count, [Term { IsBasic: true }, ..]) or (Operator.Add or Operator.Subtract, _) => node,
        (Operator.Multiply, _) when arguments.Count(factor => factor.HasVariables) <= 1 => node,
        (Operator.IsDigit, [Term word]) => word.In(Language.Range('0', '9')),
        (Operator.Contains, [Term whole, Term { HasVariables: false } part]) =>
            whole.In(Language.Concat(Language.All, Language.Of(part), Language.All)),
        (Operator.PrefixOf, [Term { HasVariables: false } part, Term whole]) => whole.In(Language.Concat(Language.Of(part), Language.All)),
        (Operator.SuffixOf, [Term { HasVariables: false } part, Term whole]) => whole.In(Language.Concat(Language.All, Language.Of(part))),
        _ => null,
    };

    private static Constraint Apply(Operator applied, FormulaNode[] arguments) => (Constraint)NodeFactory.Apply(applied, arguments);

    /// <summary>A membership keeps its language, and is written with "not in".</summary>
    private static Constraint Not(Constraint operand) => operand switch
    {
        { Operator: Operator.Not } => (Constraint)operand.Arguments[0],
        Membership => !operand,
        _ => operand.Negation(),
    };

    private static Constraint Differ(FormulaNode one, FormulaNode other) =>
        other is Constraint truth ? Apply(Operator.Equal, [one, Not(truth)]) : Apply(Operator.Distinct, [one, other]);

    private static Constraint AllDiffer(FormulaNode[] values)
    {
        TermWriter.CheckLength((long)values.Length * (values.Length - 1) / 2 * PairLength);
        return Constraint.All(values.SelectMany((one, index) => values.Skip(index + 1).Select(other => Differ(one, other))));
    }
}
