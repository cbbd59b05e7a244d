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
    public static int RunPlainly(string path, string? proofPath, Terminal terminal)
    {
        Interruption.WatchIfPipe(path);
        var reading = new ReadOptions { Warning = terminal.Report };
        using var file = proofPath is null ? null : OpenProof(proofPath, ProblemArgument.AreOneFile(path, proofPath));
        var result = SolveWithProgress(stop => ProblemReader.Load(path, reading, stop), new(), new(null, null), file, terminal);
        terminal.Output.Write(result.ToString());
        return ExitCode.Answer;
    }

    private static AtomicFile OpenProof(string path, bool isTheProblem) =>
        isTheProblem ? throw new UsageException($"{path} is the problem, and would be overwritten") : new(path);

    /// <summary>The file is kept if it has got a proof.</summary>
    private static SolveResult SolveWithProgress(
        Func<CancellationToken, Problem> read, SolveOptions options, Limits limits, AtomicFile? proof, Terminal terminal)
    {
        SolveResult result;
        using (var progress = new ProgressLine(terminal, limits))
        {
            result = Solve(stop => progress.StartOn(read(stop)), options, limits, proof?.Writer);
        }

        if (result is { Status: Status.Unsat, Reason: null })
        {
            proof?.Commit();
        }
        else if (proof is not null && result.Status != Status.Unsat)
        {
            terminal.Report("note: only unsat has a proof, so none was written");
        }

        return result;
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
        using var file = parsed.GetValue(proof) is { } path ? OpenProof(path, problem.IsFile(parsed, path)) : null;
        var result = SolveWithProgress(stop => read = problem.Read(parsed, stop), options, limit, file, terminal);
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
