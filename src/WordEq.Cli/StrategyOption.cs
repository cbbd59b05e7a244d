using System.CommandLine;

namespace WordEq.Cli;

internal sealed class StrategyOption
{
    // In the order of the enum.
    private readonly string[] names = ["auto", "guided", "recompress", "recompress-explicit", "recompress-linear"];
    private readonly Option<string> strategy = new("--strategy") { Description = "How to search. The default is auto." };

    public StrategyOption(Command command) => command.Add(strategy.AcceptOnlyFromAmong(names));

    public SolveOptions Read(ParseResult parsed) => new() { Strategy = (Strategy)Array.IndexOf(names, parsed.GetValue(strategy) ?? "auto") };
}
