using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Search;
using WordEq.Solving;

namespace WordEq.Tests.Support;

/// <summary>Runs the solver for a counted amount of work, so that tests do the same on every machine.</summary>
internal static class Runs
{
    /// <summary>Multiplies the number of random cases; set WORDEQ_TEST_SCALE for a longer run.</summary>
    public static int Scale => int.TryParse(Environment.GetEnvironmentVariable("WORDEQ_TEST_SCALE"), out int scale) ? scale : 1;

    public static SolveResult Solve(Problem problem, Strategy strategy, long work = 1_000_000, params Rule[] switchedOff) =>
        Solve(problem, new Pipeline(strategy, new Workspace(new Budget { MaxWork = work }, switchedOff)));

    /// <summary>With no search but the one that makes powers of unknown words.</summary>
    public static SolveResult Plan(Problem problem, long work = 1_000_000, params Rule[] switchedOff) =>
        Solve(problem, With("powers", work, switchedOff));

    public static Pipeline Within(long work) => new(Strategy.Auto, new Workspace(new Budget { MaxWork = work }));

    /// <summary>A pipeline that has the searches of one name alone.</summary>
    public static Pipeline With(string search, long work, params Rule[] switchedOff)
    {
        string[] without = [.. Searchers.Names.Where(name => name != search), .. switchedOff.Select(rule => rule.Name)];
        var workspace = new SolveOptions { Without = without }.StartRun(default);
        workspace.Budget.MaxWork = work;
        return new(Strategy.Auto, workspace);
    }

    public static SolveResult Solve(Problem problem, Pipeline pipeline)
    {
        var result = pipeline.Run(problem);
        if (result.Reason?.StartsWith("internal", StringComparison.Ordinal) == true)
        {
            Assert.Fail($"{result.Reason}\n{(problem.IsPlain ? Text(problem) : "")}");
        }

        return result;
    }

    public static string Text(Problem problem) => ProblemWriter.Write(problem, ProblemFormat.Text);
}
