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
            var (count, reason) = Count(options, parsed);
            terminal.Output.WriteLine(options.AsksForJson(parsed)
                ? $"{{\"version\": 1, \"count\": \"{count}\"{(reason is null ? "" : $", \"reason\": \"{reason}\"")}}}"
                : $"{count}{(reason is null ? "" : $"\n{reason}")}");
            return ExitCode.Answer;
        });
    }

    private static (string Count, string? Reason) Count(QuestionOptions options, ParseResult parsed)
    {
        try
        {
            var (problem, maxLength, solveOptions, limits) = options.Read(parsed);
            var count = AllSolutions.Count(problem, maxLength, solveOptions);
            return (limits.Print(count.ToString), count.Reason);
        }
        catch (LimitException limit)
        {
            return ("unknown", limit.Message);
        }
    }
}
