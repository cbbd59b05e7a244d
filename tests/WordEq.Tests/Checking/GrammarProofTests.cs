using WordEq.Kernel;
using WordEq.Proofs;
using WordEq.Tests.Support;

namespace WordEq.Tests.Checking;

/// <summary>The steps about compressed words. The lines of a hand-made proof are separated by semicolons.</summary>
public sealed class GrammarProofTests
{
    private const long Work = 5_000_000;

    private static readonly string[] Rules = ["spell", "slice", "measure", "inline", "trim", "shorten", "evaluate", "absent", "remain"];

    [Theory]
    [InlineData("F100 = P bb Q", "F100 = P aa Q")]
    [InlineData("F100 = P ab", "F100 = P ba")]
    [InlineData("F100 = P F20^4 Q", "F100 = P F20^3 Q")]
    [InlineData("F99 F98 = P ab", "F98 F99 = P ab")]
    [InlineData("F100 != F98 F97 F98", "F100 != F98 F98 F97")]
    [InlineData("F100 in /.*bb.*/", "F100 in /.*aa.*/")]
    [InlineData("F100 = P F99 Q, |P| > |F98|", "F100 = P F99 Q, |P| >= 0")]
    [InlineData("Y = bb Q, F100 = P Y", "Y = ba Q, F100 = P Y")]
    [InlineData("F100 = X Y Z, |X| = 2, |Y| = 3, Y W = W Y, |W| = 1", "F100 = X Y Z, |X| = 2, |Y| = 2, Y W = W Y, |W| = 1")]
    [InlineData("X F100 in /.*bb.*/, |X| < 2", "X F100 in /.*bb.*/, |X| < 3")]
    [InlineData("X F100 Y in /(a|ba)*/, Y in /b+/", "X F100 Y in /(a|ba)*/, Y in /a+/")]
    [InlineData("F100 a X = F99 F98 X b", "F100 a X = F99 F98 X a")]
    public void AProofAboutLongWordsChecksAndFailsForANeighbour(string question, string solvable)
    {
        var (problem, neighbour) = (WithFibonacci(question), WithFibonacci(solvable));
        var proof = new StringWriter();
        var result = Prover.Run(problem, proof, Runs.Within(Work));
        Assert.Equal((Status.Unsat, null), (result.Status, result.Reason));
        Assert.StartsWith("wordeq proof 2\n", proof.ToString(), StringComparison.Ordinal);
        Assert.Null(Check(problem, proof.ToString()));
        Assert.Equal(Status.Sat, Runs.Solve(neighbour, Strategy.Auto, Work).Status);
        Assert.NotNull(Check(neighbour, proof.ToString()));

        static Problem WithFibonacci(string question) => ProblemReader.Parse($"{GroundProblems.Fibonacci(100)}, {question}");
    }

    [Fact]
    public void AProofNamesNoConstraintThatStandsForTheAlphabet()
    {
        var (problem, proof) = (ProblemReader.Parse("@alphabet \"a\"; Y = a^5000, Y X = Y b^n b"), new StringWriter());
        Assert.Equal(Status.Unsat, Prover.Run(problem, proof, Runs.Within(Work)).Status);
        Assert.Null(Check(problem, proof.ToString()));
    }

    [Theory]
    [InlineData("X = abab, Y = X X, Y = P bb Q")]
    [InlineData("Y = a^1000000, a X = X b")]
    public void AProofThatNeedsNoLongWordIsOfVersion1(string text)
    {
        var (problem, proof) = (ProblemReader.Parse(text), new StringWriter());
        Prover.Run(problem, proof, Runs.Within(Work));
        Assert.StartsWith("wordeq proof 1\n", proof.ToString(), StringComparison.Ordinal);
        Assert.Null(Check(problem, proof.ToString()));
    }

