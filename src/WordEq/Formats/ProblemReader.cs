using WordEq.Formats;
using WordEq.Limits;

namespace WordEq;

/// <summary>Reads a problem in any <see cref="ProblemFormat"/>, which is told from the content.</summary>
public static class ProblemReader
{
    // Several times what the solver can work on, and it still decodes into one string.
    private const int MaxBytes = 512 << 20;

    /// <summary>Reads a problem from text.</summary>
    /// <exception cref="InputException">The text is malformed or not supported.</exception>
    public static Problem Parse(string text, ReadOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Parse(new SourceText(text, options?.SourceName), options ?? new(), new Budget(cancellation: cancellation));
    }

    /// <summary>Reads a problem from bytes in UTF-8, UTF-16 or UTF-32, up to the end of the stream.</summary>
    /// <exception cref="InputException">The input is malformed or not supported.</exception>
    public static Problem Read(Stream stream, ReadOptions? options = null, CancellationToken cancellation = default) =>
        Parse(ReadSource(stream, options?.SourceName, cancellation), options ?? new(), new Budget(cancellation: cancellation));

    /// <summary>Reads a problem from a file.</summary>
    /// <exception cref="InputException">The file is malformed or not supported.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static Problem Load(string path, ReadOptions? options = null, CancellationToken cancellation = default)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        return Read(file, (options ?? new()) with { SourceName = options?.SourceName ?? path }, cancellation);
    }

    internal static SourceText ReadSource(Stream stream, string? name, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(stream);

        // One byte more than a file has lets the end be seen.
        byte[] bytes = new byte[stream.CanSeek ? Math.Clamp(stream.Length + 1, 1, MaxBytes) : 8192];
        int length = 0;
        for (int count; (count = stream.Read(bytes, length, bytes.Length - length)) > 0;)
        {
            cancellation.ThrowIfCancellationRequested();
            length += count;
            if (length == MaxBytes)
            {
                throw new InputException($"the input is larger than the limit of {MaxBytes >> 20} MiB") { SourceName = name };
            }

            if (length == bytes.Length)
            {
                Array.Resize(ref bytes, Math.Min(2 * length, MaxBytes));
            }
        }

        return SourceText.Decode(bytes.AsSpan(0, length), name);
    }

    private static Problem Parse(SourceText source, ReadOptions options, Budget budget)
    {
        using var scope = ArithmeticScope.Of(budget);
        var format = SmtLibParser.Recognises(source.Text) ? ProblemFormat.SmtLib
            : EqParser.Recognises(source.Text) ? ProblemFormat.Eq
            : ProblemFormat.Text;
        if (format != ProblemFormat.Text && options.Variables is not null)
        {
            options.Warning?.Invoke(source.Warning(0, "this format declares its variables, so --vars is ignored"));
        }

        var problem = format switch
        {
            ProblemFormat.SmtLib => SmtLibParser.Parse(source, budget),
            ProblemFormat.Eq => new EqParser(source, budget).Parse(),
            _ => new TextParser(source, options, budget).Parse(),
        };
        return options.Alphabet is not { } letters ? problem : problem.WithAlphabet(AlphabetList.Parse(
            letters, letter => problem.MentionedLetters().Contains(letter), message => options.Warning?.Invoke($"warning: {message}")));
    }
}
