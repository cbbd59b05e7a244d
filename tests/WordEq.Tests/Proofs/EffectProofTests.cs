using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Solving;
using WordEq.Tests.Regular;
using WordEq.Tests.Support;

namespace WordEq.Tests.Proofs;

/// <summary>The proofs of recompression with regular constraints and disequalities.</summary>
public sealed class EffectProofTests
{
    private const string CompressedPair = "equation [ X0 ] [ 97 98 ]\nmember 0 [ X0 ]\nstart\npairs [ 97 98 ]\ncase 1\n";

    [Theory]
    [InlineData(Strategy.Recompress, 450)]
    [InlineData(Strategy.RecompressLinear, 150)]
    [InlineData(Strategy.RecompressExplicit, 100)]
    public void EveryRefutationHasAProofThatChecks(Strategy strategy, int count)
    {
        var (random, steps) = (new Random(1), new HashSet<string>());
        for (int i = 0; i < count * Runs.Scale; i++)
        {
            var problem = i % 3 == 0 ? ConditionTests.Next(random).Problem : ConstrainedEquations.Conjugate(random);
            problem = i % 7 == 0 ? problem.WithAlphabet("ab") : i % 11 == 0 ? problem.WithNonEmpty() : problem;
            string? proof = Prove(problem, strategy, 100_000, i % 5 == 0 ? [Rule.Matching, Rule.RegularBounds] : []);
            steps.UnionWith(proof?.Split('\n').Select(line => line.Split(' ')[0]) ?? []);
        }

        string[] expected = strategy == Strategy.Recompress ? ["effect", "part", "power", "repeat"] : ["effect"];
        Assert.Empty(expected.Except(steps));
    }

    [Theory]
    [InlineData("XY = YX; X in /(ab)+/; Y in /(ba)+/")]
    [InlineData("XabY = YbaX; X in /.*aa.*/; X in /.*bb.*/")]
    [InlineData("XY = YX; X in /.a/; Y in /.b.*/; |X| < |Y|")]
    [InlineData("XY = YX; X in /(..)*ab/; Y in /(..)*ba/; |X| = 2; |Y| = 4")]
    [InlineData("ZYX = XXa; XY != YX")]
    [InlineData("@alphabet \"a\"; XY = Z; YX != Z")]
    public void AProblemHasAProof(string text) => Assert.NotNull(Prove(ProblemReader.Parse(text), Strategy.Recompress, 20_000_000));

    [Fact]
    public void NoProofFitsASatisfiableProblemThatDiffersInOneLanguage()
    {
        var (random, tried) = (new Random(2), 0);
        for (int i = 0; i < 200 * Runs.Scale; i++)
        {
            var problem = ConstrainedEquations.Conjugate(random);
            string? proof = Prove(problem, Strategy.Recompress, 50_000, Rule.RegularBounds);
            for (int j = 0; j < 10 && proof?.Contains("\neffect", StringComparison.Ordinal) == true; j++)
            {
                var changed = random.GetItems([.. problem.Constraints.OfType<Membership>()], 1)[0];
                var wider = new Membership(changed.Term, Language.Union(changed.Language, RandomLanguages.Next(random, 2)));
                var neighbour = problem.WithConstraints(problem.Constraints.Replace(changed, wider));
                if (Runs.Solve(neighbour, Strategy.Auto, 50_000).Status == Status.Sat)
                {
                    Assert.NotNull(Evidence.Check(neighbour, new StringReader(proof)));
                    tried++;
                }
            }
        }

        Assert.InRange(tried, 30, int.MaxValue);
    }

