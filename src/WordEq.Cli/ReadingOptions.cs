using System.CommandLine;

namespace WordEq.Cli;

/// <summary>The options that say how a problem is read and what its variables range over.</summary>
internal sealed class ReadingOptions
{
    private readonly Terminal terminal;

    private readonly Option<bool> nonEmpty = new("--nonempty") { Description = "No variable may be empty, as in the paper." };

    private readonly Option<string> alphabet = new("--alphabet")
    {
        Description = "The letters that values may use: ab, a,b or '{a, b}'.",
        HelpName = "LETTERS",
    };

    private readonly Option<string> variables = new("--vars")
    {
        Description = "These names are the variables, and everything else is a letter.",
        HelpName = "x,y",
    };

    public ReadingOptions(Command command, Terminal terminal)
    {
        this.terminal = terminal;
        command.Add(nonEmpty);
        command.Add(alphabet);
        command.Add(variables);
    }

    public ReadOptions For(ParseResult parsed, string sourceName) => new()
    {
        SourceName = sourceName,
        Variables = parsed.GetValue(variables) is { } names ? Names(names) : null,
        Alphabet = parsed.GetValue(alphabet),
        Warning = terminal.Report,
    };

    public Problem Restrict(ParseResult parsed, Problem problem) => parsed.GetValue(nonEmpty) ? problem.WithNonEmpty() : problem;

    public Problem Load(ParseResult parsed, string path, CancellationToken cancellation)
    {
        using var stream = path == "-" ? Terminal.Input : OpenFile(path);
        return Restrict(parsed, ProblemReader.Read(stream, For(parsed, path == "-" ? "stdin" : path), cancellation));
    }

    public static FileStream OpenFile(string path)
    {
        if (path.Length == 0 || Directory.Exists(path))
        {
            throw new UsageException(path.Length == 0 ? "the file name is empty" : $"{path} is a folder; 'wordeq batch' takes folders");
        }

        Interruption.WatchIfPipe(path);
        return new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
    }

    /// <summary>As in x,y or {x, y} or "x y".</summary>
    private static string[] Names(string list) => (list.Trim() is ['{', .. var members, '}'] ? members : list)
        .Split(list.Contains(',') ? ',' : ' ', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
}
