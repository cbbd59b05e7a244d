using System.Text.RegularExpressions;
using WordEq.Checking;
using WordEq.Tests.Smt;
using WordEq.Tests.Support;
using static WordEq.Tests.Proofs.FormulaProofs;

namespace WordEq.Tests.Proofs;

public sealed class FormulaProofTests
{
    private const string Ints = "(declare-const i Int)(declare-const j Int)(declare-const p Bool)";
    private const string Words = "(declare-const x String)(declare-const y String)(declare-const p Bool)";

    [Theory]
    [InlineData(null, false)]
    [InlineData("ab", false)]
    [InlineData("a", true)]
    [InlineData(null, true)]
    public void EveryUnsatAgreesWithBruteForceAndHasAProof(string? alphabet, bool nonEmpty)
    {
        var samples = new FormulaSamples(1);
        int count = 150 * Runs.Scale, proved = 0, open = 0;
        for (int i = 0; i < count; i++)
        {
            var assertions = samples.Assertions();
            var problem = FormulaSamples.ProblemOf(assertions, alphabet, nonEmpty);
            var (result, proof) = Prove(problem);
            string script = FormulaSamples.ScriptOf(assertions);
            Assert.False(result.Status == Status.Unsat && FormulaSamples.HasSmallSolution(assertions, alphabet, nonEmpty), script);
            open += result.Reason is null ? 0 : 1;
            proved += IsOfFormula(proof) ? 1 : 0;
            AssertBacked(problem, result, proof, script);
        }

        Assert.InRange(proved, count / 4, count);
        Assert.InRange(open, 0, count / 50);
    }

    [Fact]
    public void FormulasWithUnknownExponentsHaveProofs()
    {
        var random = new ExponentProblems(2);
        int count = 300 * Runs.Scale, proved = 0;
        for (int i = 0; i < count; i++)
        {
            var constraints = random.Any(hasConditions: true);
            var problem = ProblemReader.Parse(ExponentProblems.TextOf(constraints));
            if (problem.HasFormulas)
            {
                var (result, proof) = Prove(problem, 1_000_000);
                Assert.False(result.Status == Status.Unsat && ExponentValues.Small.Any(each => ExponentProblems.Solves(each, constraints)));
                proved += IsOfFormula(proof) ? 1 : 0;
                AssertBacked(problem, result, proof, ExponentProblems.TextOf(constraints));
            }
        }

        Assert.InRange(proved, count / 50, count);
    }

    [Fact]
    public void StringFunctionsKeepTheirVerdictAndAnyProofChecks()
    {
        var random = new RandomFormulas(3);
        int count = 300 * Runs.Scale, proved = 0, refused = 0;
        for (int i = 0; i < count; i++)
        {
            string script = $"{RandomFormulas.Declarations}(assert {random.Next()})";
            var problem = ProblemReader.Parse(script);
            if (problem.HasFormulas && Runs.Solve(problem, Strategy.Auto, 300_000).Status == Status.Unsat)
            {
                var (result, proof) = Prove(problem, 600_000);
                Assert.Equal(Status.Unsat, result.Status);
                Assert.True(result.Reason is not null || Check(problem, proof) is null, script);
                proved += result.Reason is null && IsOfFormula(proof) ? 1 : 0;
                refused += result.Reason?.Contains("proofs have no rules", StringComparison.Ordinal) == true ? 1 : 0;
            }
        }

        Assert.InRange(Math.Min(proved, refused), count / 50, count);
    }

    [Fact]
    public void NoProofNorAChangeToItFitsASatisfiableNeighbour()
    {
        var (samples, random) = (new FormulaSamples(4), new Random(4));
        int tried = 0, pastTheOpening = 0;
        for (int i = 0; i < 300 * Runs.Scale; i++)
        {
            var assertions = samples.Assertions();
            var neighbour = samples.Neighbour(assertions);
            if (Prove(FormulaSamples.ProblemOf(assertions)) is not ({ Reason: null }, var proof) || !IsOfFormula(proof)
                || !FormulaSamples.HasSmallSolution(neighbour))
            {
                continue;
            }

            var problem = FormulaSamples.ProblemOf(neighbour);
            var gates = Translation.Of(problem, new());
            proof = Regex.Replace(proof, "formula .*", $"formula {gates.Variables} {gates.Clauses.Count}");
            for (int changes = 0; changes < 40; changes++, tried++)
            {
                string? fault = Check(problem, changes == 0 ? proof : Changed(proof, random));
                Assert.StartsWith("line ", fault, StringComparison.Ordinal);
                pastTheOpening += Regex.IsMatch(fault!, @"^line [12]\b") ? 0 : 1;
            }
        }

        Assert.InRange(pastTheOpening, Math.Max(500, tried / 2), tried);
    }