    [Theory]
    [InlineData("X = aY", "spell 0", "a variable on one side")]
    [InlineData("X != a", "spell 0", "expected an equation")]
    [InlineData("X = a", "spell 1", "not a number below 1")]
    [InlineData("X = a", "spell 0 0", "too many arguments")]
    [InlineData("X = a or X = b", "spell 0", "no atom")]
    [InlineData("X Y = ab", "slice 0", "no variable has a known place")]
    [InlineData("X Y = ab, |X| >= 1", "measure 1;slice 0", "no variable has a known place")]
    [InlineData("X Y = a Z, |X| = 2", "measure 1;slice 0", "no variable has a known place")]
    [InlineData("X != a", "measure 0", "expected an equation")]
    [InlineData("X = a^n", "measure 0", "not linear")]
    [InlineData("X = a^n, |X| = 1", "inline 1 0 0", "without unknown exponents")]
    [InlineData("X != aY, X = b", "inline 1 0 0", "expected an equation")]
    [InlineData("X Y = ab, X = b", "inline 1 0 0", "no variable")]
    [InlineData("aX != bY", "trim 0", "clash")]
    [InlineData("aX != bY", "evaluate 0", "do not make this constraint false")]
    [InlineData("aX = aY", "evaluate 0", "do not make this constraint false")]
    [InlineData("ab = ab", "evaluate 0", "do not make this constraint false")]
    [InlineData("aX in /ab/", "evaluate 0", "do not make this constraint false")]
    [InlineData("X = ab, X in /ab/", "spell 0;evaluate 1", "do not make this constraint false")]
    [InlineData("|X| = 1", "evaluate 0", "no two sides")]
    [InlineData("abba = P bb Q", "absent 0", "no ground side lacks")]
    [InlineData("a X a = P bb Q", "absent 0", "no ground side lacks")]
    [InlineData("@nonempty; aba = P b^n b Q", "absent 0", "no ground side lacks")]
    [InlineData("aba != P bb Q", "absent 0", "expected an equation")]
    [InlineData("aa X in /(aa)*b/", "shorten 0 0 [ 97 ]", "can tell")]
    [InlineData("X ab in /b|aab/", "shorten 0 1 [ 97 97 ]", "can tell")]
    [InlineData("X bb in /abb/", "shorten 0 1 [ 98 ]", "can tell")]
    [InlineData("X a in /.*/", "shorten 0 0 [ 97 ]", "can tell")]
    [InlineData("X a = a X", "shorten 0 1 [ ]", "expected a regular constraint")]
    public void AFalseStepIsRejected(string text, string steps, string reason) =>
        Assert.Contains(reason, Check(ProblemReader.Parse(text), Proof(steps)), StringComparison.Ordinal);

    [Theory]
    [InlineData("2*|X| = 3", "2*|X| = 4", "measure 0")]
    [InlineData("@int K; 2*K = 3", "@int K; 2*K = -4", "measure 0")]
    [InlineData("|X| + |Y| < 0", "@int K; |X| + K < 0", "measure 0")]
    [InlineData("2*|X| > 3, |X| < 2", "2*|X| > 3, |X| <= 2", "measure 0;measure 1")]
    [InlineData("@int K; K = 2, K != 2", "@int K; K >= 2, K != 2", "measure 0;measure 1")]
    [InlineData("@nonempty; a = X Y", "a = X Y", "measure 0")]
    [InlineData("@nonempty; aX = a", "aX = a", "spell 0")]
    [InlineData("@alphabet \"a\"; X = ab", "@alphabet \"a\"; X = aa", "spell 0")]
    [InlineData("|X| > 2, X = ab", "|X| > 1, X = ab", "measure 0;spell 1")]
    [InlineData("@nonempty; bba = P bb Q", "bba = P bb Q", "absent 0")]
    [InlineData("ab = P b Q a R", "ba = P b Q a R", "absent 0")]
    [InlineData("abab = X X, X = ba", "baba = X X, X = ba", "measure 0;slice 0;evaluate 1")]
    [InlineData("G = b, G X = X a", "G = a, G X = X a", "spell 0;remain 1;equation [ 98 X1 ] [ X1 97 ];start;count;farkas 1 balance 0 97")]
    public void AHandMadeProofHoldsOnlyForItsProblem(string text, string solvable, string steps)
    {
        Assert.Null(Check(ProblemReader.Parse(text), Proof(steps)));
        Assert.NotNull(Check(ProblemReader.Parse(solvable), Proof(steps)));
    }

