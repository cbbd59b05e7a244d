using System.Text.RegularExpressions;
using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Solving;
using WordEq.Tests.Support;

namespace WordEq.Tests.Solving;

/// <summary>The count of a letter, |X|_a: reading, verdicts, proofs and all solutions.</summary>
public sealed class LetterCountTests
{
    private const long Work = 500_000;

    private static readonly (string From, string To)[] Changes = [("|_a", "|_b"), ("|_b", "|_d"), ("|X|_", "|Y|_"), ("b*", "[ab]*")];

    [Theory]
    [InlineData("|X|_a = 2", "|X|_a = 2")]
    [InlineData("|XaY|_{b} - |X|_0 <= 2|Y|_\"A\" + 1", "|X a Y|_b - |X|_\"0\" <= 2·|Y|_\"A\" + 1")]
    [InlineData("not |X|_é = |X|", "|X|_\"é\" != |X|")]
    public void ACountIsWrittenAsItIsRead(string text, string written)
    {
        Assert.Equal($"{written}\n", Runs.Text(ProblemReader.Parse(text)));
        Assert.Equal($"{written}\n", Runs.Text(ProblemReader.Parse(written)));
    }

    [Theory]
    [InlineData("|X|_{ab} = 2", "only one letter")]
    [InlineData("|X|_ab = 2", "only one letter")]
    [InlineData("|X|_A = 2", "goes in quotes")]
    [InlineData("|X|_ε = 2", "the letter to count")]
    [InlineData("|X|_{a,b} = 2", "|X|_a + |X|_b")]
    [InlineData("|X|_a |Y|_b = 2", "products")]
    public void WhatIsNoCountOfALetterIsNamed(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => ProblemReader.Parse(text)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("abX = Xba, |X|_a = 1000000000000", Status.Sat)]
    [InlineData("X in /(ab)*c(aab)*/, |X|_a = 1000001, |X|_b = 700000", Status.Sat)]
    [InlineData("X^n = (ab)^6, |X|_a = 2", Status.Sat)]
    [InlineData("@bool P; P => |X|_a = 2, P or |X|_b = 1, |X| = 1", Status.Sat)]
    [InlineData("@int N; |X|_a = 2N + 1, N > 5", Status.Sat)]
    [InlineData("abX = Xba, |X|_a = |X|_b", Status.Unsat)]
    [InlineData("XY = YX, |X|_a = 1, |X|_b = 1, |Y|_a = 1, |Y|_b = 2", Status.Unsat)]
    [InlineData("X in /a(b*c)?|db*/, |X|_b = 2, |X|_c + |X|_d = 0", Status.Unsat)]
    [InlineData("X in /a*(cb*c)?/, |X|_b = 2, |X|_c = 0", Status.Unsat)]
    [InlineData("@alphabet \"ab\"; |X|_a = |X|_b, |X| = 7", Status.Unsat)]
    [InlineData("@alphabet \"ab\"; |X|_c = 1", Status.Unsat)]
    [InlineData("X != Y, |X|_a = 1, |Y|_a = 1, |X| = 1, |Y| = 1", Status.Unsat)]
    [InlineData("|X^n|_a = 6, |X|_a = 4", Status.Unsat)]
    [InlineData("X^2 Y^2 = Z^2, XY != YX, |X|_a = 1", Status.Unsat)]
    public void AProblemGetsItsCheckedVerdict(string text, Status verdict) =>
        Assert.Equal(verdict, Checked(ProblemReader.Parse(text), Runs.Within(100 * Work)).Result.Status);

    [Fact]
    public void BesideAStringFunctionACountIsOneToo()
    {
        var (x, y) = (Term.Variable("X"), Term.Variable("Y"));
        Constraint[] facts = [x.EqualTo("banana"), y.EqualTo(x.Replace(Term.Text("a"), Term.Empty))];
        Assert.Equal(Status.Sat, Solver.Solve(new([.. facts, y.CountOf('a').EqualTo(2)])).Status);
        Assert.Equal(Status.Unsat, Solver.Solve(new([.. facts, y.CountOf('a').EqualTo(3)])).Status);
        Assert.Equal(Status.Sat, Solver.Solve(new(x.StartsWith(y), y.CountOf('a').EqualTo(2))).Status);
    }

