using System.Text.RegularExpressions;
using WordEq.Kernel;
using WordEq.Solving;
using WordEq.Tests.Regular;
using WordEq.Tests.Support;

namespace WordEq.Tests.Proofs;

/// <summary>The proofs for conjunctions with disequalities and regular constraints.</summary>
public sealed class ConditionProofTests
{
    private const long Work = 300_000;

    // Few random problems need the step `residue`.
    private const string OnResidues = "aX = Xa; XbXY in /(aaa)*b(aaa)*a(ba)*|(aa)*ab(aa)*(ba)*/; Y in /(ba)*/";

    private static readonly string[] StepsOnConditions =
    [
        "member", "copies", "distinct", "alphabet", "spare", "uncut", "discard", "respell", "read", "join", "only", "nonempty", "length",
        "trim", "exclude", "aperiodic", "states", "lengths", "residue", "spell", "differ", "misfit", "mismatch", "same", "lone",
    ];

    private static readonly string[] Searches = ["guided", "automata-first", "powers"];

    // Made once: the tests that damage proofs share them.
    private static readonly Lazy<List<(string Text, string Proof)>> Samples = new(() =>
    [
        .. from text in Texts(seed: 2, count: 600)
           let proof = Prove(text, Runs.Within(Work))
           where proof is { Length: < 10_000 } && proof.StartsWith("wordeq proof 2", StringComparison.Ordinal)
           select (text, proof),
    ]);

    public static TheoryData<string> Switches => [.. Rule.All.Where(rule => rule.CanBeSwitchedOff).Select(rule => rule.Name)];

    [Fact]
    public void EveryRefutationHasAProofThatChecks()
    {
        var steps = new HashSet<string>();
        foreach (var (index, text) in Texts(seed: 1, count: 1200 * Runs.Scale).Prepend(OnResidues).Index())
        {
            string? proof = Prove(text, index % 2 == 0 ? Runs.Within(Work) : Runs.With(Searches[index / 2 % Searches.Length], Work));
            steps.UnionWith(proof?.Split('\n').Select(line => line.Split(' ')[0]) ?? []);
        }

        Assert.Empty(StepsOnConditions.Except(steps));
    }

    [Theory]
    [MemberData(nameof(Switches))]
    public void SoItHasWithARuleSwitchedOff(string name)
    {
        var rule = Rule.Named(name)!;
        int count = 80 * Runs.Scale;
        int proved = Texts(seed: 100 + rule.Number, count).Index().Count(each =>
            Prove(each.Item, Runs.With(Searches[each.Index % Searches.Length], Work, rule)) is not null);
        Assert.InRange(proved, count / 5, count);
    }

    [Fact]
    public void AProofIsWrittenOnlyWhereBruteForceFindsNoSolution()
    {
        var random = new Random(5);
        for (int i = 0; i < 150 * Runs.Scale; i++)
        {
            var (problem, solutions) = ConditionTests.Next(random);
            Assert.True(Prove(problem, Runs.Within(Work)) is null || solutions.Count == 0, Runs.Text(problem));
        }
    }

    [Fact]
    public void AskingForAProofLosesNoVerdict()
    {
        foreach (string text in Texts(seed: 3, count: 150 * Runs.Scale))
        {
            var problem = ProblemReader.Parse(text);
            var verdict = Runs.Solve(problem, Runs.Within(Work)).Status;
            if (verdict != Status.Unknown)
            {
                var result = Prover.Run(problem, TextWriter.Null, Runs.Within(100 * Work));
                Assert.True(result.Status == verdict && result.Reason is null, $"{text}\n{result.Status} {result.Reason}");
            }
        }
    }

    [Theory]
    [InlineData("X != Y; aX = Xb", 1)]
    [InlineData("X in /b+/; aX = Xb", 1)]
    [InlineData("X in /[ab]/; |X| = |Y| + 1; |Y| = |X|", 1)]
    [InlineData("aX = Xa; X in /b+/", 2)]
    [InlineData("XY = YX; XY != YX", 2)]
    public void TheVersionIsTheLowestThatHoldsAProof(string text, int version) =>
        Assert.StartsWith($"wordeq proof {version}\n", Prove(text, Runs.Within(Work)), StringComparison.Ordinal);

    [Theory]
    [InlineData("XXYYY = ZZZZ; XY != YX")]
    [InlineData("X = YY; Z = XaX; |W| = |Z| + 1; Z in /(..)*/; |W| > 3")]
    [InlineData("X in /(ab)*/; |X| = 100001")]
    [InlineData("X in /x[a-z]{0,2000}y/; |X| = 2003")]
    [InlineData("X in /[a-z]{1000000000000}/; |X| < 1000000000000")]
    [InlineData("a^1000000000000 b != a a^999999999999 b")]
    [InlineData("X (ab)^1000000000001 in /(abab)*/; X in /(abab)*/")]
    [InlineData("@alphabet \"ab\"; X = cY; X != Y")]
    [InlineData("@alphabet \"\"; X != Y")]
    [InlineData("@alphabet \"a\"; X = a b^n; n > 0")]
    [InlineData("@alphabet \"a\"; X = a b^n; aY = Yb")]
    [InlineData("@nonempty; X = ε; Y != X")]
    public void AProblemHasAProof(string text) => Assert.NotNull(Prove(text, Runs.Within(30_000_000)));

