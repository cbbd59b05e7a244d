namespace WordEq.Problems;

/// <summary>
/// Takes constraints apart as far as they are conjunctions, and negates atoms. A conjunct that was given before is left out.
/// Stored proofs name the equations of an SMT-LIB file by their order here, so that order must stay.
/// </summary>
internal sealed class Conjuncts
{
    // For each constraint, whether it was given as true, and whether as false.
    private readonly NodeMap<(bool Holds, bool Fails)> given = new();
    private readonly Stack<(Constraint Constraint, bool Holds)> pending = new();

    public List<Constraint> Of(Constraint constraint)
    {
        var conjuncts = new List<Constraint>();
        for (pending.Push((constraint, true)); pending.TryPop(out var top);)
        {
            var (next, holds) = top;
            given.TryGetValue(next, out var before);
            if (holds ? before.Holds : before.Fails)
            {
                continue;
            }

            given[next] = (before.Holds || holds, before.Fails || !holds);
            if (next.Operator == Operator.Not || next.Operator == (holds ? Operator.And : Operator.Or))
            {
                bool operandsHold = next.Operator == Operator.Not ? !holds : holds;
                for (int i = next.Arguments.Length - 1; i >= 0; i--)
                {
                    pending.Push(((Constraint)next.Arguments[i], operandsHold));
                }

                continue;
            }

            conjuncts.AddRange(Leaf(next, holds).AsSpan());
        }

        return conjuncts;
    }

    private static Constraint[] Leaf(Constraint constraint, bool holds)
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

        return constraint.Arguments.Length > 2 && BasicLinks(constraint) is [_, ..] links ? links : [constraint];
    }

    /// <summary>None unless it is a chain whose links are all atoms.</summary>
    private static Constraint[] BasicLinks(Constraint chain)
    {
        var links = Chains.Links(chain.Operator, chain.Arguments.AsSpan())
            .ConvertAll(link => (Constraint)NodeFactory.Apply(chain.Operator, link));
        return links.TrueForAll(link => link.IsBasic) ? [.. links] : [];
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