    [Theory]
    [InlineData("|X|_a = 2, |X| = 3", "sat")]
    [InlineData("X = aab, |X|_a != 2", "unsat")]
    public void InSmtLibACountIsALengthThatReplacingLoses(string text, string verdict) =>
        Assert.StartsWith(
            $"{verdict}\n",
            new SmtSession().Execute(ProblemWriter.Write(ProblemReader.Parse(text), ProblemFormat.SmtLib)),
            StringComparison.Ordinal);

    [Theory]
    [InlineData(null)]
    [InlineData("TallyBounds")]
    public void VerdictsAgreeWithBruteForceAndHaveProofs(string? without)
    {
        var (random, count, open) = (new Random(without is null ? 1 : 2), (without is null ? 200 : 60) * Runs.Scale, 0);
        var steps = new HashSet<string>();
        for (int i = 0; i < count; i++)
        {
            var sample = CountProblem.Next(random);
            bool hasAlphabet = i % 3 == 0;
            var problem = hasAlphabet ? sample.Problem.WithAlphabet("ab") : sample.Problem;
            var workspace = new Workspace(new Budget { MaxWork = 6 * Work }, without is null ? [] : [Rule.Named(without)!]);
            var (result, proof) = Checked(problem, new(Strategy.Auto, workspace));
            open += result.Reason is null ? 0 : 1;
            steps.UnionWith(proof.Split('\n').Select(line => line.Split(' ')[0]));
            Assert.False(result.Status == Status.Unsat && sample.Solutions(hasAlphabet ? "ab" : "abcd", 3).Any(), sample.Text);
            Assert.True(result.Model is not { } model || sample.Holds(model["X"].ToText(), model["Y"].ToText()), sample.Text);
        }

        Assert.InRange(open, 0, count / (without is null ? 20 : 5));
        Assert.Superset(without is null ? ["tally", "distribute", "balance", "flow"] : new HashSet<string> { "walks" }, steps);
    }

    [Fact]
    public void NoProofFitsAProblemWithAnotherCountedLetterThatHasASolution()
    {
        var random = new Random(3);
        int tried = 0;
        for (int i = 0; i < 300 * Runs.Scale; i++)
        {
            var sample = CountProblem.Next(random);
            var (result, proof) = Checked(sample.Problem, Runs.Within(Work));
            foreach (var (from, to) in result is { Status: Status.Unsat, Reason: null } ? Changes : [])
            {
                var neighbour = ProblemReader.Parse(sample.Text.Replace(from, to, StringComparison.Ordinal));
                if (Runs.Solve(neighbour, Runs.Within(Work)).Status == Status.Sat)
                {
                    Assert.True(Evidence.Check(neighbour, new StringReader(proof)) is not null, $"{sample.Text}: {from} to {to}");
                    tried++;
                }
            }
        }

        Assert.InRange(tried, 10, int.MaxValue);
    }

    [Theory]
    [InlineData(@"(walks \[ X0 \] \[ X0 \] \[) ", "$1 0 ", "a set of states does not fit")]
    [InlineData(@"(walks \[ X0 \]).*", "$1", "line")]
    [InlineData(@"tally 0 \[ X0 \]", "tally 0 [ X0 X0 ]", "this is not the word of that count")]
    [InlineData(@"(\nstart\n)", "$1pop [ X0 ] first [ ] any [ 97 ]\n", "has no fresh letters")]
    public void ADamagedProofIsRejected(string pattern, string replacement, string fault)
    {
        var problem = ProblemReader.Parse("X in /a*(cb*c)?/, |X|_b = 2, |X|_c = 0");
        string proof = Checked(problem, Runs.Within(10 * Work)).Proof, damaged = Regex.Replace(proof, pattern, replacement);
        Assert.NotEqual(proof, damaged);
        Assert.Contains(fault, Evidence.Check(problem, new StringReader(damaged)), StringComparison.Ordinal);
    }

    [Fact]
    public void ListsAndCountsEqualBruteForce()
    {
        var random = new Random(4);
        for (int i = 0; i < 40 * Runs.Scale; i++)
        {
            var sample = CountProblem.Next(random);
            var (problem, expected) = (sample.Problem.WithAlphabet("abc"), sample.Solutions("abc", 2).Order().ToList());
            Assert.Equal(expected, AllSolutions.List(problem, 2).Select(each => (each["X"].ToText(), each["Y"].ToText())).Order());
            Assert.Equal(expected.Count, AllSolutions.Count(problem, 2).Value);
        }
    }

