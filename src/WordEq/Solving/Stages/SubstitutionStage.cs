using System.Numerics;
using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Problems;

namespace WordEq.Solving;

/// <summary>
/// Where a conjunct says that a variable is a constant or another variable, puts that into the formulas and has them rewritten again.
/// Functions of it are then evaluated, or become one term. The conjunct stays, so models need no mapping.
/// </summary>
internal sealed class SubstitutionStage : IStage
{
    public bool AppliesTo(Problem problem, Pipeline rest) => problem is { HasFormulas: true, HasUnknownExponents: false }
        && rest.Substitutions < Tuning.MaxSubstitutionRounds && rest.Workspace.Allows(Rule.Substitution);

    public Outcome Solve(Problem problem, Pipeline rest)
    {
        var values = new Dictionary<string, FormulaNode>();
        var definitions = problem.Constraints.Where(constraint => Defines(constraint, values)).ToHashSet();
        if (definitions.Count == 0)
        {
            return rest.Solve(problem);
        }

        var resolved = values.Keys.ToList().ToDictionary(name => name, name => Resolve(values[name], values));
        var substitution = new VariableSubstitution(resolved, new(), rest.Budget);
        List<Constraint> changed = [.. problem.Constraints.Select(each => definitions.Contains(each) ? each : Put(each))];
        if (!changed.Zip(problem.Constraints).Any(pair => pair.First != pair.Second && !pair.Second.IsBasic))
        {
            return rest.Solve(problem);
        }

        rest.Workspace.Count(Rule.Substitution);
        var next = problem.WithRewritten(changed);
        var outcome = rest.AfterSubstitution().Solve(next);
        var blamed = outcome.Core?.ToHashSet();
        return outcome.WithCore(blamed is null ? null
            : problem.Constraints.Where((each, index) => definitions.Contains(each) || blamed.Contains(next.Constraints[index])));

        Constraint Put(Constraint constraint) => (Constraint)substitution.ApplyTo(constraint);
    }

    private static bool Defines(Constraint constraint, Dictionary<string, FormulaNode> values) => constraint switch
    {
        BooleanVariable truth => values.TryAdd(truth.Name, Constraint.True),
        { Operator: Operator.Not, Arguments: [BooleanVariable falsehood] } => values.TryAdd(falsehood.Name, Constraint.False),
        Equation equation => DefinesWord(equation.Left, equation.Right, values) || DefinesWord(equation.Right, equation.Left, values),
        LinearConstraint { Relation: Relation.Equal, Difference: { Lengths.Count: 0, Integers.Count: 1 } sum } =>
            sum.Integers.First() is var (name, sign) && BigInteger.Abs(sign).IsOne
                && values.TryAdd(name, LinearSum.Of(-sum.Constant * sign)),
        _ => false,
    };

    private static bool DefinesWord(Term side, Term other, Dictionary<string, FormulaNode> values)
    {
        var (variable, value) = (Resolve(side, values), Resolve(other, values));
        return variable.VariableName is { } name && value is VariableTerm or ConstantTerm { Letters.Length: <= Tuning.MaxSubstitutedWord }
            && value.VariableName != name && values.TryAdd(name, value);
    }

    private static FormulaNode Resolve(FormulaNode node, Dictionary<string, FormulaNode> values)
    {
        while (node is VariableTerm variable && values.TryGetValue(variable.Name, out var value))
        {
            // Halving the way keeps long chains of equal variables cheap.
            node = values[variable.Name] = value.VariableName is { } next ? values.GetValueOrDefault(next, value) : value;
        }

        return node;
    }
}
