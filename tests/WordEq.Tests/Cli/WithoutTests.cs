using WordEq.Tests.Support;

namespace WordEq.Tests.Cli;

public sealed class WithoutTests
{
    [Theory]
    [InlineData("solve examples/first.txt")]
    [InlineData("all examples/first.txt")]
    [InlineData("list examples/first.txt --max-length 2")]
    [InlineData("count examples/first.txt --max-length 2")]
    [InlineData("explain examples/first.txt")]
    [InlineData("analyse examples/first.txt")]
    public void AUselessNameIsWarnedOfAndChangesNothing(string command)
    {
        var plain = Wordeq.Run(command.Split(' '));
        var warned = Wordeq.Run([.. command.Split(' '), "--without", "Nonsense,Pop,Nonsense"]);
        Assert.Equal((0, plain.Output), (warned.ExitCode, warned.Output));
        Assert.Collection(
            Warnings(warned),
            line => Assert.Matches("'Nonsense' is no rule or search.*Absorption.*combined", line),
            line => Assert.Contains("'Pop' is a move", line));
    }

    [Fact]
    public void ABatchWarnsOnce() => Assert.Single(
        Warnings(Wordeq.Run("batch", "examples/first.txt", "examples/odd-length.txt", "--without", "Cancellation")));

    [Fact]
    public void KnownNamesGetNoWarning() => Assert.Equal(
        new(0, "unsat\n", ""), Wordeq.Run("solve", "examples/odd-length.txt", "--without", "pruning.Absorption, Matching,combined,"));

    private static IEnumerable<string> Warnings(Outcome outcome) =>
        outcome.Errors.Split('\n').Where(line => line.StartsWith("warning: --without: ", StringComparison.Ordinal));
}
