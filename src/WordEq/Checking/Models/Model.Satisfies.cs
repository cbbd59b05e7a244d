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
        try
        {
            return ModelChecker.FindViolation(problem, this, new Budget(cancellation: cancellation));
        }
        catch (CaseTooLargeException limit)
        {
            throw new InputException($"the model cannot be checked: {limit.Message}", isUnsupported: true);
        }
    }
}
