using System.Text;
using WordEq.Tests.Support;

namespace WordEq.Tests.Formats;

/// <summary>What people type or paste is read as they mean it, or they are told how it is read.</summary>
public sealed class PastedTextTests
{
    [Theory]
    [InlineData("$XY = YX$.", "XY = YX")]
    [InlineData(@"\[ X \cdot a \neq a \cdot X, \quad |X| \geq 2 \]", "Xa != aX, |X| >= 2")]
    [InlineData(
        "\\begin{align*}\n XY &= YX \\\\ % commute\n X &\\neq \\varepsilon \\tag{2}\\label{eq:a}\n\\end{align*}",
        "XY = YX, X != ε")]
    [InlineData("\\begin{equation}\n aX\n = Xa\n\\end{equation}", "aX = Xa")]
    [InlineData("X &= ab \\\\[2pt]\n &= Y", "X = ab = Y")]
    [InlineData(@"X &= a & Y &= b \\ Z &= c", "X = a, Y = b, Z = c")]
    [InlineData(@"XY = YX \quad X \ne Y \qquad (3)", "XY = YX, X != Y")]
    [InlineData(@"X = a \quad \text{or} \quad Y = b", "X = a or Y = b")]
    [InlineData("$X = a$ or $X = b$", "X = a or X = b")]
    [InlineData(@"\left\{ \begin{array}{l} XY = YX \\ X \not= Y \end{array} \right.", "XY = YX, X != Y")]
    [InlineData(@"\begin{cases} X = a, \\ Y = a \lor Y = b. \end{cases}", "X = a, Y = a or Y = b")]
    [InlineData(@"\neg (X = a) \implies \left( Y = b \iff X = Y \right)", "not X = a => (Y = b <=> X = Y)")]
    [InlineData(@"\mathit{X}\,\mathtt{ab} = \texttt{ba}~X^{\prime}_1", "X ab = ba X_1'")]
    [InlineData(@"X\mathtt{0} = \mathtt{1}X", "X 0 = 1 X")]
    [InlineData(@"\mathtt{a}X = Y \text{ and } X = \mathtt{d}", "aX = Y, X = d")]
    [InlineData("$a^nb^n = {XY}^2$", "a^n b^n = (XY)^2")]
    [InlineData(@"X \# Y \stackrel{?}{=} Y \$ X", "X \"#\" Y = Y \"$\" X")]
    [InlineData(@"\lvert X\rvert \le \left|Y\right| + \|Z\|", "|X| <= |Y| + |Z|")]
    [InlineData(@"{\displaystyle XY=YX}", "XY = YX")]
    [InlineData(@"\Sigma = \{0,1\}, \; X = Y", "@alphabet \"01\", X = Y")]
    [InlineData(@"X \in \{a,b\}^*, Y \in a^*b^{+} \cup \{\epsilon\}", "X in /(a|b)*/, Y in /a*b+|/")]
    [InlineData(@"X \notin (a+b)^*abb \land Y \in \Sigma^3", "X not in /(a|b)*abb/, Y in /.{3}/")]
    [InlineData(@"X ∈ Σ*\{ε}", "X in /.*&~()/")]
    [InlineData(@"X ∈ Σ* \ {ε}", "X in /.*&~()/")]
    [InlineData("X in {a,b}* or X ∈ c²", "X in /(a|b)*/ or X in /c{2}/")]
    [InlineData("𝑋𝑎𝑏 = 𝑏𝑎𝑋", "Xab = baX")]
    [InlineData("𝐗𝚊𝜀 = 𝚊𝐗ℎ", "Xaε = aXh")]
    [InlineData("Ｘａ＝ａＸ", "Xa = aX")]
    [InlineData("∣X∣ = ‖Y‖", "|X| = |Y|")]
    [InlineData("X = ﬁ\u00ADg\u2060", "X = fig")]
    [InlineData("X’a = aX″", "X'a = aX''")]
    [InlineData("aⁿbⁿ⁺¹ = Xᵢ", "a^n b^(n + 1) = X_i")]
    [InlineData("X =\u0338 Y\u000BY \u0338= Z", "X != Y, Y != Z")]
    [InlineData("XY <> YX", "XY != YX")]
    [InlineData("X =/= Y; X /= Z; X ~= a", "X != Y; X != Z; X != a")]
    [InlineData("X := a; X ≡ Y; X == Z", "X = a; X = Y; X = Z")]
    [InlineData("X*a = a*X", "Xa = aX")]
    [InlineData("X.a = a . X", "Xa = aX")]
    [InlineData("X ++ \"a\" = Y ∘ X", "Xa = YX")]
    [InlineData("X**2 = Y ** 3", "X^2 = Y^3")]
    [InlineData("len(X) = 3, len(XY) > 2*length(Y)", "|X| = 3, |XY| > 2|Y|")]
    [InlineData(@"X = a /\ Y = b \/ X = b", "X = a and Y = b or X = b")]
    [InlineData("XY = YX where X != Y", "XY = YX, X != Y")]
    [InlineData("XY = YX with X, Y ∈ a^+", "XY = YX, X in /a+/, Y in /a+/")]
    [InlineData("XY = YX such that |X| = 2 s.t. |Y| = 1", "XY = YX, |X| = 2, |Y| = 1")]
    [InlineData("X = a^n for some n ≥ 2", "X = a^n, n ≥ 2")]
    [InlineData("|X|, |Y| ≥ 1; X, Y ≠ a", "|X| ≥ 1, |Y| ≥ 1, X ≠ a, Y ≠ a")]
    [InlineData("X^n = Y^m, n, m ≥ 2", "X^n = Y^m, n ≥ 2, m ≥ 2")]
    [InlineData("1. aX = Xa\n2) X != a.\n- X != b\n• X != c", "aX = Xa, X != a, X != b, X != c")]
    [InlineData("```text\naX = Xa\n```\n* `X != a`\n**X != b**", "aX = Xa, X != a, X != b")]
    [InlineData("X<sup>2</sup> &ne; Y<sub>1</sub>", "X^2 != Y_1")]
    [InlineData("{ aX = Xa, bY = Yb }", "aX = Xa, bY = Yb")]
    [InlineData("(2.1) aX = Xa\nX != a (*)\nX != b, (3)\nX != c. (4a)", "aX = Xa, X != a, X != b, X != c")]
    [InlineData("@alphabet a,b\nX = Y", "@alphabet ab\nX = Y")]
    [InlineData("@alphabet {a, b}, X = Y", "@alphabet ab\nX = Y")]
    [InlineData("@alphabet a, b, X = Y", "@alphabet ab\nX = Y")]
    [InlineData(@"$X~=~Y$", "X = Y")]
    [InlineData(@"$X = {ab} ^2$, $Y = {ab}²$", "X = (ab)^2, Y = (ab)^2")]
    [InlineData(@"$X = a$ or $X = b$ and $Y = c$", "X = a or X = b and Y = c")]
    [InlineData(@"X \not\equiv Y \quad (2)", "X != Y")]
    [InlineData("X ∈ {0, 1, 2}^* 2", "X in /(0|1|2)*2/")]
    public void ItIsReadAsMeant(string pasted, string plain)
    {
        var reading = TextReading.Of(pasted);
        Assert.Equal(TextReading.Of(plain).Text, reading.Text);
        Assert.Empty(reading.Warnings);
    }

