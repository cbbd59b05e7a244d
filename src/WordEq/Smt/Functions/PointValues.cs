using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Smt;

/// <summary>
/// The last resort for an application without an exact reduction. Its result is unknown at first, so a refutation stands. Where a
/// candidate has it wrong, its value at that one point is learned, for a few rounds. The value is the rewriter's.
/// </summary>
internal sealed class PointValues : IRefiner
{
    private readonly Encoder encoder;
    private readonly FormulaNode application;
    private readonly FormulaNode result;

    // The arguments that are no constants, and their stand-ins. Those of a language are the words, numbers and truth values in it.
    private readonly OrderedDictionary<FormulaNode, FormulaNode> inputs = [];
    private readonly List<FormulaNode> toRebuild = [];
    private int rounds;

    private PointValues(Encoder encoder, FormulaNode application, FormulaNode result)
    {
        (this.encoder, this.application, this.result) = (encoder, application, result);
        CollectInputs();
    }

    public string Name => toRebuild.Exists(each => each.Operator == Operator.Variable) ? "a variable of sort RegLan"
        : Signature.Of(application.Operator == Operator.In ? Operator.ToLanguage : application.Operator).Name;

    private Definitions Definitions => encoder.Definitions;

    public static FormulaNode ForFunction(Encoder encoder, FormulaNode application)
    {
        FormulaNode result = application is Term ? encoder.Definitions.NewWord() : encoder.Definitions.NewInteger();
        new PointValues(encoder, application, result).Define([result]);
        return result;
    }

    /// <param name="encoder">Has encoded the arguments.</param>
    /// <param name="application">The predicate.</param>
    /// <param name="approximation">Can take the predicate's true value in every solution, but may take the other too.</param>
    public static Literal ForPredicate(Encoder encoder, Constraint application, Literal? approximation = null)
    {
        var (circuit, flag) = (encoder.Definitions.Circuit, encoder.Definitions.NewNatural());
        var literal = encoder.Definitions.Is(flag, Relation.Greater, 0);
        var definition = new PointValues(encoder, application, flag).Define([flag]);
        definition.Demand(encoder.Definitions.Is(flag, Relation.AtMost, 1));
        definition.Demand(circuit.Same(literal, approximation ?? literal));
        return literal;
    }

    public Refinement Check(Candidate candidate, Definition definition)
    {
        var point = inputs.ToDictionary(input => input.Key, input => candidate.ConstantFor(input.Value));
        var value = encoder.Rewriter.Rewrite(WithInputs(point));
        value = value == Constraint.True ? LinearSum.Of(1) : value == Constraint.False ? LinearSum.Of(0) : value;
        if (value is not { IsBasic: true, HasVariables: false, Sort: not Sort.Truth })
        {
            return Refinement.GaveUp;
        }

        bool holds = value is Term word
            ? candidate.ValueOf(word).Equals(candidate.ValueOf((Term)result), Definitions.Budget)
            : ((LinearSum)value).Constant == candidate.ValueOf((LinearSum)result);
        if (holds || ++rounds > Tuning.MaxRefinements)
        {
            return holds ? Refinement.Holds : Refinement.GaveUp;
        }

        var otherPoint = inputs.Select(input => !Definitions.Equal(input.Value, point[input.Key]));
        definition.Demand(Definitions.Circuit.Or([Definitions.Equal(result, value), .. otherPoint]));
        return Refinement.Refined;
    }

    private Definition Define(FormulaNode[] results)
    {
        var definition = Definitions.Define(results, [result, .. inputs.Values]);
        definition.Refiner = this;
        return definition;
    }

    /// <summary>Also lists the application and the languages below it that are not basic, each after those that it holds.</summary>
    private void CollectInputs()
    {
        var (seen, pending) = (new HashSet<FormulaNode>(), new Stack<(FormulaNode Node, bool IsOpened)>([(application, false)]));
        while (pending.TryPop(out var top))
        {
            Definitions.Budget.Spend(20);
            if (top.IsOpened)
            {
                toRebuild.Add(top.Node);
            }
            else if (!seen.Add(top.Node) || top.Node is { IsBasic: true, HasVariables: false, Sort: not Sort.Truth })
            {
                continue;
            }
            else if (top.Node == application || top.Node is Language)
            {
                pending.Push((top.Node, true));
                top.Node.Arguments.ToList().ForEach(argument => pending.Push((argument, false)));
            }
            else
            {
                inputs[top.Node] = top.Node switch
                {
                    Term => encoder.WordFor(top.Node),
                    IntegerTerm => encoder.SumFor(top.Node),
                    _ => Conditional.Reduce(Definitions, encoder.LiteralFor(top.Node), LinearSum.Of(1), LinearSum.Of(0)),
                };
            }
        }
    }

    private FormulaNode WithInputs(Dictionary<FormulaNode, FormulaNode> point)
    {
        var rebuilt = point.ToDictionary(
            each => each.Key, each => each.Key is Constraint ? Constraint.Of(!((LinearSum)each.Value).Constant.IsZero) : each.Value);
        foreach (var node in toRebuild)
        {
            rebuilt[node] = node.Arguments.IsEmpty ? node
                : NodeFactory.Apply(node.Operator, [.. node.Arguments.Select(argument => rebuilt.GetValueOrDefault(argument, argument))]);
        }

        return rebuilt[application];
    }
}
