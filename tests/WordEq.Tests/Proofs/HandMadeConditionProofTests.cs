namespace WordEq.Tests.Proofs;

/// <summary>False proofs of satisfiable problems with conditions. Their lines are separated by semicolons.</summary>
public sealed class HandMadeConditionProofTests
{
    private const string Restricted = "aXb in /a*b*/; X in /(aa)*/; Y in /[b-d]+/; X != Y";

    private const string RestrictedOpening =
        "member 0 [ 97 X0 98 ];member 1 [ X0 ];member 2 [ X1 ];distinct 0 [ X0 ] [ X1 ];spare 5;start";

    [Theory]
    [InlineData("X in /a/", "member 0 [ X0 X0 ]", "not the word of that")]
    [InlineData("X in /a/", "member 1 [ X0 ]", "not the word of that")]
    [InlineData("X in /a/ or X in /b/", "member 0 [ X0 ]", "not the word of that")]
    [InlineData("X != a", "distinct 0 [ X0 ] [ X0 ]", "not that disequality")]
    [InlineData("X != a", "distinct 0 [ 97 ] [ 97 ]", "not that disequality")]
    [InlineData("X = a", "distinct 0 [ X0 ] [ 97 ]", "not that disequality")]
    [InlineData("X != a", "alphabet 0", "no alphabet")]
    [InlineData("@alphabet \"a\"; X != a", "abbreviate [ ];alphabet 1", "not a number below 1")]
    [InlineData("X in /(a|bb){2,3}/", "copies 0 [ X0 ]", "words of one length")]
    [InlineData("X in /(a(aa)*){2,3}/", "copies 0 [ X0 ]", "words of one length")]
    [InlineData("X in /a{2,3}b/", "copies 0 [ X0 ]", "no repetition")]
    [InlineData("X in /(ab){2,3}/", "copies 0 [ X0 ];start;label 0 natural 1*|X0|+-5", "not known")]
    [InlineData("X in /(ab){2,3}/", "copies 0 [ X0 ];start;label 0 natural -1*|X0|+5", "not known")]
    [InlineData("X != a", "spare 1;abbreviate [ X1 ]", "not a number below 1")]
    [InlineData("a^n != X", "abbreviate [ ];distinct 0 [ [ 97 ]^1*n0 [ X1 ]^1*n2 ] [ X0 ];start", "a parameter that the problem does not")]
    public void TheOpeningIsChecked(string problem, string lines, string reason) => AssertLastLineFails(problem, lines, reason);

    [Theory]
    [InlineData("member 0 [ X0 ]")]
    [InlineData("copies 0 [ X0 ]")]
    [InlineData("distinct 0 [ X0 ] [ 98 ]")]
    [InlineData("alphabet 0")]
    [InlineData("spare 5")]
    [InlineData("uncut")]
    [InlineData("start;let 1;residue 1*n0 2")]
    public void Version1HasNoConditions(string lines) =>
        HandMadeProofTests.AssertLastLineFails("@alphabet \"a\"; X in /a{2}/; X != b", lines, "version 1 has no such step");

    [Theory]
    [InlineData("discard R3", "not a number below 3")]
    [InlineData("discard D1", "not a number below 1")]
    [InlineData("discard 0", "expected D")]
    [InlineData("keep R1;nonempty R1", "not a number below 1")]
    [InlineData("keep R2 R1;nonempty R0;nonempty R1", "accepts the empty word")]
    [InlineData("respell R0 first [ 97 ] [ 97 97 ] 1 0", "equally far")]
    [InlineData("respell D0 0 first [ X0 ] [ X1 ] 1 0", "equally far")]
    [InlineData("read R0 first 2", "cannot read a variable")]
    [InlineData("read R0 last 2", "cannot read a variable")]
    [InlineData("read R0 last 4", "no such symbols")]
    [InlineData("respell R1 first [ X0 ] [ [ X0 ]^1 ] 1 0;read R1 first 1", "cannot read a variable")]
    [InlineData("join R1 R2", "on one word")]
    [InlineData("join R1 R1", "on one word")]
    [InlineData("only R1 [ ]", "only word")]
    [InlineData("only R2 [ 98 ]", "only word")]
    [InlineData("nonempty R1", "accepts the empty word")]
    [InlineData("length R1 0 0 4", "another length")]
    [InlineData("length R1 2 0 2", "another length")]
    [InlineData("length R1 0 1000 0", "another length")]
    [InlineData("length R1 0 2 5", "another length")]
    [InlineData("length R1 0 0 2;label 0 natural 2*n0+-1", "not known")]
    [InlineData("lengths R2", "another length")]
    [InlineData("lengths R2 1 0 0 3 0 1", "another length")]
    [InlineData("states R0", "does not start with a variable")]
    [InlineData("residue 1 2", "not known to have this value")]
    [InlineData("let 1;residue 2*n0 2", "not known to have this value")]
    [InlineData("let 1;residue 1*n0 0", "modulus is zero")]
    [InlineData("spell [ X1 ] [ 98 ]", "cannot be swapped")]
    [InlineData("spell [ X1 ] [ 99 ]", "cannot be swapped")]
    [InlineData("spell [ X1 ] [ 98 101 ]", "cannot be swapped")]
    [InlineData("spell [ X2 ] [ 97 98 99 ]", "cannot be swapped")]
    [InlineData("keep;discard D0;spell [ X0 ] [ 97 ]", "may have fresh letters")]
    [InlineData("trim D0 first 1", "do not share")]
    [InlineData("exclude D0 1", "not a constant")]
    [InlineData("aperiodic D0", "not equally long")]
    [InlineData("differ D0 [ X2 X3 X4 X5 ]", "5 different")]
    [InlineData("differ D0 [ X2 X3 X4 X3 X6 ]", "5 different")]
    [InlineData("differ D0 [ 97 X3 X4 X5 X6 ]", "5 different")]
    [InlineData("differ D0 [ X0 X3 X4 X5 X6 ]", "in use")]
    [InlineData("sign 1*|X2|;case 1;differ D0 [ X2 X3 X4 X5 X6 ]", "in use")]
    [InlineData("misfit R0", "no such contradiction")]
    [InlineData("misfit R2", "no such contradiction")]
    [InlineData("same D0", "no such contradiction")]
    [InlineData("lone D0", "no such contradiction")]
    [InlineData("pairs", "no fresh letters")]
    [InlineData("blocks [ 97 ]", "no fresh letters")]
    [InlineData("pop [ X1 ] first [ 97 98 ] any", "no fresh letters")]
    [InlineData("pop [ X1 ] first [ 97 98 ] weighed", "no fresh letters")]
    [InlineData("rename 1 0 X0 X0", "X1 is not renamed")]
    public void ASideConditionIsChecked(string steps, string reason) =>
        AssertLastLineFails(Restricted, $"{RestrictedOpening};{steps}", reason);

