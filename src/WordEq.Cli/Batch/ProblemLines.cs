using System.Collections;
using System.Globalization;
using System.Text;

namespace WordEq.Cli;

/// <summary>A problem for each line that is neither blank nor a comment. Only one line is held at a time.</summary>
/// <param name="path">A file, or - for standard input.</param>
/// <param name="shard">The lines to take.</param>
/// <param name="options">How to read them.</param>
/// <param name="restrict">Is applied to each problem.</param>
internal sealed class ProblemLines(string path, Shard shard, ReadOptions options, Func<Problem, Problem> restrict) : IBatchInput
{
    private const int LinesPerPage = 1 << 16;

    // A longer line may need much memory to be parsed, so it is supervised as a file is.
    private const int MaxLengthAtHand = 10_000;

    // Without a byte-order mark this keeps the bytes as they are, so that a bad one spoils only its own line.
    private readonly StreamReader reader = new(
        path == "-" ? Terminal.Input : ReadingOptions.OpenFile(path), Encoding.Latin1, detectEncodingFromByteOrderMarks: true, 1 << 14);

    // A bit for each line that an earlier run has done.
    private readonly Dictionary<long, BitArray> skipped = [];
    private long lines;

    public IEnumerable<string> Paths => path == "-" ? [] : [path];

    public int? Remaining => null;

    public bool HasProblems { get; private set; }

    public bool Skip(string name)
    {
        if (!name.StartsWith($"{path}:", StringComparison.Ordinal)
            || !long.TryParse(name.AsSpan(path.Length + 1), NumberStyles.None, CultureInfo.InvariantCulture, out long line)
            || !shard.Has(line) || IsSkipped(line))
        {
            return false;
        }

        var page = skipped.GetValueOrDefault(line / LinesPerPage) ?? (skipped[line / LinesPerPage] = new(LinesPerPage));
        return page[(int)(line % LinesPerPage)] = true;
    }

    public BatchItem? Next()
    {
        while (reader.ReadLine() is { } text)
        {
            lines++;
            bool isProblem = text.AsSpan().TrimStart(" \t") is [not '#', ..];
            HasProblems |= isProblem;
            if (isProblem && shard.Has(lines) && !IsSkipped(lines))
            {
                string name = $"{path}:{lines}";
                bool isRaw = reader.CurrentEncoding.IsSingleByte;
                return new(name, stop => restrict(Read(name, text, isRaw, stop)), text.Length <= MaxLengthAtHand);
            }
        }

        return null;
    }

    public void Dispose() => reader.Dispose();

    /// <summary>The name has the number of the line, so a place within that line needs only its column.</summary>
    private static string WithoutFirstLine(string message, string name) =>
        message.StartsWith($"{name}:1:", StringComparison.Ordinal) ? message.Remove(name.Length, ":1".Length) : message;

    private bool IsSkipped(long line) => skipped.TryGetValue(line / LinesPerPage, out var page) && page[(int)(line % LinesPerPage)];

    private Problem Read(string name, string text, bool isRaw, CancellationToken stop)
    {
        var own = options with { SourceName = name, Warning = message => options.Warning?.Invoke(WithoutFirstLine(message, name)) };
        try
        {
            return isRaw && !Ascii.IsValid(text) ? ProblemReader.Read(new MemoryStream(Encoding.Latin1.GetBytes(text)), own, stop)
                : text.Contains('\uFFFD') ? throw new LineException($"{name}: error: some bytes cannot be decoded; save the file as UTF-8")
                : ProblemReader.Parse(text, own, stop);
        }
        catch (InputException error)
        {
            throw new LineException(WithoutFirstLine(error.Describe(), name));
        }
    }
}

/// <summary>A line is no problem. The message has its place.</summary>
internal sealed class LineException(string message) : Exception(message);
