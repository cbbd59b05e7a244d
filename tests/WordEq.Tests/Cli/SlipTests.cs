using WordEq.Tests.Support;

namespace WordEq.Tests.Cli;

/// <summary>Command lines that a new user types.</summary>
public sealed class SlipTests
{
    [Theory]
    [InlineData("Did you mean solve?", "solv", "-e", "aX = Xa")]
    [InlineData("Did you mean --timeout?", "solve", "-e", "aX = Xa", "--timeuot", "5")]
    [InlineData("an option of list, count", "solve", "--max-length", "3", "-e", "aX = Xa")]
    [InlineData("a command comes first", "-e", "aX = Xa")]
    [InlineData("whole problem in quotes", "solve", "-e", "aX", "=", "Xa")]
    public void TheMessageNamesWhatWasMeant(string message, params string[] arguments)
    {
        var outcome = Wordeq.Run(arguments);
        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(message, outcome.Errors);
    }

    [Theory]
    [InlineData("a,b", "7\n")]
    [InlineData("{a, b}", "7\n")]
    [InlineData("ab,", "10\n")]
    public void AnAlphabetMayBeAList(string alphabet, string count) =>
        Assert.Equal(new(0, count, ""), Wordeq.Run("count", "-e", "XY=YX", "--max-length", "1", "--alphabet", alphabet));

    [Theory]
    [InlineData("count", "0\n")]
    [InlineData("list", "")]
    public void AnAlphabetThatNobodyGaveIsNamed(string command, string output)
    {
        var outcome = Wordeq.Run(command, "-e", "aX = Xa, XY != YX");
        Assert.Equal(output, outcome.Output);
        Assert.Matches(@"alphabet \{a\}.*--alphabet", outcome.Errors);
    }
}
