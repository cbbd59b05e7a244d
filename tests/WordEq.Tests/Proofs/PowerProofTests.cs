using System.Text.RegularExpressions;
using WordEq.Tests.Support;

namespace WordEq.Tests.Proofs;

/// <summary>The proofs of the searches that make powers of unknown words, or that keep one end of an equation.</summary>
public sealed class PowerProofTests
{
    public static readonly string[] StepsOfVersion2 = ["within", "periodic", "facing", "commute", "defect", "truncate", "rename"];

    private const long Work = 300_000;

    // Only about one random problem in 3000 needs the step `facing`.
    private static readonly string[] FacingPowers =
        ["@nonempty; XXXb = ababababYY", "YYYbbb = aXaXXXXXXX", "YYYY = aaaZYZYbZb", "YYYYaaa = bXXXXX"];

    // Made once: the tests that damage proofs share them.
    private static readonly Lazy<List<(string Text, string Proof)>> Samples = new(() =>
    [
        .. Refutations(2, 1000).Where(each => each.Proof.StartsWith("wordeq proof 2", StringComparison.Ordinal))
            .Where(each => each.Proof.Length < 10_000),
    ]);

    [Fact]
    public void EveryRefutationHasAProofThatChecks()
    {
        var steps = new HashSet<string>();
        int count = 0;
        foreach (var (text, proof) in Refutations(1, 2000 * Runs.Scale))
        {
            string? fault = Check(text, proof);
            Assert.True(fault is null, $"{text}\n{fault}");
            string[] used = [.. proof.Split('\n').Select(line => line.Split(' ')[0]).Intersect(StepsOfVersion2)];
            Assert.StartsWith(used.Length > 0 ? "wordeq proof 2\n" : "wordeq proof 1\n", proof, StringComparison.Ordinal);
            steps.UnionWith(used);
            count++;
        }

        Console.WriteLine($"{count} proofs checked.");
        Assert.Empty(StepsOfVersion2.Except(steps));
    }

    [Theory]
    [InlineData("XX = YYaZZYb")]
    [InlineData("XYX = YaZZbZ")]
    [InlineData("YXZYY = ZbXXa")]
    public void ASmallHardEquationHasAProof(string text) => Assert.Null(Check(text, Prove(text, "powers", 30_000_000)!));

    /// <summary>The opening is changed with the problem, so that it is the steps that must fail.</summary>
    [Fact]
    public void NoProofFitsASatisfiableNeighbour()
    {
        var random = new Random(1);
        int tried = 0;
        for (int i = 0; i < 1500 * Runs.Scale; i++)
        {
            var (text, proof) = Samples.Value[i % Samples.Value.Count];
            var places = Regex.Matches(text, @"(?<!(?:@|\|)[^;]*)[abXYZ]");
            int place = places[random.Next(places.Count)].Index;
            string neighbour = text[..place] + "abXYZ"[random.Next(5)] + text[(place + 1)..];
            if (Runs.Plan(ProblemReader.Parse(neighbour), Work / 10).Status == Status.Sat)
            {
                tried++;
                string restated = $"wordeq proof 2\n{Opening(neighbour)}{proof[proof.IndexOf("start\n", StringComparison.Ordinal)..]}";
                Assert.Matches(@"^line \d+(?! \(equation\))\b", Check(neighbour, restated));
                Assert.NotNull(Check(neighbour, Mangled(restated, random)));
            }
        }

        Assert.InRange(tried, 100, int.MaxValue);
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

        Assert.InRange(rejected, count * 8 / 10, count);
    }

    /// <summary>Puts in place of a line, or of a token, one from the source.</summary>
    internal static string Mangled(string proof, string source, Random random)
    {
        string separator = random.Next(2) == 0 ? "(\n)" : "([ \n])";
        string[] parts = Regex.Split(proof, separator), choices = Regex.Split(source, separator);
        parts[2 * random.Next(parts.Length / 2)] = choices[2 * random.Next(choices.Length / 2)];
        return string.Concat(parts);
    }

    private static string Mangled(string proof, Random random) =>
        Mangled(proof, random.Next(2) == 0 ? proof : Samples.Value[random.Next(Samples.Value.Count)].Proof, random);

    private static string Opening(string text) => string.Concat(Regex.Matches(text, @"(\w+) = (\w+)(?<!\d)")
        .Select(equation => $"equation {Word(equation.Groups[1].Value)} {Word(equation.Groups[2].Value)}\n"));

    private static string Word(string word) =>
        $"[ {string.Concat(word.Select(symbol => char.IsLower(symbol) ? $"{(int)symbol} " : $"X{"XYZW".IndexOf(symbol)} "))}]";

    private static IEnumerable<(string Text, string Proof)> Refutations(int seed, int count)
    {
        var random = new PeriodicProblems(seed);
        var texts = Enumerable.Range(0, count).Select(i => i % 3 == 0 ? random.OfSquares() : random.NearMiss());
        foreach (string text in FacingPowers.Concat(texts).Select(Plain))
        {
            foreach (string search in (string[])["powers", "ends"])
            {
                if (Prove(text, search, Work) is { } proof)
                {
                    yield return (text, proof);
                }
            }
        }
    }

    /// <summary>Without disequalities, and with the variables numbered alike in all problems.</summary>
    private static string Plain(string text) =>
        string.Join("; ", ["@vars X Y Z W", .. text.Split("; ").Where(line => !Regex.IsMatch(line, "!=|@vars"))]);

    /// <returns>Null if there is no refutation within the limit.</returns>
    private static string? Prove(string text, string search, long work)
    {
        using var proof = new StringWriter();
        var result = Prover.Run(ProblemReader.Parse(text), proof, Runs.With(search, work));
        bool isWritten = result.Status == Status.Unsat && result.Reason != "no proof was written: work limit";
        Assert.True(!isWritten || result.Reason is null, $"{text}\n{result.Reason}");
        return isWritten ? proof.ToString() : null;
    }

    private static string? Check(string text, string proof) => Evidence.Check(ProblemReader.Parse(text), new StringReader(proof));
}