    [Fact]
    public void NoProofFitsASatisfiableNeighbour()
    {
        var random = new Random(1);
        int tried = 0, pastTheOpening = 0;
        for (int i = 0; i < 2000 * Runs.Scale; i++)
        {
            var (text, proof) = Samples.Value[i % Samples.Value.Count];
            var (neighbour, restated) = Neighbour(text, proof, random);
            if (Runs.Solve(ProblemReader.Parse(neighbour), Runs.Within(Work / 10)).Status == Status.Sat)
            {
                string? fault = Check(neighbour, restated);
                Assert.True(fault is not null && Check(neighbour, Mangled(restated, random)) is not null, neighbour);
                tried++;
                pastTheOpening += Regex.IsMatch(fault, @"\((equation|member|copies|distinct)\)") ? 0 : 1;
            }
        }

        Assert.InRange(pastTheOpening, 100, tried);
    }

    [Fact]
    public void AMangledProofIsValidOrHasALineAtFault()
    {
        var random = new Random(2);
        int rejected = 0, count = 3000 * Runs.Scale;
        for (int i = 0; i < count; i++)
        {
            var (text, proof) = Samples.Value[i % Samples.Value.Count];
            if (Check(text, Mangled(proof, random)) is { } fault)
            {
                rejected++;
                Assert.Matches(@"^line \d+", fault);
            }
        }

        Assert.InRange(rejected, count * 7 / 10, count);
    }

    /// <summary>Changes what no opening restates, or else one symbol, in the problem and at about its place in the proof.</summary>
    private static (string Text, string Proof) Neighbour(string text, string proof, Random random)
    {
        var unstated = Regex.Matches(text, @"(?<=in /[^/;]*)[ab](?![^\[\]]*\])|(?<=[=<>+] )\d+|@nonempty; |@alphabet ""\w*""; ");
        if (unstated.Count > 0 && random.Next(3) > 0)
        {
            var part = unstated[random.Next(unstated.Count)];
            string other = part.Value[0] == '@' ? "" : char.IsDigit(part.Value[0]) ? $"{random.Next(6)}" : $"({"ab.."[random.Next(4)]}*)";
            return (text[..part.Index] + other + text[(part.Index + part.Length)..], proof);
        }

        var inText = Regex.Matches(text, @"(?<![@|/][^;]*)[abXYZ]");
        var inProof = Regex.Matches(proof[..proof.IndexOf("start\n", StringComparison.Ordinal)], @"(?<=\[[^\n]* )(97|98|X\d)(?= )");
        var (place, symbol) = (random.Next(inText.Count), random.Next(4));
        text = text[..inText[place].Index] + "abXY"[symbol] + text[(inText[place].Index + 1)..];
        return place < inProof.Count
            ? (text, proof[..inProof[place].Index] + ((string[])["97", "98", "X0", "X1"])[symbol] + proof[(inProof[place].Index + 2)..])
            : (text, proof);
    }

    private static string Mangled(string proof, Random random) =>
        PowerProofTests.Mangled(proof, random.Next(2) == 0 ? proof : Samples.Value[random.Next(Samples.Value.Count)].Proof, random);

    private static IEnumerable<string> Texts(int seed, int count)
    {
        var problems = new ConditionProblems(seed);
        return Enumerable.Range(0, count).Select(_ => problems.Next());
    }

    private static string? Prove(string text, Pipeline pipeline) => Prove(ProblemReader.Parse(text), pipeline);

    /// <returns>A proof that has been checked; null if there is no refutation, or no proof, within the limit.</returns>
    private static string? Prove(Problem problem, Pipeline pipeline)
    {
        using var proof = new StringWriter();
        var result = Prover.Run(problem, proof, pipeline);
        Assert.False(result.Reason?.StartsWith("internal", StringComparison.Ordinal) == true, Runs.Text(problem));
        if (result.Status != Status.Unsat || (result.Reason is not null && pipeline.Budget.Work > pipeline.Budget.MaxWork))
        {
            return null;
        }

        string? fault = result.Reason ?? Evidence.Check(problem, new StringReader(proof.ToString()));
        Assert.True(fault is null, $"{Runs.Text(problem)}\n{fault}\n{(proof.ToString() is { Length: < 4000 } whole ? whole : "")}");
        return proof.ToString();
    }

    private static string? Check(string text, string proof) => Evidence.Check(ProblemReader.Parse(text), new StringReader(proof));
}