    [Theory]
    [InlineData("X = ab; X in /ab/", CompressedPair + "define 0 0", "expected the effect")]
    [InlineData("X = ab; X in /ab/", CompressedPair + "effect [ 98 ]", "another effect")]
    [InlineData("X = ab; X in /(ab)*/", CompressedPair + "effect [ ]", "another effect")]
    [InlineData("X = ab; X in /ab/", CompressedPair + "effect [ 97 98 ]\nonly R0 [ 97 98 ]", "may have fresh letters")]
    [InlineData("X = ab; X in /ab/", CompressedPair + "effect [ 97 98 ]\nspell [ X0 ] [ 97 98 99 ]", "may have fresh letters")]
    [InlineData(
        "X = ab; X in /ab/",
        CompressedPair + "effect [ 97 98 ]\nforget\nlength R0 2 0 0\ncount\nfarkas 1 given zero 1*|X0|+-2 -1 balance 0 length",
        "a given premise is not known")]
    [InlineData(
        "X = ab; X in /ab/",
        CompressedPair + "effect [ 97 98 ]\nlabel 0\nlength R0 2 0 0\ncount\nfarkas 1 given zero 1*|X0|+-2 -1 balance 0 length",
        "a given premise is not known")]
    [InlineData(
        "X = aa; X in /a+/",
        "equation [ X0 ] [ 97 97 ]\nmember 0 [ X0 ]\nstart\nblocks [ 97 ]\ncase 1\neffect [ 97 ]\npower R0 [ 97 ]",
        "may have fresh letters")]
    [InlineData("X in /a*b?/", "member 0 [ X0 ]\nstart\npower R0 [ 97 ]", "accepts other characters")]
    [InlineData("X in /(ab)+/", "member 0 [ X0 ]\nstart\npop [ X0 ] first [ ] any [ 97 ] [ 98 ] [ 99 ]", "an effect that is not listed")]
    [InlineData("X != Y", "distinct 0 [ X0 ] [ X1 ]\nstart\npop [ X0 ] first [ ] any [ 97 ]", "has no fresh letters")]
    [InlineData("X != ab", "distinct 0 [ X0 ] [ 97 98 ]\nstart\npairs [ 97 98 ]", "has no fresh letters")]
    [InlineData("X != a", "distinct 0 [ X0 ] [ 97 ]\nspare 3\nstart\npart D0 [ X1 X2 X3 ] [ 97 ]", "a character is not listed")]
    [InlineData("X != a", "distinct 0 [ X0 ] [ 97 ]\nspare 3\nstart\npart D0 [ X0 X2 X3 ] [ 97 98 ]", "a variable is in use")]
    public void AFalseStepIsRejected(string text, string steps, string fault) => Assert.Contains(
        fault, Evidence.Check(ProblemReader.Parse(text), new StringReader($"wordeq proof 2\n{steps}\nend\n")), StringComparison.Ordinal);

    [Fact]
    public void ARepeatMustKeepTheEffectsOfLetters()
    {
        // In its first case the proof labels X = @0, and in its second it comes to X = @1. The letters stand for ab and for cd.
        var problem = ProblemReader.Parse("X = ab; Y = cd; X in /cd/; Y in /cd/");
        const string Proof = """
            wordeq proof 2
            equation [ X0 ] [ 97 98 ]
            equation [ X1 ] [ 99 100 ]
            member 0 [ X0 ]
            member 1 [ X1 ]
            start
            pairs [ 97 98 ] [ 99 100 ]
            case 1
            effect [ 97 98 ]
            effect [ 99 100 ]
            sign 0
            case 1
            drop 1
            discard R1
            label 0
            mismatch 0
            case 2
            drop 0
            discard R0
            repeat 0 X0 X1 @0 @1
            end
            """;
        Assert.Contains("another effect than in the label", Evidence.Check(problem, new StringReader(Proof)), StringComparison.Ordinal);
    }

    [Fact]
    public void ACaseWithFreshLettersDoesNotRepeatOneOverCharacters()
    {
        const string Proof = """
            wordeq proof 2
            equation [ 97 98 ] [ 97 98 ]
            member 0 [ X0 ]
            start
            sign 0
            case 1
            drop 0
            label 0
            misfit R0
            case 2
            pairs [ 97 98 ]
            case 1
            effect [ 97 98 ]
            drop 0
            repeat 0 X0 X0
            end
            """;
        string? fault = Evidence.Check(ProblemReader.Parse("ab = ab; X in /a&b/"), new StringReader(Proof));
        Assert.Contains("the label's values are characters", fault, StringComparison.Ordinal);
    }

    /// <returns>The proof, which has been checked; null unless the problem was refuted within the work.</returns>
    private static string? Prove(Problem problem, Strategy strategy, long work, params Rule[] without)
    {
        without = [.. without, Rule.Presolve, Rule.LengthsFirst, Rule.Division];
        if (Runs.Solve(problem, strategy, work, without).Status != Status.Unsat)
        {
            return null;
        }

        var proof = new StringWriter();
        var result = Prover.Run(problem, proof, new Pipeline(strategy, new(new Budget { MaxWork = 100 * work }, without)));
        string? fault = result.Reason ?? Evidence.Check(problem, new StringReader(proof.ToString()));
        Assert.True(fault is null, $"{Runs.Text(problem)}\n{fault}");
        return proof.ToString();
    }
}
