using System.Text;

namespace WordEq.Formats;

/// <summary>Writes what <see cref="TextLowering"/> gives, with no more brackets than it needs.</summary>
internal static class FormulaWriter
{
    /// <summary>From the loosest to the tightest.</summary>
    private enum Binding
    {
        Equivalence,
        Implication,
        Disjunction,
        Conjunction,
        Operand,
    }

    public static void Write(Constraint formula, StringBuilder text) => TermWriter.Write(formula, text, Pieces);

    /// <summary>Refuses at once what is far too long with its shared parts written out.</summary>
    public static void CheckLength(IEnumerable<Constraint> formulas)
    {
        var lengths = new Dictionary<FormulaNode, long>();
        foreach (var node in FormulaNode.BottomUp(formulas))
        {
            long own = node is ConstantTerm constant ? constant.Letters.Length + 1 : 1;
            lengths[node] = own + node.Arguments.Sum(argument => lengths[argument]);
            TermWriter.CheckLength(lengths[node]);
        }

        TermWriter.CheckLength(formulas.Sum(formula => lengths[formula]));
    }

    private static Binding BindingOf(Constraint formula) => formula.Operator switch
    {
        Operator.Equal when formula.Arguments[0] is Constraint => Binding.Equivalence,
        Operator.Implies => Binding.Implication,
        Operator.Or => Binding.Disjunction,
        Operator.And => Binding.Conjunction,
        _ => Binding.Operand,
    };

    private static IEnumerable<object> Pieces(Constraint formula) => formula switch
    {
        BooleanVariable variable => [AtomWriter.Name(variable.Name)],
        { IsBasic: true } or { Arguments: [IntegerTerm, _] } => [AtomWriter.Write(formula)],
        { Operator: Operator.Not, Arguments: [Membership membership] } => [AtomWriter.WriteNegated(membership)],
        { Operator: Operator.Not } => ["not ", .. Placed(formula.Arguments[0], Binding.Operand)],
        { Operator: Operator.And } => Joined(formula, " and ", Binding.Conjunction, Binding.Conjunction),
        { Operator: Operator.Or } => Joined(formula, " or ", Binding.Disjunction, Binding.Disjunction),
        { Operator: Operator.Implies } => Joined(formula, " => ", Binding.Disjunction, Binding.Implication),
        _ => Joined(formula, " <=> ", Binding.Implication, Binding.Implication),
    };

    private static IEnumerable<object> Joined(Constraint formula, string sign, Binding place, Binding lastPlace)
    {
        var pieces = new List<object>();
        foreach (var operand in formula.Arguments.AsSpan()[..^1])
        {
            pieces.AddRange(Placed(operand, place));
            pieces.Add(sign);
        }

        return pieces.Concat(Placed(formula.Arguments[^1], lastPlace));
    }

    /// <summary>In brackets if it binds less tightly than its place needs.</summary>
    private static object[] Placed(FormulaNode operand, Binding place) =>
        BindingOf((Constraint)operand) < place ? ["(", operand, ")"] : [operand];
}
