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

    public static Stream Input => OperatingSystem.IsWindows() ? Console.OpenStandardInput() : Open(0, FileAccess.Read);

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
        !OperatingSystem.IsWindows() && Open(descriptor, FileAccess.Write) is { CanSeek: false } pipe ? pipe
            : descriptor == 1 ? Console.OpenStandardOutput()
            : Console.OpenStandardError(),
        Utf8,
        bufferSize: 8192)
    { NewLine = "\n" };

    private static FileStream Open(int descriptor, FileAccess access) =>
        new(new SafeFileHandle(descriptor, ownsHandle: false), access, bufferSize: 0);
}
