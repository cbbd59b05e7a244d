using System.Collections.Immutable;
using System.Diagnostics;
using System.Numerics;
using WordEq.Formats;
using WordEq.Limits;

namespace WordEq.Checking;

/// <summary>
/// Checks a model against a problem as it was given: it puts the values in, and compares the sides of each equation as
/// compressed words. It shares no code with the search. Values of variables that the problem lacks are ignored.
/// </summary>
internal static class ModelChecker
{
    /// <summary>Null for a solution; otherwise a sentence on the first fault. It counts everything from 1.</summary>
    public static string? FindViolation(Problem problem, Model model, Budget budget) =>
        FindFault(DefinedLanguages.PutInto(problem, budget), model, budget);

    /// <summary>
    /// Sat with the model if it is a solution. Otherwise the solver has a fault, and the answer is unknown. The problem may be a part
    /// of a larger one that defines a language otherwise, so here a variable of sort RegLan has no value.
    /// </summary>
    public static SolveResult Verdict(Problem problem, Model model, Budget budget) => FindFault(problem, model, budget) is { } violation
        ? new(Status.Unknown, reason: $"internal error: the model found is wrong. {violation}")
        : new(Status.Sat, model);

    /// <summary>As <see cref="Verdict"/>, for a whole problem. Its equalities give values to its variables of sort RegLan.</summary>
    public static SolveResult VerdictWithDefinitions(Problem problem, Model model, Budget budget) =>
        Verdict(DefinedLanguages.PutInto(problem, budget), model, budget);

    /// <exception cref="InputException">The model is no solution.</exception>
    public static void Require(Problem problem, Model model, Budget budget)
    {
        ArgumentNullException.ThrowIfNull(model);
        if (FindViolation(problem, model, budget) is { } violation)
        {
            throw new InputException($"this is not a solution. {violation}");
        }
    }

    private static string? FindFault(Problem problem, Model model, Budget budget) =>
        FindMissingValue(problem, model)
            ?? FindNegativeExponent(problem, model, budget)
            ?? FindForeignLetter(problem, model, budget)
            ?? FindFailedConstraint(problem, model, budget);

    private static string? FindMissingValue(Problem problem, Model model)
    {
        foreach (string name in problem.WordVariables)
        {
            if (!model.Words.TryGetValue(name, out var word))
            {
                return $"The word variable {name} has no value.";
            }

            if (problem.NonEmpty && word.Length.IsZero)
            {
                return $"{name} is empty, but variables must be non-empty.";
            }
        }

        return FirstWithoutValue(problem.IntegerVariables, model.Integers) is { } missing ? $"The integer variable {missing} has no value."
            : FirstWithoutValue(problem.BooleanVariables, model.Booleans) is { } flag ? $"The Boolean variable {flag} has no value."
            : null;
    }

    private static string? FirstWithoutValue<T>(ImmutableArray<string> names, IReadOnlyDictionary<string, T> values) =>
        names.IsEmpty ? null : names.FirstOrDefault(name => !values.ContainsKey(name));

    private static string? FindNegativeExponent(Problem problem, Model model, Budget budget)
    {
        foreach (var power in problem.UnknownPowers)
        {
            if (power.Exponent.Integers.Keys.FirstOrDefault(name => model.Integers[name] < 0) is { } negative)
            {
                return $"{negative} is negative, but it occurs in an exponent.";
            }

            if (new Evaluator(model, budget).ValueOf(power.Exponent) is { Sign: < 0 } value)
            {
                return $"An exponent comes to {value.InDecimal()}, which is negative.";
            }
        }

        return null;
    }

    private static string? FindForeignLetter(Problem problem, Model model, Budget budget)
    {
        if (problem.Alphabet is null)
        {
            return null;
        }

        var alphabet = problem.Alphabet.ToHashSet();

        // The walk takes a value only when it is done with the one before, so a rule belongs to the latest variable.
        string? variable = null;
        foreach (var rule in Word.BottomUp(problem.WordVariables.Select(name => model[variable = name])))
        {
            budget.Spend(1 + rule.Literal.Length);
            foreach (int letter in rule.Literal.Span)
            {
                if (!alphabet.Contains(letter))
                {
                    return $"{variable} has the letter {ModelText.Constant([letter])}, which is not in the alphabet.";
                }
            }
        }

        return null;
    }

    private static string? FindFailedConstraint(Problem problem, Model model, Budget budget)
    {
        var valueOf = model.Spell(problem.Terms(), budget);
        Evaluator? evaluator = null;
        long allParts = problem.Terms().Sum(term => term is ConcatTerm concat ? concat.Parts.Length : 0L);
        long parts = allParts / Math.Max(1, problem.Constraints.Length);
        for (int index = 0; index < problem.Constraints.Length; index++)
        {
            budget.Spend(1);
            string? fault = problem.Constraints[index] switch
            {
                Equation each => FindDifference(valueOf[each.Left], valueOf[each.Right], parts, budget),
                LinearConstraint each => FindFalsehood(Values().ValueOf(each.Left), each.Relation, Values().ValueOf(each.Right)),
                Disequality each => valueOf[each.Left].Equals(valueOf[each.Right], budget) ? "both sides spell the same word" : null,
                Membership each => Values().IsMember(valueOf[each.Term], each.Language) ? null : "the word is not in the language",
                Avoidance { Words: [var whole, var part] } =>
                    Factors.IndexOf(valueOf[whole], valueOf[part], budget) < 0 ? null : "the factor occurs",
                var formula => Values().IsTrue(formula) ? null : "the formula is false",
            };
            if (fault is not null)
            {
                return $"Constraint {index + 1} fails: {fault}.";
            }
        }

        return null;

        Evaluator Values() => evaluator ??= new(model, budget);
    }

    private static string? FindDifference(Word left, Word right, long parts, Budget budget)
    {
        var common = left.CommonPrefixLength(right, budget, parts);
        string Describe(Word side) => common == side.Length ? "has ended" : $"has {ModelText.Constant([side[common]])}";
        return common == left.Length && common == right.Length
            ? null
            : $"at letter {(common + 1).InDecimal()} the left side {Describe(left)} and the right side {Describe(right)}";
    }

    private static string? FindFalsehood(BigInteger left, Relation relation, BigInteger right)
    {
        var (holds, sign) = relation switch
        {
            Relation.Equal => (left == right, "="),
            Relation.NotEqual => (left != right, "!="),
            Relation.Less => (left < right, "<"),
            Relation.AtMost => (left <= right, "<="),
            Relation.Greater => (left > right, ">"),
            Relation.AtLeast => (left >= right, ">="),
            _ => throw new UnreachableException($"No check for {relation}."),
        };
        return holds ? null : $"it comes to {left.InDecimal()} {sign} {right.InDecimal()}, which is false";
    }
}
