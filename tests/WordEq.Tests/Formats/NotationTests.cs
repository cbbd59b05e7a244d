using WordEq.Tests.Support;

namespace WordEq.Tests.Formats;

/// <summary>Thirty equations, each in the notation of another kind of source.</summary>
public sealed class NotationTests
{
    [Theory]
    [InlineData(
        "LaTeX source",
        "\\begin{align}\n X\\mathsf{ab}Y &= Y\\mathsf{ba}X, \\label{a}\\\\\n"
            + " \\lvert X\\rvert &\\geqslant 2\\lvert Y\\rvert+1. \\nonumber\n\\end{align}",
        "XabY = YbaX, |X| >= 2|Y| + 1")]
    [InlineData("PDF with math italics", "𝑋𝑎𝑏𝑌 = 𝑌𝑏𝑎𝑋 ∧ |𝑋| ⩾ 3 (4.2)", "XabY = YbaX, |X| >= 3")]
    [InlineData("PDF with a dotted equality", "XaY .= YaX", "XaY = YaX")]
    [InlineData("Wikipedia", @"{\displaystyle X^{2}Y^{2}=Z^{2},\quad XY\neq YX.}", "X^2 Y^2 = Z^2, XY != YX")]
    [InlineData("question site", @"$$XY=YX\implies X=Y$$", "XY = YX => X = Y")]
    [InlineData("computer algebra", "X*a*b*Y^2 = Y^2*b*a*X;", "X a b Y^2 = Y^2 b a X")]
    [InlineData("Japanese keyboard", "Ｘａｂ＝ｂａＸ，｜Ｘ｜≧３。", "Xab = baX, |X| >= 3")]
    [InlineData("HTML", "<i>X</i><sub>1</sub>&middot;<i>ab</i> = <i>ba</i>&middot;<i>X</i><sub>1</sub><sup>3</sup>", "X_1 ab = ba X_1^3")]
    [InlineData("linear equation editor", "X_(1) ab=ba X_(1)^(2)", "X_1 ab = ba X_1^2")]
    public void ItIsReadRight(string source, string typed, string meant)
    {
        var reading = TextReading.Of(typed);
        Assert.Equal((source, TextReading.Of(meant).Text, 0), (source, reading.Text, reading.Warnings.Count));
    }

    [Theory]
    [InlineData("PDF of a textbook", "xaby = ybax, x, y ∈ A∗", "Σ for any letter")]
    [InlineData("PDF with dropped exponents", "X 2Y 3 = Z2", "a power takes '^'")]
    [InlineData("Markdown notes", "- **Equation 1:** `XabY = YbaX`", "no name or heading")]
    [InlineData("word processor", "AbX = Xba – where X is “non-empty”", "'where' is read as")]
    [InlineData("Python", "X + 'ab' == 'ba' + X and len(X) > 2", "take the quotes")]
    [InlineData("Haskell", "X ++ \"ab\" == \"ba\" ++ X && length X > 2", "the operator is 'and'")]
    [InlineData("Elixir", "X <> \"ab\" == \"ba\" <> X", "'<>' means '!='")]
    [InlineData("SQL", "X || 'ab' = 'ba' || X", "take the quotes")]
    [InlineData("Prolog", "append(X, [a,b], Z), append([b,a], X, Z).", "no functions")]
    [InlineData("Lean", "∀ X Y : List α, X ++ Y = Y ++ X → X = Y", "'for all' cannot")]
    [InlineData("SMT-LIB term", "(= (str.++ X \"ab\") (str.++ \"ba\" X))", "SMT-LIB")]
    [InlineData("TLA+", "X \\o <<\"a\">> = <<\"a\">> \\o X /\\ Len(X) # 0", @"\o is not")]
    [InlineData("Russian paper", "ХаbY = YbаХ, Х ≠ Λ", "the empty word is ε")]
    [InlineData("German lecture notes", "XabY = YbaX mit |X| ≥ 2 und Y ≠ λ", "put a comma between")]
    [InlineData("chat", "> can you try X ab = ba X with X =/= a?", "without a question")]
    [InlineData("exercise sheet", "(b) Solve  XXa = aYY  over {a, b}.", "Σ = {a, b}")]
    [InlineData("Typst", "$ X a b = b a X, quad abs(X) >= 2 $", "'quad' is read as")]
    [InlineData("reStructuredText", ":math:`X^{n} = (ab)^{m}a`", "no name or heading")]
    [InlineData("spreadsheet", "XabY=YbaX\t\"|X|>=2\"", "a tab is a space")]
    [InlineData("Perl", "$X . \"ab\" eq \"ba\" . $X", "this $ neither")]
    [InlineData("blackboard", "X = (ab)^k a, k = 0, 1, 2, ...", "what is left out")]
    public void AMessageNamesTheCause(string source, string typed, string cause) =>
        Assert.True(TextReading.Messages(typed).Contains(cause, StringComparison.Ordinal), $"{source}: {TextReading.Messages(typed)}");
}
