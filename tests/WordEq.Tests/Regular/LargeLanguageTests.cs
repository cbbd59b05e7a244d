using WordEq.Solving;
using WordEq.Tests.Proofs;
using WordEq.Tests.Support;

namespace WordEq.Tests.Regular;

/// <summary>Regular constraints that have no small automaton, and variables of sort RegLan.</summary>
public sealed class LargeLanguageTests
{
    private const string Declarations = "(declare-const x String)(declare-const r RegLan)(declare-const s RegLan)";

    [Theory]
    [InlineData("X in /.*a.{200}/")]
    [InlineData("a in /.*a.{0,50}/")]
    [InlineData("(ab)^1000000000000 in /.*a.{41}/")]
    [InlineData("X in /x[a-z]{0,1000000000}y/, |X| = 1000000000")]
    [InlineData("X in /.*a.{40}/, |X| = 1000000000000")]
    [InlineData("X not in /.*a.{100}/, X = Y a Z, |Z| > 100, Z in /a*b*/")]
    [InlineData("XY in /.*a.{100}/, YX in /.*b.{50}/, |X| = 2|Y|")]
    [InlineData("X in /.*a.{40}/, Y in /.*b.{40}/, X != Y, |X| = |Y| + 7")]
    [InlineData("X in /.*a.{40}/ or X in /.*b.{40}/, X in /[b-z]*/")]
    public void ModelsAreFound(string text) => Assert.Equal(Status.Sat, Solve(text));

    [Theory]
    [InlineData("XY = YX, X in /.*a.{30}/, Y in /.*b.{30}/")]
    [InlineData("X in /(.*a.{20})+/, X in /(..)*/, |X| = 2|Y| + 1")]
    [InlineData("aX = Xa, X in /(.*b.{40})+/")]
    public void EquationsAndLengthsRefute(string text) => Assert.Equal(Status.Unsat, Solve(text));

    [Theory]
    [InlineData("X in /.*a.{60}/, X in /.*b.{60}/")]
    [InlineData("X in /(a|b)*a(a|b){25}/, X not in /.*a.{25}/")]
    [InlineData("(ab)^30 in /.*a.{40}/")]
    [InlineData("X in /.*a.{100}/, X = Y b Z, |Z| = 100")]
    [InlineData("X in /.*a.{40}/ or X in /.*b.{40}/, X in /[c-z]*/")]
    [InlineData("U ab not in /(a|b){2,4000}c?/, 2|U| < 12, U = X Z X^2; @alphabet \"ab\"")]
    public void RefutationsHaveProofs(string text) =>
        Assert.InRange(FormulaProofs.Count(FormulaProofs.Proved(ProblemReader.Parse(text)), "disjoint"), 1, 2);

    [Theory]
    [InlineData("X in /a+/, X in /.*a/", "disjoint 0 1", "common word")]
    [InlineData("X in /a/, Y in /b/", "disjoint 0 1", "common word")]
    [InlineData("X in /a/, Y = b", "alike 0\ndisjoint 0", "no side")]
    [InlineData("X in /a/", "disjoint", "expected a regular constraint")]
    [InlineData("X in /a/", "disjoint 1", "not a number")]
    [InlineData("X in /aa/, |X| < 3", "longest 0 1\ndisjoint 0", "line 3")]
    [InlineData("a in /a/", "disjoint 0", "common word")]
    [InlineData("Xc in /.c/; @alphabet \"a\"", "disjoint 0", "common word")]
    public void FalseStepsAreRejected(string text, string steps, string fault) =>
        Assert.Contains(fault, FormulaProofs.Check(ProblemReader.Parse(text), $"wordeq proof 2\n{steps}\nend\n"), StringComparison.Ordinal);

    [Fact]
    public void AFillingReadsAComplementAtItsLength() => Assert.Equal(Status.Unsat, Solve(Declarations
        + "(assert (not (str.in_re x (re.++ re.all (str.to_re \"a\") ((_ re.^ 60) re.allchar)))))"
        + "(assert (= (str.at x (- (str.len x) 61)) \"a\"))"));

    [Fact]
    public void ABoundIsOnlyAsGoodAsItsProof()
    {
        string proof = FormulaProofs.Proved(ProblemReader.Parse("X in /.*a.{60}/, |X| < 61"));
        Assert.Contains("longest 0 60\n", proof, StringComparison.Ordinal);
        Assert.NotNull(FormulaProofs.Check(ProblemReader.Parse("X in /.*a.{60}/, |X| < 62"), proof));
    }

