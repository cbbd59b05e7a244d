using WordEq.Tests.Support;

namespace WordEq.Tests.Cli;

public sealed class BenchTests
{
    [SkippableTheory]
    [InlineData("sat", "echo sat", 0, "1 of 1 | 0 | 0")]
    [InlineData("unsat", "echo unknown", 1, "0 of 1 | 0 | 0")]
    [InlineData("sat", "echo unsat", 1, "0 of 1 | 1 | 1")]
    [InlineData("unknown", "echo unsat", 1, "1 of 1 | 0 | 1")]
    [InlineData("sat", "echo '(error \"what?\")'; echo unsat", 0, "0 of 1 | 0 | 0")]
    public void FailsOnAnyContradiction(string known, string peerScript, int exitCode, string counts)
    {
        var outcome = Bench(known, peerScript, timeout: "60");
        Assert.Equal(exitCode, outcome.ExitCode);
        Assert.Contains($"| suite | peer | {counts} |", outcome.Output);
    }

    [SkippableFact]
    public void KillsARunAtTheLimitAndChargesItTwice() =>
        Assert.Contains("| peer | 0 of 1 | 0 | 0 | 0.100 |", Bench("sat", "exec sleep 1000", timeout: "0.05").Output);

    private static Outcome Bench(string known, string peerScript, string timeout)
    {
        Skip.IfNot(OperatingSystem.IsLinux());
        using var scratch = new Scratch();
        Directory.CreateDirectory(scratch.PathOf("suite"));
        scratch.Write("verdicts.tsv", $"suite\tone\t{known}\n");

        // Both solvers are stand-ins: the first always answers sat, and the second runs the problem as a script.
        scratch.Write("suite/one.smt2", peerScript);
        return Tool.Finish(Tool.Start(
            "dotnet",
            Path.Join(AppContext.BaseDirectory, "WordEq.Bench.dll"),
            scratch.PathOf("suite"),
            $"--timeout={timeout}",
            "--solver",
            "first=printf sat%.0s",
            "--solver",
            "peer=sh"));
    }
}