    /// <summary>The proofs above never try a false step, so they cannot show that the checker's clauses admit every solution.</summary>
    [Fact]
    public void TheCheckersClausesHaveASolutionIfTheProblemHas()
    {
        var samples = new FormulaSamples(5);
        int tried = 0;
        for (int i = 0; i < 300 * Runs.Scale; i++)
        {
            var assertions = samples.Assertions()[..2];
            if (FormulaSamples.HasSmallSolution(assertions, "ab", nonEmpty: true))
            {
                var gates = Translation.Of(FormulaSamples.ProblemOf(assertions, "ab", nonEmpty: true), new());
                var clauses = gates.Clauses.Select(clause => Constraint.Any(clause.Select(each => gates.MeaningOf(each) ?? Gate(each))));
                Assert.True(Runs.Solve(new(clauses), Strategy.Auto).Status != Status.Unsat, FormulaSamples.ScriptOf(assertions));
                tried++;
            }
        }

        Assert.InRange(tried, 100, int.MaxValue);

        static Constraint Gate(int literal) => literal > 0 ? Constraint.Variable($"g{literal}") : !Gate(-literal);
    }

    [Theory]
    [InlineData("@bool P Q\nP or Q, not P, not Q")]
    [InlineData("aX = Xb or |X| < 0")]
    [InlineData("|X| = 1 or |X| = 2, |X| > 2 or |X| < 1")]
    [InlineData("XabY = YbaXZZ or |X| < 0, YbaXZZ != XabY")]
    [InlineData("@nonempty\nXY = X or XY = Y")]
    [InlineData("@alphabet a\nX = b or X = cY")]
    [InlineData("@alphabet a\nX = b^n or X = c^n, n > 0")]
    [InlineData("X = a^n or X = b^n, |X| = n + 1")]
    [InlineData("X = a^(n - 2) or X = b, n < 2")]
    [InlineData("|(ab)^n X| = 1, |X| = 0")]
    [InlineData("X in /a*/ or X in /b*/, X = YabZ")]
    [InlineData("X = Y => XZ = YZ => |X| < 0, X = Y")]
    [InlineData(Ints + "(assert (or (< i j i) (distinct p p)))")]
    [InlineData(Ints + "(assert (< (abs i) 0))")]
    [InlineData(Ints + "(assert (distinct i (+ (* (- 3) (div i (- 3))) (mod i (- 3)))))")]
    [InlineData(Ints + "(assert ((_ divisible 4) i))(assert (= (mod i 2) 1))")]
    [InlineData(Ints + "(define-fun max ((a Int) (b Int)) Int (ite (< a b) b a))(assert (< (max i j) i))")]
    [InlineData(Words + "(assert (= (str.++ (ite p \"a\" \"b\") x) (str.++ x \"c\")))")]
    [InlineData(Words + "(declare-const |#1| String)(assert (= |#1| \"c\"))(assert (= (str.len (ite p \"a\" \"b\")) 2))")]
    [InlineData(Words + "(assert (xor (str.contains x y) (str.contains x y)))")]
    [InlineData("(assert (distinct re.none re.all (re.* re.allchar)))")]
    [InlineData(Words + "(assert (or (= re.all re.allchar) (= x (str.++ x \"a\"))))(assert (distinct re.none re.all))")]
    public void EachConstructHasAProof(string text) => Assert.True(IsOfFormula(Proved(ProblemReader.Parse(text))));

    [Theory]
    [InlineData("@bool P\naX = Xb")]
    [InlineData("aX = Xb, |X| = 1 or |X| = 2")]
    [InlineData("@alphabet \"\"\n@nonempty\n@vars X\n@bool P Q\nP or Q")]
    public void AProofThatNeedsNoFormulaStaysAtVersion1(string text) =>
        Assert.StartsWith("wordeq proof 1\n", Proved(ProblemReader.Parse(text)), StringComparison.Ordinal);

    [Fact]
    public void ABooleanThatIsOnlyDeclaredHasAValue() =>
        Assert.False(Prove(ProblemReader.Parse("@bool P\naX = Xa")).Result.Model!.Booleans["P"]);

    [Fact]
    public void AStringFunctionIsNamedAsTheObstacle()
    {
        var (result, _) = Prove(ProblemReader.Parse(Words + "(assert (str.contains x \"a\"))(assert (= x \"b\"))"));
        Assert.Equal((Status.Unsat, "no proof was written: proofs have no rules for str.contains"), (result.Status, result.Reason));
    }

