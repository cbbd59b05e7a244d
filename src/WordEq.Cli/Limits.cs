using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace WordEq.Cli;

/// <summary>A limit ended the work; the message is the reason that goes with <c>unknown</c>.</summary>
internal sealed class LimitException(string reason) : Exception(reason);

/// <summary>
/// Holds all the work on one problem to its limits. The solver minds them itself; this also covers waiting for input
/// and parsing it.
/// </summary>
internal sealed record Limits(TimeSpan? Timeout, int? MemoryMiB)
{
    // A parser allocates only a few MiB in this time.
    private const int PollMilliseconds = 5;

    // An answer that comes just in time, or at the limit, may still print numbers of tens of thousands of digits.
    private static readonly TimeSpan TimeToPrint = TimeSpan.FromMilliseconds(200);

    private long start = Stopwatch.GetTimestamp();

    /// <summary>Lets the solver stop by itself first, as it then has statistics to show.</summary>
    public int GraceMilliseconds { get; init; } = 50;

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(start);

    /// <summary>Whether the work may wait for input, or parse a long one. Otherwise it needs no thread to watch it.</summary>
    private bool MayBlock { get; init; } = true;

    /// <summary>The same limits, with the clock started anew.</summary>
    public Limits Restarted(bool mayBlock = true) => this with { start = Stopwatch.GetTimestamp(), MayBlock = mayBlock };

    /// <summary>The options, with what is left of the limits.</summary>
    public SolveOptions Apply(SolveOptions options) =>
        options with { Timeout = Timeout - Elapsed < TimeSpan.Zero ? TimeSpan.Zero : Timeout - Elapsed, MemoryMiB = MemoryMiB };

    /// <exception cref="LimitException">The time or the memory is used up.</exception>
    public T Enforce<T>(Func<CancellationToken, T> work)
        where T : class
    {
        try
        {
            return Timeout is null && MemoryMiB is null ? work(CancellationToken.None) : MayBlock ? Supervise(work) : WithTimer(work);
        }
        catch (OutOfMemoryException)
        {
            throw new LimitException("out of memory");
        }
    }

    /// <summary>Turns an answer into text. Only its long numbers are held to the timeout, so that other answers are never lost.</summary>
    /// <exception cref="LimitException">The time is used up.</exception>
    public string Print(Func<string> text)
    {
        try
        {
            return Timeout is null ? text() : LongNumbers.Within(Apply(new()).Timeout + TimeToPrint, text);
        }
        catch (TimeoutException)
        {
            throw new LimitException("timeout while printing a long number");
        }
    }

    private T WithTimer<T>(Func<CancellationToken, T> work)
    {
        using var stop = new CancellationTokenSource();
        stop.CancelAfter(Timeout is { } time ? (int)Math.Min(int.MaxValue, time.TotalMilliseconds + (2 * GraceMilliseconds)) : -1);
        try
        {
            return work(stop.Token);
        }
        catch (OperationCanceledException)
        {
            throw new LimitException("timeout");
        }
    }

    // The work gets a thread of its own, which is left behind if it is stuck in a read.
    private T Supervise<T>(Func<CancellationToken, T> work)
        where T : class
    {
        using var stop = new CancellationTokenSource();
        var cancellation = stop.Token;
        T? result = null;
        ExceptionDispatchInfo? fault = null;
        var worker = new Thread(() =>
        {
            try
            {
                result = LongNumbers.Within(null, () => work(cancellation), cancellation);
            }
            catch (Exception error)
            {
                fault = ExceptionDispatchInfo.Capture(error);
            }
        });
        worker.IsBackground = true;
        worker.UnsafeStart();
        while (!worker.Join(PollMilliseconds))
        {
            if (Exceeded(Elapsed) is { } reason)
            {
                stop.Cancel();
                worker.Join(GraceMilliseconds);
                return result ?? throw new LimitException(reason);
            }
        }

        fault?.Throw();
        return result!;
    }

    private string? Exceeded(TimeSpan elapsed)
    {
        if (elapsed - TimeSpan.FromMilliseconds(GraceMilliseconds) > Timeout)
        {
            return "timeout";
        }

        long? bytes = (long?)MemoryMiB << 20;
        if (GC.GetTotalMemory(false) > bytes)
        {
            // Garbage does not count.
            GC.Collect();
            return GC.GetTotalMemory(false) > bytes ? "memory limit" : null;
        }

        return null;
    }
}
