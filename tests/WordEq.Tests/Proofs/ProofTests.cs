using System.Text.RegularExpressions;
using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Proofs;
using WordEq.Tests.Support;

namespace WordEq.Tests.Proofs;

public sealed class ProofTests
{
    [Fact]
    public void EveryAnswerIsChecked()
    {
        var random = new RandomProblems(1);
        var strategies = Enum.GetValues<Strategy>();
        var rules = new HashSet<string>();
        int count = 4000 * Runs.Scale, undecided = 0;
        for (int i = 0; i < count; i++)
        {
            var problem = RandomProblem(random, i);
            var (result, proof) = Prove(problem, strategies[i % strategies.Length]);
            undecided += result.Reason is null ? 0 : 1;
            if (result.Reason is null or "no proof was written: no certificate was found for a count")
            {
                string? fault = Check(problem, result.Model?.ToJson() ?? proof);
                Assert.True(fault is null,
                    $"{strategies[i % strategies.Length]} {Runs.Text(problem)}{fault}\n{(proof.Length < 2500 ? proof : "")}");
                rules.UnionWith(proof.Split('\n').Select(line => line.Split(' ')[0]));
            }
        }

        Console.WriteLine($"{count - undecided} answers checked; {undecided} problems reached the work limit.");
        Assert.InRange(undecided, 0, count / 20);
        Assert.Empty(Documented().Except(rules));
    }

    [Theory]
    [InlineData("(ab)^1000000000001 = XX")]
    [InlineData("A=a, B=b, C=c, D=d, E=e, F=f, G=g, H=h, aX=Y, I=i, J=j, K=k, Y=bZ, L=l")]
    [InlineData("X^1000 = (ab)^1500")]
    [InlineData("@alphabet a\nXbY = YbX, |X| > |Y|")]
    [InlineData("@alphabet \"\"\nX = Y, |X| = 1")]
    [InlineData("@int N\nX = YY, |X| = 2N + 1")]
    public void PowersAlphabetsAndIntegersHaveProofs(string text)
    {
        var problem = ProblemReader.Parse(text);
        Assert.All([Strategy.Auto, Strategy.Recompress], strategy =>
            Assert.Null(Check(problem, Prove(problem, strategy, 100_000_000).Proof)));
    }

    [Fact]
    public void AProofForASatisfiableNeighbourIsRejected()
    {
        string proof = Prove(ProblemReader.Parse("abX = Xba, |X| = 4"), Strategy.Auto).Proof;
        Assert.Null(Check(ProblemReader.Parse("abX = Xba, |X| = 4"), proof));
        Assert.StartsWith("line ", Check(ProblemReader.Parse("abX = Xba, |X| = 5"), proof));
        Assert.Contains("not the problem's next equation", Check(ProblemReader.Parse("abX = Xab, |X| = 4"), proof));
    }

    [Fact]
    public void ACycleWithoutProgressIsRejected() => Assert.Matches(
        @"^line 5 \(repeat\): the cycle makes no progress",
        Check(ProblemReader.Parse("aX = Xa"), "wordeq proof 1\nequation [ 97 X0 ] [ X0 97 ]\nstart\nlabel 0\nrepeat 0 X0 X0\nend\n"));

    [Theory]
    [InlineData("a dropped case")]
    [InlineData("a changed coefficient")]
    [InlineData("a redirected cycle")]
    [InlineData("a cut-off file")]
    public void DamagedProofsAreRejected(string damage)
    {
        var random = new Random(1);
        int damaged = 0;
        foreach (var (problem, proof) in Refutations(2, 1500, cyclic: damage == "a redirected cycle"))
        {
            if (Damage(damage, proof, random) is { } text)
            {
                damaged++;
                Assert.True(Check(problem, text)?.StartsWith("line ", StringComparison.Ordinal), $"{Runs.Text(problem)}{text}");
            }
        }

        Assert.InRange(damaged, 10, int.MaxValue);
    }

