using System.Numerics;
using WordEq.Limits;

namespace WordEq.Problems;

/// <summary>Puts nodes for variables, all at once. Each has the sort of its variable.</summary>
internal sealed class VariableSubstitution(IReadOnlyDictionary<string, FormulaNode> values, NodePool pool, Budget budget)
{
    private readonly NodeMap<FormulaNode> results = new();

    public FormulaNode ApplyTo(FormulaNode root)
    {
        foreach (var node in results.Missing(root))
        {
            budget.Spend(20);
            results[node] = node switch
            {
                LinearSum sum when HasValues(sum.LengthSummands) || HasValues(sum.IntegerSummands) => ApplyToSum(sum),
                { VariableName: { } name } => values.GetValueOrDefault(name, node),
                _ => HasChangedArgument(node) ? pool.Apply(node.Operator, results.OfArguments(node)) : node,
            };
        }

        return results[root];
    }

    private bool HasValues(ReadOnlySpan<KeyValuePair<string, BigInteger>> summands)
    {
        foreach (var summand in summands)
        {
            if (values.ContainsKey(summand.Key))
            {
                return true;
            }
        }

        return false;
    }

    private bool HasChangedArgument(FormulaNode node)
    {
        foreach (var argument in node.Arguments)
        {
            if (results[argument] != argument)
            {
                return true;
            }
        }

        return false;
    }

    private FormulaNode ApplyToSum(LinearSum sum)
    {
        var replaced = sum.Variables.Where(values.ContainsKey).ToList();
        var rest = pool.Share(sum.With(replaced.ToDictionary(name => name, _ => BigInteger.Zero)));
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
