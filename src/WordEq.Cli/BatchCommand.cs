using System.Collections.Concurrent;
using System.CommandLine;
using System.Diagnostics;
using Spectre.Console;

namespace WordEq.Cli;

internal sealed class BatchCommand : Command
{
    private readonly Terminal terminal;
    private readonly ReadingOptions reading;
    private readonly SearchOptions search;
    private readonly LimitOptions limits;

    private readonly Argument<string[]> paths = new("PATH")
    {
        Description = "Files, or folders, in which the .eq, .smt2, .smt and .txt files are taken.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string> jobs = new("--jobs") { Description = "Solve this many at once.", HelpName = "N" };
    private readonly Option<bool> check = new("--check") { Description = "Verify each model and each refutation." };
    private readonly Option<string> csv = new("--csv") { Description = "Also write the results here, as they come.", HelpName = "FILE" };
    private readonly Option<bool> resume = new("--resume") { Description = "Skip the files that the --csv file already has." };

    public BatchCommand(Terminal terminal)
        : base("batch", "Solve many problems; the limits hold for each.\nExample: wordeq batch examples --timeout 5 --csv results.csv")
    {
        this.terminal = terminal;
        Add(paths);
        (reading, limits, search) = (new(this, terminal), new(this), new(this));
        Add(jobs);
        Add(csv);
        Add(resume);
        Add(check);
        SetAction(Run);
    }

    private static IEnumerable<string> FilesIn(string path) => !Directory.Exists(path) ? [path]
        : Directory.EnumerateFiles(path, "*", new EnumerationOptions { RecurseSubdirectories = true })
            .Where(file => Path.GetExtension(file).ToLowerInvariant() is ".eq" or ".smt2" or ".smt" or ".txt")
            .Order(StringComparer.Ordinal);

    /// <summary>The rows as they are finished.</summary>
    private static IEnumerable<BatchRow> InParallel(string[] files, int jobCount, Func<string, BatchRow> solve)
    {
        var waiting = new ConcurrentQueue<string>(files);
        var finished = new BlockingCollection<BatchRow>();
        for (int job = 0; job < Math.Min(jobCount, files.Length); job++)
        {
            new Thread(() =>
            {
                while (waiting.TryDequeue(out string? file))
                {
                    finished.Add(solve(file));
                }
            })
            { IsBackground = true }.Start();
        }

        return files.Select(_ => finished.Take());
    }

    private static void WithProgress(int total, Action<Action> work)
    {
        if (!Terminal.ShowsProgress)
        {
            work(() => { });
            return;
        }

        AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(Console.Error), Interactive = InteractionSupport.Yes })
            .Progress()
            .AutoClear(true)
            .Columns(new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
            .Start(context =>
            {
                var task = context.AddTask("solving", maxValue: total);
                AppDomain.CurrentDomain.ProcessExit += (_, _) => Console.Error.Write("\e[?25h");
                work(() => task.Increment(1));
            });
    }

    private int Run(ParseResult parsed)
    {
        if (Array.Find(parsed.GetValue(paths)!, path => path.StartsWith('-')) is { } option)
        {
            throw new UsageException($"unknown option {option}");
        }

        if (parsed.GetValue(resume) && parsed.GetValue(csv) is null)
        {
            throw new UsageException("--resume needs --csv FILE");
        }

        string[] files = [.. parsed.GetValue(paths)!.SelectMany(FilesIn).Distinct()];
        int jobCount = LimitOptions.PositiveNumber(parsed, jobs) ?? 1;
        var (options, limit) = (search.Read(parsed), limits.Read(parsed));

        // The jobs share one heap.
        long? shared = (long?)limit.MemoryMiB * Math.Min(jobCount, files.Length);
        limit = limit with { MemoryMiB = shared > int.MaxValue ? int.MaxValue : (int?)shared };
        using var table = parsed.GetValue(csv) is not { } target ? null
            : files.Any(file => file.Length > 0 && Path.GetFullPath(file) == Path.GetFullPath(target))
                ? throw new UsageException($"{target} is one of the problems, and would be overwritten")
            : new CsvFile(target, parsed.GetValue(resume));
        var counts = new Dictionary<string, int> { ["sat"] = 0, ["unsat"] = 0, ["unknown"] = 0, ["error"] = 0 };
        var statistics = new SortedDictionary<string, long>(StringComparer.Ordinal);
        var (seconds, verified, anyInvalid) = (0.0, 0, false);
        void Tally(string status, string detail)
        {
            counts[status]++;
            verified += detail == BatchRow.Checked ? 1 : 0;
            anyInvalid |= detail.Contains(BatchRow.Invalid, StringComparison.Ordinal);
        }

        foreach (string file in files)
        {
            if (table?.Earlier(file) is { } earlier)
            {
                Tally(earlier.Status, earlier.Detail);
            }
        }

        string[] remaining = Array.FindAll(files, file => table?.Earlier(file) is null);
        WithProgress(remaining.Length, advance =>
        {
            foreach (var row in InParallel(remaining, jobCount, file => Solve(parsed, file, options, limit)))
            {
                Tally(row.Status, row.Detail);
                seconds += row.Seconds;
                foreach (var (name, count) in row.Result?.Statistics.AsEnumerable() ?? [])
                {
                    statistics[name] = statistics.GetValueOrDefault(name) + count;
                }

                table?.Add(row);
                Print(row, parsed.GetValue(search.Json));
                advance();
            }
        });
        if (parsed.GetValue(search.Statistics))
        {
            terminal.Report(SearchOptions.Table(seconds, statistics));
        }

        terminal.Report($"{files.Length} problems: {string.Join(", ", counts.Select(each => $"{each.Value} {each.Key}"))}"
            + (parsed.GetValue(check) ? $"; {verified} checked" : ""));
        return anyInvalid ? ExitCode.Invalid : counts["error"] > 0 || files.Length == 0 ? ExitCode.BadInput : ExitCode.Answer;
    }

    private void Print(BatchRow row, bool asJson)
    {
        // On a terminal the line takes the place of the progress bar, which is drawn again below it.
        terminal.Output.Write(Terminal.ShowsProgress && !Console.IsOutputRedirected ? "\r\e[2K" : "");
        terminal.Output.WriteLine(asJson ? row.ToJson() : row.ToText());
        terminal.Output.Flush();
        if (row.Status == "error")
        {
            terminal.Report(row.Detail);
        }
    }

    private BatchRow Solve(ParseResult parsed, string file, SolveOptions options, Limits limit)
    {
        var clock = Stopwatch.StartNew();
        try
        {
            Problem? problem = null;
            using var proof = parsed.GetValue(check) ? new StringWriter() : null;
            var result = SolveCommand.Solve(stop => problem = reading.Load(parsed, file, stop), options, limit.Restarted(), proof);
            double seconds = clock.Elapsed.TotalSeconds;
            return proof is null || result.Reason is not null ? new(file, result, seconds, result.Reason ?? "")
                : Evidence.Check(problem!, new StringReader(result.Model?.ToJson() ?? proof.ToString())) is { } fault
                    ? new(file, null, seconds, $"{file}: {BatchRow.Invalid}: {fault}")
                : new(file, result, seconds, BatchRow.Checked);
        }
        catch (Exception error)
        {
            return new(file, null, clock.Elapsed.TotalSeconds, Program.Describe(error));
        }
    }
}