    [Theory]
    [InlineData("a^n in /(aa)*/", "[ 97 ]^1*n0", "read R0 first 1", "depends on its parameters")]
    [InlineData("a^(2n) in /(aa)+/", "[ 97 ]^2*n0", "read R0 first 1", "depends on its parameters")]
    [InlineData("a^(2n) in /(aa)*|b(aaa)*/", "[ 97 ]^2*n0", "read R0 last 1", "depends on its parameters")]
    [InlineData("(a^n b)^2 in /(aab)*/", "[ [ 97 ]^1*n0 98 ]^2", "read R0 first 1", "depends on its parameters")]
    [InlineData("a^n in /aaa?/", "[ 97 ]^1*n0", "misfit R0", "no such contradiction")]
    [InlineData("a^n in /aa/", "[ 97 ]^1*n0", "only R0 [ 97 97 ]", "not one variable")]
    [InlineData("a^n in /aa/", "[ 97 ]^1*n0", "nonempty R0", "not one variable")]
    [InlineData("a^n in /aa/", "[ 97 ]^1*n0", "states R0", "does not start with a variable")]
    public void ABlockIsReadOnlyIfItsEffectIsFixed(string problem, string block, string steps, string reason) =>
        AssertLastLineFails(problem, $"member 0 [ {block} ];start;{steps}", reason);

    /// <summary>With 5 - 2m for n, the block seems to have five copies and some whole turns of a cycle.</summary>
    [Fact]
    public void AnExponentThatCanFallIsNotRead() => AssertLastLineFails(
        "a^n in /a/; n + 2m = 5; X = b^m",
        "equation [ X0 ] [ [ 98 ]^1*n2 ];member 0 [ [ 97 ]^1*n0 ];start;assign 1*n0 -2*n2+5;read R0 first 1",
        "negative coefficient");

    [Theory]
    [InlineData("XY != YX", "aperiodic D0;lone D0", "no such contradiction")]
    [InlineData("XY != YX", "aperiodic D0;same D0", "no disequality")]
    [InlineData("XY != YX", "aperiodic D0;trim D0 first 0", "no disequality")]
    [InlineData("XY != YX", "aperiodic D0;respell D0 0 first [ X0 ] [ X0 ] 1 0", "no disequality")]
    [InlineData("XY != YX", "aperiodic D0;exclude D0 1", "no disequality")]
    [InlineData("XY != YX; XY = Z", "same D0", "no such contradiction")]
    public void AnAperiodicConditionIsNoDisequality(string problem, string steps, string reason) =>
        AssertLastLineFails(problem, $"distinct 0 [ X0 X1 ] [ X1 X0 ];start;{steps}", reason);