    [Fact]
    public void ADescriptionTypedBackInHasTheSameSolutions()
    {
        var random = new Random(5);
        int compared = 0;
        for (int i = 0; i < 40 * Runs.Scale; i++)
        {
            var sample = CountProblem.Next(random, hasFormulas: false);
            string text = new WordEq.Solutions.Describer(sample.Problem, Strategy.Auto, new() { MaxWork = 6 * Work }).Describe().ToString();
            if (text.StartsWith("X = ", StringComparison.Ordinal) && !text.Contains("incomplete", StringComparison.Ordinal))
            {
                var described = ProblemReader.Parse(text);
                foreach (var (x, y) in new CountProblem("", (_, _) => true).Solutions("ab", 2).Where(_ => random.Next(4) == 0))
                {
                    Constraint[] pinned = [Term.Variable("X").EqualTo(x), Term.Variable("Y").EqualTo(y)];
                    var verdict = Runs.Solve(new([.. described.Constraints, .. pinned]), Runs.Within(Work)).Status;
                    Assert.True(verdict == Status.Unknown || verdict == Status.Sat == sample.Holds(x, y), $"{sample.Text}\n{text}{x}, {y}");
                    compared += verdict == Status.Unknown ? 0 : 1;
                }
            }

            Assert.False(text == "no solution\n" && sample.Solutions("abcd", 2).Any(), sample.Text);
        }

        Assert.InRange(compared, 100, int.MaxValue);
    }

    [Theory]
    [InlineData("abX = Xba, |X|_a = 2", "X = aba\n")]
    [InlineData("abX = Xba, |X|_a = |X|_b", "no solution\n")]
    [InlineData("X = aY, |X|_a = 2", "X = a w, Y = w, for any word w\nsubject to |X|_a = 2\n")]
    public void AllSolutionsAreDescribed(string text, string description) =>
        Assert.Equal(description, SolutionGraph.Describe(ProblemReader.Parse(text)).ToString());

    [Theory]
    [InlineData("@alphabet \"ab\"; |X|_a = 2", null, "infinite")]
    [InlineData("@alphabet \"ab\"; |X|_a = 2", 30, "4495")]
    [InlineData("@alphabet \"ab\"; |X|_a = |X|_b, |X| = 40", null, "137846528820")]
    [InlineData("@alphabet \"ab\"; |X|_a = 2, |X|_b <= 2", null, "10")]
    [InlineData("abX = Xba, |X|_a = |X|_b + 1", null, "infinite")]
    [InlineData("@int N; XY = aab, |X|_a = 2N", null, "3")]
    [InlineData("X = a or abX = Xba", null, "infinite")]
    public void SolutionsAreCounted(string text, int? maxLength, string count) =>
        Assert.Equal(count, AllSolutions.Count(ProblemReader.Parse(text), maxLength).ToString());

    [Fact]
    public void ASolutionIsAnalysed() => Assert.Contains(
        "which fails |X|_a = 3", Wordeq.Run("analyse", "-e", "aX = Xa, |X|_a = 3").Output, StringComparison.Ordinal);

    [Fact]
    public void AStoredGraphKeepsItsCounts()
    {
        var graph = SolutionGraph.FromJson(SolutionGraph.Build(ProblemReader.Parse("abX = Xba, |X|_b < 2")).ToJson());
        Assert.Equal(["a", "aba"], graph.List().Select(each => each["X"].ToText()));
    }

    private static (SolveResult Result, string Proof) Checked(Problem problem, Pipeline pipeline)
    {
        using var proof = new StringWriter();
        var result = Prover.Run(problem, proof, pipeline);
        Assert.False(result.Reason?.Contains("internal", StringComparison.Ordinal) == true, $"{Runs.Text(problem)}{result.Reason}");
        if (result is { Status: Status.Unsat, Reason: null })
        {
            string? fault = Evidence.Check(problem, new StringReader(proof.ToString()));
            Assert.True(fault is null, $"{Runs.Text(problem)}{fault}\n{proof}");
        }

        return (result, proof.ToString());
    }
}
