using WordEq.Tests.Support;

namespace WordEq.Tests.Cli;

public sealed class ResumeAndCompletionTests : IDisposable
{
    private readonly Scratch scratch = new();

    private string Csv => scratch.PathOf("results.csv");

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 1)]
    [InlineData(25, 1)]
    public void ResumeSolvesOnlyWhatHasNoWholeRow(int cut, int solvedAgain)
    {
        scratch.Write("a,1.txt", "X = a");
        scratch.Write("b,2.txt", "Xa = Xb");
        Assert.Equal(0, Resume().ExitCode);
        File.WriteAllText(Csv, File.ReadAllText(Csv)[..^cut]);

        var (code, output, errors) = Resume();
        Assert.Equal((0, solvedAgain), (code, output.Count('\n')));
        Assert.Contains("1 sat, 1 unsat", errors, StringComparison.Ordinal);
        Assert.Equal(["sat", "unsat"], File.ReadLines(Csv).Skip(1).Select(line => line.Split(',')[^3]));
    }

    [Fact]
    public void ResumeLeavesAForeignFileAlone()
    {
        scratch.Write("a.txt", "X = a");
        File.WriteAllText(Csv, "my notes");
        Assert.Equal((2, "my notes"), (Resume().ExitCode, File.ReadAllText(Csv)));
    }

    [SkippableTheory]
    [InlineData("wordeq so", "solve")]
    [InlineData("wordeq batch --res", "--resume")]
    public void BashCompletes(string typed, string expected)
    {
        Skip.If(OperatingSystem.IsWindows());
        string script = Wordeq.Run("completion", "bash").Output;
        script += $"COMP_WORDS=({typed}); COMP_CWORD={typed.Count(' ')}; _wordeq; echo \"${{COMPREPLY[*]}}\"";
        Assert.Equal($"{expected}\n", Tool.Finish(Tool.Start("bash", "-c", script)).Output);
    }

    private Outcome Resume() => Wordeq.Run("batch", scratch.Folder, "--csv", Csv, "--resume");
}
