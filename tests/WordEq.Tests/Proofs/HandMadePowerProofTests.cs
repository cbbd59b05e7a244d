namespace WordEq.Tests.Proofs;

/// <summary>False proofs of satisfiable problems, in version 2. Their lines are separated by semicolons.</summary>
public sealed class HandMadePowerProofTests
{
    private const string Commuting = "equation [ X0 X1 ] [ X1 X0 ];start";

    // From X0 = X1 to X2 X3 = X1 X4, where X2 is primitive.
    private const string NameARoot =
        "start;defect first [ X0 ];case 1;rewrite 0 0 first [ X2 ] [ X2 [ X2 ]^1*n0 ] 1 0;truncate 0 first 1 1";

    [Theory]
    [InlineData("within 0 0 first 2", "does not face so many symbols")]
    [InlineData("rewrite 0 1 first [ X0 ] [ [ X0 ]^1 ] 1 1;within 0 0 first 2", "does not face so many symbols")]
    [InlineData("rewrite 0 0 first [ X0 ] [ [ X0 ]^1 ] 1 0;within 0 0 first 1", "no variable at this end")]
    [InlineData("periodic 0 0 first [ X1 ]", "non-empty power")]
    [InlineData("facing 0 first [ X0 ] 2 [ X1 ] 1", "does not follow its period")]
    [InlineData("facing 0 last [ X1 ] 1 [ X1 ] 1", "does not follow its period")]
    [InlineData("facing 0 first [ ] 0 [ X1 ] 1", "period is empty")]
    [InlineData("commute 0 1 [ X0 ] [ X1 ]", "not a non-empty power")]
    [InlineData("defect first [ X0 X1 ] 0", "need not be powers")]
    [InlineData("truncate 0 first 1 3", "no such symbols")]
    [InlineData("truncate 0 first 1 1;count;farkas 1 positive X2 length", "may be empty")]
    [InlineData("rename 2 0 X0 X0 X0 X1", "one-to-one")]
    [InlineData("rename 2 0 X0 X0 X1 X0", "one-to-one")]
    [InlineData("rename 2 1 X0 X0 n0 X1", "one-to-one")]
    [InlineData("rename 2 0 X0 X0", "X1 is not renamed")]
    [InlineData("rename 1 0 X0 X0 X1 X1", "not a number below 1")]
    [InlineData("let 1;rename 2 0 X0 X0 X1 X1 n0 n0", "one-to-one")]
    [InlineData("rename 2147483646 0 X0 X0 X1 X1", "not a number below")]
    [InlineData("rename 2 0 X0 X0 X1 X1 @0 @0", "keep their names")]
    [InlineData("let 1;rename 2 1 X0 X0 X1 X1;label 0 zero 1*n0+-1", "not known")]
    [InlineData("let 1;let 2;rename 2 2 X0 X0 X1 X1 n0 n1 n1 n0;label 0 zero 1*n0+-1", "not known")]
    [InlineData("rename 2 0 X0 X1 X1 X0;repeat 0 X0 X1 X1 X0", "no progress")]
    public void ASideConditionIsChecked(string steps, string reason) => AssertLastLineFails("XY = YX", $"{Commuting};{steps}", reason);

    [Theory]
    [InlineData("periodic 0 0 first [ X1 X1 ]", "non-empty power")]
    [InlineData("periodic 0 0 first [ X0 ]", "non-empty power")]
    [InlineData("truncate 0 first 2 1;periodic 0 0 first [ X1 ]", "and then itself")]
    [InlineData("let 0;rewrite 0 1 first [ X0 ] [ [ X0 ]^1*n0 X0 ] 1 1;periodic 0 0 first [ X1 ]", "and then itself")]
    [InlineData("commute 0 3 [ X0 ] [ X1 ]", "both orders")]
    [InlineData("truncate 0 first 1 1;commute 0 1 [ X0 ] [ X2 ]", "both orders")]
    [InlineData("commute 0 1 [ X1 ] [ X1 ]", "not a non-empty power")]
    [InlineData("commute 0 1 [ X0 ] [ X1 X1 ]", "not a non-empty power")]
    [InlineData("defect first [ X0 X0 ] 0", "different variables")]
    [InlineData("defect first [ X0 97 ] 0", "different variables")]
    [InlineData("defect first [ X0 ] 0", "not listed")]
    [InlineData("defect first [ X0 X1 ]", "need not be powers")]
    [InlineData("drop 0;rename 2 0;count;farkas 1 positive X0 length", "may be empty")]
    public void ASideConditionIsCheckedForNonEmptyVariables(string steps, string reason) =>
        AssertLastLineFails("@nonempty; XY = YX", $"{Commuting};{steps}", reason);