    [Theory]
    [InlineData("X = \"$𝑎 \\cdot (3). %{\" # $ \\foo {", "X = \"$𝑎 \\u{5c}cdot (3). %{\"")]
    [InlineData(@"`𝑋.$` in /\$[.#{]/", @"`𝑋.$` in /\$[\.#\{]/")]
    [InlineData("|X| = 1 + (2*3)", "|X| = 7")]
    [InlineData("-|X| >= -2", "-|X| >= -2")]
    [InlineData("@alphabet a, b = X", "@alphabet \"a\"; b = X")]
    [InlineData("@alphabet \",ab\"; X = a", "@alphabet \",ab\"; X = a")]
    [InlineData("X = hello, Y = banana", "X = hello; Y = banana")]
    [InlineData("X != 1, Y = 0", "X != \"1\"; Y = \"0\"")]
    [InlineData("X != λ, Y = α", "X != \"λ\"; Y = \"α\"")]
    [InlineData("@alphabet 01; X != 1", "@alphabet \"01\"; X != \"1\"")]
    [InlineData("X = Y = Z", "X = Y; Y = Z")]
    [InlineData("X(ab)^2 = (XY)a", "X (ab)^2 = X Y a")]
    [InlineData("X1 X2 = X2 X1", "X1 X2 = X2 X1")]
    [InlineData("Z = XY # both", "Z = X Y")]
    [InlineData("\"u\" X = X \"v\"", "u X = X v")]
    [InlineData("@bool P Q\nP, (Q), X != a", "@bool P Q; P; Q; X != a")]
    public void PlainTextKeepsItsMeaningInSilence(string input, string expected)
    {
        var reading = TextReading.Of(input);
        Assert.Equal(expected, reading.Text);
        Assert.Empty(reading.Warnings);
    }