    [Theory]
    [InlineData("a^n != a", "distinct 0 [ [ 97 ]^1*n0 ] [ 97 ];start;exclude D0 0", "not a constant")]
    [InlineData("a^(n + 1) != a", "distinct 0 [ [ 97 ]^1*n0+1 ] [ 97 ];start;same D0", "no such contradiction")]
    [InlineData("a^99 != a^98", "distinct 0 [ [ 97 ]^99 ] [ [ 97 ]^98 ];start;same D0", "no such contradiction")]
    [InlineData("X != a^99999999999", "distinct 0 [ X0 ] [ [ 97 ]^99999999999 ];start;exclude D0 1", "too large to check")]
    [InlineData("X != ε", "distinct 0 [ X0 ] [ ];start;lone D0", "no such contradiction")]
    [InlineData("Xb = aY; X in /a/", "equation [ X0 98 ] [ 97 X1 ];member 0 [ X0 ];start;mismatch 0", "no such contradiction")]
    [InlineData("XY = ε; X in /a*/", "equation [ X0 X1 ] [ ];member 0 [ X0 ];start;mismatch 0", "no such contradiction")]
    [InlineData("aX = Y; X in /b/", "equation [ 97 X0 ] [ X1 ];member 0 [ X0 ];start;widen 0 0 1 first 1", "occurs once")]
    [InlineData("aX = Y; X != ab", "equation [ 97 X0 ] [ X1 ];distinct 0 [ X0 ] [ 97 98 ];start;widen 0 0 1 first 1", "occurs once")]
    [InlineData("@vars X Y Z; @nonempty; X != Y", "distinct 0 [ X0 ] [ X1 ];spare 4;start;differ D0 [ X2 X3 X4 X5 X6 ]", "in use")]
    public void AnotherSideConditionIsChecked(string problem, string lines, string reason) => AssertLastLineFails(problem, lines, reason);

    /// <summary>In the last case X does not start with a. Swapping a with b would lose that, though no word has either.</summary>
    [Fact]
    public void AnExcludedLetterCountsAsWritten() => AssertLastLineFails(
        "X in /[ab]/; Y = a; X != Y",
        "equation [ X1 ] [ 97 ];member 0 [ X0 ];distinct 0 [ X0 ] [ X1 ];start;pop [ X0 ] first [ 97 ] only;case 1;misfit R0;"
            + "case 2;read R0 first 1;only R0 [ ];define 0 0;same D0;case 3;drop 0;spell [ X0 ] [ 97 ]",
        "cannot be swapped");

    [Theory]
    [InlineData("X in /aa/", "member 0 [ X0 ]", "misfit R0", "")]
    [InlineData("X in /aa/", "member 0 [ X0 ]", "misfit R0", "read R0 first 1;")]
    [InlineData("X != ε", "distinct 0 [ X0 ] [ ]", "same D0", "")]
    [InlineData("X != ε", "distinct 0 [ X0 ] [ ]", "same D0", "discard D0;")]
    public void ARepeatNeedsTheConditionsOfItsLabel(string condition, string stated, string ifEmpty, string beforeRepeat) =>
        Assert.EndsWith("condition that is not known here", CheckCycle(condition, stated, ifEmpty, beforeRepeat), StringComparison.Ordinal);

    [Fact]
    public void ACycleThatKeepsItsConditionHolds() =>
        Assert.Null(CheckCycle("X in /.*b.*/", "member 0 [ X0 ]", "misfit R0", "read R0 first 1;"));

    /// <summary>X and b are not powers of one word, but a, X and b are not either. Only the first says anything about X.</summary>
    [Fact]
    public void ARepeatMayNotHaveMoreAperiodicSymbols() => Assert.EndsWith(
        "a condition that is not known here",
        Check(
            "aX = Xa; Xb != bX",
            "equation [ 97 X0 ] [ X0 97 ];distinct 0 [ X0 98 ] [ 98 X0 ];start;aperiodic D0;label 0;prefix 0 1 first;case 1;lone D0;"
                + "case 2;cancel 0 first 1;repeat 0 X0 X0;end"),
        StringComparison.Ordinal);

    /// <summary>The equations that name a first difference make solutions larger, so no cycle may lead through them.</summary>
    [Fact]
    public void ADifferenceIsAGrowth() => Assert.EndsWith(
        "may have grown since that label",
        Check(
            "X != Y; |X| = |Y|",
            "distinct 0 [ X0 ] [ X1 ];spare 5;start;label 0 zero 1*|X0|+-1*|X1|;differ D0 [ X2 X3 X4 X5 X6 ];"
                + "case 1;count;farkas -1 given zero 1*|X0|+-1*|X1| 1 given natural 1*|X0|+-1*|X1|+-1;"
                + "case 2;define 0 0;cancel 0 first 3;drop 0;drop 0;repeat 0 X0 X3 X1 X5;"
                + "case 3;count;farkas 1 given zero 1*|X0|+-1*|X1| 1 given natural -1*|X0|+1*|X1|+-1;end"),
        StringComparison.Ordinal);

    /// <summary>In aX = Xa the variable is empty, or gives up an a, and the equation is as before.</summary>
    private static string? CheckCycle(string condition, string stated, string ifEmpty, string beforeRepeat) => Check(
        $"aX = Xa; {condition}",
        $"equation [ 97 X0 ] [ X0 97 ];{stated};start;label 0;prefix 0 1 first;case 1;{ifEmpty};"
            + $"case 2;cancel 0 first 1;{beforeRepeat}repeat 0 X0 X0;end");

    private static void AssertLastLineFails(string problem, string lines, string reason) =>
        HandMadeProofTests.AssertLastLineFails(problem, lines, reason, version: 2);

    private static string? Check(string problem, string lines) => HandMadeProofTests.Check(problem, lines, version: 2);
}
