using WordEq.Limits;

namespace WordEq.Problems;

/// <summary>
/// Rewrites a node into an equivalent one, from the leaves up. In the result equal nodes are one object, no function has only
/// constant arguments unless it cannot be evaluated, and true and false stand only by themselves. Implies, Xor, a short Distinct,
/// chains of comparisons, At and IsDigit are gone.
/// Each rule keeps the value in every model, whatever a division by zero gives.
/// </summary>
internal sealed partial class Rewriter(Budget budget)
{
    private readonly NodePool pool = new();
    private readonly NodeMap<FormulaNode> rewritten = new();

    public FormulaNode Rewrite(FormulaNode root)
    {
        foreach (var node in rewritten.Missing(root))
        {
            budget.Spend(20);
            rewritten[node] = Simplified(node.Arguments.IsEmpty ? node : pool.Rebuild(node, rewritten.OfArguments(node)));
        }

        return rewritten[root];
    }

    private static bool IsTruthValue(FormulaNode node) => node.Operator is Operator.True or Operator.False;

    private FormulaNode Make(Operator applied, params FormulaNode[] arguments) => Simplified(pool.Apply(applied, arguments));

    private FormulaNode Not(FormulaNode operand) => Make(Operator.Not, operand);

    private LinearSum Number(int number) => pool.Share(LinearSum.Of(number));

    /// <summary>The arguments are simplified already.</summary>
    private FormulaNode Simplified(FormulaNode node)
    {
        if (node.Arguments.IsEmpty)
        {
            return pool.Share(node);
        }

        FormulaNode[] arguments = [.. node.Arguments];
        return Expanded(node.Operator, arguments) ?? Decided(node, arguments) ?? Folded(node)
            ?? Lifted(node.Operator, arguments) ?? OnWords(node.Operator, arguments) ?? node;
    }

    /// <summary>A comparison of a constant with a choice between constants is only about the condition.</summary>
    private FormulaNode? Lifted(Operator applied, FormulaNode[] arguments)
    {
        int at = arguments.Length == 2 && applied.ToRelation() is not null ? Array.FindIndex(arguments, IsChoiceOfConstants) : -1;
        if (at < 0 || !IsConstant(arguments[1 - at]))
        {
            return null;
        }

        var (choice, other) = (arguments[at].Arguments, arguments[1 - at]);
        return Make(Operator.If, choice[0], Compare(choice[1]), Compare(choice[2]));

        FormulaNode Compare(FormulaNode branch) => at == 0 ? Make(applied, branch, other) : Make(applied, other, branch);

        static bool IsConstant(FormulaNode node) => node is ConstantTerm or LinearSum { IsConstant: true };

        static bool IsChoiceOfConstants(FormulaNode node) =>
            node is { Operator: Operator.If, Arguments: [_, var then, var otherwise] } && IsConstant(then) && IsConstant(otherwise);
    }

    /// <summary>A derived operator in terms of the others.</summary>
    private FormulaNode? Expanded(Operator applied, FormulaNode[] arguments) => (applied, arguments) switch
    {
        (Operator.Implies, [.. var premises, var conclusion]) => Make(Operator.Or, [.. premises.Select(Not), conclusion]),
        (Operator.Xor, _) => arguments.Aggregate(Differ),
        (Operator.Distinct, [Term or IntegerTerm, ..]) when arguments.Length > Tuning.MaxPairwiseDistinct =>
            arguments.Distinct().Count() < arguments.Length ? Constraint.False : null,
        (Operator.Distinct, _) => Make(Operator.And, [.. arguments.SelectMany((one, index) => DiffersFromEach(one, arguments[..index]))]),
        (Operator.At, [var word, var position]) => Make(Operator.Substring, word, position, Number(1)),
        (Operator.IsDigit, [var word]) => Make(Operator.In, word, Rewrite(Language.Range('0', '9'))),
        (Operator.Divisible, [var number, LinearSum { IsConstant: true, Constant.IsZero: false } divisor]) =>
            Make(Operator.Equal, Make(Operator.Modulo, number, divisor), Number(0)),
        (_, { Length: > 2 }) when Chains.Links(applied, arguments) is [_, ..] links =>
            Make(Operator.And, [.. links.Select(link => Make(applied, link))]),
        _ => null,
    };

    private IEnumerable<FormulaNode> DiffersFromEach(FormulaNode one, FormulaNode[] others) => others.Select(other => Differ(other, one));

    private FormulaNode Differ(FormulaNode one, FormulaNode other)
    {
        budget.Spend(50);
        return Not(Make(Operator.Equal, one, other));
    }

    /// <summary>What truth values, equal arguments and signs tell at a glance.</summary>
    private FormulaNode? Decided(FormulaNode node, FormulaNode[] arguments) => (node.Operator, arguments) switch
    {
        (Operator.Not, [{ Operator: Operator.Not } negation]) => negation.Arguments[0],
        (Operator.Not, [var operand]) when IsTruthValue(operand) => Constraint.Of(operand.Operator == Operator.False),
        (Operator.And, _) => Joined(node, neutral: Constraint.True, dominant: Constraint.False),
        (Operator.Or, _) => Joined(node, neutral: Constraint.False, dominant: Constraint.True),
        (Operator.If, [var condition, var then, var otherwise]) => Chosen(condition, then, otherwise),
        (Operator.Equal, [var left, var right]) when left == right => Constraint.True,
        (Operator.Equal, [var truth, var other]) when IsTruthValue(truth) => truth == Constraint.True ? other : Not(other),
        (Operator.Equal, [var other, var truth]) when IsTruthValue(truth) => truth == Constraint.True ? other : Not(other),
        _ => node is LinearConstraint { PlainTruth: { } holds } ? Constraint.Of(holds) : null,
    };

    private FormulaNode Joined(FormulaNode node, Constraint neutral, Constraint dominant)
    {
        var operands = new List<FormulaNode>(node.Arguments.Length);
        var seen = node.Arguments.Length > Tuning.FewOperands ? new HashSet<FormulaNode>() : null;
        foreach (var operand in node.Arguments)
        {
            if (operand == dominant)
            {
                return dominant;
            }

            if (operand != neutral && (seen?.Add(operand) ?? !operands.Contains(operand)))
            {
                operands.Add(operand);
            }
        }

        return operands switch { [] => neutral, [var only] => only, _ => pool.Rebuild(node, [.. operands]) };
    }

    private FormulaNode? Chosen(FormulaNode condition, FormulaNode then, FormulaNode otherwise)
    {
        if (condition == Constraint.True || then == otherwise)
        {
            return then;
        }

        if (condition == Constraint.False)
        {
            return otherwise;
        }

        return (then.Operator, otherwise.Operator) switch
        {
            (Operator.True, _) => Make(Operator.Or, condition, otherwise),
            (Operator.False, _) => Make(Operator.And, Not(condition), otherwise),
            (_, Operator.True) => Make(Operator.Or, Not(condition), then),
            (_, Operator.False) => Make(Operator.And, condition, then),
            _ => null,
        };
    }

    private FormulaNode? Folded(FormulaNode node) => ConstantFolding.ValueOf(node, budget) switch
    {
        null => null,
        { Arguments.IsEmpty: true } leaf => pool.Share(leaf),
        var grammar => grammar,
    };
}
