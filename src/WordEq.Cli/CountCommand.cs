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
            var (problem, maxLength, solveOptions, asJson) = options.Read(parsed);
            var count = AllSolutions.Count(problem, maxLength, solveOptions);
            terminal.Output.WriteLine(asJson
                ? $"{{\"version\": 1, \"count\": \"{count}\"{(count.Reason is null ? "" : $", \"reason\": \"{count.Reason}\"")}}}"
                : $"{count}{(count.Reason is null ? "" : $"\n{count.Reason}")}");
            return ExitCode.Answer;
        });
    }
}
