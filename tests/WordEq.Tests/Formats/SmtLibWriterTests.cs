using WordEq.Tests.Smt;
using WordEq.Tests.Support;

namespace WordEq.Tests.Formats;

public sealed class SmtLibWriterTests
{
    [Fact]
    public void ObjectivesAreWrittenOrRefused()
    {
        var problem = ProblemReader.Parse("(declare-const x String)(assert (< (str.len x) 7))(maximize (str.len x))");
        Assert.Equal(6, Solver.Solve(ProblemReader.Parse(ProblemWriter.Write(problem, ProblemFormat.SmtLib))).Model!["x"].Length);
        Assert.True(Assert.Throws<InputException>(() => ProblemWriter.Write(problem, ProblemFormat.Text)).IsUnsupported);
    }

    [Fact]
    public void AWrittenFormulaHasTheSameValues()
    {
        for (int seed = 0; seed < 1000 * Runs.Scale; seed++)
        {
            var random = new RandomFormulas(seed);
            var problem = ProblemReader.Parse($"{RandomFormulas.Declarations}(assert {random.Next()})");
            string script = Write(problem);
            var copy = ProblemReader.Parse(script);
            Assert.Equal(problem.BooleanVariables, copy.BooleanVariables.AsEnumerable());
            var models = Enumerable.Range(0, 10).Select(_ => random.Guess());
            Assert.All(models, model => Assert.True(model.Satisfies(problem) == model.Satisfies(copy), script));
        }
    }

    [Theory]
    [InlineData("(str.contains x \"a\")", "QF_SLIA")]
    [InlineData("((_ divisible 3) (str.to_int x))", "QF_SLIA")]
    [InlineData("(str.in_re x ((_ re.loop 1 2) (re.diff re.all (str.to_re y))))", "QF_SLIA")]
    [InlineData("(= (* i j) (div i 0))", "ALL")]
    public void FunctionsAreWrittenAsTheyWereRead(string formula, string logic)
    {
        string script = Write(ProblemReader.Parse($"{RandomFormulas.Declarations}(assert {formula})"));
        Assert.StartsWith($"(set-logic {logic})\n", script, StringComparison.Ordinal);
        Assert.EndsWith($"(assert {formula})\n(check-sat)\n", script, StringComparison.Ordinal);
    }

    /// <summary>The first writing may change a spelling. After that nothing may change.</summary>
    [SkippableFact]
    public void TheCorpusRoundTrips()
    {
        string corpus = Path.Join(Wordeq.Repository, "..", "shared", "corpus");
        Skip.IfNot(Directory.Exists(corpus), "There is no benchmark corpus beside the repository.");
        var files = Directory.GetFiles(corpus, "*.smt2", SearchOption.AllDirectories).Order(StringComparer.Ordinal);
        int supported = 0;
        foreach (string file in files.Where((_, index) => Runs.Scale > 1 || index % 5 == 0))
        {
            if (Record.Exception(() => ProblemReader.Load(file)) is not InputException)
            {
                var problem = ProblemReader.Load(file);
                var copy = ProblemReader.Parse(Write(problem));
                Assert.Equal(problem.WordVariables, copy.WordVariables.AsEnumerable());
                string again = Write(ProblemReader.Parse(Write(copy)));
                Assert.True(Write(copy) == again, file);
                supported++;
            }
        }

        Assert.InRange(supported, 100, int.MaxValue);
    }

    private static string Write(Problem problem) => ProblemWriter.Write(problem, ProblemFormat.SmtLib);
}
