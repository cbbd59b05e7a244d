namespace WordEq.Tests.Stored;

/// <summary>Users keep such files, so these are never written anew: a new format version gets a new folder.</summary>
public sealed class StoredFormatTests
{
    [Theory]
    [InlineData("model.json", "sat.txt", "unsat.txt")]
    [InlineData("unsat.proof", "unsat.txt", "sat.txt")]
    public void EvidenceHoldsForItsOwnProblemOnly(string evidence, string own, string other)
    {
        Assert.Null(Evidence.Check(ProblemReader.Parse(Read(own)), new StringReader(Read(evidence))));
        Assert.NotNull(Evidence.Check(ProblemReader.Parse(Read(other)), new StringReader(Read(evidence))));
    }

    [Theory]
    [InlineData("roots")]
    [InlineData("facing")]
    [InlineData("truncate")]
    [InlineData("residue")]
    [InlineData("copies")]
    [InlineData("letters")]
    [InlineData("aperiodic")]
    public void AProofOfVersion2Holds(string name) =>
        Assert.Null(Evidence.Check(ProblemReader.Parse(Read($"{name}.txt", 2)), new StringReader(Read($"{name}.proof", 2))));

    [Fact]
    public void AGraphListsItsSolutions() => Assert.Equal(
        ["a", "aba", "ababa"], SolutionGraph.FromJson(Read("graph.json")).List(5).Select(model => model["X"].ToText()));

    [Fact]
    public void TheLettersOfAnOperatorStayLettersInAGraph() =>
        Assert.Equal("X = ε, Y = not", SolutionGraph.FromJson(Read("letters-not.json")).List().First().ToLine());

    private static string Read(string name, int version = 1) =>
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Stored", $"Version{version}", name));
}
