using WordEq.Limits;

namespace WordEq.Checking;

/// <summary>Verifies that the atoms of a problem have no solution together. Its formulas play no part.</summary>
internal static class ConjunctionChecker
{
    /// <exception cref="RejectedException">The next lines do not show that.</exception>
    public static void Verify(Problem problem, ProofLines lines, Budget budget)
    {
        var rest = GrammarChecker.HasRule(lines.PeekRule()) ? new GrammarChecker(problem, lines, budget).Verify() : problem;
        if (rest is not null && CommonWordChecker.HasRule(lines.PeekRule()))
        {
            new CommonWordChecker(rest, lines, budget).Verify();
        }
        else if (rest is not null)
        {
            new CaseChecker(rest, lines, budget).Verify();
        }
    }
}
