using System.CommandLine;

namespace WordEq.Cli;

internal static class ExitCode
{
    public const int Answer = 0;
    public const int Invalid = 1;
    public const int BadInput = 2;
    public const int Interrupted = 130;
}

internal static class Program
{
    private static int Main(string[] arguments)
    {
        Interruption.WatchOnceBusy();
        var terminal = new Terminal();
        try
        {
            int code = arguments switch
            {
                ["solve", [not '-', ..] path] when File.Exists(path) => SolveCommand.RunPlainly(path, null, terminal),
                ["solve", [not '-', ..] path, "--proof", [not '-', ..] proof] when File.Exists(path) =>
                    SolveCommand.RunPlainly(path, proof, terminal),
                ["solve", "--proof", [not '-', ..] proof, [not '-', ..] path] when File.Exists(path) =>
                    SolveCommand.RunPlainly(path, proof, terminal),
                _ when SessionCommand.Claims(arguments) && !arguments.Contains("-e") => SessionCommand.Run(arguments, terminal),
                _ => Run(arguments, terminal),
            };
            terminal.Output.Flush();
            return code;
        }
        catch (Exception error)
        {
            return Fail(error, terminal);
        }
    }

    /// <summary>Reports a failure and gives the exit code for it. A closed pipe is none.</summary>
    public static int Fail(Exception error, Terminal terminal)
    {
        if (error is IOException failure && Terminal.IsClosedPipe(failure))
        {
            return ExitCode.Answer;
        }

        terminal.Report(Describe(error));
        return ExitCode.BadInput;
    }

    /// <summary>What a user is told of a failure. It is never a stack trace.</summary>
    public static string Describe(Exception error) => error switch
    {
        InputException input => input.Describe(),
        LineException => error.Message,
        FileNotFoundException missing => $"error: there is no file {missing.FileName}",
        LimitException => $"error: stopped: {error.Message}",
        UsageException or IOException or UnauthorizedAccessException => $"error: {error.Message}",
        _ => $"internal error: {error.GetType().Name}: {error.Message}",
    };

    private static int Run(string[] arguments, Terminal terminal)
    {
        var root = new Command("wordeq", $"Solves word equations such as aXca = abYa, by recompression.\n\n{SessionCommand.Help}")
        {
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
            new SolveCommand(terminal),
            new AllCommand(terminal),
            new ListCommand(terminal),
            new CountCommand(terminal),
            new ExplainCommand(terminal),
            new AnalyseCommand(terminal),
            new CheckCommand(terminal),
            new BatchCommand(terminal),
            new ConvertCommand(terminal),
            new CompletionCommand(terminal),
        };
        var parsed = root.Parse(arguments is [] ? ["--help"] : arguments, new() { ResponseFileTokenReplacer = null });
        bool runsCommand = parsed.Action == parsed.CommandResult.Command.Action;
        bool isMalformed = parsed.Action is System.CommandLine.Invocation.ParseErrorAction;
        if ((runsCommand || isMalformed) && Misspellings.In(parsed, arguments) is { } misspelling)
        {
            throw new UsageException(misspelling);
        }

        if (isMalformed)
        {
            string command = parsed.CommandResult.Command == root ? "" : $" {parsed.CommandResult.Command.Name}";
            throw new UsageException($"{parsed.Errors[^1].Message}\nSee 'wordeq{command} --help'.");
        }

        foreach (string warning in runsCommand ? StrategyOption.Warnings(parsed) : [])
        {
            terminal.Report(warning);
        }

        try
        {
            return parsed.Invoke(
                new() { Output = terminal.Output, EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
        }
        catch (LimitException limit) when (parsed.CommandResult.Command is not (ConvertCommand or CheckCommand))
        {
            var result = SolveResult.Unknown(limit.Message);
            terminal.Output.Write(
                parsed.Tokens.Any(token => token.Value is "--json" or "json") ? $"{result.ToJson()}\n" : result.ToString());
            return ExitCode.Answer;
        }
    }
}

/// <summary>The command line makes no sense.</summary>
internal sealed class UsageException(string message) : Exception(message);
