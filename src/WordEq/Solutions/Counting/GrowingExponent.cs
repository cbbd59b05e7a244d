using System.Numerics;
using WordEq.Checking;
using WordEq.Limits;

namespace WordEq.Solutions;

/// <summary>
/// Shows that there are infinitely many solutions by an exponent that is in nothing but lower bounds and definitions, such as
/// X = (ab)^n a. If it is never subtracted, the length of a defined word is a polynomial in it with no negative coefficient. So a word
/// that one more makes longer goes on growing, and from then on it gains no new letter.
/// </summary>
internal static class GrowingExponent
{
    /// <summary>Whether this exponent can grow for ever from the solution on. False proves nothing.</summary>
    public static bool IsIn(Problem problem, string exponent, Model solution, Budget budget)
    {
        var isDefinition = problem.Constraints.ToLookup(constraint => constraint is Equation && Has(constraint, exponent));
        var definitions = new Dictionary<string, Term>();
        foreach (var equation in isDefinition[true].Cast<Equation>())
        {
            var (side, value) = equation.Left is VariableTerm ? (equation.Left, equation.Right) : (equation.Right, equation.Left);
            if (side is not VariableTerm variable || !definitions.TryAdd(variable.Name, value))
            {
                return false;
            }
        }

        if (problem.UnknownPowers.Any(power => power.Exponent.Integers.GetValueOrDefault(exponent) < 0)
            || definitions.Keys.Any(name => definitions.Values.Any(value => Has(value, name)))
            || definitions.Keys.Append(exponent).Any(name => isDefinition[false].Any(constraint => Hinders(constraint, name))))
        {
            return false;
        }

        var integers = new Dictionary<string, BigInteger>(solution.Integers);
        integers[exponent]++;
        var words = new Dictionary<string, Word>(solution.Words);
        foreach (var (name, value) in definitions)
        {
            words[name] = new Model(solution.Words, integers).Evaluate(value);
        }

        return definitions.Keys.Any(name => words[name].Length > solution[name].Length)
            && ModelChecker.FindViolation(problem, new(words, integers, solution.Booleans), budget) is null;
    }

    private static bool Has(FormulaNode node, string name) => FormulaNode.VariablesOf([node]).Any(variable => variable.Name == name);

    /// <summary>Whether the constraint may fail once the variable is larger.</summary>
    private static bool Hinders(Constraint constraint, string name) =>
        constraint is LinearConstraint { Relation: not (Relation.Equal or Relation.NotEqual), Excess: var excess }
            ? excess.Lengths.GetValueOrDefault(name) + excess.Integers.GetValueOrDefault(name) < 0
            : Has(constraint, name);
}
