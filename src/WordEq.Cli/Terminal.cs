using System.Text;
using Microsoft.Win32.SafeHandles;

namespace WordEq.Cli;

/// <summary>
/// The standard streams, in UTF-8 whatever the locale. On Unix they bypass <see cref="Console"/>, which is slow to start
/// and hides a closed pipe.
/// </summary>
internal sealed class Terminal
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    public TextWriter Output { get; } = TextWriter.Synchronized(Writer(1));

    public static Stream Input
    {
        get
        {
            Interruption.WatchNow();
            return OperatingSystem.IsWindows() ? Console.OpenStandardInput()
                : new FileStream(new SafeFileHandle(0, ownsHandle: false), FileAccess.Read, bufferSize: 0);
        }
    }

    /// <summary>Whether a person is watching standard error.</summary>
    public static bool ShowsProgress => !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";

    private TextWriter Errors => field ??= TextWriter.Synchronized(Writer(2));

    /// <summary>EPIPE: the reader has all it wants.</summary>
    public static bool IsClosedPipe(IOException error) => error.HResult == 32;

    /// <summary>Writes a line to standard error.</summary>
    public void Report(string message) => Show($"{message}\n");

    /// <summary>Writes to standard error, without ending the line.</summary>
    public void Show(string text)
    {
        try
        {
            Errors.Write(text);
            Errors.Flush();
        }
        catch (IOException)
        {
            // There is nowhere left to say so.
        }
    }

    private static StreamWriter Writer(int descriptor) => new(
        !OperatingSystem.IsWindows() ? new DescriptorStream(descriptor)
            : descriptor == 1 ? Console.OpenStandardOutput()
            : Console.OpenStandardError(),
        Utf8,
        bufferSize: 2048)
    { NewLine = "\n" };
}
