namespace WordEq.Bench;

/// <summary>The verdict is sat, unsat, unknown, timeout or error.</summary>
internal sealed record Run(string Suite, string Problem, string Solver, string Verdict, string? Expected, double Seconds, long PeakMiB)
{
    public bool IsDecided => Verdict is "sat" or "unsat";

    public bool IsWrong => IsDecided && Expected is not null && Verdict != Expected;

    public bool IsSolved => IsDecided && !IsWrong;
}

/// <summary>A folder of problems. Known verdicts come from a verdicts.tsv beside it: suite, problem, verdict.</summary>
internal sealed class Suite(DirectoryInfo folder, string extension, int? sample)
{
    private static readonly (string Old, string New)[] Renamed =
    [
        ("str.in.re", "str.in_re"), ("str.to.re", "str.to_re"), ("re.nostr", "re.none"),
        ("str.to.int", "str.to_int"), ("int.to.str", "str.from_int"), ("(set-logic QF_S)", "(set-logic QF_SLIA)"),
    ];

    public static string Modernised(string script) =>
        Renamed.Aggregate(script, (all, each) => all.Replace(each.Old, each.New, StringComparison.Ordinal));

    public List<Run> RunAll(List<Contestant> contestants, double timeout, int jobs)
    {
        string verdictFile = Path.Join(folder.Parent?.FullName, "verdicts.tsv");
        var expected = (File.Exists(verdictFile) ? File.ReadLines(verdictFile) : [])
            .Select(line => line.Split('\t'))
            .Where(fields => fields is [var suite, _, "sat" or "unsat", ..] && suite == folder.Name)
            .ToDictionary(fields => fields[1], fields => fields[2]);
        string[] files = Directory.GetFiles(folder.FullName, $"*.{extension}") is [_, ..] preferred
            ? preferred
            : Directory.GetFiles(folder.FullName, "*.smt2");
        Array.Sort(files, StringComparer.Ordinal);
        int count = Math.Min(sample ?? files.Length, files.Length);
        var runs = new Run[count][];
        int next = -1;

        // The timers that end runs need a thread beside those that wait.
        ThreadPool.SetMinThreads(jobs + 1, 1);
        Parallel.For(0, jobs, _ =>
        {
            for (int i; (i = Interlocked.Increment(ref next)) < count;)
            {
                string file = files[(long)i * files.Length / count], name = Path.GetFileNameWithoutExtension(file);
                runs[i] = [.. contestants
                    .Where(contestant => contestant.IsWordEq || File.Exists(Path.ChangeExtension(file, "smt2")))
                    .Select(contestant => RunOne(contestant, file, name, expected.GetValueOrDefault(name), timeout))];
            }
        });
        return [.. runs.SelectMany(each => each)];
    }

    /// <summary>A solver that names what it does not support has given up honestly, which is no error.</summary>
    private static string VerdictIn(string outputFile, string errorFile)
    {
        string? first = File.ReadLines(outputFile)
            .FirstOrDefault(line => line is "sat" or "unsat" or "unknown" || line.StartsWith("(error", StringComparison.Ordinal));
        if (first is [not '(', ..])
        {
            return first;
        }

        return first is null && File.ReadAllText(errorFile).Contains("is not supported", StringComparison.Ordinal) ? "unknown" : "error";
    }

    private Run RunOne(Contestant contestant, string file, string name, string? expected, double timeout)
    {
        var scratch = Directory.CreateTempSubdirectory("wordeq-bench");
        try
        {
            if (!contestant.IsWordEq)
            {
                file = Path.ChangeExtension(file, "smt2");
                string text = Modernised(File.ReadAllText(file));
                File.WriteAllText(file = Path.Join(scratch.FullName, Path.GetFileName(file)), text);
            }

            var (output, errors) = (Path.Join(scratch.FullName, "output"), Path.Join(scratch.FullName, "errors"));
            var (seconds, peakMiB) = TimedProcess.Run([.. contestant.Command, file], output, errors, timeout);
            string verdict = seconds >= timeout ? "timeout" : VerdictIn(output, errors);
            return new(folder.Name, name, contestant.Name, verdict, expected, seconds, peakMiB);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }
}
