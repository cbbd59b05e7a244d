using System.Numerics;
using WordEq.Checking;
using WordEq.Limits;

namespace WordEq;

public sealed partial class Model
{
    /// <summary>Whether these values solve the problem. The test is exact, and expands no word.</summary>
    public bool Satisfies(Problem problem) => FindViolation(problem) is null;

    /// <summary>One sentence on why these values do not solve the problem; null if they do.</summary>
    /// <exception cref="InputException">A string function or a regular expression is too large to evaluate.</exception>
    public string? FindViolation(Problem problem, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        var budget = new Budget(cancellation: cancellation);
        using var scope = ArithmeticScope.Of(budget);
        return Evaluating(() => ModelChecker.FindViolation(problem, this, budget));
    }

    /// <summary>The word that a term spells with these values. Concatenations and powers are not expanded.</summary>
    /// <exception cref="KeyNotFoundException">A variable of the term has no value.</exception>
    /// <exception cref="ArgumentOutOfRangeException">An exponent is negative with these values.</exception>
    /// <exception cref="InputException">A string function or a regular expression is too large to evaluate.</exception>
    public Word Evaluate(Term term)
    {
        ArgumentNullException.ThrowIfNull(term);
        return term.IsBasic ? Spell(term) : Evaluating(() => new Evaluator(this, new()).WordOf(term));
    }

    /// <summary>The value of an integer term.</summary>
    /// <inheritdoc cref="Evaluate" path="/exception"/>
    public BigInteger ValueOf(IntegerTerm term)
    {
        ArgumentNullException.ThrowIfNull(term);
        return Evaluating(() => new Evaluator(this, new()).ValueOf(term));
    }

    /// <summary>Whether the constraint holds with these values.</summary>
    /// <inheritdoc cref="Evaluate" path="/exception"/>
    public bool IsTrue(Constraint constraint)
    {
        ArgumentNullException.ThrowIfNull(constraint);
        return Evaluating(() => new Evaluator(this, new()).IsTrue(constraint));
    }

    private static T Evaluating<T>(Func<T> evaluate)
    {
        try
        {
            return evaluate();
        }
        catch (CaseTooLargeException limit)
        {
            throw new InputException($"the model cannot be checked: {limit.Message}", isUnsupported: true);
        }
    }
}