    [Theory]
    [InlineData("abX = Xba (3)", "ab X = X ba \"3\"", 11, "numbers or names the equation")]
    [InlineData("(ii) aX = Xa", "ii a X = X a", 1, "numbers or names")]
    [InlineData("|X| = 2 (3)", "|X| = 6", 9, "numbers or names")]
    [InlineData("aX = Xa    3", "a X = X a \"3\"", 12, "number of an equation")]
    [InlineData("uv = vu", "uv = vu", 1, "--vars u,v")]
    [InlineData("𝑥𝑦 = 𝑦𝑥", "xy = yx", 1, "--vars x,y")]
    [InlineData("αβ = βα", "\"αβ\" = \"βα\"", 1, "--vars α,β")]
    [InlineData("𝑋𝑢 = 𝑣𝑋", "X u = v X", 2, "--vars X,u,v")]
    [InlineData("X = rev(X)", "X = rev X", 5, "reversal")]
    [InlineData("h(X) = X", "h X = X", 1, "not as a function")]
    [InlineData("X != 1", "X != \"1\"", 6, "the empty word is ε")]
    [InlineData("X != λ", "X != \"λ\"", 6, "the empty word is ε")]
    [InlineData(@"X \neq \Lambda", "X != `Λ`", 8, "the empty word is ε")]
    [InlineData("X = eps", "X = eps", 5, "the empty word is ε")]
    [InlineData("N = 5", "N = \"5\"", 5, "@int")]
    [InlineData("X = a*b", "X = a b", 6, "concatenation")]
    [InlineData("XY = YX with X nonempty", "X Y = Y X \"with\" X \"nonempty\"", 9, "if it is text")]
    [InlineData("$X = a$ holds", "X = a \"holds\"", 9, "one side")]
    [InlineData("X^r = X", "@int `r`; X^`r` = X", 3, "reversal")]
    [InlineData("X = XR", "X = X R", 6, "reversal")]
    [InlineData("XȲ = Y", "X `Ȳ` = Y", 2, "no tie to Y")]
    [InlineData("X^{(1)} = Y", "X^1 = Y", 2, "for an index")]
    [InlineData("Xа = aX", "X \"а\" = a X", 2, "U+0430")]
    [InlineData("Хa = aX", "`Х` a = a X", 1, "U+0425")]
    [InlineData("𝐗a = aX", "X a = a X", 1, "two kinds of type")]
    [InlineData(@"\mathtt{A}X = Y", "A X = Y", 1, "in quotes")]
    [InlineData("X2Y2 = Z2", "X2 Y2 = Z2", 1, "X^2")]
    [InlineData("(ab)2 = X", "ab \"2\" = X", 5, "^2")]
    [InlineData("(ab)n = X", "ab n = X", 5, "^n")]
    [InlineData("anbn = XX", "anbn = X X", 2, "^n")]
    [InlineData("X 6= Y", "X \"6\" = Y", 3, "write '!='")]
    [InlineData("XY = YX X != Y", "X Y = Y X X; Y X X != Y", 9, "comma")]
    [InlineData("X != Y != Z", "X != Y; Y != Z", 8, "only neighbours")]
    [InlineData("1 ≤ |X|, |Y| ≤ 3", "1 <= |X|; |Y| <= 3", 8, "two ranges")]
    [InlineData("X != a, #_a(X) = 2", "X != a", 9, "|X|_a")]
    [InlineData("Z = X#Y", "Z = X", 6, "starts a comment")]
    [InlineData("- |X| >= 2", "-|X| >= 2", 1, "minus sign")]
    [InlineData("AX = Xa", "A X = X a", 1, "capitalised")]
    [InlineData("Str = \"ab\"", "S tr = ab", 1, "`Str`")]
    [InlineData("X in /a(b | c)/", "X in /a(b | c)/", 10, "without spaces")]
    [InlineData("X = \"a\u200B\"", "X = \"a\\u{200b}\"", 7, "invisible")]
    [InlineData("@alphabet \"a,b\"; X = a", "@alphabet \",ab\"; X = a", 11, "each character")]
    [InlineData("X ∈ a* (1)", "X in /a*1/", 9, "the number of an equation")]
    [InlineData("X ∈ Σ3", "X in /.3/", 6, "a power is ^3")]
    [InlineData("X ∈ {0,1}8", "X in /(0|1)8/", 10, "a power is ^8")]
    [InlineData("X ∈ a{2,3}", "X in /a(2|3)/", 7, "a power is ^2")]
    [InlineData("X ∈ a* ∖ {1}", "X in /a*&~1/", 11, "the empty word is ε")]
    [InlineData("X ∈ a* ∖ {e}", "X in /a*&~e/", 11, "the empty word is ε")]
    [InlineData("Σ = {A, C}, XA = CX", "@alphabet \"AC\"; X A = C X", 1, "--vars")]
    [InlineData(@"$X = \mathtt{ab}^2$", "X = a b^2", 6, "the last symbol")]
    [InlineData("$X_10 = aX_1$", "X_10 = a X_1", 3, "_{10} or _{1}0")]
    [InlineData("$a^21 = X$", "a^21 = X", 3, "^{21} or ^{2}1")]
    public void AnotherLikelyMeaningGetsOneWarning(string input, string expected, int column, string advice)
    {
        var reading = TextReading.Of(input);
        Assert.Equal(expected, reading.Text);
        Assert.StartsWith($"input:1:{column}: warning: ", Assert.Single(reading.Warnings));
        Assert.Contains(advice, reading.Warnings[0]);
    }

