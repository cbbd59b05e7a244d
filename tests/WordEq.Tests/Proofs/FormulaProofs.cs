using WordEq.Tests.Support;

namespace WordEq.Tests.Proofs;

/// <summary>What the tests of proofs for formulas share.</summary>
internal static class FormulaProofs
{
    public static (SolveResult Result, string Proof) Prove(Problem problem, long work = 3_000_000)
    {
        using var proof = new StringWriter();
        var result = Prover.Run(problem, proof, Runs.Within(work));
        Assert.DoesNotContain("internal", result.Reason ?? "", StringComparison.Ordinal);
        return (result, proof.ToString());
    }

    public static string? Check(Problem problem, string proof) => Evidence.Check(problem, new StringReader(proof));

    /// <summary>The proof of a problem that must have a valid one.</summary>
    public static string Proved(Problem problem, long work = 100_000_000)
    {
        var (result, proof) = Prove(problem, work);
        Assert.Equal((Status.Unsat, null), (result.Status, result.Reason));
        Assert.Null(Check(problem, proof));
        return proof;
    }

    public static bool IsOfFormula(string proof) => proof.StartsWith("wordeq proof 2\nformula ", StringComparison.Ordinal);

    public static int Count(string proof, string rule) =>
        proof.Split('\n').Count(line => line.StartsWith($"{rule} ", StringComparison.Ordinal));
}
