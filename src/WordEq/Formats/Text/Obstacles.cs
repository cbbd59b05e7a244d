using WordEq.Problems;

namespace WordEq.Formats;

/// <summary>Names what a format cannot hold.</summary>
internal static class Obstacles
{
    /// <param name="node">A node that is not basic.</param>
    public static string Name(FormulaNode node)
    {
        if (node.Operator == Operator.Variable)
        {
            return node.Sort == Sort.Truth ? "Boolean variables" : "variables of sort RegLan";
        }

        if (node.Operator == Operator.Count)
        {
            return "counts of letters";
        }

        if (node.Operator == Operator.Function)
        {
            return node is DeclaredFunction ? "declared functions" : "quantifiers";
        }

        string name = Signature.Of(node.Operator).Name;
        if (node.Arguments.All(argument => argument.Sort == Sort.Truth))
        {
            return $"the Boolean operator '{name}'";
        }

        return node.Operator switch
        {
            Operator.Equal or Operator.Distinct or Operator.If => $"'{name}' on values of sort {Signature.NameOf(node.Arguments[^1].Sort)}",
            Operator.Contains or Operator.PrefixOf or Operator.SuffixOf when PartOf(node).HasVariables => $"'{name}' with a variable part",
            Operator.ToLanguage or Operator.Range or Operator.Multiply => $"'{name}' of variables",
            _ => $"the function '{name}'",
        };
    }

    /// <summary>What a test for a factor, a prefix or a suffix looks for.</summary>
    public static Term PartOf(FormulaNode test) => (Term)test.Arguments[test.Operator == Operator.Contains ? 1 : 0];
}
