using System.CommandLine;

namespace WordEq.Cli;

internal sealed class ListCommand : Command
{
    // Lines are buffered for speed, but a reader must not wait for the next solution to see the last.
    private static readonly TimeSpan FlushInterval = TimeSpan.FromMilliseconds(50);

    public ListCommand(Terminal terminal)
        : base("list", "Print the solutions, each once, shortest first.\nExample: wordeq list -e 'XabY = YbaX' --limit 10")
    {
        var options = new QuestionOptions(this, terminal);
        var limit = new Option<string>("--limit") { Description = "Stop after this many.", HelpName = "K" };
        Add(limit);
        SetAction(parsed =>
        {
            var remaining = QuestionOptions.NaturalNumber(parsed, limit);
            var (output, asJson) = (terminal.Output, options.AsksForJson(parsed));
            using var flushing = new Timer(_ => FlushOrLeave(output, terminal), null, FlushInterval, FlushInterval);
            try
            {
                var (problem, maxLength, solveOptions, limits) = options.Read(parsed);
                using var solutions = AllSolutions.List(problem, maxLength, solveOptions).GetEnumerator();
                for (; remaining != 0 && solutions.MoveNext(); remaining--)
                {
                    output.WriteLine(limits.Print(() => asJson ? solutions.Current.ToFlatJson() : solutions.Current.ToLine()));
                }
            }
            catch (Exception cut) when (cut is IncompleteException or LimitException)
            {
                output.WriteLine(asJson ? $"{{\"complete\": false, \"reason\": \"{cut.Message}\"}}" : $"# incomplete: {cut.Message}");
            }

            output.Flush();
            if (remaining == 0)
            {
                terminal.Report("# stopped at --limit; there may be more");
            }

            return ExitCode.Answer;
        });
    }

    private static void FlushOrLeave(TextWriter output, Terminal terminal)
    {
        try
        {
            output.Flush();
        }
        catch (IOException error)
        {
            Environment.Exit(Program.Fail(error, terminal));
        }
    }
}
