using System.Text.Json;
using WordEq.Tests.Support;

namespace WordEq.Tests.Cli;

public sealed class CommandLineTests
{
    [Fact]
    public void SolvePrintsTheVerdictAndTheModel()
    {
        Assert.Equal(new(0, "sat\nX = ab\nY = ε\n", ""), Wordeq.Run("solve", "-e", "XYX = abab, |Y| < 1"));
        Assert.Equal(new(0, "unsat\n", ""), Wordeq.Run("solve", "--nonempty", "-e", "XaY = a"));
        Assert.Equal(new(0, "sat\nx = \"A\"\n", ""), Tool.Finish(Wordeq.Start("solve", "--vars", "x", "-"), "xx = AA"));
    }

    [Fact]
    public void JsonHasTheModelAsAGrammar()
    {
        var outcome = Wordeq.Run("solve", "--json", "--stats", "examples/huge-power.txt");
        var json = JsonDocument.Parse(outcome.Output).RootElement;
        var value = json.GetProperty("model").GetProperty("X");
        Assert.Equal((1, "sat"), (json.GetProperty("version").GetInt32(), json.GetProperty("status").GetString()));
        Assert.Equal("1000000000000", value.GetProperty("length").GetString());
        Assert.Equal("500000000000", json.GetProperty("grammar")[value.GetProperty("rule").GetInt32()].GetProperty("exponent").GetString());
        Assert.Contains("strategy.", outcome.Errors);
    }

    [Fact]
    public void ASyntaxErrorShowsItsPlace()
    {
        using var scratch = new Scratch();
        string file = scratch.Write("bad.txt", "aX = Xa\nb(X = Y\n");
        Assert.Equal(new(2, "", $"{file}:2:2: error: this ( is not closed\n  b(X = Y\n   ^\n"), Wordeq.Run("solve", file));
    }

    [Theory]
    [InlineData("give one problem", "solve")]
    [InlineData("there is no file", "solve", "missing.eq")]
    [InlineData("write -e", "solve", "aX=Xa")]
    [InlineData("is a folder", "solve", "examples")]
    [InlineData("positive number of seconds", "solve", "-e", "a=a", "--timeout", "1,5")]
    [InlineData("unknown option --fast", "solve", "--fast")]
    [InlineData("guided", "solve", "-e", "a=a", "--strategy", "luck")]
    [InlineData("--to", "convert", "-e", "a=a")]
    public void BadUsageIsExplained(string message, params string[] arguments)
    {
        var outcome = Wordeq.Run(arguments);
        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(message, outcome.Errors);
    }

    [Fact]
    public void LimitsGiveUnknownWithTheReason()
    {
        Assert.Equal(new(0, "unknown\ntimeout\n", ""), Wordeq.Run("solve", "examples/exponential.txt", "--timeout", "0.0001"));
        using var scratch = new Scratch();
        string large = scratch.Write("large.txt", $"X = {new string('a', 1_000_000)}");
        Assert.Equal(new(0, "unknown\nmemory limit\n", ""), Wordeq.Run("solve", large, "--memory", "1"));
    }

    [SkippableFact]
    public void AnInterruptExitsWith130()
    {
        // A process that ignores the signal, as background jobs of a script do, passes that on to its children.
        Skip.IfNot(OperatingSystem.IsLinux());
        var process = Tool.Start(
            "env", ["--default-signal=INT", "dotnet", Path.Join(AppContext.BaseDirectory, "WordEq.Cli.dll"), "solve", "-"]);
        while (!File.ReadAllText($"/proc/{process.Id}/maps").Contains("System.CommandLine", StringComparison.Ordinal))
        {
            Thread.Sleep(10);
        }

        Tool.Finish(Tool.Start("sh", "-c", $"kill -INT {process.Id}"));
        Assert.Equal(new(130, "", ""), Tool.Finish(process, input: null));
    }

    [Fact]
    public void BatchGoesOnPastABadFile()
    {
        using var scratch = new Scratch();
        string[] files = [scratch.Write("a.txt", "aX = Xa"), scratch.Write("b.eq", "aX"), scratch.Write("c,1.smt2", "aX = Xb")];
        var outcome = Wordeq.Run("batch", scratch.Folder, "--csv", scratch.PathOf("out.csv"));
        string[] rows = File.ReadAllLines(scratch.PathOf("out.csv"));
        Assert.Equal(2, outcome.ExitCode);
        Assert.Equal(["sat", "error", "unsat"], outcome.Output.TrimEnd().Split('\n').Select(line => line.Split('\t')[0]));
        Assert.Equal("file,status,seconds,detail", rows[0]);
        Assert.StartsWith($"{files[0]},sat,", rows[1]);
        Assert.EndsWith("expected '='", rows[2]);
        Assert.StartsWith($"\"{files[2]}\",unsat,", rows[3]);
    }

    [Fact]
    public void TheExamplesHaveTheVerdictsThatTheyState()
    {
        var lines = Wordeq.Run("batch", "examples", "--jobs", "2").Output.TrimEnd().Split('\n').Select(line => line.Split('\t')).ToList();
        Assert.Equal(Directory.GetFiles(Path.Join(Wordeq.Repository, "examples")).Length, lines.Count);
        Assert.All(lines, fields => Assert.Contains($"expect: {fields[0]}\n", File.ReadAllText(Path.Join(Wordeq.Repository, fields[2]))));
    }

    [Fact]
    public void ConvertWritesAnotherFormat() => Assert.Equal(
        new(0, "Variables {X}\nTerminals {ab}\nEquation: abX = Xba\nLinConstraint: [= +1|X|,+4]\nSatGlucose(100)\n", ""),
        Wordeq.Run("convert", "examples/odd-length.txt", "--to", "eq"));
}
