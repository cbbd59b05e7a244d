namespace WordEq.Arithmetic;

/// <summary>Why linear constraints have no solution in natural numbers. It can be verified without search.</summary>
internal abstract record Refutation;

/// <summary>
/// The constraints, times these multipliers, add up to a sum with no positive coefficient and a negative constant.
/// Only the multiplier of an equality may be negative.
/// </summary>
internal sealed record FarkasRefutation((int Constraint, Integer Multiplier)[] Multipliers) : Refutation;

/// <summary>
/// The integer f = Σ Terms + Constant is at least zero, or -f - 1 is. Each case has that as a further constraint, with
/// the next number. Cuts and arguments by divisibility take this form too.
/// </summary>
internal sealed record BranchRefutation(LinearTerm[] Terms, Integer Constant, Refutation NonNegative, Refutation Negative)
    : Refutation;
