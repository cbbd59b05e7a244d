using WordEq.Formats;
using WordEq.Tests.Support;

namespace WordEq.Tests.Formats;

/// <summary>Where a word is an operator and where it is letters. The writer quotes the letters, so its text shows the reading.</summary>
public sealed class TextOperatorTests
{
    [Theory]
    [InlineData("X = ab or X = ba", "X = ab or X = ba")]
    [InlineData("X = a ∨ ¬Y = b ∧ X = Y", "X = a or Y != b and X = Y")]
    [InlineData("X = a and XY = YX", "X = a\nX Y = Y X")]
    [InlineData("X = a, X = a and X = a", "X = a\nX = a\nX = a")]
    [InlineData("X = a, Y = a or Y = b; X = Y", "X = a\nY = a or Y = b\nX = Y")]
    [InlineData("(X = a or X = b) and (ab)^2 = Y", "X = a or X = b\n(ab)^2 = Y")]
    [InlineData("(|X| + 1) > 2 or (XY) = a", "|X| + 1 > 2 or X Y = a")]
    [InlineData("((X = a))", "X = a")]
    [InlineData("not (X = a)", "X != a")]
    [InlineData("not X = a", "X != a")]
    [InlineData("not not X = a", "X = a")]
    [InlineData("not ¬ not(X = a)", "X != a")]
    [InlineData("not (X = a or |X| < 2)", "X != a\n|X| >= 2")]
    [InlineData("not 1 <= |X| < 3", "not (1 <= |X| and |X| < 3)")]
    [InlineData("X = Y = a or X = Y = b", "X = Y and Y = a or X = Y and Y = b")]
    [InlineData("not X in /a/", "X in /~a/")]
    [InlineData("X not in /a/ or not X in /a or b/", "X in /~a/ or X not in /a or b/")]
    [InlineData("X = \"a or\" or `b or c` = X", "X = \"a or\" or `b or c` = X")]
    [InlineData("@int N\nN = 1 or X = 10 and |X| = N", "@int N\nN = 1 or X = \"10\" and |X| = N")]
    [InlineData("X=a or(Y=b)", "X = a or Y = b")]
    [InlineData("(X=a)or(Y=b)", "X = a or Y = b")]
    [InlineData("|X|=|Y|or|X|=2", "|X| = |Y| or |X| = 2")]
    [InlineData("X = or or or = X", "X = \"or\" or \"or\" = X")]
    [InlineData("(X = a or # one\n\n X = b\n or X = c\n)", "X = a or X = b or X = c")]
    [InlineData("X = a or b", "X = a \"or\" b")]
    [InlineData("X = to be or not to be", "X = to be \"or\" \"not\" to be")]
    [InlineData("X = band", "X = band")]
    [InlineData("X = or", "X = \"or\"")]
    [InlineData("or = X", "\"or\" = X")]
    [InlineData("not = X", "\"not\" = X")]
    [InlineData("X = or = Y", "X = \"or\"\n\"or\" = Y")]
    [InlineData("notX = a", "\"not\" X = a")]
    [InlineData("not^2 X = a", "no t^2 X = a")]
    [InlineData("X = aorX = b", "X = aor X\naor X = b")]
    [InlineData("X = a · or · Y = b", "X = a \"or\" Y\na \"or\" Y = b")]
    [InlineData("X = (a or b) = Y", "X = a \"or\" b\na \"or\" b = Y")]
    [InlineData("1 < |a or b| < |X|", "+1 < 4\n4 < |X|")]
    [InlineData("@alphabet or", "@vars\n@alphabet \"or\"")]
    public void ItIsReadInSilence(string input, string expected)
    {
        var (text, warnings) = Read(input);
        Assert.Equal($"{expected}\n", text);
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData("P or Q and not R", "(or P (and Q (not R)))")]
    [InlineData("P and Q or R => P", "(=> (or (and P Q) R) P)")]
    [InlineData("P ⇒ Q → R ⟹ P ==> Q", "(=> P Q R P Q)")]
    [InlineData("(P => Q) => R", "(=> (=> P Q) R)")]
    [InlineData("P => Q <=> R or P", "(= (=> P Q) (or R P))")]
    [InlineData("(P ⇔ Q) ↔ R", "(= (= P Q) R)")]
    public void OperatorsBindInOrder(string input, string expected) =>
        Assert.Equal(expected, ProblemReader.Parse($"@bool P Q R\n{input}").Constraints.Single().ToString());

    [Theory]
    [InlineData("X = a or b or X = c", "X = a \"or\" b or X = c", "1:7: warning: 'or' is read as a part of the word 'a or b'")]
    [InlineData("X = a or or Y = b", "X = a \"or\" or Y = b", "the word 'a or'")]
    [InlineData("X = a or X", "X = a \"or\" X", "(X = a) or (Y = b)")]
    [InlineData("X = not Y", "X = \"not\" Y", "not (X = a)")]
    [InlineData("X = a or\nX = b", "X = a \"or\"\nX = b", "several lines in brackets")]
    [InlineData("X = a\nor Y = b", "X = a\n\"or\" Y = b", "several lines in brackets")]
    [InlineData("X = a, and Y = b", "X = a\n\"and\" Y = b", "comma")]
    [InlineData("X = a or(Y) = b", "X = a \"or\" Y\na \"or\" Y = b", "spaces")]
    [InlineData("not(X) = a", "\"not\" X = a", "spaces")]
    [InlineData("X = a OR X = b", "X = a O R X\na O R X = b", "lower case")]
    [InlineData("X = a AND X = b", "X = a A N D X\na A N D X = b", "lower case")]
    [InlineData("Not X = a", "N ot X = a", "lower case")]
    [InlineData("not X = Y ton", "X != Y ton", "n, o and t are letters")]
    [InlineData("not not = X", "\"not\" != X", "n, o and t are letters")]
    public void AnotherLikelyMeaningGetsAWarning(string input, string expected, string warning)
    {
        var (text, warnings) = Read(input);
        Assert.Equal($"{expected}\n", text);
        Assert.Contains(warning, Assert.Single(warnings));
    }

