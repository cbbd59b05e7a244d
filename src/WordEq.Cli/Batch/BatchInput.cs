namespace WordEq.Cli;

/// <summary>One problem of a batch, before it is read.</summary>
/// <param name="Name">Its <c>file</c> in the results.</param>
/// <param name="Read">Reads it.</param>
/// <param name="IsAtHand">It is a short text in memory, so reading it waits for nothing.</param>
internal sealed record BatchItem(string Name, Func<CancellationToken, Problem> Read, bool IsAtHand = false);

/// <summary>The problems of one shard of a batch.</summary>
internal interface IBatchInput : IDisposable
{
    /// <summary>The files that are read.</summary>
    IEnumerable<string> Paths { get; }

    /// <summary>How many problems are not done; null if that is only known at the end.</summary>
    int? Remaining { get; }

    /// <summary>Whether there has been a problem in any shard.</summary>
    bool HasProblems { get; }

    /// <summary>Passes over a problem that an earlier run has done.</summary>
    /// <returns>False if it is not in this shard, or is passed over already.</returns>
    bool Skip(string name);

    /// <returns>The next problem, or null at the end. It is not for two threads at once.</returns>
    BatchItem? Next();
}
