using System.Globalization;
using System.Text;

namespace WordEq.Cli;

/// <summary>
/// Stands in for z3 or cvc5, with their flags. These follow no one syntax, and System.CommandLine takes longer to start
/// than most queries do, so they are read here.
/// </summary>
internal sealed class SessionCommand
{
    public const string Help = """
        As an SMT-LIB solver, with the usual flags of z3 and cvc5:
          wordeq FILE.smt2   Carry out the commands of a file.
          wordeq -in         Answer commands from standard input.
        """;

    private readonly StringBuilder preamble = new();
    private SolveOptions options = new();
    private TimeSpan? totalTime;
    private string? path;
    private bool showsVersion;
    private Action<Terminal, string>? showStatistics;

    /// <summary>Whether the arguments start with a flag or a file. A bare word that is no file is a mistyped command.</summary>
    public static bool Claims(string[] arguments) =>
        arguments is [var first, ..] && !Array.Exists(arguments, each => IsCommand(each) || each is "--help" or "-h" or "-?" or "--version")
        && (first.StartsWith('-') || first.AsSpan().ContainsAny(@"./\=") || File.Exists(first));

    public static int Run(string[] arguments, Terminal terminal)
    {
        var command = new SessionCommand();
        for (var rest = new Queue<string>(arguments); rest.TryDequeue(out string? argument);)
        {
            command.Read(argument, rest);
        }

        if (command.showsVersion)
        {
            terminal.Output.WriteLine($"wordeq version {typeof(SmtSession).Assembly.GetName().Version!.ToString(3)}");
            return ExitCode.Answer;
        }

        // Like z3, which reads no input for parameters alone. Such an argument may well be an equation.
        if (command.path is null && !arguments.Contains("-in") && !arguments.Contains("--in")
            && Array.Find(arguments, IsParameter) is { } parameter)
        {
            throw new UsageException($"'{parameter}' needs -in or a file. To solve an equation, write: wordeq solve -e '{parameter}'");
        }

        try
        {
            new Limits(command.totalTime, null).Enforce(cancellation => command.Converse(terminal, cancellation));
        }
        catch (LimitException limit)
        {
            terminal.Output.WriteLine(limit.Message == "timeout" ? "timeout" : $"(error \"{limit.Message}\")");
        }

        return ExitCode.Answer;
    }

    private static bool IsCommand(string word) =>
        word is "solve" or "all" or "list" or "count" or "explain" or "analyse" or "check" or "batch" or "convert";

    private static bool IsParameter(string argument) =>
        !argument.StartsWith('-') && argument.Contains('=') && Path.GetExtension(argument) != ".smt2" && !File.Exists(argument);

    /// <returns>Null for zero, which means no limit.</returns>
    private static double? Amount(string flag, string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double amount) && amount >= 0
            ? amount == 0 ? null : Math.Min(amount, int.MaxValue)
            : throw new UsageException($"{flag} takes a number, not '{text}'");

    private static TimeSpan? Time(string flag, string text) => Amount(flag, text) is not { } amount ? null
        : flag is "-T" or "--timeout" ? TimeSpan.FromSeconds(amount)
        : TimeSpan.FromMilliseconds(amount);

    private void Read(string argument, Queue<string> rest)
    {
        int split = argument.StartsWith('-') ? argument.AsSpan().IndexOfAny(':', '=') : IsParameter(argument) ? argument.IndexOf('=') : -1;
        if (split < 0 && argument is "-" or not ['-', ..])
        {
            TakePath(argument);
            return;
        }

        if (PeerFlags.Unbundle(argument) is { } letters)
        {
            Array.ForEach(letters, letter => Read(letter, rest));
            return;
        }

        string flag = PeerFlags.Canonical(split < 0 ? argument : argument[..split]);
        switch (flag)
        {
            case "--":
                // As for z3, all that follows is one name.
                TakePath(rest.Count > 0 ? string.Join(' ', rest) : throw new UsageException("-- takes a file"));
                rest.Clear();
                break;
            case "-file":
                TakePath(Value());
                break;
            case "-version" or "-V":
                showsVersion = true;
                break;
            case "-st" or "stats":
                showStatistics = IsOn() ? (terminal, text) => terminal.Output.Write(text) : null;
                break;
            case "--stats":
                showStatistics = IsOn() ? (terminal, text) => terminal.Show(text) : null;
                break;
            case "--rlimit" or "--rlimit-per" or "--reproducible-resource-limit" or "rlimit":
                preamble.Append(CultureInfo.InvariantCulture, $"(set-option :rlimit {Math.Ceiling(Amount(flag, Value()) ?? 0)})");
                break;
            case "opt.priority":
                preamble.Append(Value() is var priority && priority is "lex" or "box" or "pareto" ? $"(set-option :opt.priority {priority})"
                    : throw new UsageException($"{flag} takes lex, box or pareto, not '{priority}'"));
                break;
            case "-t" or "--tlimit-per" or "--timeout" or "timeout" or "smt.timeout":
                options = options with { Timeout = Time(flag, Value()) };
                break;
            case "-T" or "--tlimit":
                totalTime = Time(flag, Value());
                break;
            case "--memory" or "-memory" or "memory_max_size":
                options = options with { MemoryMiB = Amount(flag, Value()) is { } amount ? (int)Math.Ceiling(amount) : null };
                break;
            case "--lang" or "-L" or "--input-language" or "--output-lang" or "--output-language":
                if (Value() is not ("auto" or ['s', 'm', 't', ..]) and var language)
                {
                    throw new UsageException($"the only language is smt2, not '{language}'");
                }

                break;
            case "--print-success" or "smtlib2_compliant":
                Switch(":print-success");
                break;
            case "-model" or "--dump-models" or "dump_models":
                Switch(":dump-models");
                break;
            case "--dump-unsat-cores" or "--dump-proofs" or "--global-declarations":
                Switch($":{flag[2..]}");
                break;
            case "--no-print-success" or "--no-dump-models" or "--no-dump-unsat-cores" or "--no-dump-proofs" or "--no-global-declarations":
                preamble.Append(CultureInfo.InvariantCulture, $"(set-option :{flag["--no-".Length..]} false)");
                break;
            case var _ when PeerFlags.TakesUnusedValue(flag):
                Value();
                break;
            case var _ when !PeerFlags.ChangesNothing(flag):
                throw new UsageException($"unknown option '{argument}'\nSee 'wordeq --help'.");
        }

        string Value() => split >= 0 ? argument[(split + 1)..]
            : rest.TryDequeue(out string? next) ? next
            : throw new UsageException($"{flag} takes a value");

        bool IsOn() => split < 0 || Value() == "true";

        void Switch(string option) => preamble.Append(IsOn() ? $"(set-option {option} true)" : "");
    }

    private void TakePath(string name) =>
        path = path is null ? name : throw new UsageException($"expected one file, but got '{path}' and '{name}'");

    private SmtSession Converse(Terminal terminal, CancellationToken cancellation)
    {
        var session = new SmtSession(options);
        session.Execute($"{preamble}(set-option :keep-options true)");
        if (path is null or "-")
        {
            // The session takes this noncharacter for a byte that could not be decoded.
            var encoding = Encoding.GetEncoding("utf-8", EncoderFallback.ExceptionFallback, new DecoderReplacementFallback("\uFFFF"));
            session.Run(new StreamReader(Terminal.Input, encoding, false), terminal.Output, cancellation);
        }
        else
        {
            Interruption.WatchIfPipe(path);
            session.RunFile(path, terminal.Output, cancellation);
        }

        showStatistics?.Invoke(terminal, session.Execute("(get-info :all-statistics)"));
        return session;
    }
}
