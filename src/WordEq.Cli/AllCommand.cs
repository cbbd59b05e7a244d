using System.CommandLine;

namespace WordEq.Cli;

internal sealed class AllCommand : Command
{
    public AllCommand(Terminal terminal)
        : base("all", "Describe every solution.\nExample: wordeq all -e 'abX = Xba'")
    {
        var (argument, limits, strategy) = (new ProblemArgument(this, terminal), new LimitOptions(this), new StrategyOption(this));
        var format = new FormatOption(this, "text", "json", "dot", "svg", "latex");
        SetAction(parsed =>
        {
            var limit = limits.Read(parsed);
            var problem = limit.Enforce(stop => argument.Read(parsed, stop));
            string text;
            using (var progress = new ProgressLine(terminal, limit))
            {
                text = limit.Print(() => Text(progress.StartOn(problem), limit.Apply(strategy.Read(parsed)), format.Read(parsed)));
            }

            terminal.Output.Write(text);
            return ExitCode.Answer;
        });
    }

    private static string Text(Problem problem, SolveOptions options, string format) => format switch
    {
        "json" => SolutionGraph.Build(problem, options).ToJson(),
        "dot" => SolutionGraph.Build(problem, options).ToDot(),
        "svg" => SolutionGraph.Build(problem, options).ToSvg(),
        "latex" => SolutionGraph.Describe(problem, options).ToLatex(),
        _ => SolutionGraph.Describe(problem, options).ToString(),
    };
}
