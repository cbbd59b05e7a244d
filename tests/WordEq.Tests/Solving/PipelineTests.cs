using WordEq.Kernel;
using WordEq.Solving;
using WordEq.Tests.Support;

namespace WordEq.Tests.Solving;

public sealed class PipelineTests
{
    private const long Work = 1_000_000;

    [Theory]
    [InlineData("@nonempty; X = YZ, Y != Z", Status.Sat)]
    [InlineData("@nonempty; X = Y^0, Y != a", Status.Unsat)]
    [InlineData("@nonempty; |X| <= 0, Y != a", Status.Unsat)]
    [InlineData("@alphabet \"ab\"; X = Yc, Y != a", Status.Unsat)]
    [InlineData("@alphabet \"ab\"; X = Y c^0, Y != a", Status.Sat)]
    [InlineData("@alphabet \"b\"; @nonempty; X = YZ, W != b", Status.Sat)]
    [InlineData("@alphabet \"\"; @nonempty; X = Y, a != b", Status.Unsat)]
    public void DefinitionsAreRemovedUnderRestrictionsToo(string text, Status expected)
    {
        var result = Runs.Solve(ProblemReader.Parse(text), Strategy.Auto);
        Assert.Equal(expected, result.Status);
        Assert.True(expected == Status.Unsat || result.Statistics.ContainsKey(Rule.Presolve.Key));
    }

    [Theory]
    [InlineData(null)]
    [InlineData("Presolve")]
    [InlineData("LengthsFirst")]
    [InlineData("Division")]
    public void StagesMapModelsAndCoresBack(string? without)
    {
        var random = new RandomProblems(11);
        int count = 400 * Runs.Scale, cores = 0, undecided = 0;
        for (int i = 0; i < count; i++)
        {
            var problem = ProblemReader.Parse(string.Join(", ", Enumerable.Range(0, random.Next(2, 5)).Select(_ => Constraint(random))));
            problem = problem.WithNonEmpty(i % 2 == 0).WithAlphabet(i % 3 == 0 ? null : i % 3 == 1 ? ['a', 'b'] : ['b']);
            var pipeline = new Pipeline(Strategy.Auto, new(new() { MaxWork = Work }, without is null ? [] : [Rule.Named(without)!]));
            var outcome = pipeline.DecideWithinLimits(problem);
            Assert.DoesNotContain("internal", outcome.Reason ?? "", StringComparison.Ordinal);
            undecided += outcome.Status == Status.Unknown ? 1 : 0;
            if (outcome.Status == Status.Unsat)
            {
                Assert.Empty((outcome.Core ?? []).Except(problem.Constraints));
                var core = problem.WithConstraints(outcome.Core ?? problem.Constraints);
                Assert.False(BruteForce.Solutions(core, i % 3 == 2 ? "b" : "ab", 2).Any(), Runs.Text(problem));
                cores += core.Constraints.Length < problem.Constraints.Length ? 1 : 0;
            }
        }

        Assert.InRange(cores, count / 20, count);
        Assert.InRange(undecided, 0, count / 20);
    }

    /// <summary>The automaton for this word is too large, so the search gives up, though the word itself is a solution.</summary>
    [Fact]
    public void NoStageMakesAVerdictOfAnUnknown()
    {
        var (x, y) = (Term.Variable("X"), Term.Variable("Y"));
        var tooHard = x.In(Language.Of(Term.Text("ab").Power(1L << 40)));
        Constraint[][] problems =
        [
            [tooHard, x.Length > 0],
            [tooHard & x.Length > 0, y.EqualTo(x + x), y.Length > 1],
            [tooHard | x.Length < 0, (x.Length > 0) | y.Contains("a"), !y.Contains("a")],
        ];
        var withAutomata = new SolveOptions { Without = ["Derivatives"] };
        foreach (var (problem, count) in problems.Select(constraints => new Problem(constraints)).Zip(["1", "1", "infinite"]))
        {
            Assert.Equal(Status.Unknown, Solver.Solve(problem, withAutomata).Status);
            Assert.Equal(Status.Unknown, Prover.Solve(problem, TextWriter.Null, withAutomata).Status);
            Assert.Contains(AllSolutions.Count(problem).ToString(), new[] { count, "unknown" });
        }
    }

    [Fact]
    public void AProofOfADividedSystemNamesTheWholeProblem()
    {
        string padding = string.Concat(Enumerable.Range(1, 20).Select(i => $"Y{i} a = a Y{i + 1}, "));
        var problem = ProblemReader.Parse($"{padding}aX = Xb, Y1 != Y2 Y2");
        var proof = new StringWriter();
        Assert.Equal((Status.Unsat, null), Prover.Solve(problem, proof) is var result ? (result.Status, result.Reason) : default);
        Assert.Null(Evidence.Check(problem, new StringReader(proof.ToString())));
    }

    private static string Constraint(RandomProblems random) => random.Next(0, 5) switch
    {
        0 or 1 => $"{random.Word("XYZ", 1, 1)} = ε{random.Word("abXYZ", 0, 2)}",
        2 => random.LengthConstraint("XYZ"),
        3 => random.Equation("abXYZ", 3),
        _ => $"{random.Word("abXYZ", 1, 2)} != {random.Word("abXYZ", 1, 2)}",
    };
}
