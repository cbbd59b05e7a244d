using System.CommandLine;

namespace WordEq.Cli;

internal sealed class ConvertCommand : Command
{
    public ConvertCommand(Terminal terminal)
        : base("convert", "Print the same problem in another format.\nExample: wordeq convert -e 'aX = Xa' --to smt2")
    {
        var problem = new ProblemArgument(this, terminal);
        var limits = new LimitOptions(this);
        var target = new Option<string>("--to") { Description = "The format to write.", Required = true };
        Add(target.AcceptOnlyFromAmong("text", "eq", "smt2"));
        SetAction(parsed =>
        {
            var format = parsed.GetValue(target) switch
            {
                "text" => ProblemFormat.Text,
                "eq" => ProblemFormat.Eq,
                _ => ProblemFormat.SmtLib,
            };
            terminal.Output.Write(
                limits.Read(parsed).Enforce(stop => ProblemWriter.Write(problem.Read(parsed, stop), format)));
            return ExitCode.Answer;
        });
    }
}
