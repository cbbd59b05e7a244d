using System.Globalization;
using WordEq.Formats;
using WordEq.Limits;
using WordEq.Sessions;

namespace WordEq;

/// <summary>
/// A dialogue in SMT-LIB 2.6, as a program holds it with z3 or cvc5. Declarations, assertions and options last from
/// one call to the next. An ill-formed command gets an error reply and has no effect. For one thread at a time.
/// </summary>
/// <param name="options">How each query is solved. The limits hold for each query by itself.</param>
public sealed class SmtSession(SolveOptions? options = null)
{
    private readonly Interpreter interpreter = new(options ?? new());

    /// <summary>
    /// Carries out commands up to <c>(exit)</c> or the end of the input. Each reply is flushed at once, and nothing is
    /// read past a command's closing parenthesis before it is answered. Let the reader give U+FFFF for a byte that it cannot
    /// decode: that is ignored in a comment, and an error elsewhere.
    /// </summary>
    /// <exception cref="OperationCanceledException">Cancelled; the command under way has no reply.</exception>
    public void Run(TextReader input, TextWriter output, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(input);
        ArgumentNullException.ThrowIfNull(output);
        var reader = new SExpressionReader(input, new Budget(cancellation: cancellation));
        for (bool isOver = false; !isOver;)
        {
            string? reply;
            try
            {
                if (interpreter.Read(reader) is not { } command)
                {
                    return;
                }

                cancellation.ThrowIfCancellationRequested();
                reply = interpreter.Execute(command, cancellation);
                isOver = command.Head == "exit";
            }
            catch (InputException error)
            {
                reply = Replies.Error(error);
            }

            if (reply is not null)
            {
                Send($"{reply}\n", output);
            }
        }
    }

    /// <summary>Carries out the commands of a file in UTF-8, UTF-16 or UTF-32.</summary>
    /// <exception cref="IOException">The file cannot be read.</exception>
    /// <exception cref="InputException">The file is in another encoding.</exception>
    /// <exception cref="OperationCanceledException">Cancelled; the command under way has no reply.</exception>
    public void RunFile(string path, TextWriter output, CancellationToken cancellation = default)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        Run(new StringReader(ProblemReader.ReadSource(file, path, cancellation).Text), output, cancellation);
    }

    /// <summary>Carries out whole commands.</summary>
    /// <returns>The replies, each ended by a line feed.</returns>
    public string Execute(string commands)
    {
        using var output = new StringWriter(CultureInfo.InvariantCulture);
        Run(new StringReader(commands), output);
        return output.ToString();
    }

    private void Send(string text, TextWriter output)
    {
        if (interpreter.Channel is not ("stdout" or "stderr"))
        {
            File.AppendAllText(interpreter.Channel, text);
            return;
        }

        var writer = interpreter.Channel == "stdout" ? output : Console.Error;
        writer.Write(text);
        writer.Flush();
    }
}
