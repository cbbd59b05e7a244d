using WordEq.Tests.Support;

namespace WordEq.Tests.Cli;

public sealed class RefusalTests
{
    private const string Function = "(declare-const x String)(assert (= (str.at x 1) (str.substr x 2 1)))";

    [Theory]
    [InlineData("formulas", "all", "X = a or X = b")]
    [InlineData("formulas", "all", Function, "--format", "svg")]
    [InlineData("formulas", "all", "@bool P; P, X = a", "--format", "json")]
    [InlineData("unknown exponents", "all", "X = a^n, X != aa", "--format", "dot")]
    [InlineData("unknown exponents", "all", "X != a^n")]
    [InlineData("formulas", "explain", "X = a or X = b")]
    [InlineData("formulas", "explain", "X = a or X = b", "--solution", "X=a", "--format", "html")]
    [InlineData("unknown exponents", "explain", "X = a^n")]
    [InlineData("formulas", "analyse", "X = a or X = b")]
    [InlineData("formulas", "analyse", Function)]
    [InlineData("unknown exponents", "analyse", "X = a^n")]
    [InlineData("whole number", "list", "X != Y", "--max-length", "x")]
    [InlineData("whole number", "count", "X != Y", "--max-length", "x")]
    [InlineData("disequalit", "convert", "X = a, X != Y", "--to", "eq")]
    [InlineData("str.at", "convert", Function, "--to", "text")]
    public void ACommandThatCannotTakeAProblemSaysOnlyThat(string reason, string command, string problem, params string[] options)
    {
        var outcome = Wordeq.Run([command, "-e", problem, .. options]);
        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Matches($"^error: .*{reason}.*\n$", outcome.Errors);
    }
}
