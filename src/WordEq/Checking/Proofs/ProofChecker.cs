using WordEq.Limits;

namespace WordEq.Checking;

/// <summary>
/// Verifies a refutation in one pass, with no search. It shares no code with the moves, the pruning or the integer solver.
/// docs/proofs.md and docs/formula-proofs.md give each rule and why it is sound.
/// </summary>
internal static class ProofChecker
{
    /// <summary>Null if the proof shows that the problem has no solution; otherwise the step at fault, and why.</summary>
    public static string? FindFault(Problem problem, TextReader proof, Budget budget)
    {
        var lines = new ProofLines(proof, budget);
        try
        {
            lines.ReadHeader();
            if (lines.Version > 1 && lines.PeekRule() == "languages")
            {
                lines.Next().Token();
                problem = DefinedLanguages.PutInto(problem, budget);
            }

            if (lines.PeekRule() == FormulaChecker.Opening)
            {
                FormulaChecker.Verify(problem, lines, budget);
            }
            else
            {
                ConjunctionChecker.Verify(problem, lines, budget);
            }

            lines.ReadEnd();
            return null;
        }
        catch (RejectedException rejected)
        {
            return $"{lines.Place}: {rejected.Message}";
        }
    }
}
