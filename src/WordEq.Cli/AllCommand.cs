using System.CommandLine;

namespace WordEq.Cli;

internal sealed class AllCommand : Command
{
    public AllCommand(Terminal terminal)
        : base("all", "Describe every solution.\nExample: wordeq all -e 'abX = Xba'")
    {
        var (argument, limits, strategy) = (new ProblemArgument(this, terminal), new LimitOptions(this), new StrategyOption(this));
        var format = new FormatOption(this, "text", "json", "dot", "svg");
        SetAction(parsed =>
        {
            var limit = limits.Read(parsed);
            var problem = limit.Enforce(stop => argument.Read(parsed, stop));
            SolutionGraph graph;
            using (var progress = new ProgressLine(terminal, limit))
            {
                graph = SolutionGraph.Build(progress.StartOn(problem), limit.Apply(strategy.Read(parsed)));
            }

            terminal.Output.Write(format.Read(parsed) switch
            {
                "json" => graph.ToJson(),
                "dot" => graph.ToDot(),
                "svg" => graph.ToSvg(),
                _ => graph.ToString(),
            });
            return ExitCode.Answer;
        });
    }
}
