namespace WordEq.Problems;

/// <summary>
/// Takes constraints apart as far as they are conjunctions, and negates atoms. A conjunct that was given before is left out.
/// Stored proofs name the equations of an SMT-LIB file by their order here, so that order must stay.
/// </summary>
internal sealed class Conjuncts
{
    private readonly HashSet<(Constraint, bool)> given = [];

    public IEnumerable<Constraint> Of(Constraint constraint)
    {
        var pending = new Stack<(Constraint Constraint, bool Holds)>([(constraint, true)]);
        while (pending.TryPop(out var top))
        {
            if (!given.Add(top))
            {
                continue;
            }

            var (next, holds) = top;
            if (next.Operator == Operator.Not || next.Operator == (holds ? Operator.And : Operator.Or))
            {
                bool operandsHold = next.Operator == Operator.Not ? !holds : holds;
                for (int i = next.Arguments.Length - 1; i >= 0; i--)
                {
                    pending.Push(((Constraint)next.Arguments[i], operandsHold));
                }

                continue;
            }

            foreach (var conjunct in Leaf(next, holds))
            {
                yield return conjunct;
            }
        }
    }

    private static IEnumerable<Constraint> Leaf(Constraint constraint, bool holds)
    {
        if (constraint.Operator is Operator.True or Operator.False)
        {
            bool isTrue = holds == (constraint.Operator == Operator.True);
            return [new LinearConstraint(0, Relation.AtMost, isTrue ? 0 : -1)];
        }

        if (!holds && constraint is { HasCounts: true, Arguments: [IntegerTerm left, IntegerTerm right] }
            && constraint.Operator.ToRelation() is { } relation)
        {
            return [(Constraint)NodeFactory.Apply(relation.Negated().ToOperator(), [left, right])];
        }

        if (!holds)
        {
            return [constraint.Negation()];
        }

        var links = Chains.Links(constraint.Operator, constraint.Arguments.AsSpan())
            .ConvertAll(link => (Constraint)NodeFactory.Apply(constraint.Operator, link));
        return links.Count > 0 && links.TrueForAll(link => link.IsBasic) ? links : [constraint];
    }
}

/// <summary>A comparison of more than two values, such as a &lt; b &lt; c.</summary>
internal static class Chains
{
    /// <summary>Each two neighbours; none if this is no chain.</summary>
    public static List<FormulaNode[]> Links(Operator applied, ReadOnlySpan<FormulaNode> arguments)
    {
        var links = new List<FormulaNode[]>();
        bool isChain = arguments.Length > 2 && applied.ToRelation() is not (null or Relation.NotEqual);
        for (int i = 1; isChain && i < arguments.Length; i++)
        {
            links.Add([arguments[i - 1], arguments[i]]);
        }

        return links;
    }
}
