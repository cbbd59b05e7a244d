namespace WordEq.Arithmetic;

/// <summary>Why linear constraints have no solution in integers. It can be verified without search.</summary>
internal abstract record Refutation
{
    /// <summary>The numbers of the constraints used, ascending, without those that branches add.</summary>
    public int[] Core(int constraintCount)
    {
        HashSet<int> used = [];
        Stack<Refutation> pending = new([this]);
        while (pending.TryPop(out Refutation? next))
        {
            if (next is BranchRefutation branch)
            {
                pending.Push(branch.NonNegative);
                pending.Push(branch.Negative);
            }
            else
            {
                used.UnionWith(((FarkasRefutation)next).Multipliers.Select(multiplier => multiplier.Constraint));
            }
        }

        return [.. used.Where(constraint => constraint < constraintCount).Order()];
    }
}

/// <summary>
/// The constraints, times these multipliers, add up to a sum with a negative constant, no positive coefficient and no
/// signed unknown. Only the multiplier of an equality may be negative.
/// </summary>
internal sealed record FarkasRefutation((int Constraint, Integer Multiplier)[] Multipliers) : Refutation;

/// <summary>
/// The integer f = Σ Terms + Constant is at least zero, or -f - 1 is. Each case has that as a further constraint, with
/// the next number. Cuts and arguments by divisibility take this form too.
/// </summary>
internal sealed record BranchRefutation(
    LinearTerm[] Terms, Integer Constant, Refutation NonNegative, Refutation Negative) : Refutation;
