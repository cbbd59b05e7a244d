using WordEq.Checking;
using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Smt;

/// <summary>
/// Teaches the circuit one value of each opaque function: the one at the arguments that a spoiled model gives it. The model only
/// chooses the point. The value there is the rewriter's, so no refutation rests on the checker's evaluation.
/// </summary>
internal sealed class Refinement(Encoder encoder, Circuit circuit, Model model, Budget budget)
{
    private readonly Evaluator evaluator = new(model, budget);
    private readonly Rewriter rewriter = new(budget);

    public void Learn(FormulaNode application)
    {
        var inputs = new OrderedDictionary<FormulaNode, FormulaNode>();
        var value = rewriter.Rewrite(WithConstantInputs(application, inputs));
        bool isConstant = value is Constraint ? value.Operator is Operator.True or Operator.False : value.IsBasic;

        // A division by zero has no value that a refutation could use.
        if (isConstant)
        {
            var otherPoint = inputs.Select(input => !encoder.HasValue(input.Key, input.Value));
            circuit.Assert(circuit.Or([.. otherPoint, encoder.HasValue(application, value)]));
        }
    }

    /// <summary>The inputs are the arguments that are no constants; of a language, the words and numbers inside it.</summary>
    private FormulaNode WithConstantInputs(FormulaNode application, OrderedDictionary<FormulaNode, FormulaNode> inputs)
    {
        var rebuilt = new Dictionary<FormulaNode, FormulaNode>();
        var pending = new Stack<FormulaNode>([application]);
        while (pending.TryPeek(out var node))
        {
            if (node.Arguments.FirstOrDefault(each => each is Language { IsBasic: false } && !rebuilt.ContainsKey(each)) is { } inner)
            {
                pending.Push(inner);
                continue;
            }

            budget.Spend(20);
            rebuilt[pending.Pop()] = NodeFactory.Apply(node.Operator, [.. node.Arguments.Select(ConstantFor)]);
        }

        return rebuilt[application];

        FormulaNode ConstantFor(FormulaNode argument)
        {
            if (argument is Language || argument is { IsBasic: true, HasVariables: false, Sort: not Sort.Truth })
            {
                return rebuilt.GetValueOrDefault(argument, argument);
            }

            return inputs[argument] = argument switch
            {
                Term word => Term.Of(evaluator.WordOf(word)),
                IntegerTerm number => LinearSum.Of(evaluator.ValueOf(number)),
                _ => Constraint.Of(evaluator.IsTrue((Constraint)argument)),
            };
        }
    }
}
