using System.Text;

namespace WordEq.Cli;

/// <summary>The results of a batch. Each row is written whole, at once, so an interrupted run leaves a valid file.</summary>
internal sealed class CsvFile : IDisposable
{
    private const string Header = "file,status,seconds,detail";

    private readonly FileStream file;

    public CsvFile(string path)
    {
        file = new(path, FileMode.Create, FileAccess.Write, FileShare.Read, bufferSize: 0);
        WriteLine(Header);
    }

    public void Add(BatchRow row) =>
        WriteLine($"{Field(row.File)},{row.Status},{row.Seconds:0.000000},{Field(row.Detail.Split('\n')[0])}");

    public void Dispose() => file.Dispose();

    /// <summary>A spreadsheet would run text that starts like a formula, so such text gets an apostrophe first.</summary>
    private static string Field(string text)
    {
        text = text is ['=' or '+' or '-' or '@' or '\t' or '\r' or '\'', ..] ? $"'{text}" : text;
        return text.AsSpan().ContainsAny(",\"\n\r;") ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }

    private void WriteLine(string line) => file.Write(Encoding.UTF8.GetBytes($"{line}\n"));
}