    [Fact]
    public void NoChangeToAProofMakesItFitASatisfiableProblem()
    {
        var random = new RandomProblems(3);
        int tried = 0;
        foreach (var (problem, proof) in Refutations(3, 1500))
        {
            // Its equations alone, or with empty values allowed, often have a solution.
            var relaxed = new Problem(problem.Constraints.OfType<Equation>(), problem.WordVariables, []);
            string[] tokens = Regex.Split(proof, "(?<=[ \n])");
            for (int i = 0; i < 20 && (i > 0 || Runs.Solve(relaxed, Strategy.Auto, 100_000).Status == Status.Sat); i++, tried++)
            {
                string[] changed = [.. tokens];
                changed[random.Next(0, tokens.Length - 1)] = i == 0 ? "" : tokens[random.Next(0, tokens.Length - 1)];
                Assert.NotNull(Check(relaxed, i == 0 ? proof : string.Concat(changed)));
            }
        }

        Assert.InRange(tried, 1000, int.MaxValue);
    }

    [Fact]
    public void AMangledProofIsValidOrHasALineAtFault()
    {
        var random = new Random(4);
        var refutations = Refutations(4, 600).Where(each => each.Proof.Length < 3000).ToList();
        string[] odd = [
            "", "\n", "-1", "2147483647", "99999999999999999999", "[", "]", "[ ]", "[ [ ]^1 ]",
            "]^0", "]^-1", "X", "@", "|", "1*||", "1*n", "1*#", "+", "\0"];
        string[] tokens = [.. refutations.SelectMany(each => each.Proof.Split()).Distinct(), .. odd];
        string[] lines = [.. refutations.SelectMany(each => each.Proof.Split('\n')).Distinct()];
        int rejected = 0, count = 4000 * Runs.Scale;
        for (int i = 0; i < count; i++)
        {
            var (problem, proof) = refutations[i % refutations.Count];
            string[] parts = Regex.Split(proof, i % 2 == 0 ? "([ \n])" : "(\n)");
            string[] choices = i % 2 != 0 ? lines : random.Next(2) == 0 ? odd : tokens;
            parts[2 * random.Next(parts.Length / 2)] = choices[random.Next(choices.Length)];
            if (Check(problem, string.Concat(parts)) is { } fault)
            {
                rejected++;
                Assert.Matches(@"^line \d+", fault);
            }
        }

        Assert.InRange(rejected, count * 9 / 10, count);
    }

    [Fact]
    public void AnUnsoundPruningRuleIsCaught()
    {
        var problem = ProblemReader.Parse("Xab = baX");
        var draft = new Draft(Lowering.Lower(problem, new(), PowerForm.Block), new(new())) { Journal = [] };

        // This rule forgets that the factor can cross the border of a variable.
        draft.Journal.Add(new ProofStep.Factor(0, 0, draft.State.Equations[0].Left[1..].ToArray()));

        using var steps = new StringWriter();
        draft.Journal.ForEach(new ProofText(draft.Table, steps).Write);
        string proof = $"wordeq proof 1\nequation [ X0 97 98 ] [ 98 97 X0 ]\nstart\n{steps}end\n";
        Assert.Equal("line 4 (factor): there is no such contradiction", Check(problem, proof));
    }

    [Fact]
    public void TheCommandsWriteAndCheckEvidence()
    {
        using var scratch = new Scratch();
        string proof = scratch.PathOf("proof");
        Assert.Equal("sat", Wordeq.Run("solve", "examples/first.txt", "--proof", proof).Output[..3]);
        Assert.Empty(Directory.GetFiles(scratch.Folder));
        Assert.Equal(new(0, "unsat\n", ""), Wordeq.Run("solve", "examples/odd-length.txt", "--proof", proof));
        Assert.Equal(new(0, "valid\n", ""), Wordeq.Run("check", "examples/odd-length.txt", proof));
        Assert.Equal(1, Wordeq.Run("check", "-e", "abX = Xba, |X| = 5", proof).ExitCode);

        string model = scratch.Write("model", Wordeq.Run("solve", "examples/first.txt", "--json").Output);
        Assert.Equal(new(0, "valid\n", ""), Wordeq.Run("check", "examples/first.txt", model));
        Assert.StartsWith("invalid\n", Wordeq.Run("check", "-e", "X = Yab", model).Output);
        Assert.Matches(@"^(\d+) problems.*; \1 checked", Wordeq.Run("batch", "examples", "--check").Errors);
    }

