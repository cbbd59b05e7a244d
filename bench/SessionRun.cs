using System.Text.RegularExpressions;

namespace WordEq.Bench;

/// <summary>Times a solver on many problems in one session, with (reset) between them.</summary>
internal static partial class SessionRun
{
    // A session repeats runs that have ended within their limit, so this only ends one that hangs.
    private const double TimeAllowedPerSecond = 10;

    /// <returns>The seconds, or null if the session does not give the verdicts of the single runs.</returns>
    public static double? Time(Contestant contestant, List<Run> runs, DirectoryInfo suite)
    {
        var scratch = Directory.CreateTempSubdirectory("wordeq-bench");
        try
        {
            var (script, output) = (Path.Join(scratch.FullName, "session.smt2"), Path.Join(scratch.FullName, "output"));
            var texts = runs.Select(run => Suite.Modernised(File.ReadAllText(Path.Join(suite.FullName, $"{run.Problem}.smt2"))));
            File.WriteAllLines(script, texts.Select(text => $"{NoPartOfTheQuestion().Replace(text, "")}\n(reset)"));
            double timeout = TimeAllowedPerSecond * (1 + runs.Sum(run => run.Seconds));
            double seconds = TimedProcess.Run([.. contestant.SessionCommand, script], output, "/dev/null", timeout).Seconds;
            var verdicts = File.ReadLines(output).Where(line => line is "sat" or "unsat" or "unknown");
            return verdicts.SequenceEqual(runs.Select(run => run.Verdict)) ? seconds : null;
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    /// <summary>Some would end the session: exit does, and so does an error in cvc5, as for a model after unsat.</summary>
    [GeneratedRegex(@"^\s*\((exit|get-).*\)\s*$", RegexOptions.Multiline)]
    private static partial Regex NoPartOfTheQuestion();
}
