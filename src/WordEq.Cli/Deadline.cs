using System.Diagnostics;

namespace WordEq.Cli;

/// <summary>A time limit that covers all the steps of a command. It starts when it is made.</summary>
internal sealed class Deadline(TimeSpan? limit)
{
    private readonly long start = Stopwatch.GetTimestamp();

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(start);

    public TimeSpan? Remaining => limit - Elapsed is { } rest ? rest > TimeSpan.Zero ? rest : TimeSpan.Zero : null;

    public CancellationTokenSource? StartTimer() => Remaining is { } rest ? new(rest) : null;
}
