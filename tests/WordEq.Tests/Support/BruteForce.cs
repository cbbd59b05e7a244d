using System.Numerics;

namespace WordEq.Tests.Support;

/// <summary>Tries all short values, on plain strings.</summary>
internal static class BruteForce
{
    public static IEnumerable<Dictionary<string, string>> Solutions(Problem problem, string letters, int longest)
    {
        List<string> words = [""];
        for (int i = 0; words[i].Length < longest && letters.Length > 0; i++)
        {
            words.AddRange([.. letters.Select(letter => words[i] + letter)]);
        }

        var values = new Dictionary<string, string>();
        return Assign(0);

        IEnumerable<Dictionary<string, string>> Assign(int index)
        {
            if (index == problem.WordVariables.Length)
            {
                return Satisfies(problem, values) ? [new(values)] : [];
            }

            return words.Skip(problem.NonEmpty ? 1 : 0).SelectMany(word =>
            {
                values[problem.WordVariables[index]] = word;
                return Assign(index + 1);
            });
        }
    }

    public static bool Satisfies(Problem problem, Dictionary<string, string> values) =>
        problem.Constraints.All(constraint => constraint switch
        {
            Equation equation => Spell(equation.Left, values) == Spell(equation.Right, values),
            LinearConstraint linear => Holds(linear.Relation, Evaluate(linear.Left, values).CompareTo(Evaluate(linear.Right, values))),
            _ => throw new NotSupportedException(),
        });

    public static string Spell(Term term, Dictionary<string, string> values) => term switch
    {
        ConstantTerm constant => string.Concat(constant.Letters.Select(letter => (char)letter)),
        VariableTerm variable => values[variable.Name],
        PowerTerm power => string.Concat(Enumerable.Repeat(Spell(power.Base, values), (int)power.Exponent)),
        _ => string.Concat(((ConcatTerm)term).Parts.Select(part => Spell(part, values))),
    };

    private static BigInteger Evaluate(LinearSum sum, Dictionary<string, string> values) =>
        sum.Lengths.Aggregate(sum.Constant, (total, each) => total + (each.Value * values[each.Key].Length));

    private static bool Holds(Relation relation, int comparison) => relation switch
    {
        Relation.Equal => comparison == 0,
        Relation.NotEqual => comparison != 0,
        Relation.Less => comparison < 0,
        Relation.AtMost => comparison <= 0,
        Relation.Greater => comparison > 0,
        _ => comparison >= 0,
    };
}
