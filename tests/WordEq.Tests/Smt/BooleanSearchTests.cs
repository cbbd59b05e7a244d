using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Smt;
using WordEq.Solving;
using WordEq.Tests.Support;

namespace WordEq.Tests.Smt;

/// <summary>The Boolean search: its reductions, its fillings, and the lemmas that it keeps.</summary>
public class BooleanSearchTests
{
    private const string Positions = "(declare-const x String)(declare-const y String)(declare-const z String)(declare-const i Int)";

    [Theory]
    [InlineData("(= x y) (distinct (str.indexof x z 0) (str.indexof y z 0))", Status.Unsat)]
    [InlineData("(= x y) (= i 2) (distinct (str.substr x i 3) (str.substr y 2 3))", Status.Unsat)]
    [InlineData("(= (str.at x i) \"a\") (= (str.at x 7) \"b\") (< 6 i 8)", Status.Unsat)]
    [InlineData("(not (str.contains x \"ab\")) (= (str.substr x i 2) \"ab\")", Status.Unsat)]
    [InlineData("(= (str.to_code x) 65)", Status.Sat)]
    [InlineData("(= (str.to_code x) (+ 1 (str.to_code y))) (str.in_re (str.++ x y) (re.* (re.range \"m\" \"n\"))) (= i 0)", Status.Sat)]
    [InlineData("(> (str.to_code x) 122) (str.in_re x (re.+ (re.range \"a\" \"z\")))", Status.Unsat)]
    [InlineData("(distinct x y z \"a\" \"\") (< (str.len (str.++ x y z)) 3)", Status.Unsat)]
    [InlineData("(not (distinct x y \"a\" \"b\" \"c\")) (> (str.len x) (str.len y) 1)", Status.Unsat)]
    [InlineData("(distinct i 0 1 2 3 (+ i 1)) (<= 0 i 3)", Status.Unsat)]
    public void Decides(string conjuncts, Status expected)
    {
        var problem = ProblemReader.Parse($"{Positions}(assert (and {conjuncts}))");
        Assert.Equal(expected, Runs.Solve(problem, Strategy.Auto, 5_000_000).Status);
        Assert.Equal(expected, Runs.Solve(problem, Strategy.Auto, 50_000_000, Rule.Filling).Status);
    }

    [Fact]
    public void AFillingSeesThatEqualCodesAreEqualLetters()
    {
        var problem = ProblemReader.Parse($"{Positions}(assert (= (str.len x) 1))(assert (distinct (str.from_code (str.to_code x)) x))");
        Assert.Equal(Status.Unsat, Runs.Solve(problem, Strategy.Auto, 200_000).Status);
    }

    [Theory]
    [InlineData("(assert (= (str.at x #) \"a\"))", "")]
    [InlineData("(assert (distinct (str.at x #) (str.at x (+ # 1)) \"\"))", "")]
    [InlineData("(declare-const t# String)", "(assert (distinct %))")]
    [InlineData("(declare-const t# String)(assert (str.in_re t# ((_ re.loop 1 3) (re.range \"0\" \"9\"))))", "(assert (distinct %))")]
    public void WorkGrowsAlmostLinearly(string each, string last)
    {
        var lines = Enumerable.Range(0, 1000).Select(index => each.Replace("#", $"{index}", StringComparison.Ordinal));
        string all = string.Join(' ', Enumerable.Range(0, 1000).Select(index => $"t{index}"));
        var problem = ProblemReader.Parse(Positions + string.Concat(lines) + last.Replace("%", all, StringComparison.Ordinal));
        Assert.Equal(Status.Sat, Runs.Solve(problem, Strategy.Auto, 10_000_000).Status);
    }

    /// <summary>After a search has learned what it can, each of many guesses must still get its true value from it.</summary>
    [Fact]
    public void NoLemmaExcludesTrueValues()
    {
        int answered = 0, count = 150 * Runs.Scale;
        for (int seed = 0; seed < count; seed++)
        {
            var random = new RandomFormulas(seed);
            var problem = ProblemReader.Parse($"{RandomFormulas.Declarations}(assert {random.NextAboutPositions()})");
            var pipeline = new Pipeline(Strategy.Auto, new(new Budget())).ForConjunctions();
            var search = new BooleanSearch(pipeline.Budget);
            Literal[] atoms = [.. problem.Constraints.Select(search.Encoder.Encode)];
            Check(atoms);
            for (int i = 0; i < 12; i++)
            {
                var guess = random.Guess();
                var signed = atoms.Zip(problem.Constraints, (atom, formula) => guess.Satisfies(new(formula)) ? atom : !atom).ToArray();
                Assert.False(Check(signed) == Status.Unsat, $"seed {seed}");
                var status = Check([.. signed, .. Pins(guess).Select(search.Encoder.Encode)]);
                Assert.False(status == Status.Unsat, $"seed {seed}");
                answered += status == Status.Sat ? 1 : 0;
            }

            Status? Check(Literal[] assumptions) =>
                new ProposalLoop(search, assumptions, problem, pipeline).Run(pipeline.Budget.Work + 100_000)?.Status;
        }

        Assert.InRange(answered, 11 * count, 12 * count);
    }

    [Fact]
    public void AContextAgreesWithFreshRuns()
    {
        int compared = 0, count = 40 * Runs.Scale;
        for (int seed = 0; seed < count; seed++)
        {
            var (formulas, random) = (new RandomFormulas(seed), new Random(seed));
            var (solver, stack) = (new IncrementalSolver(), new List<Constraint>());
            for (int round = 0; round < 15; round++)
            {
                string text = random.Next(2) == 0 ? formulas.NextAtom() : $"(or {formulas.NextAtom()} {formulas.NextAtom()})";
                stack.Add(Constraint.All(ProblemReader.Parse($"{RandomFormulas.Declarations}(assert {text})").Constraints));
                solver.Budget.MaxWork = solver.Budget.Work + 300_000;
                var outcome = solver.Check([.. stack], new(Strategy.Auto, new(solver.Budget)));
                Assert.True(outcome.Model?.Satisfies(new(stack)) != false, $"seed {seed}");
                Assert.DoesNotContain("internal", outcome.Reason ?? "", StringComparison.Ordinal);
                if (outcome.Status == Status.Unsat)
                {
                    Assert.NotEqual(Status.Sat, Runs.Solve(new(outcome.Core ?? stack), Strategy.Auto, 300_000, Rule.Filling).Status);
                    compared++;
                }

                int kept = outcome.Status == Status.Sat && random.Next(5) > 0 ? stack.Count : random.Next(stack.Count);
                stack.RemoveRange(kept, stack.Count - kept);
            }
        }

        Assert.InRange(compared, count, 15 * count);
    }

    internal static IEnumerable<Constraint> Pins(Model guess) =>
    [
        .. guess.Words.Select(each => Term.Variable(each.Key).EqualTo(Term.Of(each.Value))),
        .. guess.Integers.Select(each => new LinearConstraint(LinearSum.Variable(each.Key), Relation.Equal, LinearSum.Of(each.Value))),
        .. guess.Booleans.Select(each => each.Value ? Constraint.Variable(each.Key) : !Constraint.Variable(each.Key)),
    ];
}
