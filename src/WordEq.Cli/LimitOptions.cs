using System.CommandLine;
using System.Globalization;

namespace WordEq.Cli;

/// <summary>The options that limit the work on one problem.</summary>
internal sealed class LimitOptions
{
    private readonly Option<string> timeout = new("--timeout")
    {
        Description = "Give up after this time.",
        HelpName = "SECONDS",
    };

    private readonly Option<string> memory = new("--memory")
    {
        Description = "Give up past this much memory.",
        HelpName = "MIB",
    };

    public LimitOptions(Command command)
    {
        command.Add(timeout);
        command.Add(memory);
    }

    public static int? PositiveNumber(ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) is not { } text ? null
            : int.TryParse(text, NumberStyles.None, null, out int number) && number > 0 ? number
            : throw new UsageException($"{option.Name} takes a positive whole number, not '{text}'");

    public Limits Read(ParseResult parsed) =>
        new(parsed.GetValue(timeout) is { } text ? Seconds(text) : null, PositiveNumber(parsed, memory));

    private static TimeSpan Seconds(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double seconds) && seconds > 0
            ? TimeSpan.FromSeconds(Math.Min(seconds, int.MaxValue))
            : throw new UsageException($"--timeout takes a positive number of seconds, such as 2.5, not '{text}'");
}
