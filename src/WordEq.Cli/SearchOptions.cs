using System.CommandLine;

namespace WordEq.Cli;

/// <summary>The options that say how to search, and how to show the result.</summary>
internal sealed class SearchOptions
{
    private readonly StrategyOption strategy;

    public SearchOptions(Command command)
    {
        strategy = new(command);
        command.Add(Json);
        command.Add(Statistics);
    }

    public Option<bool> Json { get; } = new("--json") { Description = "Print a JSON object for each problem." };

    public Option<bool> Statistics { get; } = new("--stats")
    {
        Description = "Print counts by move and by strategy, on standard error.",
    };

    public static string Table(double seconds, IEnumerable<KeyValuePair<string, long>> statistics) => string.Join(
        '\n', [$"{"seconds",-44} {seconds:0.000000}", .. statistics.Select(each => $"{each.Key,-44} {each.Value}")]);

    public SolveOptions Read(ParseResult parsed) => strategy.Read(parsed);
}
