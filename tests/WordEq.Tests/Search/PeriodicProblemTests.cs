using WordEq.Solving;
using WordEq.Tests.Support;
using Xunit.Abstractions;

namespace WordEq.Tests.Search;

public sealed class PeriodicProblemTests(ITestOutputHelper output)
{
    /// <summary>A model is checked on plain strings, and a refutation by its proof and by brute force.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void EveryAnswerIsChecked(int seed)
    {
        var problems = new PeriodicProblems(seed);
        var tally = new SortedDictionary<string, int>();
        int count = 500 * Runs.Scale;
        for (int i = 0; i < count; i++)
        {
            bool isPlanted = i % 3 == 0;
            var problem = ProblemReader.Parse(isPlanted ? problems.Planted() : i % 3 == 1 ? problems.NearMiss() : problems.OfSquares());

            // Most are easy, and would be decided before the moves on powers had a turn.
            var pipeline = i % 2 == 0 ? Runs.Within(200_000) : Runs.With("powers", 100_000);
            string kind = Check(problem, pipeline, isPlanted);
            tally[kind] = tally.GetValueOrDefault(kind) + 1;
        }

        output.WriteLine(string.Join(", ", tally));
        Assert.InRange(tally.GetValueOrDefault("unknown"), 0, count / 6);
        Assert.InRange(tally["unsat with a proof"], count / 10, count);
    }

    [Theory]
    [InlineData("XX = YYaZZYb")]
    [InlineData("XYX = YaZZbZ")]
    [InlineData("XY = YX, YZ = ZY, XZ != ZX, |Y| >= 1")]
    [InlineData("X^2 Y^2 = Z^3, XY != YX")]
    [InlineData("X^3 Y^4 = Z^5, XY != YX")]
    [InlineData("X^3 A = Y^2 B, AC = X, BD = Y, |X| <= |Y|, XY != YX")]
    public void TheoremsAboutPowersAreProved(string text) =>
        Assert.Equal(Status.Unsat, Runs.Solve(ProblemReader.Parse(text), Strategy.Auto, 200_000_000).Status);

    [Theory]
    [InlineData("XY = YX, YZ = ZY, XZ != ZX")]
    [InlineData("X Y^2 = Z^2, XY != YX")]
    [InlineData("X^2 Y = Z^3, XY != YX")]
    [InlineData("X^2 Y^2 Z^2 = W^2, XY != YX")]
    [InlineData("X^2 A = Y B, AC = X, BD = Y, XY != YX")]
    public void TheirNeighboursHaveSolutions(string text) =>
        Assert.Equal(Status.Sat, Runs.Solve(ProblemReader.Parse(text), Strategy.Auto, 200_000_000).Status);

    private static string Check(Problem problem, Pipeline pipeline, bool isPlanted)
    {
        using var proof = new StringWriter();
        bool canProve = problem.IsPlain;
        var result = canProve ? Prover.Run(problem, proof, pipeline) : pipeline.Run(problem);
        Assert.False(result.Reason?.StartsWith("internal", StringComparison.Ordinal) == true, $"{result.Reason}\n{Runs.Text(problem)}");
        if (result.Model is { } model)
        {
            var values = model.Words.ToDictionary(each => each.Key, each => each.Value.ToText());
            Assert.True(BruteForce.Satisfies(problem, values), Runs.Text(problem));
            return "sat";
        }

        if (result.Status == Status.Unknown)
        {
            return "unknown";
        }

        Assert.False(isPlanted, Runs.Text(problem));
        if (canProve && result.Reason is null)
        {
            string? fault = Evidence.Check(problem, new StringReader(proof.ToString()));
            Assert.True(fault is null, $"{fault}\n{Runs.Text(problem)}");
            return "unsat with a proof";
        }

        Assert.False(BruteForce.Solutions(problem, "ab", problem.WordVariables.Length > 3 ? 2 : 3).Any(), Runs.Text(problem));
        return "unsat without a short solution";
    }
}
