using System.CommandLine;
using WordEq.Paper;

namespace WordEq.Cli;

internal sealed class SolveCommand : Command
{
    private readonly Terminal terminal;
    private readonly ProblemArgument problem;
    private readonly SearchOptions search;
    private readonly LimitOptions limits;
    private readonly Option<string> proof =
        new("--proof") { Description = "If the answer is unsat, write its proof here.", HelpName = "FILE" };
    private readonly Option<bool> shortest = new("--shortest") { Description = "Go on to a solution of minimal length." };

    public SolveCommand(Terminal terminal)
        : base("solve", "Print sat and a solution, unsat, or unknown and the reason.\nExample: wordeq solve -e 'aXca = abYa'")
    {
        this.terminal = terminal;
        (problem, limits, search) = (new(this, terminal), new(this), new(this));
        Add(shortest);
        Add(proof);
        SetAction(Run);
    }

    /// <summary>Reads and solves under the same limits.</summary>
    public static SolveResult Solve(Func<CancellationToken, Problem> read, SolveOptions options, Limits limits, TextWriter? proof)
    {
        // Only the solver knows a verdict whose proof the limit has cut short, so it is worth a longer wait.
        limits = proof is null ? limits : limits with { GraceMilliseconds = 500 };
        try
        {
            return limits.Enforce(stop => proof is null
                ? Solver.Solve(read(stop), limits.Apply(options), stop)
                : Prover.Solve(read(stop), proof, limits.Apply(options), stop));
        }
        catch (LimitException limit)
        {
            return SolveResult.Unknown(limit.Message, limits.Elapsed);
        }
    }

    /// <summary>Does without System.CommandLine, which takes longer to start than most problems do.</summary>
    public static int RunWithoutOptions(string path, Terminal terminal)
    {
        Interruption.WatchIfPipe(path);
        var reading = new ReadOptions { Warning = terminal.Report };
        var result = SolveWithProgress(stop => ProblemReader.Load(path, reading, stop), new(), new(null, null), proof: null, terminal);
        terminal.Output.Write(result.ToString());
        return ExitCode.Answer;
    }

    private static SolveResult SolveWithProgress(
        Func<CancellationToken, Problem> read, SolveOptions options, Limits limits, TextWriter? proof, Terminal terminal)
    {
        using var progress = new ProgressLine(terminal, limits);
        return Solve(stop => progress.StartOn(read(stop)), options, limits, proof);
    }

    /// <summary>The paper bounds the space of the run that accepts, so there must be a solution to measure it on.</summary>
    private Dictionary<string, long> Bits(Problem? read, Model? solution, Limits limit)
    {
        try
        {
            var space = solution is null ? throw new LimitException("they are those of the run that accepts, and none was found")
                : limit.Enforce(stop => LinearSpace.Measure(read!, solution, stop));
            return new()
            {
                ["encoding.input-bits"] = space.InputBits,
                ["encoding.peak-bits"] = space.PeakBits,
                ["encoding.stages"] = space.Stages,
            };
        }
        catch (Exception error) when (error is InputException or LimitException)
        {
            terminal.Report($"warning: no peak bits: {error.Message}");
            return [];
        }
    }

    private int Run(ParseResult parsed)
    {
        var (options, limit) = (search.Read(parsed) with { Shortest = parsed.GetValue(shortest) }, limits.Read(parsed));
        Problem? read = null;
        using var file = parsed.GetValue(proof) is not { } path ? null
            : problem.IsFile(parsed, path) ? throw new UsageException($"{path} is the problem, and would be overwritten")
            : new AtomicFile(path);
        var result = SolveWithProgress(stop => read = problem.Read(parsed, stop), options, limit, file?.Writer, terminal);
        if (result is { Status: Status.Unsat, Reason: null })
        {
            file?.Commit();
        }
        else if (file is not null && result.Status != Status.Unsat)
        {
            terminal.Report("note: only unsat has a proof, so none was written");
        }

        terminal.Output.Write(limit.Print(() => parsed.GetValue(search.Json) ? $"{result.ToJson()}\n" : result.ToString()));
        if (parsed.GetValue(search.Statistics))
        {
            terminal.Output.Flush();
            terminal.Report(SearchOptions.Table(
                result.Elapsed.TotalSeconds,
                [.. result.Statistics, .. options.Strategy == Strategy.RecompressLinear ? Bits(read, result.Model, limit) : []]));
        }

        return ExitCode.Answer;
    }
}
