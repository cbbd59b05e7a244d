using WordEq.Problems;
using WordEq.Tests.Support;

namespace WordEq.Tests.Formats;

/// <summary>Feeds each reader seeded mutations of a good input. Only an <see cref="InputException"/> may come out.</summary>
public class MutationTests
{
    private const string Text =
        "@int N\n@alphabet \"ab\"\naX_1 \"c\\u{e9}\" = (ab)^3 Y² # note\n|X_1| >= 2|Y| + N; Y != ε, Y not in /a(b|[^c-e])*/\n";
    private const string Formulas =
        "@bool P\n(X = a or not (|X| + 1) > 2\n and ¬P) => (ab)^2 = Y ∨ X not in /a/\nP <=> not X = Y ∧ Y = a or b\n";
    private const string Eq = "Variables {XY}\nTerminals {ab}\nEquation: XabY = YbaX\nLinConstraint: [>= +1|X|,+1|Y|+3]\nSatGlucose(100)\n";
    private const string Smt = """
        (declare-const x String) (declare-fun |n m| () Int) (define-fun f ((s String)) Bool (str.prefixof "a""\u{62}" s)) ; note
        (assert (let ((y (str.++ x (_ char #x41)))) (or (f y) (! (< (- 1) (div |n m| 2)) :named q))))
        (assert (str.in_re x ((_ re.loop 1 2) (re.union (re.range "a" "c") re.none)))) (check-sat)
        """;

    private static readonly string[] Pieces =
        [.. "(){}[]|\"\\/^*+-=,;:#@~&!_`.09aX \n\0é𝔞\u0301".EnumerateRunes().Select(rune => $"{rune}"), "\\u", "99999999999999999999",
            "null", "in", " or ", " and ", "not ", " OR ", "=>", "<=>", "∧", "∨", "¬", "@bool "];

    private static readonly SolveOptions Brief = new() { Timeout = TimeSpan.FromMilliseconds(50) };

    [Theory]
    [InlineData(Text)]
    [InlineData(Formulas)]
    [InlineData(Eq)]
    [InlineData(Smt)]
    public void Problems(string good) => Mutate(good, text =>
        Runs.Solve(ProblemReader.Parse(text, new() { Warning = Assert.NotEmpty }), Strategy.Auto, 20_000));

    [Fact]
    public void RegularExpressions() => Mutate(@"a(b|[^c-e\d])*&~(.{2,3}\u{e9}\.)?\w+", text =>
    {
        string written = Language.Parse(text).ToString();
        Assert.Equal(written, Language.Parse(written).ToString());
    });

    [Fact]
    public void Sessions() => Mutate($"(push 1) {Smt} (get-value (x (str.len x))) (get-model) (pop 1)", text =>
        Assert.DoesNotContain("internal", new SmtSession(Brief).Execute(text), StringComparison.Ordinal));

    [Fact]
    public void Models() =>
        Mutate(Solver.Solve(ProblemReader.Parse("@int N\nX = (ab)^300 Y c, |Y| = N + 2")).ToJson(), text => Model.FromJson(text));

    [Fact]
    public void Graphs() =>
        Mutate(SolutionGraph.Build(ProblemReader.Parse("XabY = YbaX, |X| > 1")).ToJson(), text => SolutionGraph.FromJson(text));

    [Fact]
    public void AWrittenLanguageKeepsItsMeaning()
    {
        var random = new Random(7);
        for (int i = 0; i < 200 * Runs.Scale; i++)
        {
            var language = RandomLanguages.Next(random, 3);
            foreach (var format in new[] { ProblemFormat.Text, ProblemFormat.SmtLib })
            {
                var read = ProblemReader.Parse(ProblemWriter.Write(new(new Membership(Term.Variable("X"), language)), format));
                Assert.Equal(language.Compile(new()), ((Membership)read.Constraints.Single()).Language.Compile(new()));
            }
        }
    }

    private static void Mutate(string good, Action<string> read)
    {
        read(good);
        var random = new Random(6);
        for (int i = 0; i < 1500 * Runs.Scale; i++)
        {
            string text = good;
            for (int edits = random.Next(1, 4); edits > 0; edits--)
            {
                int at = random.Next(text.Length + 1), from = random.Next(good.Length - 8);
                string piece =
                    random.Next(3) switch { 0 => "", 1 => Pieces[random.Next(Pieces.Length)], _ => good.Substring(from, random.Next(8)) };
                text = text[..at] + piece + (random.Next(30) == 0 ? "" : text[Math.Min(text.Length, at + random.Next(3))..]);
            }

            var error = Record.Exception(() => read(text));
            Assert.True(error is null || (error is InputException input && input.Describe().Length > 0), $"{text}\n{error}");
        }
    }
}