    [Theory]
    [InlineData("𝑋𝑎 = 𝑎𝑋 😀", 9, "unexpected '😀'")]
    [InlineData(@"\mathit{X} \cdot a = \foo", 22, @"\foo is not")]
    [InlineData("X$Y = Y$X", 2, "in quotes")]
    [InlineData("X^* = Y", 2, "makes a language")]
    [InlineData("X = a*", 6, "makes a language")]
    [InlineData("X^{-1} = Y", 2, "inverses")]
    [InlineData("X⁻¹ = Y", 2, "inverses")]
    [InlineData("X^R = X", 3, "reversal")]
    [InlineData(@"X = \tilde X", 5, "reversal")]
    [InlineData("X\u0304 = X", 2, "reversal")]
    [InlineData(@"X^\omega = Y", 2, "infinite")]
    [InlineData("x_1 a = a x_1", 2, "--vars")]
    [InlineData("X1 · · · X3 = Y", 4, "left out")]
    [InlineData(@"X_1 \ldots X_3 = Y", 5, "left out")]
    [InlineData("X + \"a\" = Y", 1, "side by side")]
    [InlineData("X ‖ Y = Y ‖ X", 1, "side by side")]
    [InlineData("|X| ≡ 1 (mod 2)", 10, "remainder")]
    [InlineData(@"|X| \geq |Y| % 2", 14, "remainder")]
    [InlineData("|X|a = 2", 4, "|X|_a")]
    [InlineData("|X| = 2n", 8, "@int")]
    [InlineData("|X| = 2.5", 8, "whole")]
    [InlineData("X ∈ (a+b)*", 7, "two meanings")]
    [InlineData("X ∈ w*", 5, "no variables")]
    [InlineData("X^n = Y, n ∈ ℕ", 14, "n ≥ 0")]
    [InlineData(@"X = \begin{cases} a \\ b \end{cases}", 5, "by cases")]
    [InlineData(@"X = a \\ b \\ Y = c", 10, "where one constraint ends")]
    [InlineData(@"X Y = Y X {\displaystyle XY=YX}", 11, "Wikipedia")]
    [InlineData("X = ∅", 5, "ε")]
    [InlineData("\"X = a\"", 8, "take them off")]
    [InlineData("$X ~= X$", 4, "two meanings")]
    [InlineData("|X| ≡ 1 [2]", 9, "modulus")]
    [InlineData(@"|X| \equiv 1 \quad (2)", 20, "modulus")]
    [InlineData("$X = a$ or $b$", 15, "expected '='")]
    [InlineData(@"X = a \text{ or } b", 20, "expected '='")]
    [InlineData(@"|X| \geq |Y| % |Z|", 14, "remainder")]
    [InlineData(@"|X| \geq |Y| % n", 14, "remainder")]
    [InlineData("|X| = 3 ++ 2", 9, "joins words")]
    public void AnErrorNamesTheCauseInTheTextAsWritten(string input, int column, string cause)
    {
        var error = Assert.Throws<InputException>(() => ProblemReader.Parse(input));
        Assert.StartsWith($"input:1:{column}: error: ", error.Describe());
        Assert.Contains(cause, error.Message);
        Assert.Equal(input, error.LineText);
    }

