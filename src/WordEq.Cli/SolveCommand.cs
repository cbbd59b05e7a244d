using System.CommandLine;

namespace WordEq.Cli;

internal sealed class SolveCommand : Command
{
    private readonly Terminal terminal;
    private readonly ProblemArgument problem;
    private readonly SearchOptions search;
    private readonly Option<bool> json = new("--json") { Description = "Print one JSON object." };
    private readonly Option<bool> statistics = new("--stats") { Description = "Print counts by move and by strategy, on standard error." };

    public SolveCommand(Terminal terminal)
        : base("solve", "Print sat and a solution, unsat, or unknown and the reason.\nExample: wordeq solve -e 'aXca = abYa'")
    {
        this.terminal = terminal;
        (problem, search) = (new(this, terminal), new(this));
        Add(json);
        Add(statistics);
        SetAction(Run);
    }

    /// <summary>Reads and solves under one time limit.</summary>
    public static SolveResult Solve(Func<Deadline, Problem> read, SolveOptions options)
    {
        var deadline = new Deadline(options.Timeout);
        try
        {
            return Solver.Solve(read(deadline), options with { Timeout = deadline.Remaining });
        }
        catch (OperationCanceledException)
        {
            return SolveResult.Unknown("timeout", deadline.Elapsed);
        }
    }

    private int Run(ParseResult parsed)
    {
        var result = Solve(deadline => problem.Read(parsed, deadline), search.Read(parsed));
        terminal.Output.Write(parsed.GetValue(json) ? $"{result.ToJson()}\n" : result.ToString());
        if (parsed.GetValue(statistics))
        {
            terminal.Output.Flush();
            terminal.Report(string.Join('\n', [
                $"{"seconds",-44} {result.Elapsed.TotalSeconds:0.000000}",
                .. result.Statistics.Select(each => $"{each.Key,-44} {each.Value}")]));
        }

        return ExitCode.Answer;
    }
}
