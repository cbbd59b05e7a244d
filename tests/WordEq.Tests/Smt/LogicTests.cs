using System.Numerics;
using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Solving;
using WordEq.Tests.Support;
using Xunit.Abstractions;

namespace WordEq.Tests.Smt;

/// <summary>Declared functions, products, division by unknowns and by zero, and quantifiers.</summary>
public sealed class LogicTests(ITestOutputHelper output)
{
    private const string Declarations = RandomFormulas.Declarations + RandomLogic.Functions;
    private const int Work = 400_000;

    [Theory]
    [InlineData(Status.Sat, """(= (f "go") "went") (= (f "be") "was") (= (f x) "was") (distinct x "be")""")]
    [InlineData(Status.Unsat, """(= (str.++ x "a") (str.++ y "a")) (distinct (f x) (f y))""")]
    [InlineData(Status.Unsat, "(= (f (f (f x))) x) (= (f (f x)) x) (distinct (f x) x)")]
    [InlineData(Status.Unsat, "(distinct (g i p) (g i true) (g i false))")]
    [InlineData(Status.Unsat, "(h x i) (not (h x j)) (<= i j i)")]
    [InlineData(Status.Sat, "(= (div j 0) 9) (= (mod j 0) (- 4)) (distinct (div i 0) 9)")]
    [InlineData(Status.Unsat, "(= i 0) (distinct (div j i) (div j 0))")]
    [InlineData(Status.Unsat, "(> j 0) (>= (mod i j) j)")]
    [InlineData(Status.Unsat, "(distinct j 0) (distinct (div (* i j) j) i)")]
    [InlineData(Status.Unsat, "(distinct j 0) (distinct i (+ (* j (div i j)) (mod i j)))")]
    [InlineData(Status.Unsat, "(> j 0) (distinct (mod (+ i j) j) (mod i j))")]
    [InlineData(Status.Sat, "(= (+ (* i i) (* j j)) (* (str.len x) (str.len x))) (> i 0) (> j 0)")]
    [InlineData(Status.Sat, "(exists ((k Int)) (= (+ (* i i) (* j j)) (* k k))) (> i 0) (> j 0)")]
    [InlineData(Status.Sat, "(= (div 100 i) 7) (= (mod 100 i) 9)")]
    [InlineData(Status.Sat, "(= (* (str.len x) (str.len y)) 391) (> (str.len x) 1) (> (str.len y) 1)")]
    [InlineData(Status.Unsat, "(= (* i j) 97) (> i 1) (> j 1)")]
    [InlineData(Status.Sat, "(= (* i i) 1522756)")]
    [InlineData(Status.Unsat, "(= (* i i) 1000)")]
    [InlineData(Status.Unsat, "(< (+ (* i i) (* j j)) (* 2 i j)) (>= (* (- i j) (- i j)) 0)")]
    [InlineData(Status.Unsat, "(< 0 i j) (>= (* i i) (* j j))")]
    [InlineData(Status.Unsat, "(< i j) (> (* i (str.len x)) (* j (str.len x)))")]
    [InlineData(Status.Sat, """(exists ((w String)) (= x (str.++ "b" w w))) (> (str.len x) 2)""")]
    [InlineData(Status.Unsat, "(not (forall ((w String)) (distinct x (str.++ w w)))) (= (str.len x) 3)")]
    [InlineData(Status.Sat, "(=> (forall ((k Int)) (< k i)) false)")]
    [InlineData(Status.Unsat, """(let ((a x)) (exists ((x String)) (and (= x "a") (= a "b")))) (= x "a")""")]
    [InlineData(Status.Sat, "(exists ((a Int)) (exists ((b Int)) (and (< i a b j) (= (g a p) b))))")]
    [InlineData(Status.Sat, """(forall ((w String)) (=> (str.prefixof "ab" w) (> (str.len w) 1)))""")]
    [InlineData(Status.Unsat, "(forall ((a String) (b String)) (= (str.++ a b) (str.++ b a)))")]
    [InlineData(Status.Unsat, "p (= p (exists ((k Int)) (= (* 2 k) 7)))")]
    [InlineData(Status.Unknown, "(forall ((k Int)) (> (g k true) k))")]
    public void Decides(Status expected, string conjuncts) => Assert.Equal(expected, Solve(Read($"(and {conjuncts})"), 20 * Work).Status);

    [Fact]
    public void ManyApplicationsAreToldApartQuickly()
    {
        var assertions = Enumerable.Range(0, 40).Select(each => $"""(declare-const s{each} String)(assert (= (f s{each}) "{each}"))""");
        Assert.Equal(Status.Sat, Solve(ProblemReader.Parse(Declarations + string.Concat(assertions)), 10 * Work).Status);
    }