    [Theory]
    [InlineData("x,y", "𝑥𝑦 = 𝑦𝑥", "`x` `y` = `y` `x`")]
    [InlineData("𝑥", "𝑥a = a𝑥", "`𝑥` a = a `𝑥`")]
    [InlineData("x_1,x_2", "x_{1} x₂ = x_2", "`x_1` `x_2` = `x_2`")]
    [InlineData("x", "len(x) = 2", "|`x`| = 2")]
    public void NamedVariablesMayBeTypeset(string names, string input, string expected)
    {
        var reading = TextReading.Of(input, names);
        Assert.Equal(expected, reading.Text);
        Assert.Empty(reading.Warnings);
    }

    [Theory]
    [InlineData("a,b", "ab", 0)]
    [InlineData("{a, b}", "ab", 0)]
    [InlineData("{a}", "a", 0)]
    [InlineData("𝑎𝑏", "ab", 0)]
    [InlineData("ab,", ",ab", 0)]
    [InlineData(",", ",", 0)]
    [InlineData("ab,c", ",abc", 0)]
    [InlineData("a-c", "-ac", 1)]
    [InlineData("a b", " ab", 1)]
    public void AnAlphabetMayBeAList(string typed, string letters, int warnings)
    {
        var reading = TextReading.Of("XY = YX", alphabet: typed);
        Assert.Equal(($"@alphabet \"{letters}\"; X Y = Y X", warnings), (reading.Text, reading.Warnings.Count));
    }

