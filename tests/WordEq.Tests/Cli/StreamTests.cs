using System.Text.Json;
using WordEq.Tests.Support;

namespace WordEq.Tests.Cli;

public sealed class StreamTests
{
    [Fact]
    public void TheTimeoutCoversWaitingForInput() => Assert.Equal(
        new(0, "unknown\ntimeout\n", ""), Tool.Finish(Wordeq.Start("solve", "-", "--timeout", "0.05"), input: null));

    [Theory]
    [InlineData("count", """{"version": 1, "count": "unknown", "reason": "timeout"}""")]
    [InlineData("list", """{"complete": false, "reason": "timeout"}""")]
    public void ATimeoutWhileReadingHasTheJsonOfItsCommand(string command, string json) =>
        Assert.Equal(new(0, $"{json}\n", ""), Tool.Finish(Wordeq.Start(command, "-", "--timeout", "0.05", "--json"), input: null));

    [Fact]
    public async Task TheMemoryLimitCoversReading()
    {
        // The input never ends, so the solver is never asked.
        var process = Wordeq.Start("convert", "-", "--to", "eq", "--memory", "4");
        await Record.ExceptionAsync(() => process.StandardInput.WriteAsync(new string('a', 8 << 20)));
        Assert.Equal(new(2, "", "error: stopped: memory limit\n"), Tool.Finish(process, input: null));
    }

    [SkippableFact]
    public async Task AClosedPipeEndsQuietly()
    {
        Skip.If(OperatingSystem.IsWindows());
        using var process = Wordeq.Start("solve", "-");
        process.StandardOutput.Close();
        await process.StandardInput.WriteAsync("X = a");
        process.StandardInput.Close();
        await process.WaitForExitAsync().WaitAsync(Wordeq.Patience);
        Assert.Equal((0, ""), (process.ExitCode, await process.StandardError.ReadToEndAsync()));
    }

    [Theory]
    [InlineData("aX = Xa, |X| = 2")]
    [InlineData("ax = xa")]
    [InlineData("X = (")]
    public void SolvingWithoutOptionsPrintsWhatTheDefaultsDo(string text)
    {
        using var scratch = new Scratch();
        string file = scratch.Write("a.txt", text);
        Assert.Equal(Wordeq.Run("solve", file, "--threads", "1"), Wordeq.Run("solve", file));
    }

    [SkippableFact]
    public void OutputToAFileGoesOnWhereOthersHaveLeftOff()
    {
        Skip.If(OperatingSystem.IsWindows());
        using var scratch = new Scratch();
        string program = Path.Join(AppContext.BaseDirectory, "WordEq.Cli.dll"), log = scratch.PathOf("log");
        Tool.Finish(Tool.Start("sh", "-c", """{ echo one; dotnet "$0" solve -e X=a; echo two; } >"$1" """, program, log));
        Assert.Equal("one\nsat\nX = a\ntwo\n", File.ReadAllText(log));
    }

    [Fact]
    public void BatchPrintsALineOfJsonForEachFile()
    {
        using var scratch = new Scratch();
        string[] files = [scratch.Write("a.txt", "aX = ab"), scratch.Write("b.txt", "X = (")];
        var outcome = Wordeq.Run("batch", scratch.Folder, "--json", "--stats");
        string[] lines = outcome.Output.TrimEnd().Split('\n');
        Assert.Equal(files, lines.Select(line => JsonElement.Parse(line).GetProperty("file").GetString()));
        Assert.Equal(["sat", "error"], lines.Select(line => JsonElement.Parse(line).GetProperty("status").GetString()));
        Assert.Contains("seconds ", outcome.Errors);
    }
}
