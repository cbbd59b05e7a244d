using WordEq.Checking;
using WordEq.Limits;

namespace WordEq;

public sealed partial class Model
{
    /// <summary>Whether these values solve the problem. The test is exact, and expands no word.</summary>
    public bool Satisfies(Problem problem) => FindViolation(problem) is null;

    /// <summary>One sentence on why these values do not solve the problem; null if they do.</summary>
    public string? FindViolation(Problem problem, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return ModelChecker.FindViolation(problem, this, new Budget(cancellation: cancellation));
    }
}
