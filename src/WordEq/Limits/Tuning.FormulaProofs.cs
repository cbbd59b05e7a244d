namespace WordEq.Limits;

// Proofs of formulas. The verdict is known by then, and must not wait for ever for its proof.
internal static partial class Tuning
{
    // The proof does without the rewriter, so it can take many times the work of the verdict.
    public const int ProofWorkPerVerdictWork = 100;

    // What it gets beside that, for a verdict that came at once: a hundred times the first work for a proposal.
    public const long SpareWorkForFormulaProof = 100 * FirstWorkPerProposal;

    // With string functions taken as unknowns there is mostly no proof, so the attempt is short.
    public const int OpaqueProofWorkPerVerdictWork = 3;

    // More than this are probably definitions that are all needed, and each trial costs as much as all of them.
    public const int MaxForcedAtomsTried = 16;
}
