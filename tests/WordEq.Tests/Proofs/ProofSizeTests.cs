namespace WordEq.Tests.Proofs;

/// <summary>A proof costs about as much as its problem is long, however long the words are.</summary>
public sealed class ProofSizeTests
{
    [Fact]
    public void NestedPowersAreNotWrittenOutAtEachOccurrence()
    {
        var problem = WithChain(16, index => $"(A{index})^3 a", "X A16 = A16 Z, |X| = |Z| + 1");
        Assert.InRange(FormulaProofs.Proved(problem).Length, 1, 2_000_000);
    }

    [Fact]
    public void DefinitionsThatAreAllNeededAreNotTriedOneByOne() =>
        FormulaProofs.Proved(WithChain(300, index => $"A{index} A{index}", "A300 = P bb Q or A300 = b R"), work: 20_000_000);

    private static Problem WithChain(int length, Func<int, string> next, string question) => ProblemReader.Parse(
        string.Join('\n', ["A0 = ab", .. Enumerable.Range(0, length).Select(index => $"A{index + 1} = {next(index)}"), question]));
}
