using System.Text;

namespace WordEq.Cli;

/// <summary>The results of a batch. Each row is written whole, at once, so an interrupted run leaves a valid file.</summary>
internal sealed class CsvFile : IDisposable
{
    private const string Header = "file,status,seconds,detail";

    private readonly FileStream file;
    private readonly Dictionary<string, (string Status, string Detail)> earlier = [];

    public CsvFile(string path, bool resumes)
    {
        file = resumes ? new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.Read, bufferSize: 0)
            : new(path, FileMode.Create, FileAccess.Write, FileShare.Read, bufferSize: 0);
        if (!resumes || !KeepWholeRows(path))
        {
            WriteLine(Header);
        }
    }

    /// <summary>What an earlier run wrote about this problem, if anything.</summary>
    public (string Status, string Detail)? Earlier(string problem) => earlier.TryGetValue(Field(problem), out var row) ? row : null;

    public void Add(BatchRow row) =>
        WriteLine($"{Field(row.File)},{row.Status},{row.Seconds:0.000000},{Field(row.Detail.Split('\n')[0])}");

    public void Dispose() => file.Dispose();

    /// <summary>A spreadsheet would run text that starts like a formula, so such text gets an apostrophe first.</summary>
    private static string Field(string text)
    {
        text = text is ['=' or '+' or '-' or '@' or '\t' or '\r' or '\'', ..] ? $"'{text}" : text;
        return text.AsSpan().ContainsAny(",\"\n\r;") ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }

    /// <summary>Reads the rows, and drops a last one that was cut off. Tells whether the header is there.</summary>
    private bool KeepWholeRows(string path)
    {
        var foreign = new UsageException($"cannot resume from {path}: it is not a table that batch wrote");
        byte[] bytes = new byte[file.CanSeek && file.Length <= Array.MaxLength ? file.Length : throw foreign];
        file.ReadExactly(bytes);
        byte[] header = Encoding.UTF8.GetBytes($"{Header}\n");
        if (bytes.AsSpan().CommonPrefixLength(header) < Math.Min(bytes.Length, header.Length))
        {
            throw foreign;
        }

        var fields = new List<string>();
        var (whole, start, quoted) = (0, 0, false);
        for (int index = 0; index < bytes.Length; index++)
        {
            quoted ^= bytes[index] == '"';
            if (quoted || (char)bytes[index] is not (',' or '\n'))
            {
                continue;
            }

            fields.Add(Encoding.UTF8.GetString(bytes, start, index - start));
            start = index + 1;
            if (bytes[index] == '\n')
            {
                if (whole > 0)
                {
                    earlier[fields[0]] = fields is [_, "sat" or "unsat" or "unknown" or "error", _, _]
                        ? (fields[1], fields[3])
                        : throw foreign;
                }

                fields.Clear();
                whole = start;
            }
        }

        file.SetLength(whole);
        file.Position = whole;
        return whole > 0;
    }

    private void WriteLine(string line)
    {
        long whole = file.CanSeek ? file.Length : 0;
        try
        {
            file.Write(Encoding.UTF8.GetBytes($"{line}\n"));
        }
        catch (IOException) when (file.CanSeek && file.Length > whole)
        {
            // A full disk may have taken part of the row.
            file.SetLength(whole);
            throw;
        }
    }
}
