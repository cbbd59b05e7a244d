using WordEq.Limits;

namespace WordEq;

/// <summary>
/// Lengths and counts can have millions of digits. A call that takes limits holds its arithmetic to them. This does the same for the
/// calls that take none, such as <c>ToString</c>, <c>ToJson</c> and <c>FromJson</c>.
/// </summary>
public static class LongNumbers
{
    /// <summary>Runs the work on this thread. Only the library's work on long numbers is cut short.</summary>
    /// <exception cref="TimeoutException">Such arithmetic was under way after the timeout.</exception>
    /// <exception cref="OperationCanceledException">It was under way after <paramref name="cancellation"/> was cancelled.</exception>
    public static T Within<T>(TimeSpan? timeout, Func<T> work, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(work);
        try
        {
            using var scope = ArithmeticScope.Of(new(timeout, cancellation: cancellation));
            return work();
        }
        catch (LimitReachedException limit) when (limit.Message == Budget.Timeout)
        {
            throw new TimeoutException(limit.Message);
        }
    }
}
