using WordEq.Automata;

namespace WordEq.Kernel;

// The steps of docs/proofs-with-conditions.md. A restriction or a difference is given by its number among those of its kind.
internal abstract partial record ProofStep
{
    // Steps with one outcome.
    public sealed record DiscardRestriction(int Restriction) : ProofStep;

    public sealed record DiscardDifference(int Difference) : ProofStep;

    public sealed record Keep(int[] Restrictions) : ProofStep;

    public sealed record RespellRestriction(int Restriction, RunRewrite Change) : ProofStep;

    public sealed record RespellDifference(int Difference, int Side, RunRewrite Change) : ProofStep;

    public sealed record Read(int Restriction, End End, int Symbols) : ProofStep;

    public sealed record Join(int Restriction, int Twin) : ProofStep;

    public sealed record Only(int Restriction, int[] Word) : ProofStep;

    public sealed record Effect(int[] CodePoints) : ProofStep;

    public sealed record NonEmpty(int Restriction) : ProofStep;

    public sealed record LengthIn(int Restriction, Progression Run) : ProofStep;

    public sealed record Trim(int Difference, End End, int Symbols) : ProofStep;

    public sealed record Exclude(int Difference, int Side) : ProofStep;

    public sealed record Aperiodic(int Difference) : ProofStep;

    public sealed record Distribute(int Tally) : ProofStep;

    public sealed record Balance(int Equation, int Character) : ProofStep;

    public sealed record Flow(int Variable) : ProofStep;

    // Splits.
    public sealed record Walks(int[] Variables, (int Variable, int[] States)[] Islands) : ProofStep;

    public sealed record States(int Restriction) : ProofStep;

    public sealed record Lengths(int Restriction, Progression[] Cases) : ProofStep;

    public sealed record Residue(int Parameter, int Modulus) : ProofStep;

    public sealed record Spell(int Variable, int[] Characters) : ProofStep;

    public sealed record Power(int Restriction, int Character) : ProofStep;

    public sealed record Part(int Difference, int[] Spare, int[] Characters) : ProofStep;

    public sealed record Differ(int Difference, int[] Spare) : ProofStep;

    // Steps that close a case.
    public sealed record Misfit(int Restriction) : Closing;

    public sealed record Mismatch(int Equation) : Closing;

    public sealed record Same(int Difference) : Closing;

    public sealed record Lone(int Difference) : Closing;
}
