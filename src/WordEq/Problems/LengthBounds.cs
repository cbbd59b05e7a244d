using System.Numerics;
using WordEq.Limits;

namespace WordEq.Problems;

/// <summary>Bounds on the lengths of the words of basic languages, read off their expressions. They need not be tight.</summary>
internal sealed class LengthBounds(Budget budget)
{
    private static readonly Facts OfNoWord = new(1, 0, false);

    // Null for the words and the numbers in an expression.
    private readonly NodeMap<Facts?> facts = new();

    /// <summary>Without a most there is no upper bound. The language may be empty all the same.</summary>
    public (BigInteger Least, BigInteger? Most) Of(Language language)
    {
        foreach (var node in facts.Missing(language))
        {
            budget.Spend(5 + node.Arguments.Length);
            facts[node] = node is Language part ? Tightened(FactsOf(part, facts.OfArguments(part)!)) : null;
        }

        return (facts[language]!.Least, facts[language]!.Most);
    }

    private static Facts Tightened(Facts found) => found with { Least = found.HasEmptyWord ? 0 : BigInteger.Max(1, found.Least) };

    private static Facts FactsOf(Language language, Facts[] parts)
    {
        if (language.Counts is var (least, most))
        {
            var longest = parts[0].Most is { } once ? most?.Times(once) : null;
            return least > most ? OfNoWord : new(least.Times(parts[0].Least), longest, least.IsZero || parts[0].HasEmptyWord);
        }

        return language.Operator switch
        {
            Operator.NoWord => OfNoWord,
            Operator.AllWords => new(0, null, true),
            Operator.AnyLetter or Operator.Range => OfLength(1),
            Operator.ToLanguage => OfLength(LinearSum.LengthOf((Term)language.Arguments[0]).Constant),
            Operator.Complement => new(0, null, !parts[0].HasEmptyWord),
            Operator.Difference => parts[0] with { HasEmptyWord = parts[0].HasEmptyWord && !parts.Skip(1).Any(each => each.HasEmptyWord) },
            Operator.Union => parts.Aggregate(Either),
            Operator.Intersection => parts.Aggregate(Both),
            _ => parts.Aggregate(InTurn),
        };
    }

    private static Facts OfLength(BigInteger length) => new(length, length, length.IsZero);

    private static Facts InTurn(Facts one, Facts other) =>
        new(one.Least + other.Least, one.Most + other.Most, one.HasEmptyWord && other.HasEmptyWord);

    private static Facts Either(Facts one, Facts other) => new(
        BigInteger.Min(one.Least, other.Least),
        one.Most is { } first && other.Most is { } second ? BigInteger.Max(first, second) : null,
        one.HasEmptyWord || other.HasEmptyWord);

    private static Facts Both(Facts one, Facts other) => new(
        BigInteger.Max(one.Least, other.Least),
        one.Most is null || other.Most < one.Most ? other.Most : one.Most,
        one.HasEmptyWord && other.HasEmptyWord);

    /// <summary>Whether the empty word belongs is exact.</summary>
    private sealed record Facts(BigInteger Least, BigInteger? Most, bool HasEmptyWord);
}
