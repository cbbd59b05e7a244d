using System.CommandLine;

namespace WordEq.Cli;

internal sealed class StrategyOption
{
    // In the order of the enum.
    private readonly string[] names = ["auto", "guided", "recompress", "recompress-explicit", "recompress-linear"];
    private readonly Option<string> strategy = new("--strategy") { Description = "How to search. The default is auto." };
    private readonly Option<string> threads =
        new("--threads") { Description = "Search with this many threads. The default is 1.", HelpName = "N" };
    private readonly WithoutOption without;

    public StrategyOption(Command command)
    {
        command.Add(strategy.AcceptOnlyFromAmong(names));
        command.Add(threads);
        command.Add(without = new(this));
    }

    /// <summary>The warnings about --without, whichever command it was given to.</summary>
    public static IEnumerable<string> Warnings(ParseResult parsed)
    {
        var option = parsed.CommandResult.Command.Options.OfType<WithoutOption>().FirstOrDefault();
        if (option is null || parsed.GetResult(option) is null)
        {
            return [];
        }

        return option.Owner.ReadSearches(parsed).GetWarnings().Select(warning => $"warning: --without: {warning}");
    }

    public SolveOptions Read(ParseResult parsed) =>
        ReadSearches(parsed) with { Threads = LimitOptions.PositiveNumber(parsed, threads) ?? 1 };

    private SolveOptions ReadSearches(ParseResult parsed) => new()
    {
        Strategy = (Strategy)Array.IndexOf(names, parsed.GetValue(strategy) ?? "auto"),
        Without = parsed.GetValue(without)?.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) ?? [],
    };

    private sealed class WithoutOption : Option<string>
    {
        public WithoutOption(StrategyOption owner)
            : base("--without")
        {
            Owner = owner;
            Description = "For experiments: rules or searches to switch off.";
            HelpName = "A,B";
        }

        public StrategyOption Owner { get; }
    }
}
