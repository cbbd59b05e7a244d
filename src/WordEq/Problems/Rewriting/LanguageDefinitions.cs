using WordEq.Limits;

namespace WordEq.Problems;

/// <summary>
/// The variables of sort RegLan that equalities define. A proof speaks of the problem with these put in, so the choice among several
/// definitions must be as docs/formula-proofs.md says.
/// </summary>
internal sealed class LanguageDefinitions
{
    private readonly Dictionary<string, FormulaNode> values = [];
    private readonly VariableSubstitution substitution;

    public LanguageDefinitions(IEnumerable<Constraint> constraints, Budget budget)
    {
        substitution = new(values, new(), budget);
        var open = EqualitiesIn(constraints).ConvertAll(equality => equality.Arguments.Select(side => (side, NamesIn(side))).ToList());
        while (open.RemoveAll(TryDefine) > 0)
        {
            budget.Spend(10 * open.Count);
        }
    }

    /// <summary>The equalities with a language variable for a side, among the constraints and the operands of their conjunctions.</summary>
    public static List<FormulaNode> EqualitiesIn(IEnumerable<Constraint> constraints)
    {
        var (equalities, seen) = (new List<FormulaNode>(), new HashSet<FormulaNode>());
        var pending = new Stack<FormulaNode>(constraints.Where(constraint => !constraint.IsBasic).Reverse());
        while (pending.TryPop(out var next))
        {
            if (next.Operator == Operator.And && seen.Add(next))
            {
                next.Arguments.Reverse().ToList().ForEach(pending.Push);
            }
            else if (next.Operator == Operator.Equal && next.Arguments.Any(side => side is Language { VariableName: not null }))
            {
                equalities.Add(next);
            }
        }

        return equalities;
    }

    /// <summary>Each constraint keeps its place.</summary>
    public Problem PutInto(Problem problem) =>
        problem.WithRewritten(problem.Constraints.Select(each => each.IsBasic ? each : (Constraint)substitution.ApplyTo(each)));

    private static List<string> NamesIn(FormulaNode side) =>
        [.. FormulaNode.VariablesOf([side]).Where(variable => variable.Sort == Sort.Language).Select(variable => variable.Name)];

    private bool TryDefine(List<(FormulaNode Side, List<string> Names)> equality)
    {
        if (equality.Find(each => each.Names.TrueForAll(values.ContainsKey)).Side is not { } known)
        {
            return false;
        }

        var value = substitution.ApplyTo(known);
        foreach (string name in equality.Select(each => each.Side.VariableName).OfType<string>())
        {
            values.TryAdd(name, value);
        }

        return true;
    }
}
