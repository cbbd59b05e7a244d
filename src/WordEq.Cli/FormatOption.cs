using System.CommandLine;

namespace WordEq.Cli;

/// <summary>The format of a command's output. The first is the default, and --json is short for --format json.</summary>
internal sealed class FormatOption
{
    private readonly Option<string> format = new("--format") { Description = "The format of the output." };
    private readonly Option<bool> json = new("--json") { Description = "The same as --format json." };

    public FormatOption(Command command, params string[] formats)
    {
        format.DefaultValueFactory = _ => formats[0];
        command.Add(format.AcceptOnlyFromAmong(formats));
        command.Add(json);
    }

    public string Read(ParseResult parsed) => parsed.GetValue(json) ? "json" : parsed.GetValue(format)!;
}
