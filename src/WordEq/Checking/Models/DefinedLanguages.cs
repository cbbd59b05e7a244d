using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Checking;

/// <summary>
/// The values that a problem's own equalities give to its variables of sort RegLan. Every solution has these values, so putting them
/// in changes nothing. The equalities stay, and are checked like any constraint.
/// </summary>
internal sealed class DefinedLanguages
{
    private readonly Budget budget;
    private readonly Dictionary<string, FormulaNode> values = [];
    private readonly Dictionary<FormulaNode, FormulaNode> results = [];

    public DefinedLanguages(IEnumerable<Constraint> constraints, Budget budget)
    {
        this.budget = budget;
        var open = Equalities(constraints);
        for (int before = -1; open.Count != before;)
        {
            before = open.Count;
            open.RemoveAll(Defines);
        }
    }

    /// <summary>Each constraint keeps its place.</summary>
    public static Problem PutInto(Problem problem, Budget budget) =>
        problem.HasLanguageVariables && new DefinedLanguages(problem.Constraints, budget) is { values.Count: > 0 } defined
            ? problem.WithConstraints(problem.Constraints.Select(constraint => (Constraint)defined.PutInto(constraint)))
            : problem;

    public FormulaNode PutInto(FormulaNode root)
    {
        foreach (var node in FormulaNode.BottomUp([root]).Where(node => node.HasVariables && !results.ContainsKey(node)))
        {
            budget.Spend(20 + node.Arguments.Length);
            FormulaNode[] arguments = [.. node.Arguments.Select(Result)];
            results[node] = node is Language { VariableName: { } name } ? values.GetValueOrDefault(name, node)
                : arguments.SequenceEqual(node.Arguments) ? node
                : NodeFactory.Apply(node.Operator, arguments);
        }

        return Result(root);
    }

    private static List<FormulaNode> Equalities(IEnumerable<Constraint> constraints)
    {
        var (found, opened) = (new List<FormulaNode>(), new HashSet<FormulaNode>());
        for (var pending = new Stack<FormulaNode>(constraints.Where(each => !each.IsBasic).Reverse()); pending.TryPop(out var node);)
        {
            foreach (var operand in node.Operator == Operator.And && opened.Add(node) ? node.Arguments.Reverse() : [])
            {
                pending.Push(operand);
            }

            if (node.Operator == Operator.Equal && node.Arguments.OfType<Language>().Any(side => side.VariableName is not null))
            {
                found.Add(node);
            }
        }

        return found;
    }

    private FormulaNode Result(FormulaNode node) => results.GetValueOrDefault(node, node);

    private bool IsKnown(FormulaNode side) => FormulaNode.BottomUp([side]).All(node =>
    {
        budget.Spend(5);
        return node is not Language { VariableName: { } name } || values.ContainsKey(name);
    });

    private bool Defines(FormulaNode equality)
    {
        if (equality.Arguments.FirstOrDefault(IsKnown) is not { } known)
        {
            return false;
        }

        var value = PutInto(known);
        foreach (var side in equality.Arguments.Where(side => side.VariableName is not null))
        {
            values.TryAdd(side.VariableName!, value);
        }

        return true;
    }
}
