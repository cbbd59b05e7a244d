using System.Runtime.InteropServices;

namespace WordEq.Cli;

/// <summary>Ctrl-C leaves from its handler, which is prompt whatever the program does, even waiting for input.</summary>
internal static class Interruption
{
    // An easy problem is over before signal handling would be set up. Until then Ctrl-C kills the process outright,
    // which a shell also reports as 130.
    private const int SetUpDelayMilliseconds = 10;

    private static readonly Lazy<PosixSignalRegistration> Handler =
        new(() => PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => Environment.Exit(ExitCode.Interrupted)));

    public static void Watch() => new Thread(() =>
    {
        Thread.Sleep(SetUpDelayMilliseconds);
        WatchNow();
    })
    { IsBackground = true }.UnsafeStart();

    /// <summary>For a caller with something to clean up on exit.</summary>
    public static void WatchNow() => _ = Handler.Value;
}