    [Theory]
    [InlineData("XaX = Y", "[ X0 97 X0 ] [ X1 ]", "defect first [ X0 X1 ] 0", "has a letter")]
    [InlineData("XaX = Y", "[ X0 [ 97 ]^1 X0 ] [ X1 ]", "defect first [ X0 X1 ] 0", "has a letter")]
    [InlineData("XY = Z", "[ X0 X1 ] [ X2 ]", "defect first [ X0 X1 X2 ] 0", "need not be powers")]
    [InlineData("XY = Z", "[ X0 [ X1 ]^1 ] [ X2 ]", "defect first [ X0 X2 ] 0", "not listed")]
    [InlineData("XY = XY", "[ X0 X1 ] [ X0 X1 ]", "defect last [ X0 X1 ] 0", "need not be powers")]
    [InlineData("XY = XY", "[ [ X1 ]^0 X0 X1 ] [ X0 X1 ]", "defect first [ X0 X1 ] 0", "need not be powers")]
    [InlineData(
        "XY = XY", "[ X0 X1 ] [ X0 X1 ]", "let 0;rewrite 0 0 first [ X1 ] [ [ X1 ]^1*n0 ] 0 0;defect first [ X0 X1 ] 0", "need not be")]
    public void TheDefectTheoremNeedsItsPremises(string problem, string sides, string steps, string reason) =>
        AssertLastLineFails($"@nonempty; {problem}", $"equation {sides};start;{steps}", reason);

    [Theory]
    [InlineData("X = X", "[ X0 ] [ [ X0 ]^1 ]", "define 0 0", "not a variable that the other side defines")]
    [InlineData("XaX = Y", "[ X0 97 [ X0 ]^1 ] [ X1 ]", "widen 0 0 0 last 1", "occurs once")]
    [InlineData("XX = \"\"", "[ [ X0 ]^2 ] [ ]", "vanish 0 0 first", "need not be empty")]
    [InlineData("Xa = ba", "[ [ X0 97 ]^1 ] [ 98 97 ]", "vanish 0 0 first", "need not be empty")]
    [InlineData("Xa = ba", "[ [ X0 97 ]^1 ] [ 98 97 ]", "clash 0 first", "no such contradiction")]
    [InlineData("aX = aa", "[ [ 97 X0 ]^1 ] [ 97 97 ]", "runs 0 first [ 97 ]", "may go on")]
    [InlineData("X = Y", "[ [ X0 ]^1 ] [ [ X1 ]^1 ]", "cut 0 1 0", "not equally long")]
    [InlineData("X = X", "[ [ X0 ]^1 ] [ [ X0 ]^1 ]", "cancel 0 first 1;repeat 0", "no progress")]
    [InlineData("X = Ya", "[ X0 ] [ [ X1 97 ]^1 ]", "prefix 0 0 first;case 1;absurd", "no such contradiction")]
    [InlineData("XYa = YaX", "[ X0 X1 97 ] [ [ X1 97 ]^1 X0 ]", "period 0 0 first [ X1 97 ]", "power of the period")]
    [InlineData("X = ab", "[ [ X0 ]^1 ] [ 97 98 ]", "pairs [ 97 98 ]", "there is a block")]
    [InlineData("aX = aa", "[ [ 97 X0 ]^1 ] [ 97 97 ]", "blocks [ 97 ]", "not of one letter")]
    [InlineData("XX = Y, |X| = 1", "[ [ X0 ]^2 ] [ X1 ]", "forget;label 0 zero 1*|X0|+-1", "not known")]
    [InlineData("XX = aa", "[ [ X0 ]^2 ] [ 97 97 ]", "count;farkas 1 balance 0 97", "do not add up")]
    public void AnOldRuleSeesTheVariablesInABlock(string problem, string sides, string steps, string reason) =>
        AssertLastLineFails(problem, $"equation {sides};start;{steps}", reason);

