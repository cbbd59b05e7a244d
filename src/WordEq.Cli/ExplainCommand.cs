using System.CommandLine;

namespace WordEq.Cli;

internal sealed class ExplainCommand : Command
{
    public ExplainCommand(Terminal terminal)
        : base("explain",
            "Show a run, phase by phase and move by move.\nExample: wordeq explain -e 'aXca = abYa' --solution 'X=baba,Y=abac'")
    {
        var (argument, solution) = (new ProblemArgument(this, terminal), new SolutionOption(this));
        var (limits, strategy) = (new LimitOptions(this), new StrategyOption(this));
        var format = new FormatOption(this, "text", "json", "html");
        SetAction(parsed =>
        {
            var limit = limits.Read(parsed);
            var explanation = limit.Enforce(stop =>
            {
                var problem = argument.Read(parsed, stop);
                var options = limit.Apply(strategy.Read(parsed));
                return solution.Read(parsed, problem) is { } model
                    ? Explanation.Following(problem, model, options, stop)
                    : Explanation.Of(problem, options, stop);
            });
            terminal.Output.Write(format.Read(parsed) switch
            {
                "json" => explanation.ToJson(),
                "html" => explanation.ToHtml(),
                _ => explanation.ToString(),
            });
            return ExitCode.Answer;
        });
    }
}
