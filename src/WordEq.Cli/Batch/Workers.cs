using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace WordEq.Cli;

/// <summary>The threads of a batch. One that is stuck far past the timeout is left behind, and another takes its place.</summary>
/// <param name="input">The problems.</param>
/// <param name="solve">Gives the row of one.</param>
/// <param name="output">Gets the rows.</param>
/// <param name="patience">How long a problem may take that no thread of its own watches; null for ever.</param>
internal sealed class Workers(IBatchInput input, Func<BatchItem, BatchRow> solve, BatchOutput output, TimeSpan? patience)
{
    // How long a row of a line may wait to be written, together with others.
    private const int FlushMilliseconds = 50;

    private readonly Lock turn = new();
    private ExceptionDispatchInfo? failure;

    /// <summary>Returns when the input ends, and throws if a thread fails to read it or to write a row.</summary>
    public void Run(int count, Action meanwhile)
    {
        List<Worker> workers = [.. Enumerable.Range(0, count).Select(_ => new Worker(this))];
        while (workers.Count > 0)
        {
            if (workers[^1].Thread.Join(FlushMilliseconds))
            {
                workers.RemoveAt(workers.Count - 1);
            }

            failure?.Throw();
            for (int i = 0; i < workers.Count; i++)
            {
                if (workers[i].GiveUpAfter(patience) is { } row)
                {
                    output.Add(row, mayWait: true);
                    workers[i] = new(this);
                }
            }

            output.Flush();
            meanwhile();
        }
    }

    private void Work(Worker worker)
    {
        try
        {
            while (Next() is { } item)
            {
                worker.Begin(item);
                var row = solve(item);
                if (!worker.End(item))
                {
                    return;
                }

                output.Add(row, mayWait: item.IsAtHand);
            }
        }
        catch (Exception error)
        {
            failure = ExceptionDispatchInfo.Capture(error);
        }
    }

    private BatchItem? Next()
    {
        lock (turn)
        {
            return input.Next();
        }
    }

    private sealed class Worker
    {
        private BatchItem? current;
        private long start;

        public Worker(Workers all)
        {
            Thread = new(() => all.Work(this)) { IsBackground = true };
            Thread.Start();
        }

        public Thread Thread { get; }

        public void Begin(BatchItem item)
        {
            start = Stopwatch.GetTimestamp();
            Volatile.Write(ref current, item);
        }

        /// <returns>Whether the caller is the one to write the row of the item.</returns>
        public bool End(BatchItem item) => ReferenceEquals(Interlocked.CompareExchange(ref current, null, item), item);

        public BatchRow? GiveUpAfter(TimeSpan? time) =>
            Volatile.Read(ref current) is { IsAtHand: true } item && Stopwatch.GetElapsedTime(start) is var taken
            && taken > time && End(item)
                ? new(item.Name, SolveResult.Unknown("timeout", taken), taken.TotalSeconds, "timeout")
                : null;
    }
}
