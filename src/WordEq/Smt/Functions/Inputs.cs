using WordEq.Problems;

namespace WordEq.Smt;

/// <summary>
/// What an application or a language depends on: its arguments that are no constants. Those of a language are the words, numbers and
/// truth values in it. They must be encoded.
/// </summary>
internal sealed class Inputs
{
    private readonly Definitions definitions;
    private readonly FormulaNode root;
    private readonly OrderedDictionary<FormulaNode, FormulaNode> standIns = [];

    // The root and the languages below it that are not basic, each after those that it holds.
    private readonly List<FormulaNode> toRebuild = [];

    public Inputs(Encoder encoder, FormulaNode root)
    {
        (definitions, this.root) = (encoder.Definitions, root);
        var (seen, pending) = (new HashSet<FormulaNode>(), new Stack<(FormulaNode Node, bool IsOpened)>([(root, false)]));
        while (pending.TryPop(out var top))
        {
            definitions.Budget.Spend(20);
            if (top.IsOpened)
            {
                toRebuild.Add(top.Node);
            }
            else if (!seen.Add(top.Node) || top.Node is { IsBasic: true, HasVariables: false, Sort: not Sort.Truth })
            {
                continue;
            }
            else if (top.Node == root || top.Node is Language)
            {
                pending.Push((top.Node, true));
                top.Node.Arguments.ToList().ForEach(argument => pending.Push((argument, false)));
            }
            else
            {
                standIns[top.Node] = top.Node switch
                {
                    Term => encoder.WordFor(top.Node),
                    IntegerTerm => encoder.SumFor(top.Node),
                    _ => Conditional.Reduce(definitions, encoder.LiteralFor(top.Node), LinearSum.Of(1), LinearSum.Of(0)),
                };
            }
        }
    }

    public IEnumerable<FormulaNode> StandIns => standIns.Values;

    public bool HasLanguageVariable => toRebuild.Exists(each => each.Operator == Operator.Variable);

    /// <summary>For each input, that it has not the candidate's value.</summary>
    public Literal[] Elsewhere(Candidate candidate) => [.. StandIns.Select(each => !definitions.Equal(each, candidate.ConstantFor(each)))];

    /// <summary>The root, with the candidate's values for its inputs.</summary>
    public FormulaNode At(Candidate candidate)
    {
        var rebuilt = standIns.ToDictionary(each => each.Key, each => each.Key is Constraint
            ? Constraint.Of(!candidate.ValueOf((LinearSum)each.Value).IsZero)
            : candidate.ConstantFor(each.Value));
        foreach (var node in toRebuild)
        {
            definitions.Budget.Spend(20);
            FormulaNode[] arguments = [.. node.Arguments.Select(argument => rebuilt.GetValueOrDefault(argument, argument))];
            rebuilt[node] = arguments is [] ? node
                : node.Operator == Operator.If ? arguments[arguments[0] == Constraint.True ? 1 : 2]
                : NodeFactory.Apply(node.Operator, arguments);
        }

        return rebuilt.GetValueOrDefault(root, root);
    }
}
