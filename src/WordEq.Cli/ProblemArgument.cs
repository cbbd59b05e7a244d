using System.CommandLine;

namespace WordEq.Cli;

/// <summary>The one problem that a command works on: a file, standard input, or the text after -e.</summary>
internal sealed class ProblemArgument
{
    private readonly ReadingOptions reading;

    private readonly Argument<string?> path = new("PROBLEM")
    {
        Description = "A file in the text, .eq or SMT-LIB format, or - for standard input.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string> text = new("-e") { Description = "The problem itself, in place of a file.", HelpName = "TEXT" };

    public ProblemArgument(Command command, Terminal terminal)
    {
        command.Add(path);
        command.Add(text);
        reading = new(command, terminal);
    }

    /// <summary>The file, if the problem is given by -e as well.</summary>
    public string? FileBesideText(ParseResult parsed) => parsed.GetValue(text) is null ? null : parsed.GetValue(path);

    public static bool AreOneFile(string one, string other) =>
        one.Length > 0 && other.Length > 0 && Path.GetFullPath(one) == Path.GetFullPath(other);

    public bool IsFile(ParseResult parsed, string other) => AreOneFile(parsed.GetValue(path) ?? "", other);

    public Problem Read(ParseResult parsed, CancellationToken stop, bool ignoresFile = false) =>
        (ignoresFile ? null : parsed.GetValue(path), parsed.GetValue(text)) switch
        {
            ({ } file, null) when file.Contains('=') && !File.Exists(file) =>
                throw new UsageException($"there is no file {file}; to give an equation itself, write -e '{file}'"),
            ({ } file, null) => reading.Load(parsed, file, stop),
            (null, { } given) => reading.Restrict(parsed, ProblemReader.Parse(given, reading.For(parsed, "-e"), stop)),
            _ => throw new UsageException("give one problem: a file, - for standard input, or -e TEXT"),
        };
}