    [Fact]
    public void ALimitAfterTheVerdictLeavesIt()
    {
        var problem = Pigeons(4, (pigeon, hole) => Term.Variable($"X{pigeon}").Length.EqualTo(hole));
        var pipeline = Runs.Within(long.MaxValue);
        Assert.Equal(Status.Unsat, pipeline.Run(problem).Status);
        var results = Enumerable.Range(0, 30).Select(more => Prove(problem, pipeline.Budget.Work + (more * 20_000)).Result).ToList();
        Assert.All(results, result => Assert.Equal(Status.Unsat, result.Status));
        Assert.Contains(results, result => result.Reason == "no proof was written: work limit");
    }

    [Fact]
    public void PigeonsNeedNoLemmaOrOneForEachTwoValues()
    {
        Assert.Equal(0, Count(Proved(Pigeons(6, (pigeon, hole) => Constraint.Variable($"P{pigeon}.{hole}"))), "lemma"));
        string proof = Proved(Pigeons(4, (pigeon, hole) => Term.Variable($"X{hole}").EqualTo($"{pigeon}"), areHolesSingle: true));
        Assert.Equal(4 * 10, Count(proof, "lemma"));
    }

    [Fact]
    public void AChainOfDiamondsHasASmallProof()
    {
        const int Diamonds = 30;
        var steps = Enumerable.Range(0, Diamonds)
            .Select(i => $"|X_{i}| = 0 => (X_{i} = Y_{i} and Y_{i} = X_{i + 1}) or X_{i} = X_{i + 1} Z_{i}");
        string bounds = string.Join('\n', Enumerable.Range(0, Diamonds + 1).Select(i => $"|X_{i}| = 0 or |X_{i}| > 0"));
        string proof = Proved(ProblemReader.Parse($"{string.Join('\n', steps)}\n{bounds}\n|X_0| = 0, |X_{Diamonds}| > 0"), 1_000_000_000);
        Assert.InRange(Count(proof, "lemma"), 2 * Diamonds, 6 * Diamonds);
    }

    [Fact]
    public void WhatIsNotNeededIsNotWritten()
    {
        string noise = string.Join('\n', Enumerable.Range(0, 20).Select(i => $"aY_{i} = Y_{i} b or |Y_{i}| = 1 or |Y_{i}| = 2"));
        Assert.Equal(2, Count(Proved(ProblemReader.Parse($"{noise}\n|X| = 1 or |X| = 2, |X| > 2")), "lemma"));
    }

    [Fact]
    public void SharingAndDepthCostOnlyTheirSize()
    {
        const int Depth = 20_000;
        var start = Term.Variable("X").Length < 0;
        var formula = start;
        for (int i = 0; i < Depth; i++)
        {
            formula = i % 2 == 0 ? formula & formula : formula | start;
        }

        Assert.InRange(Proved(new(formula)).Length, 0, 100 * Depth);
    }

    [Fact]
    public void AProofDoesNotDependOnWhichNodesAreOneObject()
    {
        static Constraint Either() => Term.Variable("X").EqualTo("a") | Term.Variable("X").EqualTo("b");
        var shared = Either();
        Assert.Null(Check(new(Either(), !Either()), Proved(new(shared, !shared))));
    }

    private static void AssertBacked(Problem problem, SolveResult result, string proof, string text)
    {
        bool isAtLimit = result.Status == Status.Unknown || result.Reason == "no proof was written: work limit";
        string? fault = isAtLimit ? null : result.Reason ?? Check(problem, result.Model?.ToJson() ?? proof);
        Assert.True(fault is null, $"{text}\n{fault}\n{(proof.Length < 2500 ? proof : "")}");
    }

    /// <summary>With a token or a line dropped, replaced, or negated.</summary>
    private static string Changed(string proof, Random random)
    {
        string[] parts = Regex.Split(proof, random.Next(3) == 0 ? "(?<=\n)" : "(?<=[ \n])");
        int place = random.Next(parts.Length);
        parts[place] = random.Next(3) switch
        {
            0 => "",
            1 => parts[random.Next(parts.Length)],
            _ => parts[place].StartsWith('-') ? parts[place][1..] : $"-{parts[place]}",
        };
        return string.Concat(parts);
    }

    private static Problem Pigeons(int holes, Func<int, int, Constraint> sits, bool areHolesSingle = false)
    {
        var (pigeons, places) = (Enumerable.Range(0, holes + 1), Enumerable.Range(0, holes));
        var alone = from hole in places from one in pigeons from other in pigeons.Take(one) select !(sits(one, hole) & sits(other, hole));
        var seated = pigeons.Select(pigeon => Constraint.Any(places.Select(hole => sits(pigeon, hole))));
        return new(areHolesSingle ? seated : seated.Concat(alone));
    }
}
