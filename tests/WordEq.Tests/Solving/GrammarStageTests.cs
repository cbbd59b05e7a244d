using WordEq.Kernel;
using WordEq.Tests.Smt;
using WordEq.Tests.Support;

namespace WordEq.Tests.Solving;

public sealed class GrammarStageTests
{
    private const long Work = 5_000_000;

    private static readonly string Words = $"{GroundProblems.Fibonacci(100)}, {GroundProblems.ThueMorse(100)}";

    [Theory]
    [InlineData("F100 = P ba", Status.Sat)]
    [InlineData("F100 = P ab", Status.Unsat)]
    [InlineData("F100 = P bb Q", Status.Unsat)]
    [InlineData("T100 = P aaa Q", Status.Unsat)]
    [InlineData("P aabb Q = T100", Status.Sat)]
    [InlineData("F100 = F98 X", Status.Sat)]
    [InlineData("F100 = P a F98 Q", Status.Sat)]
    [InlineData("F100 = P F50^3 Q", Status.Sat)]
    [InlineData("F100 = P F20^4 Q", Status.Unsat)]
    [InlineData("T100 = P U50 Q T98 R bb S", Status.Sat)]
    [InlineData("T100 = P U99 Q U99 R", Status.Unsat)]
    [InlineData("F100 = P bb Q, P Q = Q P", Status.Unsat)]
    [InlineData("F99 F98 = F98 F99", Status.Unsat)]
    [InlineData("F99 F98 != F98 F99", Status.Sat)]
    [InlineData("F100 != F98 F97 F98", Status.Unsat)]
    [InlineData("F99 F98 = P ba, F98 F99 = P ab", Status.Sat)]
    [InlineData("T100 = X X", Status.Unsat)]
    [InlineData("U99 U99 = X^2, X = b Y", Status.Sat)]
    [InlineData("T90^1024 = X^512, X = T90 Y, Y != T90", Status.Unsat)]
    [InlineData("@int K; T100 = X Y, |X| = K, K = |U99|, Y = a Z", Status.Unsat)]
    [InlineData("T100 = X Y Z, |X| = 1000000, |Y| = 3, Y W = W Y, |W| = 1", Status.Unsat)]
    [InlineData("F100 X = F99 Y, |X| > |Y|", Status.Unsat)]
    [InlineData("F100 X = F99 b Y", Status.Unsat)]
    [InlineData("|F100| < |F99| + |F98|", Status.Unsat)]
    [InlineData("F100 = P aba Q, |P| > 10000000000", Status.Sat)]
    [InlineData("F100 = P F99 Q, |P| > |F98|", Status.Unsat)]
    [InlineData("Y = bb Q, F100 = P Y", Status.Unsat)]
    [InlineData("Z = F100 X, Z = F99 b Y", Status.Unsat)]
    [InlineData("T100 in /.*aaa.*/", Status.Unsat)]
    [InlineData("T100 in /(ab|ba)*/", Status.Sat)]
    [InlineData("X T100 Y in /.*aaa.*/, |X| + |Y| <= 1", Status.Unsat)]
    [InlineData("X T100 Y in /.*aaa.*/, |X| + |Y| <= 2", Status.Sat)]
    [InlineData("X != F100, X in /a+/", Status.Sat)]
    [InlineData("F100 = P X Q, X in /(ab)+/, |X| = 4", Status.Sat)]
    [InlineData("X F100 = F100 X, a Y = Y b", Status.Unsat)]
    [InlineData("F100 = P bb Q or F100 = P ab", Status.Unsat)]
    [InlineData("F100 = P bb Q or F99 = P ab", Status.Sat)]
    public void QuestionsAboutLongWordsAreDecidedUnderEveryStrategy(string question, Status expected)
    {
        var problem = ProblemReader.Parse($"{question}, {Words}");
        foreach (var strategy in Enum.GetValues<Strategy>())
        {
            var result = Runs.Solve(problem, strategy, Work);
            Assert.Equal(expected, result.Status);
            Assert.Contains(Rule.Grammar.Key, result.Statistics);
        }
    }

