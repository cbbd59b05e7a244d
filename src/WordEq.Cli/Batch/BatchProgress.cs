using Spectre.Console;

namespace WordEq.Cli;

/// <summary>Shows a person at a terminal how far a batch is.</summary>
internal static class BatchProgress
{
    /// <param name="total">The number of problems, if it is known.</param>
    /// <param name="terminal">The terminal.</param>
    /// <param name="work">Is given the means to say how many are done.</param>
    public static void During(int? total, Terminal terminal, Action<Action<long>> work)
    {
        if (!Terminal.ShowsProgress)
        {
            work(_ => { });
        }
        else if (total is { } known)
        {
            WithBar(known, work);
        }
        else
        {
            work(done => terminal.Show($"\r\e[2K{done} done"));
            terminal.Show("\r\e[2K");
        }
    }

    private static void WithBar(int total, Action<Action<long>> work) =>
        AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(Console.Error), Interactive = InteractionSupport.Yes })
            .Progress()
            .AutoClear(true)
            .Columns(new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
            .Start(context =>
            {
                var task = context.AddTask("solving", maxValue: total);
                AppDomain.CurrentDomain.ProcessExit += (_, _) => Console.Error.Write("\e[?25h");
                work(done => task.Value = done);
            });
}
