namespace WordEq.Cli;

/// <summary>A problem for each file.</summary>
internal sealed class ProblemFiles : IBatchInput
{
    private readonly string[] all;
    private readonly Queue<string> waiting;
    private readonly HashSet<string> open;
    private readonly Func<string, CancellationToken, Problem> load;

    public ProblemFiles(string[] paths, Shard shard, Func<string, CancellationToken, Problem> load)
    {
        all = [.. paths.SelectMany(FilesIn).Distinct()];
        waiting = new(all.Where((_, index) => shard.Has(index + 1)));
        (open, this.load) = ([.. waiting], load);
    }

    public IEnumerable<string> Paths => all;

    public int? Remaining => open.Count;

    public bool HasProblems => all.Length > 0;

    public bool Skip(string name) => open.Remove(name);

    public BatchItem? Next()
    {
        while (waiting.TryDequeue(out string? file))
        {
            if (open.Remove(file))
            {
                return new(file, stop => load(file, stop));
            }
        }

        return null;
    }

    public void Dispose()
    {
    }

    private static IEnumerable<string> FilesIn(string path) => !Directory.Exists(path) ? [path]
        : Directory.EnumerateFiles(path, "*", new EnumerationOptions { RecurseSubdirectories = true })
            .Where(file => Path.GetExtension(file).ToLowerInvariant() is ".eq" or ".smt2" or ".smt" or ".txt")
            .Order(StringComparer.Ordinal);
}