    [Fact]
    public void WithEveryLanguageLargeVerdictsAgreeWithBruteForce()
    {
        var (random, count, decided, lazy) = (new Random(7), 400 * Runs.Scale, 0, 0);
        for (int i = 0; i < count; i++)
        {
            var (problem, solutions) = ConditionTests.Next(random);
            problem = i % 3 == 0 ? problem.WithAlphabet("ab") : problem;
            using var proof = new StringWriter();
            var result = Prover.Run(problem, proof, AllLarge());
            Assert.DoesNotContain("internal", result.Reason ?? "", StringComparison.Ordinal);
            Assert.True(result.Status != Status.Unsat || solutions.Count == 0, Runs.Text(problem));
            if (result is { Status: Status.Unsat, Reason: null })
            {
                Assert.Null(FormulaProofs.Check(problem, proof.ToString()));
                lazy += FormulaProofs.Count(proof.ToString(), "disjoint");
            }

            decided += result.Status == Status.Unknown ? 0 : 1;
        }

        Assert.InRange(decided, count * 9 / 10, count);
        Assert.InRange(lazy, count / 10, count);
    }

    [Fact]
    public void WithEveryLanguageLargeFormulasKeepTheirVerdicts()
    {
        var (random, count, compared) = (new Random(8), 150 * Runs.Scale, 0);
        for (int i = 0; i < count; i++)
        {
            var choices = Enumerable.Range(0, 3).Select(_ => Constraint.All(ConditionTests.Next(random).Problem.Constraints)).ToList();
            var problem = new Problem(choices[0] | choices[1], !choices[2]).WithNonEmpty(i % 4 == 0);
            foreach (var language in FormulaNode.BottomUp(problem.Constraints).OfType<Language>().Where(each => each.Arguments is not []))
            {
                language.WorkInVain = long.MaxValue;
            }

            var lazy = Runs.Solve(problem, AllLarge()).Status;
            var eager = Runs.Solve(problem, Strategy.Auto, 1_000_000, Kernel.Rule.Derivatives, Kernel.Rule.Filling).Status;
            compared += lazy == eager ? 1 : 0;
            Assert.True(lazy == eager || lazy == Status.Unknown || eager == Status.Unknown, $"case {i}");
        }

        Assert.InRange(compared, count * 9 / 10, count);
    }

    [Theory]
    [InlineData("(assert (str.in_re x r))(assert (= (re.+ s) r))(assert (= s (str.to_re \"ab\")))(assert (distinct x \"ab\"))", true)]
    [InlineData("(assert (= r s re.allchar))(assert (str.in_re x (re.++ r s)))", true)]
    [InlineData("(assert (= r (re.++ re.all (str.to_re \"a\") ((_ re.^ 50) re.allchar))))(assert (distinct r re.none))", true)]
    [InlineData("(assert (= r s))(assert (= s re.allchar))(assert (str.in_re x r))(assert (> (str.len x) 1))", false)]
    [InlineData("(assert (= r re.all))(assert (= r re.allchar))", false)]
    [InlineData("(assert (= r (re.* re.allchar)))(assert (= s re.all))(assert (not (= r s)))", false)]
    public void DefinedLanguagesAreSubstituted(string assertions, bool hasSolution)
    {
        var problem = ProblemReader.Parse(Declarations + assertions);
        if (hasSolution)
        {
            Assert.True(Runs.Solve(problem, Strategy.Auto, 10_000_000).Model!.Satisfies(problem));
        }
        else
        {
            Assert.StartsWith("wordeq proof 2\nlanguages\n", FormulaProofs.Proved(problem), StringComparison.Ordinal);
        }
    }

    [Fact]
    public void EachCheckOfASessionHasItsOwnDefinitions() => Assert.Equal(
        "sat\n((x \"a\"))\nunsat\nsat\n((x \"b\"))\nunsat\n",
        new SmtSession().Execute(Declarations + "(assert (str.in_re x r))"
            + "(push)(assert (= r (str.to_re \"a\")))(check-sat)(get-value (x))(assert (= r re.allchar))(check-sat)(pop)"
            + "(assert (= r (str.to_re \"b\")))(check-sat)(get-value (x))(assert (distinct x \"b\"))(check-sat)"));

    private static Pipeline AllLarge() => Runs.Within(2_000_000) with { WorkForSmallAutomaton = 0 };

    private static Status Solve(string text) => Runs.Solve(ProblemReader.Parse(text), Strategy.Auto, 50_000_000).Status;
}
