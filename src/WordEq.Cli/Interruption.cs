using System.Runtime.InteropServices;

namespace WordEq.Cli;

/// <summary>Ctrl-C leaves from its handler, which is prompt whatever the program does, even waiting for input.</summary>
internal static class Interruption
{
    // An easy problem is over before signal handling would be set up. Until then Ctrl-C kills the process outright,
    // which a shell also reports as 130.
    private const int SetUpDelayMilliseconds = 10;

    public static void Watch() => new Thread(Await) { IsBackground = true }.UnsafeStart();

    private static void Await()
    {
        Thread.Sleep(SetUpDelayMilliseconds);
        using var handler = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => Environment.Exit(ExitCode.Interrupted));
        Thread.Sleep(Timeout.Infinite);
    }
}