    [Theory]
    [InlineData("(and (str.suffixof \"ba\" F40) (str.prefixof F38 F40) (not (str.suffixof F39 F40)))", Status.Sat)]
    [InlineData("(or (str.contains F40 \"bb\") (not (str.contains F40 F30)))", Status.Unsat)]
    [InlineData("(and (= n (str.indexof F40 F38 1)) (= x (str.substr F40 n 5)) (not (= (str.at x 2) \"a\")))", Status.Unsat)]
    [InlineData("(and (or (= x \"bb\") (= x \"aaa\")) (str.contains F40 x))", Status.Unsat)]
    [InlineData("(and (= x (ite p F39 F38)) (not (str.contains F40 x)))", Status.Unsat)]
    [InlineData("(and (= x (ite p F39 F38)) (not (str.prefixof x F40)))", Status.Unsat)]
    [InlineData("(and (= x (ite p \"baab\" \"aabaa\")) (= (str.indexof F40 x 0) 7))", Status.Sat)]
    [InlineData("(and (= x (ite p \"baab\" \"aabaa\")) (> (str.indexof F40 x 0) 7))", Status.Unsat)]
    [InlineData("(and (or (= n 5) (= n 100000000)) (= (str.substr F40 n 2) \"bb\"))", Status.Unsat)]
    [InlineData("(and (= (str.at F40 n) \"b\") (> n 100000000))", Status.Sat)]
    [InlineData("(and (str.contains F40 x) (= (str.len x) 1000000))", Status.Sat)]
    [InlineData("(not (str.contains F40 x))", Status.Sat)]
    [InlineData("(str.contains (str.replace F40 F30 \"b\") \"bb\")", Status.Unsat)]
    [InlineData("(str.in_re F40 (re.++ re.all (str.to_re F35) re.all))", Status.Sat)]
    [InlineData("(and (str.contains x y) (= (str.len x) 5000000000000) (= (str.len y) 70000000000))", Status.Sat)]
    public void StringFunctionsOfLongWordsAreDecided(string formula, Status expected)
    {
        string definitions = string.Concat(Enumerable.Range(0, 41).Select(i =>
            $"(declare-const F{i} String)(assert (= F{i} {(i == 0 ? "\"a\"" : i == 1 ? "\"ab\"" : $"(str.++ F{i - 1} F{i - 2})")}))"));
        string others = "(declare-const x String)(declare-const y String)(declare-const n Int)(declare-const p Bool)";
        Assert.Equal(expected, Runs.Solve(ProblemReader.Parse($"{definitions}{others}(assert {formula})"), Strategy.Auto, 4 * Work).Status);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TheStageAgreesWithTheSearchAndWithBruteForce(bool hasConditions)
    {
        var random = new RandomProblems(21);
        int count = 1000 * Runs.Scale, solved = 0, refuted = 0;
        for (int i = 0; i < count; i++)
        {
            var problem = GroundProblems.Next(random, hasConditions);
            var outcome = GroundProblems.ThroughStage(problem, Runs.Within(Work), shortWord: i % 4);
            if (outcome?.Model is { } model)
            {
                Assert.True(model.Satisfies(problem), Runs.Text(problem));
                solved++;
            }
            else if (outcome?.Status == Status.Unsat)
            {
                Assert.Empty(outcome.Core!.Except(problem.Constraints));
                var core = problem.WithConstraints(outcome.Core!);
                Assert.True(Runs.Solve(core, Strategy.Auto, 100_000, Rule.Grammar).Status != Status.Sat, Runs.Text(problem));
                Assert.False(!core.HasUnknownExponents && BruteForce.Solutions(core, problem.Alphabet?.Count == 1 ? "a" : "ab", 1).Any());
                refuted++;
            }
        }

        Assert.InRange(solved, count / 8, count);
        Assert.InRange(solved + refuted, count * 97 / 100, count);
    }

    /// <summary>The long word is beside the point, but brings the stage in: before the Boolean search, and for each proposal.</summary>
    [Fact]
    public void FormulasHaveTheSameAnswersWithTheStageAsWithout()
    {
        var (first, second) = (Term.Variable("first"), Term.Variable("second"));
        var word = Term.Text("ab").Power(10_000);
        Constraint[] padding = [first.EqualTo(word), second.EqualTo(word) | second.EqualTo(word + word)];
        int count = 300 * Runs.Scale, compared = 0;
        for (int seed = 0; seed < count; seed++)
        {
            var random = new RandomFormulas(seed);
            var (formula, values) = (ProblemReader.Parse($"{RandomFormulas.Declarations}(assert {random.Next()})"), random.Guess());
            Constraint Has(string name) => Term.Variable(name).EqualTo(Term.Of(values[name]));
            var problem = formula.WithConstraints([.. formula.Constraints, Has("x"), Has("y") | Has("z"), .. padding]);
            var (with, without) = (Runs.Solve(problem, Strategy.Auto, 500_000), Runs.Solve(problem, Strategy.Auto, 500_000, Rule.Grammar));
            if (with.Status != Status.Unknown && without.Status != Status.Unknown)
            {
                Assert.True(with.Status == without.Status, $"seed {seed}");
                compared++;
            }
        }

        Assert.InRange(compared, count * 3 / 4, count);
    }

    [Theory]
    [InlineData("X = abab, Y = X X, Y = P ba Q")]
    [InlineData("X = a^1000, X Y = Y X")]
    [InlineData("X = Y^1000000, X a = a X")]
    public void ShortAndOpenWordsAreLeftToTheSearch(string text) =>
        Assert.DoesNotContain(Rule.Grammar.Key, Runs.Solve(ProblemReader.Parse(text), Strategy.Auto).Statistics);

    [Theory]
    [InlineData("@alphabet \"a\"; X = (ab)^5000", Status.Unsat)]
    [InlineData("@alphabet \"a\"; (ab)^5000 = X b Y", Status.Unsat)]
    [InlineData("@alphabet \"ab\"; (ab)^5000 c = X b Y c", Status.Sat)]
    [InlineData("@nonempty; X = (ab)^5000, X = Y X", Status.Unsat)]
    [InlineData("@nonempty; X = b a^5000, X = P b Q", Status.Unsat)]
    [InlineData("@nonempty; X = b a^5000, X = P a Q a R", Status.Sat)]
    public void ValuesMeetTheRestrictions(string text, Status expected) =>
        Assert.Equal(expected, Runs.Solve(ProblemReader.Parse(text), Strategy.Auto, Work).Status);

    [Fact]
    public void ACoreHasOnlyTheDefinitionsThatAreNeeded()
    {
        var problem = ProblemReader.Parse($"F50 = P bb Q, X a = a X, {Words}");
        HashSet<Constraint> needed = [problem.Constraints[0], .. problem.Constraints.Skip(2).Take(51)];
        Assert.True(needed.SetEquals(Runs.Within(Work).Solve(problem).Core!));
    }

    [Theory]
    [InlineData("P bb Q", Status.Unsat)]
    [InlineData("P ba", Status.Sat)]
    public void TenTimesTheRulesTakeAtMostAHundredTimesTheWorkAndTheText(string side, Status expected)
    {
        var (small, large) = (Cost(100), Cost(1000));
        Assert.InRange(large.Work, 0, 100 * small.Work);
        Assert.InRange(large.Text, 0, 100 * small.Text);

        (long Work, int Text) Cost(int rules)
        {
            var pipeline = Runs.Within(Work);
            var result = pipeline.Run(ProblemReader.Parse($"{GroundProblems.Fibonacci(rules)}, F{rules} = {side}"));
            Assert.Equal(expected, result.Status);
            return (pipeline.Budget.Work, result.Model?.ToString().Length ?? 0);
        }
    }

    [Theory]
    [InlineData("")]
    [InlineData("ab")]
    public void ADeepChainOfDefinitionsTakesLinearWork(string added)
    {
        const int Depth = 20_000;
        Term[] chain = [.. Enumerable.Range(0, Depth).Select(i => Term.Variable($"X{i}"))];
        var links = chain.Skip(1).Zip(chain, (next, previous) => next.EqualTo(previous + Term.Text(added))).Reverse();
        var problem = new Problem([chain[^1].EqualTo(Term.Variable("P") + Term.Text("b")), .. links, chain[0].EqualTo("aab")]);
        Assert.Equal(Status.Sat, Runs.Solve(problem, Strategy.Auto, 1000 * Depth).Status);
    }
}
