using System.CommandLine;

namespace WordEq.Cli;

internal sealed class StrategyOption
{
    // In the order of the enum.
    private readonly string[] names = ["auto", "guided", "recompress", "recompress-explicit", "recompress-linear"];
    private readonly Option<string> strategy = new("--strategy") { Description = "How to search. The default is auto." };
    private readonly Option<string> threads =
        new("--threads") { Description = "Search with this many threads. The default is 1.", HelpName = "N" };
    private readonly Option<string> without =
        new("--without") { Description = "For experiments: rules or searches to switch off.", HelpName = "A,B" };

    public StrategyOption(Command command)
    {
        command.Add(strategy.AcceptOnlyFromAmong(names));
        command.Add(threads);
        command.Add(without);
    }

    public SolveOptions Read(ParseResult parsed) => new()
    {
        Strategy = (Strategy)Array.IndexOf(names, parsed.GetValue(strategy) ?? "auto"),
        Threads = LimitOptions.PositiveNumber(parsed, threads) ?? 1,
        Without = parsed.GetValue(without)?.Split(',') ?? [],
    };
}
