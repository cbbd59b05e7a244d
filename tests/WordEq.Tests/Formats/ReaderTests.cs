using System.Text;
using WordEq.Tests.Support;

namespace WordEq.Tests.Formats;

public sealed class ReaderTests
{
    private const string Declarations = "(declare-fun X () String)(declare-const Y String)";

    [Theory]
    [InlineData("aXca = abYa # note", "a X ca = ab Y a\n")]
    [InlineData("X1 a X_2 = X' X2^2; ab^3 = (ab)^12", "X1 a X_2 = X' X2^2\na b^3 = (ab)^12\n")]
    [InlineData("X \"Hi, \"\"\\u{2ffff}\" = ε \"\"", "X \"Hi, \"\"\\u{2ffff}\" = ε ε\n")]
    [InlineData("X₁·a ≐ X²Y^{12}, |X| ≥ 2|Y|−1", "X1 a = X^2 Y^12\n|X| >= 2|Y| - 1\n")]
    [InlineData("1 <= |XaX| < 2^3 * (|Y| + 1)", "1 <= 2|X| + 1\n2|X| + 1 < 8|Y| + 8\n")]
    [InlineData("0 X 1 = Y = X", "\"0\" X \"1\" = Y\nY = X\n")]
    [InlineData("@int `n`\n@alphabet ba\n@nonempty\n|`a b`| != `n`", "@int `n`\n@alphabet \"ab\"\n@nonempty\n|`a b`| != `n`\n")]
    [InlineData("Variables {XY}\nTerminals {a}\nEquation: aX = Y\nLinConstraint: [<= -13|X|,-39]\nSatGlucose(1)\nx = ?",
        "@alphabet \"a\"\na X = Y\n-13|X| <= -39\n")]
    [InlineData($"; c\n{Declarations}(assert (let ((X Y) (Y X)) (= (str.++ X \"a\") Y)))", "@vars X Y\nY a = X\n")]
    [InlineData($"{Declarations}(define-fun f ((s String)) Int (* 2 (str.len s)))(assert (not (or (< (f X) 3) (= (f Y) (- 1)))))",
        "2|X| >= 3\n2|Y| != -1\n")]
    [InlineData("(assert (= \"\\u{61}\\u0062\\n\\u{30000}\" (_ char #x63)))", "\"ab\\u{5c}n\\u{5c}u{30000}\" = c\n")]
    public void InputIsReadAsMeant(string input, string expected) => Assert.Equal(expected, Runs.Text(ProblemReader.Parse(input)));

    [Theory]
    [InlineData("", 1, 1, "no constraint", false)]
    [InlineData("aX = ", 1, 6, "expected a word", false)]
    [InlineData("a = a\n0X1 = Y", 2, 2, "'X_1' for one variable, or 'X 1'", false)]
    [InlineData("a? = X", 1, 2, "put it in quotes", false)]
    [InlineData("X = \"ab", 1, 5, "not closed", false)]
    [InlineData("X^ = a", 1, 3, "expected a number", false)]
    [InlineData("X = e\u0301", 1, 6, "decomposed accent", false)]
    [InlineData("X < 3", 1, 1, "its length is |X|", false)]
    [InlineData("|X| |Y| = 3", 1, 5, "products", true)]
    [InlineData("Variables {X}\nTerminals {a}\nEquation: Xb = a", 3, 12, "neither Variables nor Terminals", false)]
    [InlineData("(assert (= x \"a\"))", 1, 12, "unknown symbol 'x'", false)]
    [InlineData("(assert (= 1 \"a\"))", 1, 10, "must be of sort Int", false)]
    [InlineData("(assert true", 1, 1, "not closed", false)]
    [InlineData($"{Declarations}\n(assert (forall ((Z RegLan)) (str.in_re X Z)))", 2, 9, "forall", true)]
    [InlineData("(check-sat)\n(assert false)", 2, 1, "after check-sat", true)]
    public void ErrorsHaveTheirPlace(string input, int line, int column, string message, bool isUnsupported)
    {
        var error = Assert.Throws<InputException>(() => ProblemReader.Parse(input));
        Assert.Contains(message, error.Message);
        Assert.Equal((line, column, isUnsupported), (error.Line, error.Column, error.IsUnsupported));
    }

    [Fact]
    public void LowerCaseVariablesGetAWarning()
    {
        var warnings = new List<string>();
        ProblemReader.Parse("ax = xa", new() { Warning = warnings.Add });
        Assert.Contains("--vars", Assert.Single(warnings));
        Assert.Equal(["xs", "x"], ProblemReader.Parse("Axs = xA", new() { Variables = ["x", "xs"] }).WordVariables.ToArray());
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    public void EncodingsAndLineEndsDoNotMatter(string name, bool marked)
    {
        var encoding = Encoding.GetEncoding(name);
        using var bytes = new MemoryStream([.. marked ? encoding.Preamble : [], .. encoding.GetBytes("X\u00A0=\té\r\n\rY = X")]);
        Assert.Equal("X = \"é\"\nY = X\n", Runs.Text(ProblemReader.Read(bytes)));
    }

    [Fact]
    public void ALegacyCodePageIsNamed()
    {
        using var bytes = new MemoryStream(Encoding.Latin1.GetBytes("a = a\r\nX = é!"));
        var error = Assert.Throws<InputException>(() => ProblemReader.Read(bytes));
        Assert.Equal((2, 5), (error.Line, error.Column));
        Assert.Contains("code page", error.Message);
    }

    [Fact]
    public void DeepAndDoublingTermsAreSolved()
    {
        const int Depth = 50_000;
        string deep = $"{string.Concat(Enumerable.Repeat("(str.++ \"a\" ", Depth))}Y{new string(')', Depth)}";
        string doubling = $"(let ((t \"ab\")) {string.Concat(Enumerable.Repeat("(let ((t (str.++ t t))) ", 100))}t{new string(')', 101)}";
        Assert.Equal(Depth, Solver.Solve(ProblemReader.Parse($"{Declarations}(assert (= X {deep}))")).Model!["X"].Length);
        Assert.Equal(102, Solver.Solve(ProblemReader.Parse($"{Declarations}(assert (= X {doubling}))")).Model!["X"].Length.GetBitLength());
        Assert.Equal(Status.Sat, Solver.Solve(ProblemReader.Parse($"X = {new string('(', Depth)}a{new string(')', Depth)}")).Status);
    }
}
