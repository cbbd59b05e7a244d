using System.Text;

namespace WordEq.Cli;

/// <summary>A file that appears whole or not at all: it is written under another name, and then renamed.</summary>
internal sealed class AtomicFile : IDisposable
{
    private readonly string path;
    private readonly string temporary;
    private readonly FileStream stream;

    public AtomicFile(string path)
    {
        // Renaming would put a file in the place of a link or a device, so those are followed or refused.
        var target = new FileInfo(path.Length > 0 ? path : throw new UsageException("the file name is empty"));
        this.path = (target.LinkTarget is null ? target : target.ResolveLinkTarget(returnFinalTarget: true)!).FullName;
        if (Directory.Exists(path) || !Directory.Exists(Path.GetDirectoryName(this.path))
            || this.path.StartsWith("/dev/", StringComparison.Ordinal)
            || this.path.StartsWith("/proc/", StringComparison.Ordinal))
        {
            throw new UsageException($"cannot write {path}: it must be a regular file in a folder that exists");
        }

        temporary = $"{this.path}.{Environment.ProcessId}.tmp";
        Interruption.WatchNow();
        AppDomain.CurrentDomain.ProcessExit += Discard;
        stream = new(temporary, FileMode.Create, FileAccess.Write, FileShare.Delete, bufferSize: 0);
        Writer = new StreamWriter(stream, new UTF8Encoding(false), 1 << 14);
    }

    public TextWriter Writer { get; }

    public void Commit()
    {
        Writer.Dispose();
        File.Move(temporary, path, overwrite: true);
    }

    public void Dispose()
    {
        stream.Dispose();
        Discard(null, EventArgs.Empty);
        AppDomain.CurrentDomain.ProcessExit -= Discard;
    }

    private void Discard(object? sender, EventArgs arguments) => File.Delete(temporary);
}
