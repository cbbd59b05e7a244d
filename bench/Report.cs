namespace WordEq.Bench;

/// <summary>The figures of a benchmark, as a Markdown table and as one line for each run.</summary>
internal static class Report
{
    public const string Header =
        "| Suite | Solver | Solved | Wrong | Disagreements | PAR-2 (s) | Peak (MiB) | Both decide: first / this (s) |\n"
        + "|---|---|---|---|---|---|---|---|";

    public const string SessionHeader =
        "| Suite | Solver | Problems | A process for each: first / this | One session: first / this (s) | Ratio |\n"
        + "|---|---|---|---|---|---|";

    public const string TableHeader = "suite\tproblem\tsolver\tverdict\tknown\tseconds\tpeak_mib\n";

    /// <summary>PAR-2 is the mean time, with twice the limit for a problem that is not solved.</summary>
    public static string Rows(List<Run> suite, double timeout)
    {
        var byProblem = suite.ToLookup(run => run.Problem);
        return string.Concat(suite.GroupBy(run => run.Solver).Select(runs =>
        {
            var shared = runs.Where(run => run.IsSolved && byProblem[run.Problem].First().IsSolved).ToList();
            double first = shared.Sum(run => byProblem[run.Problem].First().Seconds), own = shared.Sum(run => run.Seconds);
            return $"| {suite[0].Suite} | {runs.Key} | {runs.Count(run => run.IsSolved)} of {runs.Count()} "
                + $"| {runs.Count(run => run.IsWrong)} | {runs.Count(run => Disagrees(run, byProblem[run.Problem]))} "
                + $"| {runs.Average(run => run.IsSolved ? run.Seconds : 2 * timeout):0.000} | {runs.Max(run => run.PeakMiB)} "
                + $"| {first:0.000} / {own:0.000} |\n";
        }));
    }

    /// <summary>Compares the first solver with each other one, on the problems that both solved, again in one session each.</summary>
    public static string SessionRows(List<Run> suite, List<Contestant> contestants, DirectoryInfo folder)
    {
        var first = suite.Where(run => run.Solver == contestants[0].Name && run.IsSolved).ToDictionary(run => run.Problem);
        return string.Concat(contestants.Skip(1).Select(other =>
        {
            var shared = suite.FindAll(run => run.Solver == other.Name && run.IsSolved && first.ContainsKey(run.Problem));
            var ofFirst = shared.ConvertAll(run => first[run.Problem]);
            if (shared is [])
            {
                return "";
            }

            var (own, others) = (SessionRun.Time(contestants[0], ofFirst, folder), SessionRun.Time(other, shared, folder));
            return $"| {folder.Name} | {other.Name} | {shared.Count} | {TotalOf(ofFirst) / TotalOf(shared):0.00} "
                + $"| {Shown(own)} / {Shown(others)} | {own / others:0.00} |\n";
        }));

        static double TotalOf(List<Run> runs) => runs.Sum(run => run.Seconds);

        static string Shown(double? seconds) => seconds is null ? "other verdicts" : $"{seconds:0.000}";
    }

    public static string Faults(List<Run> runs) => string.Concat(runs
        .GroupBy(run => (run.Suite, run.Problem))
        .Where(problem => problem.Any(run => run.IsWrong || Disagrees(run, problem)) || problem.First().Verdict == "error")
        .Select(problem => $"{problem.Key.Suite}/{problem.Key.Problem}: known {problem.First().Expected ?? "nothing"}, "
            + $"{string.Join(", ", problem.Select(run => $"{run.Solver} {run.Verdict}"))}\n"));

    public static string Table(List<Run> runs) => string.Concat(
        runs.Select(run =>
            $"{run.Suite}\t{run.Problem}\t{run.Solver}\t{run.Verdict}\t{run.Expected}\t{run.Seconds:0.0000}\t{run.PeakMiB}\n"));

    private static bool Disagrees(Run run, IEnumerable<Run> others) =>
        run.IsDecided && others.Any(other => other.IsDecided && other.Verdict != run.Verdict);
}
