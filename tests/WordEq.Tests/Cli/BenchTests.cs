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
    public void ASessionHasTheProblemsThatBothSolve() =>
        Assert.Matches(@"\| suite \| peer \| 1 \| [0-9.]+ \| [0-9.]+ / [0-9.]+ \|", Bench("sat", "echo sat", "60", "--session").Output);

    [SkippableFact]
    public void KillsARunAtTheLimitAndChargesItTwice() =>
        Assert.Contains("| peer | 0 of 1 | 0 | 0 | 0.100 |", Bench("sat", "exec sleep 1000", timeout: "0.05").Output);

    [Theory]
    [InlineData(2, 1)]
    [InlineData(7, 5339)]
    [InlineData(8, 30563)]
    public void TheCensusHasEachEquationOnce(int symbols, int count)
    {
        string[] equations = Run("census", $"{symbols}", "--list").Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(count, equations.Length);
        Assert.Equal(count, equations.Distinct().Count());
    }

    [Fact]
    public void TheCensusWritesWhatStaysOpen()
    {
        var closed = Run("census", "6", "--proofs", "--timeout", "600");
        Assert.Equal((0, ""), (closed.ExitCode, closed.Output));
        Assert.Contains(" 0 open, 0 faults", closed.Errors);
        Assert.Equal(2, Run("census", "1").ExitCode);
    }

    private static Outcome Run(params string[] arguments) =>
        Tool.Finish(Tool.Start("dotnet", [Path.Join(AppContext.BaseDirectory, "WordEq.Bench.dll"), .. arguments]));

    [Fact]
    public void AnAblationTellsWhereATechniqueWasUsed()
    {
        using var scratch = new Scratch();
        string lines = scratch.Write("problems.txt", "XabY = bbaa\nXY = YX\n");
        var outcome = Run("ablate", "--lines", lines, "--timeout", "600", "--without", "Embedding", "--without", "sampling,ends");
        Assert.Equal(0, outcome.ExitCode);
        Assert.Contains("2 problems are decided", outcome.Output);
        Assert.Contains("| Embedding | 1 |  |", outcome.Output);
        Assert.Contains("| sampling, ends | 0 |  | 0% |", outcome.Output);
        Assert.Equal(2, Run("ablate", "--lines", lines, "--without", "Nonsense").ExitCode);
    }

    private static Outcome Bench(string known, string peerScript, string timeout, params string[] more)
    {
        Skip.IfNot(OperatingSystem.IsLinux());
        using var scratch = new Scratch();
        Directory.CreateDirectory(scratch.PathOf("suite"));
        scratch.Write("verdicts.tsv", $"suite\tone\t{known}\n");

        // Both solvers are stand-ins: the first always answers sat, and the second runs the problem as a script.
        scratch.Write("suite/one.smt2", peerScript);
        return Run([scratch.PathOf("suite"), $"--timeout={timeout}", "--solver", "first=printf sat%.0s", "--solver", "peer=sh", .. more]);
    }
}