    [Theory]
    [InlineData("within 0 0 first 1")]
    [InlineData("periodic 0 0 first [ X1 ]")]
    [InlineData("facing 0 first [ X0 ] 1 [ X1 ] 1")]
    [InlineData("commute 0 1 [ X0 ] [ X1 ]")]
    [InlineData("defect first [ X0 X1 ] 0")]
    [InlineData("truncate 0 first 1 1")]
    [InlineData("rename 2 0 X0 X1 X1 X0")]
    [InlineData("rewrite 0 0 first [ X0 ] [ [ X0 ]^1 ] 1 0")]
    public void ANewStepNeedsVersion2(string step)
    {
        Assert.Matches(@"^line 4 \(\w+\): .*version 1", Check("@nonempty; XY = YX", $"{Commuting};{step}", version: 1));
        Assert.Equal("line 5: the proof is cut off", Check("@nonempty; XY = YX", $"{Commuting};{step}"));
    }

    [Fact]
    public void NoCycleLeadsThroughAGrowth() => Assert.Equal(
        "line 13 (repeat): solutions may have grown since that label",
        Check("aa = aa", "equation [ 97 97 ] [ 97 97 ];start;label 0;facing 0 first [ 97 ] 2 [ 97 ] 2;"
            + "case 1;absurd;case 2;absurd;case 3;cancel 0 first 2;drop 0;repeat 0;end"));

    /// <summary>Repeats are verified in order, so the last one is at fault only if the first one holds.</summary>
    [Theory]
    [InlineData("", "line 16 (repeat): there is no such label")]
    [InlineData("within 0 0 first 0;case 1;absurd;case 2;", "line 16 (repeat): the label has a fact that is not known here")]
    public void ARepeatKeepsARootPrimitive(string substitution, string fault) => Assert.Equal(fault, Check(
        "@nonempty; X = Y, aa = aa",
        $"equation [ X0 ] [ X1 ];equation [ 97 97 ] [ 97 97 ];{NameARoot};cancel 1 first 1;sign 0;case 1;{substitution}"
            + "repeat 0 X1 X1 X2 X2 X3 X3 X4 X4;case 2;label 0;cancel 1 first 1;repeat 1;end"));

    [Fact]
    public void ARepeatKeepsAVariableInABlockNonEmpty() => Assert.Equal(
        "line 7 (repeat): the label has a fact that is not known here",
        Check("aX = aX", "equation [ 97 [ X0 ]^1 ] [ 97 [ X0 ]^1 ];start;cancel 0 first 1;sign 0;case 1;repeat 0 X0 X0;case 2;"
            + "pop [ X0 ] first [ ] only;case 1;repeat 1;case 2;label 0;cancel 0 first 1;repeat 1;end"));

    /// <summary>A variable that is not primitive gets a fresh root, X5.</summary>
    [Theory]
    [InlineData("forget", "not a number below 5")]
    [InlineData("widen 0 0 0 last 1", "do not add up")]
    [InlineData("within 0 0 first 0;case 1;absurd;case 2", "do not add up")]
    [InlineData("pairs;case 1", "do not add up")]
    public void AVariableThatChangesItsMeaningIsNoLongerPrimitive(string steps, string reason) => AssertLastLineFails(
        "@nonempty; X = Y",
        $"equation [ X0 ] [ X1 ];{NameARoot};{steps};defect first [ X2 ];case 1;count;farkas 1 positive X5 length",
        reason);

    [Fact]
    public void AnExplodingSubstitutionInBlocksIsRejected()
    {
        static string Block(string variable) => $"[ [ {string.Concat(Enumerable.Repeat($"{variable} ", 50_000))}]^1 ]";
        AssertLastLineFails("X = X", $"abbreviate {Block("X0")};abbreviate {Block("X1")};start;define 0 0", "too large");
    }

    /// <summary>A later step would take n2 for a fresh parameter, and give it a value.</summary>
    [Theory]
    [InlineData("abbreviate [ ];equation [ [ 97 ]^2*n0+0 [ X1 ]^1*n2+0 ] [ 97 X0 ]")]
    [InlineData("abbreviate [ [ 97 ]^1*n2+0 ];equation [ [ 97 ]^2*n0+0 ] [ 97 X0 ]")]
    [InlineData("equation [ [ 97 ]^2*n0+0 [ [ 97 ]^1*n2+0 ]^0 ] [ 97 X0 ]")]
    public void TheOpeningHasOnlyTheParametersOfTheProblem(string opening) =>
        AssertLastLineFails("a^(2n) = aY", $"{opening};start", "a parameter that the problem does not have");

    private static void AssertLastLineFails(string problem, string lines, string reason) =>
        HandMadeProofTests.AssertLastLineFails(problem, lines, reason, version: 2);

    private static string? Check(string problem, string lines, int version = 2) => HandMadeProofTests.Check(problem, lines, version);
}
