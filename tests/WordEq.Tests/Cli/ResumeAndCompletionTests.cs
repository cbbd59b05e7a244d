using System.Diagnostics;
using WordEq.Tests.Support;

namespace WordEq.Tests.Cli;

public sealed class ResumeAndCompletionTests : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory().FullName;

    private string Csv => Path.Combine(folder, "results.csv");

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 1)]
    [InlineData(25, 1)]
    public void ResumeSolvesOnlyWhatHasNoWholeRow(int cut, int solvedAgain)
    {
        File.WriteAllText(Path.Combine(folder, "a,1.txt"), "X = a");
        File.WriteAllText(Path.Combine(folder, "b,2.txt"), "Xa = Xb");
        Assert.Equal(0, Resume().Code);
        File.WriteAllText(Csv, File.ReadAllText(Csv)[..^cut]);

        var (code, output, errors) = Resume();
        Assert.Equal((0, solvedAgain), (code, output.Count('\n')));
        Assert.Contains("1 sat, 1 unsat", errors, StringComparison.Ordinal);
        Assert.Equal(["sat", "unsat"], File.ReadLines(Csv).Skip(1).Select(line => line.Split(',')[^3]));
    }

    [Fact]
    public void ResumeLeavesAForeignFileAlone()
    {
        File.WriteAllText(Path.Combine(folder, "a.txt"), "X = a");
        File.WriteAllText(Csv, "my notes");
        Assert.Equal((2, "my notes"), (Resume().Code, File.ReadAllText(Csv)));
    }

    [SkippableTheory]
    [InlineData("wordeq so", "solve")]
    [InlineData("wordeq batch --res", "--resume")]
    public void BashCompletes(string typed, string expected)
    {
        Skip.If(OperatingSystem.IsWindows());
        var (_, script, _) = Tool.Finish(Wordeq.Start("completion", "bash"), input: null);
        script += $"COMP_WORDS=({typed}); COMP_CWORD={typed.Count(' ')}; _wordeq; echo \"${{COMPREPLY[*]}}\"";
        using var bash = Process.Start(new ProcessStartInfo("bash", ["-c", script]) { RedirectStandardOutput = true })!;
        Assert.Equal($"{expected}\n", bash.StandardOutput.ReadToEnd());
    }

    private (int Code, string Output, string Errors) Resume()
    {
        var (code, output, errors) = Tool.Finish(Wordeq.Start("batch", folder, "--csv", Csv, "--resume"), input: null);
        return (code, output, errors);
    }
}
