using WordEq.Smt;

namespace WordEq.Solving;

/// <summary>A clause of a refutation. Clauses are numbered from 0: those of the circuit, the lemmas, and then the derived ones.</summary>
/// <param name="Number">Its number.</param>
/// <param name="Literals">The clause.</param>
/// <param name="Hints">The clauses from which it follows by unit propagation, in order; null for a lemma.</param>
internal sealed record ClauseStep(int Number, Literal[] Literals, int[]? Hints);

/// <summary>The steps that lead from a circuit's clauses to the empty one. Its lemmas are known to hold, and have no proofs yet.</summary>
internal sealed record ClauseRefutation(PlainCircuit Circuit, List<ClauseStep> Steps) : Disproof
{
    /// <summary>The most work that the search for the proof of one lemma may take.</summary>
    public long WorkPerLemma { get; init; }
}
