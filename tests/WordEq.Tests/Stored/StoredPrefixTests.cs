using WordEq.Kernel;
using WordEq.Moves;

namespace WordEq.Tests.Stored;

/// <summary>
/// Proof format 1 folds a run of at least 8 + ⌊n/1024⌋ letters into one case. Each proof here has one split, over a word with
/// a run of 8. With n = 1023 that run is just folded, and with n = 1024 it is just not, so no other two constants fit both.
/// </summary>
public sealed class StoredPrefixTests
{
    public static TheoryData<string> Names => ["folded-run", "unfolded-run"];

    [Theory]
    [MemberData(nameof(Names))]
    public void TheCheckerMakesTheStoredCases(string name) =>
        Assert.Null(Evidence.Check(ProblemReader.Parse(Read($"{name}.txt")), new StringReader(Read($"{name}.proof"))));

    [Theory]
    [MemberData(nameof(Names))]
    public void TheSolverMakesTheStoredCases(string name)
    {
        var state = Lowering.Lower(ProblemReader.Parse(Read($"{name}.txt")), new(), PowerForm.Block);
        int stored = Read($"{name}.proof").Split('\n').Count(line => line.StartsWith("case ", StringComparison.Ordinal));
        Assert.Equal(stored, new Prefix(state, 0, 0, End.First).CaseCount);
    }

    private static string Read(string name) => File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Stored", "Version1", name));
}
