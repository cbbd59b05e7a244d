using System.Diagnostics;
using System.Runtime.InteropServices;

namespace WordEq.Bench;

/// <summary>
/// Runs a command on Linux and measures it. <see cref="Process"/> adds milliseconds, as long as most runs take, and does
/// not tell the peak memory.
/// </summary>
internal static unsafe partial class TimedProcess
{
    private const int WriteCreateTruncate = 0x241;
    private const int OwnerReadsAndWrites = 0x180;
    private const int Kill = 9;

    /// <returns>The wall time, and the peak memory, which the kernel never reports below this process's own.</returns>
    public static (double Seconds, long PeakMiB) Run(string[] command, string outputFile, string errorFile, double timeout)
    {
        long* actions = stackalloc long[32];
        long* usage = stackalloc long[18];
        _ = posix_spawn_file_actions_init(actions);
        _ = posix_spawn_file_actions_addopen(actions, 1, outputFile, WriteCreateTruncate, OwnerReadsAndWrites);
        _ = posix_spawn_file_actions_addopen(actions, 2, errorFile, WriteCreateTruncate, OwnerReadsAndWrites);
        var variables = Environment.GetEnvironmentVariables();
        string?[] environment = [.. variables.Keys.Cast<string>().Select(name => $"{name}={variables[name]}"), null];
        long start = Stopwatch.GetTimestamp();
        int error = posix_spawnp(out int process, command[0], actions, null, [.. command, null], environment);
        _ = posix_spawn_file_actions_destroy(actions);
        if (error != 0)
        {
            throw new IOException($"cannot start {command[0]}: {Marshal.GetPInvokeErrorMessage(error)}");
        }

        using var timer = new Timer(state => _ = kill(process, Kill), null, TimeSpan.FromSeconds(timeout + 0.02), Timeout.InfiniteTimeSpan);
        const int Interrupted = 4;
        while (wait4(process, null, 0, usage) < 0 && Marshal.GetLastPInvokeError() == Interrupted)
        {
        }

        return (Stopwatch.GetElapsedTime(start).TotalSeconds, usage[4] >> 10);
    }

    [LibraryImport("libc")]
    private static partial int posix_spawn_file_actions_init(void* actions);

    [LibraryImport("libc")]
    private static partial int posix_spawn_file_actions_destroy(void* actions);

    [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int posix_spawn_file_actions_addopen(void* actions, int descriptor, string path, int flags, int mode);

    [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int posix_spawnp(
        out int process, string file, void* actions, void* attributes, string?[] arguments, string?[] environment);

    [LibraryImport("libc", SetLastError = true)]
    private static partial int wait4(int process, int* status, int options, void* usage);

    [LibraryImport("libc")]
    private static partial int kill(int process, int signal);
}
