using System.CommandLine;

namespace WordEq.Cli;

internal sealed class CountCommand : Command
{
    public CountCommand(Terminal terminal)
        : base("count", "Print the number of solutions, or infinite.\nExample: wordeq count -e 'XY = Z' --alphabet ab --max-length 200")
    {
        var options = new QuestionOptions(this, terminal);
        SetAction(parsed =>
        {
            var (problem, maxLength, solveOptions, asJson, limits) = options.Read(parsed);
            var (count, reason) = Printed(AllSolutions.Count(problem, maxLength, solveOptions), limits);
            terminal.Output.WriteLine(asJson
                ? $"{{\"version\": 1, \"count\": \"{count}\"{(reason is null ? "" : $", \"reason\": \"{reason}\"")}}}"
                : $"{count}{(reason is null ? "" : $"\n{reason}")}");
            return ExitCode.Answer;
        });
    }

    private static (string Count, string? Reason) Printed(SolutionCount count, Limits limits)
    {
        try
        {
            return (limits.Print(count.ToString), count.Reason);
        }
        catch (LimitException limit)
        {
            return ("unknown", limit.Message);
        }
    }
}
