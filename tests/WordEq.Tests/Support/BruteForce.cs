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

    /// <summary>Whether the words meet all constraints, for some values of the integer variables.</summary>
    public static bool Satisfies(Problem problem, Dictionary<string, string> values) =>
        problem.Constraints.All(constraint => constraint switch
        {
            Equation equation => Spell(equation.Left, values) == Spell(equation.Right, values),
            Disequality disequality => Spell(disequality.Left, values) != Spell(disequality.Right, values),
            Membership membership => RandomLanguages.Matches(membership.Language, Spell(membership.Term, values)),
            LinearConstraint => true,
            _ => throw new NotSupportedException(),
        })
        && IntegersExist([.. problem.Constraints.OfType<LinearConstraint>().Select(each => Comparison.Of(each, problem, values))]);

    public static string Spell(Term term, Dictionary<string, string> values) => term switch
    {
        ConstantTerm constant => string.Concat(constant.Letters.Select(letter => (char)letter)),
        VariableTerm variable => values[variable.Name],
        PowerTerm power => string.Concat(Enumerable.Repeat(Spell(power.Base, values), (int)power.Exponent)),
        _ => string.Concat(((ConcatTerm)term).Parts.Select(part => Spell(part, values))),
    };

    /// <summary>
    /// Decides comparisons over two integers exactly. Fix the sign of each integer and a side of each ≠, which leaves a
    /// polygon with coefficients up to A and constants up to B. By Cramer's rule its corners have coordinates up to 2AB. Any
    /// point of it is a mean of corners plus multiples of two rays with whole entries up to A, and whole multiples can be
    /// taken off. So if there is a solution, there is one with coordinates up to 2AB + 2A.
    /// </summary>
    private static bool IntegersExist(Comparison[] comparisons)
    {
        if (comparisons.All(each => each.Second.IsZero))
        {
            return FirstIntegerExists(comparisons);
        }

        var coefficient = comparisons.Max(each => BigInteger.Max(BigInteger.Abs(each.First), BigInteger.Abs(each.Second)));
        var constant = comparisons.Max(each => BigInteger.Abs(each.Constant)) + 1;
        var bound = 2 * coefficient * (constant + 1);
        for (var second = -bound; second <= bound; second++)
        {
            if (FirstIntegerExists(Array.ConvertAll(comparisons, each => each.WithSecond(second))))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A comparison over one integer changes its truth only at its root, so the integers around the roots are enough.</summary>
    private static bool FirstIntegerExists(Comparison[] comparisons)
    {
        var roots = comparisons.Where(each => !each.First.IsZero).Select(each => -each.Constant / each.First);
        var candidates = roots.SelectMany(root => new[] { root - 1, root, root + 1 }).Append(0);
        return candidates.Any(first => comparisons.All(each => Holds(each.Relation, ((each.First * first) + each.Constant).Sign)));
    }

    private static bool Holds(Relation relation, int comparison) => relation switch
    {
        Relation.Equal => comparison == 0,
        Relation.NotEqual => comparison != 0,
        Relation.Less => comparison < 0,
        Relation.AtMost => comparison <= 0,
        Relation.Greater => comparison > 0,
        _ => comparison >= 0,
    };

    /// <summary>Compares with zero a constant plus multiples of the first and the second integer variable.</summary>
    private sealed record Comparison(BigInteger First, BigInteger Second, BigInteger Constant, Relation Relation)
    {
        public static Comparison Of(LinearConstraint constraint, Problem problem, Dictionary<string, string> values)
        {
            if (problem.IntegerVariables.Length > 2)
            {
                throw new NotSupportedException();
            }

            var sum = constraint.Left - constraint.Right;
            var constant = sum.Lengths.Aggregate(sum.Constant, (total, each) => total + (each.Value * values[each.Key].Length));
            BigInteger[] coefficients = [.. problem.IntegerVariables.Select(name => sum.Integers.GetValueOrDefault(name)), 0, 0];
            return new(coefficients[0], coefficients[1], constant, constraint.Relation);
        }

        public Comparison WithSecond(BigInteger value) => this with { Second = 0, Constant = Constant + (Second * value) };
    }
}
