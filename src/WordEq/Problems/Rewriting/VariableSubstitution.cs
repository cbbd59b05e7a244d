using WordEq.Limits;

namespace WordEq.Problems;

/// <summary>Puts nodes for variables, all at once. Each has the sort of its variable.</summary>
internal sealed class VariableSubstitution(IReadOnlyDictionary<string, FormulaNode> values, NodePool pool, Budget budget)
{
    private readonly HashSet<FormulaNode> seen = [];
    private readonly Dictionary<FormulaNode, FormulaNode> changed = [];

    public FormulaNode ApplyTo(FormulaNode root)
    {
        foreach (var node in FormulaNode.BottomUp([root], seen))
        {
            budget.Spend(20);
            if (node.VariableName is { } name && values.TryGetValue(name, out var value))
            {
                changed[node] = value;
            }
            else if (node is LinearSum sum && sum.Variables.Any(values.ContainsKey))
            {
                changed[node] = ApplyToSum(sum);
            }
            else if (node.Arguments.Any(changed.ContainsKey))
            {
                changed[node] = pool.Apply(node.Operator, [.. node.Arguments.Select(Result)]);
            }
        }

        return Result(root);
    }

    private FormulaNode Result(FormulaNode node) => changed.GetValueOrDefault(node, node);

    private FormulaNode ApplyToSum(LinearSum sum)
    {
        var replaced = sum.Variables.Where(values.ContainsKey).ToList();
        var rest = pool.Share(sum.With(replaced.ToDictionary(name => name, _ => System.Numerics.BigInteger.Zero)));
        FormulaNode[] summands = [.. replaced.Select(name => Summand(sum, name))];
        return summands is [var only] && rest is { IsConstant: true, Constant.IsZero: true } ? only
            : pool.Apply(Operator.Add, [rest, .. summands]);
    }

    private FormulaNode Summand(LinearSum sum, string name)
    {
        bool isLength = sum.Lengths.TryGetValue(name, out var coefficient);
        coefficient = isLength ? coefficient : sum.Integers[name];
        var value = isLength ? pool.Apply(Operator.Length, values[name]) : values[name];
        return coefficient.IsOne ? value : pool.Apply(Operator.Multiply, pool.Share(LinearSum.Of(coefficient)), value);
    }
}
