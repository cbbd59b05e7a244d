using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Solving;

namespace WordEq.Tests.Support;

/// <summary>Runs the solver for a counted amount of work, so that tests do the same on every machine.</summary>
internal static class Runs
{
    /// <summary>Multiplies the number of random cases; set WORDEQ_TEST_SCALE for a longer run.</summary>
    public static int Scale => int.TryParse(Environment.GetEnvironmentVariable("WORDEQ_TEST_SCALE"), out int scale) ? scale : 1;

    public static SolveResult Solve(Problem problem, Strategy strategy, long work = 1_000_000, params Rule[] switchedOff)
    {
        var result = new Pipeline(strategy, new Workspace(new Budget { MaxWork = work }, switchedOff)).Run(problem);
        if (result.Reason?.StartsWith("internal", StringComparison.Ordinal) == true)
        {
            Assert.Fail($"{result.Reason}\n{(problem.IsPlain ? Text(problem) : "")}");
        }

        return result;
    }

    public static string Text(Problem problem) => ProblemWriter.Write(problem, ProblemFormat.Text);
}
