using System.CommandLine;
using System.Globalization;

namespace WordEq.Cli;

/// <summary>The options that say how to search, and for how long.</summary>
internal sealed class SearchOptions
{
    // Timers take a little under 50 days.
    private const double MaxSeconds = 4_000_000;

    private static readonly (string Name, Strategy Strategy)[] Strategies =
    [
        ("auto", Strategy.Auto),
        ("guided", Strategy.Guided),
        ("recompress", Strategy.Recompress),
    ];

    private readonly Option<string> timeout = new("--timeout") { Description = "Give up after this time.", HelpName = "SECONDS" };

    private readonly Option<string> memory = new("--memory") { Description = "Give up past this much memory.", HelpName = "MIB" };

    private readonly Option<string> strategy = new("--strategy") { Description = "How to search. The default is auto." };

    public SearchOptions(Command command)
    {
        strategy.AcceptOnlyFromAmong(Array.ConvertAll(Strategies, each => each.Name));
        command.Add(timeout);
        command.Add(memory);
        command.Add(strategy);
    }

    public static int? PositiveNumber(ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) is not { } text ? null
            : int.TryParse(text, NumberStyles.None, null, out int number) && number > 0 ? number
            : throw new UsageException($"{option.Name} takes a positive whole number, not '{text}'");

    public SolveOptions Read(ParseResult parsed) => new()
    {
        Strategy = Array.Find(Strategies, each => each.Name == parsed.GetValue(strategy)).Strategy,
        MemoryMiB = PositiveNumber(parsed, memory),
        Timeout = parsed.GetValue(timeout) is not { } text ? null
            : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double seconds) && seconds > 0
                ? TimeSpan.FromSeconds(Math.Min(seconds, MaxSeconds))
            : throw new UsageException($"--timeout takes a positive number of seconds, such as 2.5, not '{text}'"),
    };
}