    [Theory]
    [InlineData("Z = a, XabcY = YbacX, |Z| > 0", "The factor abc occurs once more on the left", 1)]
    [InlineData("XaY = YbX", "The letter a occurs once more on the left", 1)]
    [InlineData("XX = Y, Z = Z, |Y| = 3", "No lengths and letter counts", 2)]
    [InlineData("abX = Xba, Y = b, |X| = 4", "Every case has no solution", 2)]
    public void ARefutationIsToldInWords(string text, string reason, int blamed)
    {
        var explanation = Explanation.Of(ProblemReader.Parse(text));
        Assert.StartsWith(reason, explanation.Conclusion);
        Assert.Equal(blamed, explanation.Blame.Count);
    }

    /// <summary>The rules in the tables of docs/proofs.md, but those that random small problems have no use for.</summary>
    private static IEnumerable<string> Documented() =>
        Regex.Matches(File.ReadAllText(Path.Join(Wordeq.Repository, "docs", "proofs.md")), @"(?m)^\| `([a-z]+)")
            .Select(match => match.Groups[1].Value)
            .Except(["abbreviate", "skip", "given", "balance", "positive", "parts", .. PowerProofTests.StepsOfVersion2]);

    private static Problem RandomProblem(RandomProblems random, int number)
    {
        string text = (number % 7) switch
        {
            0 => $"{random.Planted(random.Values("XYZ", "ab", 0), "ab", 6)} {random.Word("abXY", 0, 1)}, "
                + random.BalancedEquation("abXY", 5),
            1 => random.BalancedEquation("aabcXYZ", 8),
            2 => $"aX = Xa, {random.Equation("aaabXXY", 9)}, {random.LengthConstraint("XY")}",
            3 => $"{random.Equation("aXY", 3)}, |XY| < 3, |X| != {random.Next(0, 2)}, |X| != |Y|, |Y| != 1",
            _ => random.Small(number % 3),
        };
        return ProblemReader.Parse(text).WithNonEmpty(number % 2 == 0).WithAlphabet(number % 31 == 0 ? ['a', 'c'] : null);
    }

    private static IEnumerable<(Problem Problem, string Proof)> Refutations(int seed, int count, bool cyclic = false)
    {
        var random = new RandomProblems(seed);
        return Enumerable.Range(0, count).Select(i => cyclic ? ProblemReader.Parse(random.QuadraticEquation()) : RandomProblem(random, i))
            .Select((problem, i) => (problem, Run: Prove(problem, i % 2 == 0 ? Strategy.Guided : Strategy.Recompress, 100_000)))
            .Where(each => each.Run.Result is { Status: Status.Unsat, Reason: null })
            .Select(each => (each.problem, each.Run.Proof));
    }

    private static string? Damage(string damage, string proof, Random random)
    {
        var matches = Regex.Matches(proof, damage switch
        {
            "a dropped case" => @"(?m)^case \d+\n(?:(?:cancel|vanish|drop) .*\n)*(?:clash .*|absurd)\n",
            "a changed coefficient" => @"(?m)(?<=^farkas )-?\d+",
            "a redirected cycle" => @"(?ms)(?<=^repeat )(\d+) (?<=^case .*^label \1\b.*)",
            _ => @"(?<=\n)",
        });
        if (matches.Count == 0)
        {
            return null;
        }

        var match = matches[random.Next(Math.Max(1, matches.Count - 1))];
        var (before, after) = (proof[..match.Index], proof[(match.Index + match.Length)..]);
        return damage switch
        {
            "a dropped case" => before + after,
            "a changed coefficient" => $"{before}{-1000 * int.Parse(match.Value, null)}{after}",
            "a redirected cycle" => $"{before}99999 {after}".Replace("\nstart\n", "\nstart\nlabel 99999\n", StringComparison.Ordinal),
            _ => before + after[..Math.Min(2, after.Length)],
        };
    }

    private static (SolveResult Result, string Proof) Prove(Problem problem, Strategy strategy, long work = 500_000)
    {
        using var proof = new StringWriter();
        return (Prover.Run(problem, proof, new(strategy, new(new Budget { MaxWork = work }))), proof.ToString());
    }

    private static string? Check(Problem problem, string evidence) => Evidence.Check(problem, new StringReader(evidence));
}
