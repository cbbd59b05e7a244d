using System.CommandLine;
using WordEq.Paper;

namespace WordEq.Cli;

internal sealed class SolveCommand : Command
{
    private readonly Terminal terminal;
    private readonly ProblemArgument problem;
    private readonly SearchOptions search;
    private readonly LimitOptions limits;
    private readonly Option<bool> shortest = new("--shortest") { Description = "Go on to a solution of minimal length." };

    public SolveCommand(Terminal terminal)
        : base("solve", "Print sat and a solution, unsat, or unknown and the reason.\nExample: wordeq solve -e 'aXca = abYa'")
    {
        this.terminal = terminal;
        (problem, limits, search) = (new(this, terminal), new(this), new(this));
        Add(shortest);
        SetAction(Run);
    }

    /// <summary>Reads and solves under the same limits.</summary>
    public static SolveResult Solve(Func<CancellationToken, Problem> read, SolveOptions options, Limits limits)
    {
        try
        {
            return limits.Enforce(stop => Solver.Solve(read(stop), limits.Apply(options), stop));
        }
        catch (LimitException limit)
        {
            return SolveResult.Unknown(limit.Message, limits.Elapsed);
        }
    }

    /// <summary>The paper bounds the space of the run that accepts, so there must be a solution to measure it on.</summary>
    private Dictionary<string, long> Bits(Problem? read, Model? solution, Limits limit)
    {
        try
        {
            var space = solution is null ? throw new LimitException("they are those of the run that accepts, and none was found")
                : limit.Enforce(stop => LinearSpace.Measure(read!, solution, stop));
            return new() { ["encoding.input-bits"] = space.InputBits, ["encoding.peak-bits"] = space.PeakBits, ["encoding.stages"] = space.Stages };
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
        var result = Solve(stop => read = problem.Read(parsed, stop), options, limit);
        terminal.Output.Write(parsed.GetValue(search.Json) ? $"{result.ToJson()}\n" : result.ToString());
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
