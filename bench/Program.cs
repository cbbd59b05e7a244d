using System.CommandLine;
using WordEq.Bench;

var folders = new Argument<DirectoryInfo[]>("FOLDER") { Description = "Each folder is a suite.", Arity = ArgumentArity.OneOrMore };
var solvers = new Option<string[]>("--solver")
{
    Description = "NAME=COMMAND; the file is added to the command. Default: out/wordeq, and z3 and cvc5 if they are on PATH.",
};
var format = new Option<string>(
    "--format")
{ Description = "The extension of the files that wordeq gets.", DefaultValueFactory = _ => "smt2" };
var timeout = new Option<double>("--timeout") { Description = "Seconds for each problem.", DefaultValueFactory = _ => 5 };
var sample = new Option<int?>("--sample") { Description = "Take this many problems of each suite, evenly spread." };
var jobs = new Option<int>("--jobs") { Description = "Runs at once. Times are reliable only with 1.", DefaultValueFactory = _ => 1 };
var table = new Option<string>("--tsv") { Description = "Write every run to this file." };
var plot = new Option<string>("--plot") { Description = "Draw a cactus plot in this SVG file." };
var session = new Option<bool>("--session") { Description = "Also time each suite in one session, with (reset) between its problems." };
var root = new RootCommand("Runs solvers side by side. Exits with 1 on any contradiction, or if the first solver fails.")
{
    folders.AcceptExistingOnly(), solvers, format, timeout, sample, jobs, table, plot, session,
};
root.Add(Families.Command());
root.Add(Census.Command());
root.Add(Ablation.Command());
root.SetAction(parsed =>
{
    var contestants = parsed.GetValue(solvers) is [_, ..] given ? [.. given.Select(Contestant.Parse)] : Contestant.Defaults();
    if (parsed.GetValue(timeout) is not > 0 || parsed.GetValue(jobs) < 1 || parsed.GetValue(sample) < 1
        || contestants.Exists(contestant => contestant.Command.Length == 0))
    {
        Console.Error.WriteLine("error: --timeout, --jobs and --sample must be positive, and --solver needs a command");
        return 2;
    }

    if (contestants.Find(contestant => !contestant.IsInstalled) is { } missing)
    {
        Console.Error.WriteLine(
            $"error: cannot find {missing.Command[0]}; wordeq is built by: dotnet publish src/WordEq.Cli -c Release -o out");
        return 2;
    }

    double seconds = parsed.GetValue(timeout);
    var runs = new List<Run>();
    using var rows = parsed.GetValue(table) is { } path ? new StreamWriter(path) { AutoFlush = true } : null;
    rows?.Write(Report.TableHeader);

    // The first start of a program reads it from disk, and compiles the code that times it.
    contestants.ForEach(contestant => TimedProcess.Run([contestant.Command[0], "--version"], "/dev/null", "/dev/null", seconds));
    Console.WriteLine(Report.Header);
    var sessionRows = new List<string>();
    foreach (var folder in parsed.GetValue(folders)!)
    {
        var suite = new Suite(folder, parsed.GetValue(format)!, parsed.GetValue(sample));
        var suiteRuns = suite.RunAll(contestants, seconds, parsed.GetValue(jobs));
        Console.Write(Report.Rows(suiteRuns, seconds));
        rows?.Write(Report.Table(suiteRuns));
        runs.AddRange(suiteRuns);
        sessionRows.Add(parsed.GetValue(session) ? Report.SessionRows(suiteRuns, contestants, folder) : "");
    }

    Console.Write(parsed.GetValue(session) ? $"\n{Report.SessionHeader}\n{string.Concat(sessionRows)}" : "");

    if (parsed.GetValue(plot) is { } picture)
    {
        File.WriteAllText(picture, CactusPlot.Draw(runs, seconds));
    }

    string faults = runs.Count == 0 ? "There are no problems in these folders.\n" : Report.Faults(runs);
    Console.Write(faults);
    return faults.Length > 0 ? 1 : 0;
});
try
{
    return root.Parse(args).Invoke(new() { EnableDefaultExceptionHandler = false });
}
catch (Exception error) when (error.GetBaseException() is IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine($"error: {error.GetBaseException().Message}");
    return 2;
}
