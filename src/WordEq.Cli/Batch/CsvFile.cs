using System.Text;

namespace WordEq.Cli;

/// <summary>The results of a batch. Only whole rows are written, so an interrupted run leaves a valid file.</summary>
internal sealed class CsvFile(string path, bool resumes) : IDisposable
{
    private const string Header = "file,status,seconds,detail\n";

    private readonly FileStream file = resumes ? new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.Read, bufferSize: 0)
        : new(path, FileMode.Create, FileAccess.Write, FileShare.Read, bufferSize: 0);

    private readonly StringBuilder unwritten = new();

    private UsageException Foreign => new($"cannot resume from {path}: it is not a table that batch wrote");

    public static string LineOf(BatchRow row) =>
        $"{Field(row.File)},{row.Status},{row.Seconds:F6},{Field(row.Detail.Split('\n')[0])}\n";

    /// <summary>
    /// Gives the rows of an earlier run, one at a time. At their end it drops a last one that was cut off, and the file is ready.
    /// </summary>
    public IEnumerable<(string File, string Status, string Detail)> Start()
    {
        long whole = resumes && HasHeader() ? Header.Length : 0;
        foreach (var (fields, end) in whole > 0 ? Records() : [])
        {
            yield return fields is [var name, "sat" or "unsat" or "unknown" or "error", _, var detail]
                ? (Text(name), fields[1], detail)
                : throw Foreign;
            whole = end;
        }

        if (resumes)
        {
            file.SetLength(whole);
            file.Position = whole;
        }

        Add(whole == 0 ? Header : "");
        Flush();
    }

    public void Add(string line) => unwritten.Append(line);

    public void Flush()
    {
        long whole = file.CanSeek ? file.Length : 0;
        byte[] rows = Encoding.UTF8.GetBytes(unwritten.ToString());
        unwritten.Clear();
        try
        {
            file.Write(rows);
        }
        catch (IOException) when (file.CanSeek && file.Length > whole)
        {
            // A full disk may have taken part of a row.
            file.SetLength(whole);
            throw;
        }
    }

    public void Dispose() => file.Dispose();

    /// <summary>A spreadsheet would run text that starts like a formula, so such text gets an apostrophe first.</summary>
    private static string Field(string text)
    {
        text = text is ['=' or '+' or '-' or '@' or '\t' or '\r' or '\'', ..] ? $"'{text}" : text;
        return text.AsSpan().ContainsAny(",\"\n\r;") ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }

    private static string Text(string field)
    {
        field = field is ['"', .. var quoted, '"'] ? quoted.Replace("\"\"", "\"", StringComparison.Ordinal) : field;
        return field is ['\'', .. var guarded] ? guarded : field;
    }

    /// <summary>False if the file ends before its header does.</summary>
    private bool HasHeader()
    {
        byte[] start = new byte[Header.Length];
        int length = file.CanSeek ? file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false) : throw Foreign;
        return Header.StartsWith(Encoding.Latin1.GetString(start, 0, length), StringComparison.Ordinal) ? length == Header.Length
            : throw Foreign;
    }

    /// <summary>The fields of each whole row from the present position on, and where the row ends.</summary>
    private IEnumerable<(List<string> Fields, long End)> Records()
    {
        byte[] buffer = new byte[1 << 16];
        var (field, fields, position, isQuoted) = (new List<byte>(), new List<string>(), file.Position, false);
        for (int count; (count = file.Read(buffer)) > 0;)
        {
            for (int index = 0; index < count; index++, position++)
            {
                isQuoted ^= buffer[index] == '"';
                if (isQuoted || (char)buffer[index] is not (',' or '\n'))
                {
                    field.Add(buffer[index]);
                    continue;
                }

                fields.Add(Encoding.UTF8.GetString([.. field]));
                field.Clear();
                if (buffer[index] == '\n')
                {
                    yield return (fields, position + 1);
                    fields = [];
                }
            }
        }
    }
}
