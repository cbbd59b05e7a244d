namespace WordEq.Cli;

/// <summary>Shows on a terminal that a long search is alive, and leaves nothing behind.</summary>
internal sealed class ProgressLine(Terminal terminal, Limits limits) : IDisposable
{
    // A search that is quicker than this needs no sign of life.
    private const int PauseMilliseconds = 1000;

    private readonly Lock gate = new();
    private int width;
    private bool ended;

    /// <summary>Starts once the problem is read, so as to overwrite neither warnings nor what the user types.</summary>
    public Problem StartOn(Problem problem)
    {
        if (Terminal.ShowsProgress)
        {
            new Thread(Watch) { IsBackground = true }.UnsafeStart();
        }

        return problem;
    }

    public void Dispose()
    {
        lock (gate)
        {
            ended = true;
            if (width > 0)
            {
                Show("");
            }
        }
    }

    private void Watch()
    {
        while (true)
        {
            Thread.Sleep(PauseMilliseconds);
            lock (gate)
            {
                if (ended)
                {
                    return;
                }

                Show($"searching: {limits.Elapsed.TotalSeconds:0} s, {GC.GetTotalMemory(false) >> 20} MiB");
            }
        }
    }

    private void Show(string text)
    {
        terminal.Show($"\r{text.PadRight(width)}\r");
        width = text.Length;
    }
}
