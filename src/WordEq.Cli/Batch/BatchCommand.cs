using System.CommandLine;
using System.Diagnostics;

namespace WordEq.Cli;

internal sealed class BatchCommand : Command
{
    // The solver stops by itself within far less, also on a busy machine.
    private static readonly TimeSpan Overrun = TimeSpan.FromSeconds(1);

    private readonly Terminal terminal;
    private readonly ReadingOptions reading;
    private readonly SearchOptions search;
    private readonly LimitOptions limits;

    private readonly Argument<string[]> paths = new("PATH")
    {
        Description = "Files, or folders, in which the .eq, .smt2, .smt and .txt files are taken.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly Option<string> lines = new("--lines")
    {
        Description = "Take a problem from each line of this file, or of standard input for -.",
        HelpName = "FILE",
    };

    private readonly Option<string> shard = new("--shard") { Description = "Take every Nth file or line, from the Ith.", HelpName = "I/N" };
    private readonly Option<string> jobs = new("--jobs") { Description = "Solve this many at once.", HelpName = "N" };
    private readonly Option<bool> check = new("--check") { Description = "Verify each model and each refutation." };
    private readonly Option<string> csv = new("--csv") { Description = "Also write the results here, as they come.", HelpName = "FILE" };
    private readonly Option<bool> resume = new("--resume") { Description = "Skip the problems that the --csv file already has." };

    public BatchCommand(Terminal terminal)
        : base("batch", "Solve many problems; the limits hold for each.\nExample: wordeq batch examples --timeout 5 --csv results.csv")
    {
        this.terminal = terminal;
        Add(paths);
        Add(lines);
        (reading, limits, search) = (new(this, terminal), new(this), new(this));
        Add(jobs);
        Add(shard);
        Add(csv);
        Add(resume);
        Add(check);
        SetAction(Run);
    }

    private static BatchRow Solve(BatchItem item, SolveOptions options, Limits limit, bool checks)
    {
        long start = Stopwatch.GetTimestamp();
        try
        {
            Problem? problem = null;
            using var proof = checks ? new StringWriter() : null;
            var own = limit.Restarted(mayBlock: checks || !item.IsAtHand);
            var result = SolveCommand.Solve(stop => problem = item.Read(stop), options, own, proof);
            double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
            return proof is null || result.Reason is not null ? new(item.Name, result, seconds, result.Reason ?? "")
                : Evidence.Check(problem!, new StringReader(result.Model?.ToJson() ?? proof.ToString())) is { } fault
                    ? new(item.Name, null, seconds, $"{item.Name}: {BatchRow.Invalid}: {fault}")
                : new(item.Name, result, seconds, BatchRow.Checked);
        }
        catch (Exception error)
        {
            return new(item.Name, null, Stopwatch.GetElapsedTime(start).TotalSeconds, Program.Describe(error));
        }
    }

    private int Run(ParseResult parsed)
    {
        var (options, limit, checks) = (search.Read(parsed), limits.Read(parsed), parsed.GetValue(check));
        int jobCount = LimitOptions.PositiveNumber(parsed, jobs) ?? 1;
        using var input = OpenInput(parsed);
        using var table = OpenTable(parsed, input);
        var output = new BatchOutput(terminal, table, parsed.GetValue(search.Json), parsed.GetValue(search.Statistics));
        foreach (var (name, status, detail) in table?.Start() ?? [])
        {
            if (input.Skip(name))
            {
                output.Count(status, detail);
            }
        }

        // The jobs share one heap.
        jobCount = Math.Min(jobCount, input.Remaining ?? Environment.ProcessorCount * 64);
        long? shared = (long?)limit.MemoryMiB * jobCount;
        limit = limit with { MemoryMiB = shared > int.MaxValue ? int.MaxValue : (int?)shared };
        var workers = new Workers(input, item => Solve(item, options, limit, checks), output, checks ? null : limit.Timeout + Overrun);
        BatchProgress.During(input.Remaining, terminal, show => workers.Run(jobCount, () => show(output.Rows)));
        if (parsed.GetValue(search.Statistics))
        {
            terminal.Report(output.Statistics);
        }

        terminal.Report(output.Summary(checks));
        return output.HasInvalidAnswers ? ExitCode.Invalid : output.HasErrors || !input.HasProblems ? ExitCode.BadInput : ExitCode.Answer;
    }

    private IBatchInput OpenInput(ParseResult parsed)
    {
        var share = Shard.Parse(parsed.GetValue(shard));
        return (parsed.GetValue(paths) ?? [], parsed.GetValue(lines)) switch
        {
            (var given, _) when Array.Find(given, path => path.StartsWith('-')) is { } option =>
                throw new UsageException($"unknown option {option}"),
            ([_, ..] given, null) => new ProblemFiles(given, share, (file, stop) => reading.Load(parsed, file, stop)),
            ([], { } file) => new ProblemLines(file, share, reading.For(parsed, file), problem => reading.Restrict(parsed, problem)),
            _ => throw new UsageException("give files and folders, or else --lines FILE\nSee 'wordeq batch --help'."),
        };
    }

    private CsvFile? OpenTable(ParseResult parsed, IBatchInput input)
    {
        if (parsed.GetValue(csv) is not { } target)
        {
            return parsed.GetValue(resume) ? throw new UsageException("--resume needs --csv FILE") : null;
        }

        return input.Paths.Any(file => file.Length > 0 && Path.GetFullPath(file) == Path.GetFullPath(target))
            ? throw new UsageException($"{target} is one of the problems, and would be overwritten")
            : new CsvFile(target, parsed.GetValue(resume));
    }
}