    [Fact]
    public void Version1HasNoSuchSteps() =>
        Assert.Contains("version 1", Check(ProblemReader.Parse("a = b"), "wordeq proof 1\nevaluate 0\nend\n"), StringComparison.Ordinal);

    /// <summary>Each proof is also offered, as it is and mutated, for solvable problems that differ a little.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void EveryRefutationChecksAndNoneHoldsForASolvableNeighbour(bool hasConditions)
    {
        var random = new RandomProblems(22);
        var used = new HashSet<string>();
        int count = 1000 * Runs.Scale, offered = 0;
        for (int i = 0; i < count; i++)
        {
            var problem = GroundProblems.Next(random, hasConditions);
            if (ProofOf(problem, shortWord: i % 3) is not { } steps)
            {
                continue;
            }

            Assert.True(Check(problem, Proof(steps)) is null, $"{Check(problem, Proof(steps))}\n{Runs.Text(problem)}\n{steps}");
            used.UnionWith(steps.Split(';').Select(line => line.Split(' ')[0]));
            foreach (var neighbour in Neighbours(problem, GroundProblems.Next(random, hasConditions)).Where(IsSolvable))
            {
                string[] offers = [steps, .. Enumerable.Range(0, 5).Select(_ => Mutated(steps, random))];
                Assert.All(offers, offer => Assert.True(Check(neighbour, Proof(offer)) is not null, $"{Runs.Text(neighbour)}\n{offer}"));
                offered++;
            }
        }

        Assert.Equal(hasConditions ? [] : ["shorten"], Rules.Except(used));
        Assert.InRange(offered, count / 5, int.MaxValue);

        static bool IsSolvable(Problem problem) => Runs.Solve(problem, Strategy.Auto, 20_000).Status == Status.Sat;
    }

    private static string? Check(Problem problem, string proof) => Evidence.Check(problem, new StringReader(proof));

    private static string Proof(string steps) => $"wordeq proof 2\n{steps.Replace(';', '\n')}\nend\n";

    private static string? ProofOf(Problem problem, int shortWord)
    {
        var pipeline = Runs.Within(Work) with { WantsProof = true };
        if (GroundProblems.ThroughStage(problem, pipeline, shortWord) is not { Status: Status.Unsat } outcome)
        {
            return null;
        }

        if (outcome.Proof is null)
        {
            Assert.Equal("work limit", outcome.Reason);
            return null;
        }

        var lines = new StringWriter();
        ConjunctionWriter.Write(problem, outcome.Proof, pipeline.Workspace, lines);
        return lines.ToString().TrimEnd('\n').Replace('\n', ';');
    }

    private static IEnumerable<Problem> Neighbours(Problem problem, Problem other) => problem.Constraints
        .Select((_, index) => problem.Constraints.SetItem(index, other.Constraints[index % other.Constraints.Length]))
        .Select(constraints => problem.WithConstraints(constraints))
        .Append(problem.WithNonEmpty(false).WithAlphabet((int[]?)null));

    /// <summary>One line gets another rule or another constraint, or is dropped, or comes twice.</summary>
    private static string Mutated(string steps, RandomProblems random)
    {
        string[] lines = steps.Split(';');
        int place = random.Next(0, Math.Min(lines.Length - 1, 8));
        string[] tokens = lines[place].Split(' ');
        lines[place] = random.Next(0, 3) switch
        {
            0 => string.Join(' ', [Rules[random.Next(0, Rules.Length - 1)], .. tokens.Skip(1)]),
            1 => string.Join(' ', [tokens[0], $"{random.Next(0, 4)}", .. tokens.Skip(2)]),
            2 => "",
            _ => $"{lines[place]};{lines[place]}",
        };
        return string.Join(';', lines);
    }
}
