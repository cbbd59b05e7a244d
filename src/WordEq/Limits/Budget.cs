using System.Diagnostics;

namespace WordEq.Limits;

/// <summary>
/// Counts the work of one run, and ends the run at its limits. A unit of work is about one symbol or one coefficient
/// handled. Schedules share work by this count, so they do the same on every machine.
/// </summary>
internal sealed class Budget(TimeSpan? timeout = null, long? memoryBytes = null, CancellationToken cancellation = default)
{
    public const string Timeout = "timeout";

    private long nextCheck;
    private long nextArithmeticCheck = Tuning.WorkBetweenChecks;

    // During an attempt, the limit of the whole run.
    private long? maxWorkOfRun;

    // Of a fork, the work that its run has counted.
    private long joined;

    // The limit that has interrupted some arithmetic.
    private string? finalLimit;

    public long Work { get; private set; }

    /// <summary>The work on long numbers. Only the run's own limit counts it, so it changes no schedule.</summary>
    public long ArithmeticWork { get; private set; }

    /// <summary>A limit that, unlike the timeout, is reached at the same point on every machine.</summary>
    public long MaxWork { get; set; } = long.MaxValue;

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(Start);

    private long Start { get; set; } = Stopwatch.GetTimestamp();

    private CancellationToken RaceIsOver { get; init; }

    /// <exception cref="LimitReachedException">The time or the memory is used up.</exception>
    /// <exception cref="OperationCanceledException">The caller cancelled.</exception>
    public void Spend(long work)
    {
        Work += work;
        if (Work >= nextCheck)
        {
            nextCheck = finalLimit is null ? Work + Tuning.WorkBetweenChecks : 0;
            Check(Work > MaxWork);
        }
    }

    /// <summary>
    /// For <see cref="ArithmeticScope"/>. Arithmetic can be in the middle of any update, which a limit then leaves half done. So it never
    /// ends just an attempt, and after it has ended the run, nothing more can be spent.
    /// </summary>
    public void SpendOnArithmetic(long work)
    {
        ArithmeticWork += work;
        if (ArithmeticWork < nextArithmeticCheck)
        {
            return;
        }

        try
        {
            Check(Work + ArithmeticWork > (maxWorkOfRun ?? MaxWork));
            nextArithmeticCheck = ArithmeticWork + Tuning.WorkBetweenChecks;
        }
        catch (LimitReachedException limit)
        {
            (finalLimit, nextCheck) = (limit.Message, 0);
            throw;
        }
    }

    /// <summary>Makes an attempt with at most about this much work.</summary>
    /// <returns>Null if that was not enough.</returns>
    public T? Within<T>(long work, Func<T> attempt)
        where T : class
    {
        long outer = MaxWork;
        long? outerOfRun = maxWorkOfRun;
        (MaxWork, maxWorkOfRun) = (Math.Min(outer, Work + work), outerOfRun ?? outer);
        try
        {
            return attempt();
        }
        catch (LimitReachedException) when (Work > MaxWork && Work <= outer && finalLimit is null)
        {
            return null;
        }
        finally
        {
            (MaxWork, maxWorkOfRun) = (outer, outerOfRun);
        }
    }

    /// <summary>Begins another run, for those who outlive one and keep their budget.</summary>
    public void Restart(TimeSpan? newTimeout, long? newMemoryBytes, long maxWork, CancellationToken newCancellation)
    {
        (timeout, memoryBytes, cancellation) = (newTimeout, newMemoryBytes, newCancellation);
        (Work, MaxWork, nextCheck, Start) = (0, maxWork, 0, Stopwatch.GetTimestamp());
        (ArithmeticWork, nextArithmeticCheck, finalLimit) = (0, Tuning.WorkBetweenChecks, null);
    }

    /// <summary>A budget for another thread, with what is left of this one.</summary>
    public Budget Fork(CancellationToken raceIsOver) => new(timeout, memoryBytes, cancellation)
    {
        Start = Start,
        RaceIsOver = raceIsOver,
        MaxWork = MaxWork - Work,
        maxWorkOfRun = maxWorkOfRun - Work,
    };

    /// <summary>Counts what a fork has done since its last join. No limit is checked: its verdict may have come just in time.</summary>
    public void Join(Budget fork) => (Work, fork.joined) = (Work + fork.Work - fork.joined, fork.Work);

    private void Check(bool isPastMaxWork)
    {
        cancellation.ThrowIfCancellationRequested();
        if (RaceIsOver.IsCancellationRequested)
        {
            throw new RaceLostException();
        }

        if (finalLimit is not null || Elapsed > timeout)
        {
            throw new LimitReachedException(finalLimit ?? Timeout);
        }

        if (isPastMaxWork)
        {
            throw new LimitReachedException("work limit");
        }

        // The first reading includes garbage; only what survives a collection counts.
        if (memoryBytes is { } limit && GC.GetTotalMemory(false) > limit && LiveBytes() > limit * 0.9)
        {
            throw new LimitReachedException("memory limit");
        }
    }

    private static long LiveBytes()
    {
        GC.Collect();
        return GC.GetTotalMemory(false);
    }
}

/// <summary>A limit ended the run; the message is the reason that goes with <c>unknown</c>.</summary>
internal class LimitReachedException(string reason) : Exception(reason);

/// <summary>Another thread has the verdict.</summary>
internal sealed class RaceLostException : Exception;

/// <summary>One case is too large to go on with. A search may leave it open and turn to the others.</summary>
internal sealed class CaseTooLargeException(string reason) : LimitReachedException(reason);
