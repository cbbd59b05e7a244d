using System.Runtime.InteropServices;

namespace WordEq.Cli;

/// <summary>Ctrl-C leaves from its handler, which is prompt whatever the program does, even waiting for input.</summary>
internal static class Interruption
{
    private static readonly Lazy<PosixSignalRegistration> Handler =
        new(() => PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => Environment.Exit(ExitCode.Interrupted)));

    /// <summary>
    /// Handling signals takes a thread, which an easy problem should not pay for, so it starts with the first garbage collection.
    /// Until then Ctrl-C kills the process outright, which a shell also reports as 130.
    /// </summary>
    public static void WatchOnceBusy() => _ = new Garbage();

    /// <summary>For a caller that may wait for long, or has something to clean up on exit.</summary>
    public static void WatchNow() => _ = Handler.Value;

    /// <summary>A pipe may keep its reader waiting. It has no length, or is reached by a link.</summary>
    public static void WatchIfPipe(string path)
    {
        if (path.Length > 0 && new FileInfo(path) is { Exists: true } file
            && (file.Length == 0 || file.Attributes.HasFlag(FileAttributes.ReparsePoint)))
        {
            WatchNow();
        }
    }

    private sealed class Garbage
    {
        ~Garbage() => WatchNow();
    }
}
