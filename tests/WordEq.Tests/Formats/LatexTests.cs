using WordEq.Formats;
using WordEq.Tests.Support;

namespace WordEq.Tests.Formats;

public class LatexTests
{
    [Theory]
    [InlineData("X1 ab = X_12 X'", @"$X_{1}\mathtt{ab} = X_{12}X'$")]
    [InlineData("X = (ab)^(2n1 + 1) a^n, n1 ≥ 0", @"$X = (\mathtt{ab})^{2n_{1} + 1}\mathtt{a}^{n}$, $n_{1} \geq 0$")]
    [InlineData("X'^2 ⟨1⟩ ≠ ε", @"${X'}^{2}\langle 1\rangle \neq \varepsilon$")]
    [InlineData("`a b` = \"1%é\"", @"$\mathit{a}\texttt{\symbol{32}}\mathit{b} = \mathtt{1}\texttt{\symbol{37}}\texttt{\'{e}}$")]
    [InlineData("X = \"ε\"", @"$X = \langle\mathrm{U{+}03B5}\rangle$")]
    [InlineData("X in /(a|)*&~(.b{2,})/", @"$X \in (\mathtt{a} \cup \varepsilon )^{*} \cap \neg (\Sigma \mathtt{b}^{{\geq}2})$")]
    [InlineData("X not in /[^a-c]/", @"$X \notin (\Sigma \setminus \{\mathtt{a},\dots,\mathtt{c}\})$")]
    [InlineData("X = or in", @"$X = \mathtt{or}\mathtt{in}$")]
    public void FormulasAreSpelled(string text, string latex) => Assert.Equal(latex, LatexFormula.Of(text, new([])));

    [Fact]
    public void DifferentNamesLookDifferent()
    {
        Assert.Equal(@"$\mathit{X1} = X_{1}$", LatexFormula.Of("X1 = X_1", new(["X1", "X_1"])));
        Assert.Equal("$X' = (X)'$", LatexFormula.Of("X' = X′", new(["X", "X'"])));
        Assert.Equal(@"$x = \mathtt{xy}$", LatexFormula.Of("x = xy", new(["x"])));
        Assert.Equal(@"$x = \mathtt{x}$", LatexFormula.OfMarked("`x` = x", new(["x"])));
    }

    [Fact]
    public void ConstraintsHaveConnectives() => Assert.Equal(
        @"$X = \mathtt{or} \lor |X| \leq 2$", LatexFormula.Of(ProblemReader.Parse("X = \"or\" or |X| <= 2").Constraints[0], new([])));

    [SkippableFact]
    public void AnyLetterAndAnyLengthCompiles()
    {
        int[] letters = [.. Enumerable.Range(0, 0x180), .. Enumerable.Range(0x391, 57), 0x4E2D, 0xD800, 0x1D44B, Term.MaxLetter];
        string text = string.Concat(letters.Where(letter => letter != 0xD800).Select(char.ConvertFromUtf32));
        string number = new('7', 300);
        string[] formulas =
        [
            $"{LatexFormula.Marked(text[..0x80])} = {ModelText.Constant(letters)}",
            $"X in /{string.Concat(letters.Select(RegexWriter.Escaped))}|[{string.Concat(letters.Select(RegexWriter.Escaped))}]/",
            $"X = a^{number} {string.Concat(Enumerable.Repeat("Y′^2 (ab)^n ", 60))}, |X| ≥ {number}",
            "X in ⟨a language with 5 states⟩, Y = ab … (500 letters)",
        ];
        Pdflatex.AssertCompiles(formulas.Select(formula => LatexFormula.Of(formula, new([])))
            .Append(LatexText.Of(string.Join(' ', text.EnumerateRunes())))
            .Select(latex => LatexText.Wrapped($@"\begin{{flushleft}}{latex}\end{{flushleft}}")));
    }
}
