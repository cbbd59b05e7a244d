using WordEq.Formats;
using WordEq.Problems;

namespace WordEq.Sessions;

/// <summary>What block-model and block-model-values shut out: all models in which some terms have the values that they have now.</summary>
internal static class Blocking
{
    public static Constraint ModelsOf(SExpression command, Query query, Declarations declarations)
    {
        var terms = (command.Head, command.Items) switch
        {
            ("block-model", [_] or [_, { Text: ":values" }]) =>
                query.Constants.Where(query.Valued.Contains).Select(each => NodeFactory.Variable(each.Name, each.Sort)),
            ("block-model", [_, { Text: ":literals" }]) =>
                AtomsOf([.. query.Assertions.Where(each => !each.IsBlocking).Select(each => each.Formula!)]),
            ("block-model-values", [_, { Items: [_, ..] written }]) => written.ConvertAll(term => declarations.Elaborate(term, null)),
            _ => throw command.Error($"wrong arguments for {command.Head}"),
        };
        var model = query.Model;
        try
        {
            var values = new Valuation(query, declarations.Budget, command);
            return Constraint.All(terms.Select(values.Resolved).Select(term => term switch
            {
                Constraint formula => model.IsTrue(formula) ? formula : !formula,
                IntegerTerm number => number.EqualTo(LinearSum.Of(model.ValueOf(number))),
                Term word => (Constraint)FormulaNode.Apply(Operator.Equal, word, Term.Of(model.Evaluate(word))),
                _ => throw command.Error("a regular expression has no value to block"),
            }));
        }
        catch (Exception error) when (error is InputException { IsUnsupported: true } or KeyNotFoundException)
        {
            throw command.Error($"no value: {error.Message}");
        }
    }

    /// <summary>A quantifier counts as one atom, since those in its body have no value.</summary>
    private static IEnumerable<FormulaNode> AtomsOf(Constraint[] formulas)
    {
        var bodies = FormulaNode.BottomUp(formulas).Where(node => node.Operator == Operator.Exists).Select(node => node.Arguments[0]);
        return FormulaNode.BottomUp(formulas, [.. bodies]).OfType<Constraint>()
            .Where(node => node.Operator is Operator.Exists or Operator.Call || !node.Arguments.Any(argument => argument is Constraint));
    }
}
