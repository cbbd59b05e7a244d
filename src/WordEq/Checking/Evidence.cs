using WordEq.Checking;
using WordEq.Formats;
using WordEq.Limits;

namespace WordEq;

/// <summary>Verifies answers, with no search and none of the solver's code.</summary>
public static class Evidence
{
    /// <summary>Checks a proof of unsatisfiability, also as a session gives it for <c>get-proof</c>, or a model in JSON.</summary>
    /// <returns>Null if it is valid for the problem; otherwise what is wrong, and where.</returns>
    public static string? Check(Problem problem, TextReader evidence, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(evidence);
        var budget = new Budget(cancellation: cancellation);
        using var scope = ArithmeticScope.Of(budget);
        if (evidence.Peek() == 'w')
        {
            return ProofChecker.FindFault(problem, evidence, budget);
        }

        string text = evidence.ReadToEnd();
        try
        {
            return text.TrimStart().StartsWith('{') ? Model.FromJson(text).FindViolation(problem, cancellation)
                : ProofChecker.FindFault(problem, new StringReader(ProofReply.Unwrap(text, budget) ?? text), budget);
        }
        catch (InputException error) when (error is not { IsUnsupported: true, Line: 0 })
        {
            return $"line {error.Line}, column {error.Column}: {error.Message}";
        }
    }
}