    [Fact]
    public void APlantedModelIsNeverRefuted()
    {
        int undecided = 0, count = 150 * Runs.Scale;
        for (int seed = 0; seed < count; seed++)
        {
            var (random, guess) = (new RandomLogic(seed), new RandomFormulas(seed).Guess());
            string definitions = RandomFormulas.Declarations + random.Planted();
            string formula = All(random.Conjuncts().Select(each => guess.Satisfies(Read(each, definitions)) ? each : $"(not {each})"));
            var result = Solve(Read(formula), Work);
            Assert.True(result.Status != Status.Unsat, formula);
            if (result.Status == Status.Unknown)
            {
                undecided++;
                output.WriteLine($"{result.Reason}: {formula}");
            }
        }

        Assert.InRange(undecided, 0, count / 20);
    }

    [SkippableTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void NoAnswerIsContradictedByThePeers(bool hasQuantifiers)
    {
        var peers = Peer.BothOrSkip();
        int confirmed = 0, count = 40 * Runs.Scale;
        try
        {
            for (int seed = 0; seed < count; seed++)
            {
                string formula = All(new RandomLogic(seed, hasQuantifiers).Conjuncts());
                var status = Solve(Read(formula), Work).Status;
                var verdicts = peers.Select(peer => peer.Check(formula, RandomLogic.Functions)).ToList();
                verdicts.RemoveAll(each => each == Status.Unknown);
                Assert.False(status != Status.Unknown && verdicts.Count(each => each != status) > 1, formula);
                confirmed += verdicts.Contains(status) ? 1 : 0;
                output.WriteLine($"{status}, peers {string.Join(' ', verdicts)}: {formula}");
            }
        }
        finally
        {
            Array.ForEach(peers, peer => peer.Dispose());
        }

        Assert.InRange(confirmed, count / 3, count);
    }

    [Fact]
    public void ChecksUnderPushAndPopAgreeWithFreshOnes()
    {
        for (int seed = 0; seed < 40 * Runs.Scale; seed++)
        {
            var (solver, given) = (new IncrementalSolver(), new List<Constraint>());
            foreach (var (index, conjunct) in new RandomLogic(seed).Conjuncts().Concat(new RandomLogic(~seed).Conjuncts()).Index())
            {
                given = [.. given.SkipLast(index % 3 == 2 ? 1 : 0), .. Read(conjunct).Constraints];
                solver.Budget.MaxWork = solver.Budget.Work + Work;
                var outcome = solver.Check(given, new(Strategy.Auto, new Workspace(solver.Budget, [])));
                Assert.DoesNotContain("internal error", outcome.Reason ?? "", StringComparison.Ordinal);
                Assert.True(outcome.Model?.Satisfies(new(given)) != false, $"seed {seed}");
                Assert.True(outcome.Status != Status.Unsat || Solve(new(given), Work).Status != Status.Sat, $"seed {seed}");
            }
        }
    }

    [Fact]
    public void APrintedModelDefinesTheFunctions()
    {
        const string Assertion = """(assert (and (= (f x) (str.++ x "!")) (= (f "k") "j") (h x (- 3)) (= (g 1 p) (+ (g 2 false) 1))))""";
        string reply = new SmtSession().Execute($"""{Declarations}{Assertion}(check-sat)(get-value ((f "k")))(get-model)""");
        Assert.StartsWith("sat\n(((f \"k\") \"j\"))\n(\n", reply, StringComparison.Ordinal);
        string definitions = reply[reply.IndexOf("(define-fun", StringComparison.Ordinal)..reply.LastIndexOf(')')];
        Assert.Equal("sat\n", new SmtSession().Execute($"{definitions}{Assertion}(check-sat)"));
    }

    [Theory]
    [InlineData("r s", "sat")]
    [InlineData("r t", "unsat")]
    public void AQuantifierMayUseDefinedLanguages(string pair, string verdict) => Assert.Equal($"{verdict}\n", new SmtSession().Execute($"""
        (declare-const r RegLan)(declare-const s RegLan)(declare-const t RegLan)
        (assert (= r (re.+ (str.to_re "a"))))(assert (= s (re.++ r t)))(assert (= t (re.* (str.to_re "a"))))
        (define-fun same ((a RegLan) (b RegLan)) Bool (forall ((w String)) (= (str.in_re w a) (str.in_re w b))))
        (assert (and (same s r) (not (same s t)) (exists ((a String)) (exists ((b String)) (str.in_re (str.++ a b) r)))
            (same {pair})))(check-sat)
        """));

    [Fact]
    public void AModelHasTheDefinedLanguages() => Assert.Equal(
        "sat\n(\n  (define-fun r () RegLan (re.+ re.allchar))\n)\n(((str.in_re \"\" r) false))\n",
        new SmtSession().Execute(
            """(declare-const r RegLan)(assert (= r (re.+ re.allchar)))(check-sat)(get-model)(get-value ((str.in_re "" r)))"""));

    [Fact]
    public void AFunctionCanBeDeclaredAnewAfterAPop() => Assert.Equal("sat\nsat\n(((u 1) true))\n", new SmtSession().Execute(
        "(push)(declare-fun u (Int) Int)(assert (= (u 1) 5))(check-sat)(pop)"
        + "(declare-fun u (Int) Bool)(assert (u 1))(check-sat)(get-value ((u 1)))"));

    [Theory]
    [InlineData("""(and (= (f "a") "b") (h x 2) (= (g 1 p) (- 7)))""", 2)]
    [InlineData("(and (= (div 4 0) 1) (= (mod 4 0) 1))", 2)]
    [InlineData("(and (= j 0) (> (mod i j) 3) (>= (div i j) 0))", 1)]
    public void JsonHasTablesOnlyWhereTheyAreNeeded(string formula, int version)
    {
        string json = Solver.Solve(Read(formula)).ToJson();
        Assert.StartsWith($"{{\"version\": {version},", json, StringComparison.Ordinal);
        Assert.True(Model.FromJson(json).Satisfies(Read(formula)));
        Assert.Equal(version == 1, Model.FromJson(json).WithFunctions([]).Satisfies(Read(formula)));
    }

    [Theory]
    [InlineData("""{"name": "f", "parameters": ["Int"], "result": "Int", "entries": [{"arguments": ["a"], "value": {"int": "1"}}]}""")]
    [InlineData("""{"name": "f", "parameters": [], "result": "Int", "entries": []}""")]
    [InlineData("""{"name": "f", "parameters": ["Real"], "result": "Int", "entries": []}""")]
    [InlineData("""{"name": "f"}""")]
    public void AMalformedTableIsAnError(string table) =>
        Assert.Throws<InputException>(() => Model.FromJson($$"""{"version": 2, "model": {}, "functions": [{{table}}]}"""));

    [Fact]
    public void AModelShowsTablesAndNoFreshConstants()
    {
        var problem = Read("""(exists ((w String)) (and (= w "ab") (= (f w) "c")))""", RandomLogic.Functions);
        var model = Solver.Solve(problem).Model!;
        Assert.Equal("f(ab) = c\nf(_) = ε\n", model.ToString());
        Assert.True(model.Satisfies(problem));
        Assert.Throws<InputException>(() => model.WithFunctions([]).Satisfies(problem));
        Assert.Throws<InputException>(() => Evidence.Check(problem, new StringReader(model.ToJson())));
    }

    [Fact]
    public void WhatIsWrittenAsSmtLibHasTheSameAnswer()
    {
        for (int seed = 0; seed < 30 * Runs.Scale; seed++)
        {
            var problem = Read(All(new RandomLogic(seed, hasQuantifiers: true).Conjuncts()));
            var copy = ProblemReader.Parse(ProblemWriter.Write(problem, ProblemFormat.SmtLib));
            Status[] verdicts = [Solve(problem, Work).Status, Solve(copy, Work).Status];
            Assert.False(verdicts.Contains(Status.Sat) && verdicts.Contains(Status.Unsat), $"seed {seed}");
        }
    }

    [Theory]
    [InlineData("(and (= x y) (distinct (f x) (f y)))", "declared function")]
    [InlineData("(exists ((k Int)) (< i k i))", "quantifier")]
    public void OtherFormatsAndProofsNameWhatTheyLack(string formula, string name)
    {
        Assert.Contains(name, Prover.Solve(Read(formula), TextWriter.Null).Reason, StringComparison.Ordinal);
        var error = Assert.Throws<InputException>(() => ProblemWriter.Write(Read(formula), ProblemFormat.Text));
        Assert.Contains(name, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void TheLibraryBuildsFunctionsAndQuantifiers()
    {
        var (size, w) = (new DeclaredFunction("size", [Sort.Word], Sort.Number), Term.Variable("w"));
        var model = Solver.Solve(new((w.EqualTo(Term.Text("ab")) & ((IntegerTerm)size.Of(w)).EqualTo(5)).Exists("w"))).Model!;
        Assert.Equal(new BigInteger(5), model.TableOf(size).ValueAt(Word.Of("ab")));
        Assert.Equal(Status.Unsat, Solver.Solve(new((w.Length < 9).ForAll("w"))).Status);
        Assert.Throws<ArgumentException>(() => size.Of(w, w));
    }

    private static string All(IEnumerable<string> conjuncts) => $"(and {string.Join(' ', conjuncts)})";

    private static Problem Read(string formula, string declarations = Declarations) =>
        ProblemReader.Parse($"{declarations}(assert {formula})");

    private static SolveResult Solve(Problem problem, long work)
    {
        var result = new Pipeline(Strategy.Auto, new Workspace(new Budget { MaxWork = work }, [])).Run(problem);
        Assert.DoesNotContain("internal error", result.Reason ?? "", StringComparison.Ordinal);
        return result;
    }
}