    [Theory]
    [InlineData("x,a,n,t", "x = a and not n = t", "`x` = `a`\n`n` != `t`", null)]
    [InlineData("x,o", "x = o or x = r", "`x` = `o` or `x` = r", null)]
    [InlineData("x,n,t", "@bool n t\nn and not t", "@bool `n` `t`\n`n`\nnot `t`", null)]
    [InlineData("x,o,r", "x = a or x = b", "`x` = a or `x` = b", "`o` `r`")]
    [InlineData("x,or", "x = a or x = or", "`x` = a or `x` = `or`", "`or`")]
    public void NamedVariablesDoNotHideAnOperator(string names, string input, string expected, string? warning)
    {
        var (text, warnings) = Read(input, names.Split(','));
        Assert.Equal($"{expected}\n", text);
        Assert.Equal(warning is null ? 0 : 1, warnings.Count);
        Assert.All(warnings, each => Assert.Contains(warning!, each));
    }

    [Theory]
    [InlineData("X = a && X = b", 1, 7, "'and'")]
    [InlineData("X = a || X = b", 1, 7, "'or'")]
    [InlineData("!(X = a)", 1, 1, "'not'")]
    [InlineData("X = a -> X = b", 1, 7, "'=>'")]
    [InlineData("|X| => 2", 1, 5, "'>='")]
    [InlineData("5 > |X| => 2", 1, 9, "'>='")]
    [InlineData("|X| = 1 or 2", 1, 9, "whole constraints")]
    [InlineData("X in /a/ OR X in /b/", 1, 10, "lower case")]
    [InlineData("X = a ∨ b", 1, 10, "expected '='")]
    [InlineData("X = ¬Y", 1, 5, "whole constraints")]
    [InlineData("X = a ¬Y = b", 1, 7, "expected 'and'")]
    [InlineData("X = a ∨\nX = b", 1, 8, "in brackets")]
    [InlineData("|X| = 1 or\n|X| = 2", 1, 9, "in brackets")]
    [InlineData("X = a\n∨ X = b", 2, 1, "in brackets")]
    [InlineData("(X = a, Y = b) or X = b", 1, 1, "with 'and'")]
    [InlineData("(X = a\nY = b) or X = b", 1, 7, "next to an operator")]
    [InlineData("X = b\n(X = a or X = b\nY = a", 2, 1, "not closed")]
    [InlineData("X = a or X = b)", 1, 15, "unexpected ')'")]
    [InlineData("X = a (Y = b)", 1, 7, "hold a constraint")]
    [InlineData("(X = a ∧)", 1, 9, "expected a constraint")]
    [InlineData("X = a <=> X = b <=> X = c", 1, 17, "two meanings")]
    [InlineData("X = a ∧ @nonempty", 1, 9, "directive")]
    [InlineData("@vars X or X = a", 1, 9, "directive")]
    [InlineData("P ∨ X = a", 1, 3, "@bool P")]
    [InlineData("@bool P Q\nP = Q", 2, 3, "'<=>'")]
    [InlineData("@bool P\nX = P", 2, 5, "Boolean variable")]
    [InlineData("X = a\n@bool X", 2, 7, "already a word")]
    [InlineData("@bool P\n@int P", 2, 6, "already a Boolean")]
    public void ErrorsHaveTheirPlace(string input, int line, int column, string message)
    {
        var error = Assert.Throws<InputException>(() => ProblemReader.Parse(input));
        Assert.Contains(message, error.Message);
        Assert.Equal((line, column), (error.Line, error.Column));
    }

    [Fact]
    public void AValueHasNoOperators()
    {
        Assert.Equal("aorb", Model.Parse("X=a or b")["X"].ToText());
        Assert.Equal("notb", Model.Parse("X=not b")["X"].ToText());
        Assert.Throws<InputException>(() => Model.Parse("X=a ∨ b"));
        Assert.Throws<InputException>(() => Model.Parse("X=a and b=b"));
    }

    [Fact]
    public void TextWithoutOperatorsKeepsItsLetters() =>
        Assert.Equal("\"not\" X = Y\n", Runs.Text(TextParser.ParseWithoutOperators("not X = Y", new())));

    [Fact]
    public void WarningsAreLimited() => Assert.InRange(Read(Repeated("X = a or X\n", 1000)).Warnings.Count, 2, 30);

    [Fact]
    public void DepthTakesNoStack()
    {
        const int Depth = 50_000;
        string alternating = $"{Repeated("X = a or X = b and (", Depth)}X = c or X = d{Repeated(")", Depth)}";
        Assert.Equal($"{alternating}\n", Read(alternating).Text);
        string word = $"{Repeated("(", Depth)}X{Repeated(")", Depth)}";
        Assert.Equal("X = a\n", Read($"{Repeated("not (", Depth)}{word} = a{Repeated(")", Depth)}").Text);
        Assert.Equal("X = a\n", Read($"{Repeated("not ", Depth)}X = a").Text);
    }

    private static string Repeated(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static (string Text, List<string> Warnings) Read(string input, string[]? variables = null)
    {
        var warnings = new List<string>();
        return (Runs.Text(ProblemReader.Parse(input, new() { Warning = warnings.Add, Variables = variables })), warnings);
    }
}