    [Theory]
    [InlineData("# café\naX = Xa # à la\n")]
    [InlineData("% café\n$aX = Xa$ % à la\n")]
    [InlineData("Variables {X}\nTerminals {a}\nEquation: aX = Xa\nSatGlucose(1)\ncafé")]
    public void ALegacyByteInACommentIsIgnored(string text) => Assert.EndsWith("a X = X a\n", Runs.Text(ReadLatin1(text)));

    [Theory]
    [InlineData("# à\nX = \"é\"", 2, 6)]
    [InlineData("# à\nX in /é/", 2, 7)]
    [InlineData("# à\n$X \\cdot é = a$", 2, 10)]
    [InlineData("Variables {X}\nTerminals {é}", 2, 12)]
    public void ALegacyByteElsewhereIsNamed(string text, int line, int column)
    {
        var error = Assert.Throws<InputException>(() => ReadLatin1(text));
        Assert.Equal((line, column), (error.Line, error.Column));
        Assert.StartsWith("byte 0xE9 is not UTF-8", error.Message);
    }

    [Fact]
    public void WrittenLettersAreNotTakenForProse()
    {
        string written = Runs.Text(ProblemReader.Parse("X = Y \"where\" Z or X = Y \"in\" Z"));
        Assert.Equal((written.TrimEnd(), ""), (TextReading.Of(written).Text, TextReading.Messages(written)));
    }

    [Theory]
    [InlineData(@"$|X|_{a} = \lvert Y\rvert_a + \left|Z\right|_{\mathtt{b}}$")]
    [InlineData("|X|ₐ = ∣𝑌∣_𝑎 + |Z|_{b}")]
    public void TheCountOfALetterMayBeTypeset(string input) =>
        Assert.Equal(TextReading.Of("|X|_a = |Y|_a + |Z|_b").Text, TextReading.Of(input).Text);

    [Fact]
    public void AValueMayBeTypeset() => Assert.Equal("abab", Model.Parse(@"X=(𝑎 \cdot b)^{2}, Y=\varepsilon")["X"].ToText());

    [Fact]
    public void TheExamplesGetNoWarning() => Assert.All(Directory.GetFiles(Path.Join(Wordeq.Repository, "examples")), file =>
        Assert.Empty(TextReading.Of(File.ReadAllText(file)).Warnings));

    [Fact]
    public void NoTextCrashesOrGetsHalfACharacterInAMessage()
    {
        string[] pieces =
        [
            .. @"X Y a u n 1 6 = = = != ( ) { } [ ] | ^ _ * + - . , ; # % & $ ` "" / 𝑋 𝐚 😀 ⁿ ₐ ∈ Σ ε \\ \{ \} \[ \]".Split(' '),
            .. @"\ \quad \text{ \mathbb \begin{array} \end{a} \left \tag \prime \not len( (3) @alphabet <sup> ** ```".Split(' '),
            " ", " ", "\n", "\t", "\uD835", "\uFEFF", " where ", " or ", " in ", "X = a", "X, ", "1 < |X|,", "for any word u",
        ];
        var strict = new UTF8Encoding(false, throwOnInvalidBytes: true);
        var random = new Random(15);
        for (int i = 0; i < 4000 * Runs.Scale; i++)
        {
            string text = string.Concat(random.GetItems(pieces, random.Next(1, 9)));
            text = random.Next(2) == 0 ? text : $"X{text} = {random.GetItems(pieces, 1)[0]}Y";
            var failure = Record.Exception(() => strict.GetBytes(TextReading.Messages(text)));
            Assert.True(failure is null, $"{text}\n{failure}");
        }
    }

    private static Problem ReadLatin1(string text)
    {
        using var bytes = new MemoryStream(Encoding.Latin1.GetBytes(text));
        return ProblemReader.Read(bytes);
    }
}
