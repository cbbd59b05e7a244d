using System.Text;
using System.Text.RegularExpressions;
using WordEq.Tests.Support;

namespace WordEq.Tests.Cli;

/// <summary>A problem on each line, and shards.</summary>
public sealed class BatchLinesTests : IDisposable
{
    private const string Lines = "X = a\n\n# a note\naX = Xb\r\nXY = YX; X != Y\n  \nX = é, |X| = 2\nXX = aa";

    private readonly Scratch scratch = new();

    private string Csv => scratch.PathOf("results.csv");

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    public void EachProblemHasARowWithItsLine(string encoding, bool hasMark)
    {
        string file = scratch.PathOf("lines.txt");
        var bytes = Encoding.GetEncoding(encoding);
        File.WriteAllBytes(file, [.. hasMark ? bytes.GetPreamble() : [], .. bytes.GetBytes(Lines)]);
        var outcome = Wordeq.Run("batch", "--lines", file, "--check", "--timeout", "100");
        Assert.Equal([$"sat {file}:1", $"unsat {file}:4", $"sat {file}:5", $"unsat {file}:7", $"sat {file}:8"], Rows(outcome));
        Assert.Equal((0, "5 problems: 3 sat, 2 unsat, 0 unknown, 0 error; 5 checked\n"), (outcome.ExitCode, outcome.Errors));
    }

    [Fact]
    public void ABadLineHasItsPlaceAndStopsNothing()
    {
        string file = scratch.PathOf("lines.txt");
        File.WriteAllBytes(file, [.. "X = a # caf"u8, 0xE9, .. "\nX = \""u8, 0xE9, .. "\"\nX = (a\nX = b\n"u8]);
        var outcome = Wordeq.Run("batch", "--lines", file);
        Assert.Equal([$"sat {file}:1", $"error {file}:2", $"error {file}:3", $"sat {file}:4"], Rows(outcome));
        Assert.Contains($"{file}:2:6: error: byte 0xE9", outcome.Errors, StringComparison.Ordinal);
        Assert.Contains($"{file}:3:5: error: this ( is not closed", outcome.Errors, StringComparison.Ordinal);
        Assert.Equal(2, outcome.ExitCode);
    }

    [Fact]
    public void ARowIsWrittenWhileTheInputIsStillOpen()
    {
        var process = Wordeq.Start("batch", "--lines", "-", "--json");
        process.StandardInput.WriteLine("X = a");
        process.StandardInput.Flush();
        string? row = process.StandardOutput.ReadLine();
        Assert.StartsWith("""{"file": "-:1", "version": 1, "status": "sat",""", row, StringComparison.Ordinal);
        Assert.Equal(0, Tool.Finish(process).ExitCode);
    }

    [Fact]
    public void ShardsOfLinesPartitionThemAndResume()
    {
        string file = scratch.Write("a,b.txt", Lines);
        Outcome Run(string shard) => Wordeq.Run("batch", "--lines", file, "--shard", shard, "--csv", Csv, "--resume", "--jobs", "2");
        Assert.Equal([$"sat {file}:1", $"sat {file}:5", $"unsat {file}:7"], Rows(Run("1/2")).Order(StringComparer.Ordinal));

        File.WriteAllText(Csv, File.ReadAllText(Csv)[..^3]);
        var again = Run("1/2");
        Assert.Single(Rows(again));
        Assert.StartsWith("3 problems: 2 sat, 1 unsat", again.Errors, StringComparison.Ordinal);

        var whole = Run("1/1");
        Assert.Equal([$"sat {file}:8", $"unsat {file}:4"], Rows(whole).Order(StringComparer.Ordinal));
        Assert.StartsWith("5 problems", whole.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void ShardsOfFilesPartitionThemAndMayBeEmpty()
    {
        string[] files = [.. "abc".Select(name => scratch.Write($"{name}.txt", "X = a"))];
        Assert.Equal([$"sat {files[0]}", $"sat {files[2]}"], Rows(Wordeq.Run("batch", scratch.Folder, "--shard", "1/2")));
        var empty = Wordeq.Run("batch", scratch.Folder, "--shard", "4/4");
        Assert.Equal((0, ""), (empty.ExitCode, empty.Output));
    }

    [Theory]
    [InlineData("--lines - --shard 0/2", "I runs from 1 to N")]
    [InlineData("--lines - --shard 3/2", "I runs from 1 to N")]
    [InlineData("--lines - examples", "or else --lines")]
    [InlineData("--lines OWN --csv OWN", "would be overwritten")]
    [InlineData("--lines missing.txt", "there is no file")]
    public void AMistakeIsNamed(string arguments, string message)
    {
        string own = scratch.Write("own.txt", "X = a");
        var outcome = Wordeq.Run(["batch", .. arguments.Split(' ').Select(each => each == "OWN" ? own : each)]);
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(message, outcome.Errors, StringComparison.Ordinal);
    }

    private static List<string> Rows(Outcome outcome) =>
        [.. outcome.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(row => Regex.Replace(row, "\t.*\t", " "))];
}
