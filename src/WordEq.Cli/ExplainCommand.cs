using System.CommandLine;

namespace WordEq.Cli;

internal sealed class ExplainCommand : Command
{
    public ExplainCommand(Terminal terminal)
        : base("explain",
            "Show why: a solution move by move, or a refutation case by case.\n"
            + "Example: wordeq explain -e 'aXca = abYa' --solution 'X=baba,Y=abac'")
    {
        var (argument, solution) = (new ProblemArgument(this, terminal), new SolutionOption(this));
        var (limits, strategy) = (new LimitOptions(this), new StrategyOption(this));
        var format = new FormatOption(this, "text", "json", "html", "latex");
        SetAction(parsed =>
        {
            var limit = limits.Read(parsed);
            terminal.Output.Write(format.Read(parsed) switch
            {
                "html" => Document(limit, Explain, explanation => explanation.ToHtml()),
                "latex" => Document(limit, Explain, explanation => explanation.ToLatex()),
                "json" => limit.Print(limit.Enforce(Explain).ToJson),
                _ => limit.Print(limit.Enforce(Explain).ToString),
            });
            return ExitCode.Answer;

            Explanation Explain(CancellationToken stop)
            {
                var problem = argument.Read(parsed, stop);
                var options = limit.Apply(strategy.Read(parsed));
                return solution.Read(parsed, problem) is { } model
                    ? Explanation.Following(problem, model, options, stop)
                    : Explanation.Of(problem, options, stop);
            }
        });
    }

    /// <summary>Whenever a limit strikes, what is written is still a document of that kind.</summary>
    private static string Document(Limits limit, Func<CancellationToken, Explanation> explain, Func<Explanation, string> write)
    {
        try
        {
            return limit.Enforce(stop => write(explain(stop)));
        }
        catch (LimitException reached)
        {
            return write(Explanation.Unknown(reached.Message));
        }
    }
}
