using System.Numerics;
using WordEq.Limits;

namespace WordEq.Problems;

/// <summary>
/// Numbers nodes so that two share a number if they are written alike, whether or not they are one object. The order of the
/// arguments of = and distinct does not count.
/// </summary>
internal sealed class Shapes(Budget budget)
{
    private readonly HashSet<FormulaNode> seen = [];
    private readonly Dictionary<FormulaNode, int> numbers = [];
    private readonly Dictionary<(Operator, Sort, string), int> byContent = [];

    public int Of(FormulaNode root)
    {
        if (numbers.TryGetValue(root, out int known))
        {
            return known;
        }

        foreach (var node in FormulaNode.BottomUp([root], seen))
        {
            string content = Content(node);
            budget.Spend(20 + content.Length);
            byContent.TryAdd((node.Operator, node.Sort, content), byContent.Count);
            numbers[node] = byContent[(node.Operator, node.Sort, content)];
        }

        return numbers[root];
    }

    /// <summary>A name may have any characters, so its length comes before it.</summary>
    private static string Summands(IReadOnlyDictionary<string, BigInteger> coefficients) =>
        string.Concat(coefficients.Select(each => $"{each.Value:x} {each.Key.Length} {each.Key}"));

    private string Content(FormulaNode node) => node switch
    {
        { Identity: { } name } => name,
        ConstantTerm constant => string.Join(' ', constant.Letters),
        LinearSum sum => $"{sum.Constant:x} {sum.Lengths.Count} {Summands(sum.Lengths)}{Summands(sum.Integers)}",
        { Operator: Operator.Equal or Operator.Distinct } => string.Join(' ', node.Arguments.Select(each => numbers[each]).Order()),
        _ => string.Join(' ', node.Arguments.Select(each => numbers[each])),
    };
}
