namespace WordEq.Tests.Proofs;

/// <summary>Proofs that the solver would never write. Their lines are separated by semicolons.</summary>
public sealed class HandMadeProofTests
{
    private const string Commuting = "equation [ 97 X0 ] [ X0 97 ];start";

    [Theory]
    [InlineData("cancel 0 first 1", "do not share")]
    [InlineData("cut 0 1 1", "not equally long")]
    [InlineData("define 0 0", "not a variable that the other side defines")]
    [InlineData("vanish 0 1 first", "need not be empty")]
    [InlineData("runs 0 first [ 97 ]", "may go on")]
    [InlineData("widen 0 0 1 first 1", "occurs once")]
    [InlineData("rewrite 0 0 first [ 97 ] [ 97 97 ] 1 0", "equally far")]
    [InlineData("let -1", "may be negative")]
    [InlineData("let 1;assign 1*n0 2", "not known to have this value")]
    [InlineData("let 1*n0", "not a number below 0")]
    [InlineData("block [ X0 ] first [ @0 ]", "not a number below 0")]
    [InlineData("nonzero 1*|X0|", "may be zero")]
    [InlineData("period 0 1 first [ 97 97 ]", "power of the period")]
    [InlineData("pop [ X0 ] first [ ] any", "not all listed")]
    [InlineData("pairs [ 97 97 ]", "may overlap")]
    [InlineData("pairs [ 97 98 ]", "may cross")]
    [InlineData("blocks [ 97 ]", "may cross")]
    [InlineData("factor 0 0 [ 97 ]", "no such contradiction")]
    [InlineData("label 0 zero 1*|X0|", "not known")]
    [InlineData("count;farkas -1 given natural 1", "negative multiplier")]
    [InlineData("count;farkas 1 positive X0 length", "may be empty")]
    public void ASideConditionIsChecked(string steps, string reason) => AssertLastLineFails("aX = Xa", $"{Commuting};{steps}", reason);

    [Theory]
    [InlineData("equation [ 97 X0 ] [ X0 97 ] 0")]
    [InlineData($"{Commuting} 0")]
    [InlineData($"{Commuting};count 0")]
    [InlineData($"{Commuting};count;branch 1 0")]
    public void ALineWithTooManyArgumentsIsRejected(string lines) => AssertLastLineFails("aX = Xa", lines, "too many arguments");

    [Fact]
    public void NothingFollowsTheEnd() =>
        AssertLastLineFails("a = b", "equation [ 97 ] [ 98 ];start;clash 0 first;end 0", "more after the end");

    [Fact]
    public void AnExplodingSubstitutionIsRejected() => AssertLastLineFails(
        "X = X",
        $"abbreviate [ {Times("X0 ", 50_000)}];abbreviate [ {Times("X1 ", 50_000)}];start;define 0 0",
        "too large");

    [Fact]
    public void RepeatedSquaringIsRejected()
    {
        var lets = Enumerable.Range(0, 7).Select(i => $"let 1*n{i}*n{i}");
        var assignments = Enumerable.Range(0, 6).Reverse().Select(i => $"assign 1*n{i + 1} 1*n{i}*n{i}");
        AssertLastLineFails("X = X", string.Join(';', ["start;let 2", .. lets, .. assignments]), "too large");
    }

    [Fact]
    public void AnExplodingProductIsRejected()
    {
        string wide = string.Join('+', Enumerable.Range(0, 2000).Select(i => $"1*{Times("long", 50)}#{i}"));
        string multiplier = string.Join('+', Enumerable.Range(0, 60).Select(i => $"1{Times("*n0", i)}"));
        AssertLastLineFails("X = X", $"start;let 1;count;farkas {multiplier} given natural {wide}", "too large");
    }

    [Fact]
    public void HugeTokensAndDeepNestingAreRejectedBriefly()
    {
        AssertLastLineFails("X = X", $"start;let {Times("9", 2_000_000)}", "too large");
        AssertLastLineFails("X = X", $"start;drop {Times("9", 2_000_000)}", "not a number");
        AssertLastLineFails("X = X", $"abbreviate {Times("[ ", 100_000)}", "nested too deeply");
    }

    [Fact]
    public void LongRowsOfVariablesAreNoObstacle()
    {
        AssertLastLineFails("X = X", $"abbreviate [ {Times("X0 ", 200_000)}];start;pairs;case 1;absurd", "no such contradiction");
        AssertLastLineFails(
            "X = X",
            $"abbreviate [ {Times("X0 ", 300)}];start;define 0 0;factor 0 0 [ {Times("97 ", 10_000)}]",
            "no such contradiction");
    }

    internal static void AssertLastLineFails(string problem, string lines, string reason, int version = 1) => Assert.Matches(
        $@"^line {lines.Count(';') + 2} \(\w+\): .{{0,100}}{reason}.{{0,100}}$", Check(problem, lines, version));

    internal static string? Check(string problem, string lines, int version) =>
        Evidence.Check(ProblemReader.Parse(problem), new StringReader($"wordeq proof {version}\n{lines.Replace(';', '\n')}\n"));

    private static string Times(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
}
