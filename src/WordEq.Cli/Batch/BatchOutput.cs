using System.Text;

namespace WordEq.Cli;

/// <summary>Collects the rows of a batch from all its threads, and writes them whole. It also adds them up.</summary>
internal sealed class BatchOutput(Terminal terminal, CsvFile? table, bool asJson, bool keepsStatistics)
{
    private const int MaxUnwritten = 1 << 15;

    private readonly Lock turn = new();
    private readonly StringBuilder unwritten = new();
    private readonly OrderedDictionary<string, long> counts = new() { ["sat"] = 0, ["unsat"] = 0, ["unknown"] = 0, ["error"] = 0 };
    private readonly SortedDictionary<string, long> statistics = new(StringComparer.Ordinal);
    private double seconds;
    private long verified;

    /// <summary>The rows of this run so far.</summary>
    public long Rows { get; private set; }

    public bool HasErrors => counts["error"] > 0;

    public bool HasInvalidAnswers { get; private set; }

    public string Statistics => SearchOptions.Table(seconds, statistics);

    public string Summary(bool withChecks) =>
        $"{counts.Values.Sum()} problems: {string.Join(", ", counts.Select(each => $"{each.Value} {each.Key}"))}"
        + (withChecks ? $"; {verified} checked" : "");

    /// <summary>Counts a row, of this run or of an earlier one.</summary>
    public void Count(string status, string detail)
    {
        counts[status]++;
        verified += detail == BatchRow.Checked ? 1 : 0;
        HasInvalidAnswers |= detail.Contains(BatchRow.Invalid, StringComparison.Ordinal);
    }

    /// <param name="row">The row.</param>
    /// <param name="mayWait">It need not be written before the next <see cref="Flush"/>.</param>
    public void Add(BatchRow row, bool mayWait)
    {
        var (line, tableLine) = (asJson ? row.ToJson() : row.ToText(), table is null ? null : CsvFile.LineOf(row));
        lock (turn)
        {
            Count(row.Status, row.Detail);
            (seconds, Rows) = (seconds + row.Seconds, Rows + 1);
            foreach (var (name, count) in keepsStatistics ? row.Result?.Statistics.AsEnumerable() ?? [] : [])
            {
                statistics[name] = statistics.GetValueOrDefault(name) + count;
            }

            table?.Add(tableLine!);
            unwritten.Append(line).Append('\n');
            if (!mayWait || row.Result is null || unwritten.Length > MaxUnwritten)
            {
                Flush();
            }

            if (row.Result is null)
            {
                terminal.Report(row.Detail);
            }
        }
    }

    public void Flush()
    {
        lock (turn)
        {
            if (unwritten.Length == 0)
            {
                return;
            }

            table?.Flush();

            // On a terminal the lines take the place of the progress, which is drawn again below them.
            terminal.Output.Write(Terminal.ShowsProgress && !Console.IsOutputRedirected ? "\r\e[2K" : "");
            terminal.Output.Write(unwritten);
            unwritten.Clear();
            terminal.Output.Flush();
        }
    }
}
