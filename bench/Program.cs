using System.CommandLine;
using WordEq.Bench;

var folders = new Argument<DirectoryInfo[]>("FOLDER") { Description = "Each folder is a suite.", Arity = ArgumentArity.OneOrMore };
var solvers = new Option<string[]>("--solver")
{
    Description = "NAME=COMMAND; the file is added to the command. Default: out/wordeq, and z3 and cvc5 if they are on PATH.",
};
var format = new Option<string>("--format") { Description = "The extension of the files.", DefaultValueFactory = _ => "smt2" };
var timeout = new Option<double>("--timeout") { Description = "Seconds for each problem.", DefaultValueFactory = _ => 5 };
var sample = new Option<int?>("--sample") { Description = "Take this many problems of each suite, evenly spread." };
var jobs = new Option<int>("--jobs") { Description = "Runs at once. Times are reliable only with 1.", DefaultValueFactory = _ => 1 };
var table = new Option<string>("--tsv") { Description = "Write every run to this file." };
var root = new RootCommand("Runs solvers side by side. Exits with 1 if the first contradicts a known verdict or fails.")
{
    folders.AcceptExistingOnly(), solvers, format, timeout, sample, jobs, table,
};
root.SetAction(parsed =>
{
    var contestants = parsed.GetValue(solvers) is [_, ..] given ? [.. given.Select(Contestant.Parse)] : Contestant.Defaults();
    if (contestants.Find(contestant => !contestant.IsInstalled) is { } missing)
    {
        Console.Error.WriteLine($"error: cannot find {missing.Command[0]}; wordeq is built by: dotnet publish src/WordEq.Cli -c Release -o out");
        return 2;
    }

    double seconds = parsed.GetValue(timeout);
    var runs = new List<Run>();
    Console.WriteLine(Report.Header);
    foreach (var folder in parsed.GetValue(folders)!)
    {
        var suite = new Suite(folder, parsed.GetValue(format)!, parsed.GetValue(sample));
        var suiteRuns = suite.RunAll(contestants, seconds, parsed.GetValue(jobs));
        Console.Write(Report.Rows(suiteRuns, seconds));
        runs.AddRange(suiteRuns);
    }

    Console.Write(Report.Faults(runs));
    if (parsed.GetValue(table) is { } path)
    {
        File.WriteAllText(path, Report.Table(runs));
    }

    return runs.Exists(run => run.Solver == contestants[0].Name && (run.IsWrong || run.Verdict == "error")) ? 1 : 0;
});
return root.Parse(args).Invoke();
