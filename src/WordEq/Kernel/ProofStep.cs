using WordEq.Arithmetic;

namespace WordEq.Kernel;

/// <summary>
/// Why a change to a state is sound. Each record is the step of that name in docs/proofs.md, which says what it means.
/// An equation is given by its number, and a side as 0 or 1.
/// </summary>
internal abstract partial record ProofStep
{
    /// <summary>Steps after which the case needs nothing more.</summary>
    public abstract record Closing : ProofStep;

    // Steps with one outcome.
    public sealed record Cancel(int Equation, End End, int Length) : ProofStep;

    public sealed record Cut(int Equation, int LeftLength, int RightLength) : ProofStep;

    public sealed record Drop(int Equation) : ProofStep;

    public sealed record Define(int Equation, int Side) : ProofStep;

    public sealed record Vanish(int Equation, int Side, End End) : ProofStep;

    public sealed record Runs(int Equation, End End, int Letter) : ProofStep;

    public sealed record Rewrite(int Equation, int Side, RunRewrite Change) : ProofStep;

    public sealed record Widen(int Equation, int Side, int Position, End End, int Length) : ProofStep;

    public sealed record Let(Polynomial Value) : ProofStep;

    public sealed record Assign(int Parameter, Polynomial Value) : ProofStep;

    public sealed record Truncate(int Equation, End End, int LeftLength, int RightLength) : ProofStep, ISinceVersion2;

    public sealed record Forget : ProofStep;

    /// <summary>The counts show that the variable is empty.</summary>
    public sealed record Empty(int Variable, Counts By) : ProofStep;

    /// <summary>The counts show that the value is zero.</summary>
    public sealed record Zero(Polynomial Value, Counts By) : ProofStep;

    // Splits. A checker makes their cases for itself.
    public sealed record Sign(Polynomial Value) : ProofStep;

    public sealed record NonZero(Polynomial Value) : ProofStep;

    public sealed record Overlap(int Equation, End End) : ProofStep;

    public sealed record Prefix(int Equation, int Side, End End) : ProofStep;

    public sealed record Period(int Equation, int Side, End End, int[] Root) : ProofStep;

    public sealed record Within(int Equation, int Side, End End, int Length) : ProofStep, ISinceVersion2;

    public sealed record Periodic(int Equation, int Side, End End, int[] Root) : ProofStep, ISinceVersion2;

    public sealed record Facing(int Equation, End End, int[] Left, int LeftLength, int[] Right, int RightLength)
        : ProofStep, ISinceVersion2;

    public sealed record Defect(End End, int[] Variables, int[] Equations) : ProofStep, ISinceVersion2;

    public sealed record Commute(int Equation, int FirstLength, int[] One, int[] Other) : ProofStep, ISinceVersion2;

    public sealed record Pop(int Variable, End End, int[] Letters, OtherLetter Other, List<int[]> Effects) : ProofStep;

    public sealed record Block(int Variable, End End, int Letter) : ProofStep;

    public sealed record Equal(int Letter, Polynomial Length, Polynomial[] Others) : ProofStep;

    public sealed record Pairs(LetterPair[] Compressed) : ProofStep;

    public sealed record Blocks(int Letter) : ProofStep;

    // Steps that close a case.
    public sealed record Absurd : Closing;

    public sealed record Clash(int Equation, End End) : Closing;

    public sealed record Embed(int Equation, int Side) : Closing;

    public sealed record Factor(int Equation, int Side, int[] Word) : Closing;

    /// <summary>The counts have no solution.</summary>
    public sealed record Count(Counts By) : Closing;
}

/// <summary>Marks the steps that version 1 of the proof format does not have.</summary>
internal interface ISinceVersion2;

/// <summary>The lengths and letter counts of a state, from which the proof writer works out a certificate.</summary>
/// <param name="State">The state before the step.</param>
/// <param name="Equation">The one equation whose counts suffice; null if the constraints, or all counts, are needed.</param>
internal readonly record struct Counts(State State, int? Equation = null);

/// <summary>What the last case of a pop does with a letter that is not listed.</summary>
internal enum OtherLetter
{
    /// <summary>It stays in the variable.</summary>
    Stays,

    /// <summary>It is popped as a fresh letter of weight one.</summary>
    Popped,

    /// <summary>It is popped as a fresh letter of any weight.</summary>
    PoppedWithWeight,
}
