namespace WordEq.Arithmetic;

internal readonly record struct LinearTerm(int Unknown, Integer Coefficient);

/// <summary>
/// A sparse affine form, (Σ terms + constant) / denominator, changed in place so that its buffers are reused. Terms
/// are sorted by unknown and none is zero; the denominator is positive.
/// </summary>
internal sealed class Row
{
    private LinearTerm[] terms = [];
    private LinearTerm[] spare = [];

    // Bit (u mod 64) is set if unknown u occurs, which answers most look-ups without a search.
    private ulong occurring;

    public int Count { get; private set; }

    public Integer Constant { get; set; }

    public Integer Denominator { get; set; } = 1;

    public ReadOnlySpan<LinearTerm> Terms => terms.AsSpan(0, Count);

    public Integer this[int unknown] => (occurring & (1UL << unknown)) == 0 ? default : Find(unknown);

    public Row Clear()
    {
        (Count, occurring, Constant, Denominator) = (0, 0, 0, 1);
        return this;
    }

    /// <summary>Adds a term whose unknown is above all those present.</summary>
    public Row Append(int unknown, Integer coefficient)
    {
        if (!coefficient.IsZero)
        {
            Reserve(ref terms, Count + 1);
            terms[Count++] = new LinearTerm(unknown, coefficient);
            occurring |= 1UL << unknown;
        }

        return this;
    }

    public Row Set(Row source)
    {
        Reserve(ref terms, source.Count);
        source.Terms.CopyTo(terms);
        (Count, occurring) = (source.Count, source.occurring);
        (Constant, Denominator) = (source.Constant, source.Denominator);
        return this;
    }

    /// <summary>Takes terms in any order, with repeats and zeros.</summary>
    public Row Set(ReadOnlySpan<LinearTerm> source, Integer constant)
    {
        Reserve(ref spare, source.Length);
        Span<LinearTerm> sorted = spare.AsSpan(0, source.Length);
        source.CopyTo(sorted);
        sorted.Sort(static (left, right) => left.Unknown - right.Unknown);
        Clear().Constant = constant;
        Integer sum = 0;
        for (int index = 0; index < sorted.Length; index++)
        {
            sum += sorted[index].Coefficient;
            if (index + 1 == sorted.Length || sorted[index + 1].Unknown != sorted[index].Unknown)
            {
                Append(sorted[index].Unknown, sum);
                sum = 0;
            }
        }

        return this;
    }

    /// <summary>Turns f into -f - 1, which is at least 0 exactly when the integer f is not.</summary>
    public Row Complement()
    {
        foreach (ref LinearTerm term in terms.AsSpan(0, Count))
        {
            term = new LinearTerm(term.Unknown, -term.Coefficient);
        }

        Constant = -Constant - 1;
        return this;
    }

    /// <summary>Adds a multiple of the value of another row.</summary>
    public void Add(Integer factor, Row other) => Combine(other.Denominator, factor * Denominator, other);

    /// <summary>Adds (factor / divisor) times the other numerator to this numerator. The divisor is positive.</summary>
    public void Combine(Integer divisor, Integer factor, Row other)
    {
        if (!divisor.IsOne && Integer.Gcd(divisor, factor) is { IsOne: false } common)
        {
            (divisor, factor) = (Integer.FloorDiv(divisor, common), Integer.FloorDiv(factor, common));
        }

        Merge(divisor, factor, other.Terms);
        Constant = (Constant * divisor) + (other.Constant * factor);
        Denominator *= divisor;
        if (!Denominator.IsOne && CommonDivisor(Integer.Gcd(Denominator, Constant)) is { IsOne: false } content)
        {
            DivideNumerator(content);
            Denominator = Integer.FloorDiv(Denominator, content);
        }
    }

    /// <summary>
    /// Divides by the common divisor of the coefficients and rounds the constant down, which keeps the integer
    /// solutions of "row ≥ 0". Tells whether rounding cut off rational ones.
    /// </summary>
    public bool Tighten()
    {
        Integer divisor = CommonDivisor(0);
        if (divisor <= 1)
        {
            return false;
        }

        bool rounds = !Integer.Mod(Constant, divisor).IsZero;
        DivideNumerator(divisor);
        return rounds;
    }

    private static void Reserve(ref LinearTerm[] buffer, int length)
    {
        if (buffer.Length < length)
        {
            Array.Resize(ref buffer, length + (length / 2));
        }
    }

    private void Merge(Integer scale, Integer factor, ReadOnlySpan<LinearTerm> added)
    {
        ReadOnlySpan<LinearTerm> own = Terms;
        Reserve(ref spare, own.Length + added.Length);
        LinearTerm[] merged = spare;
        (int left, int right, int count, ulong mask) = (0, 0, 0, 0);
        while (left < own.Length || right < added.Length)
        {
            int ownUnknown = left < own.Length ? own[left].Unknown : int.MaxValue;
            int addedUnknown = right < added.Length ? added[right].Unknown : int.MaxValue;
            Integer sum = ownUnknown < addedUnknown ? own[left++].Coefficient * scale
                : addedUnknown < ownUnknown ? added[right++].Coefficient * factor
                : (own[left++].Coefficient * scale) + (added[right++].Coefficient * factor);
            if (!sum.IsZero)
            {
                int unknown = Math.Min(ownUnknown, addedUnknown);
                merged[count++] = new LinearTerm(unknown, sum);
                mask |= 1UL << unknown;
            }
        }

        (terms, spare, Count, occurring) = (merged, terms, count, mask);
    }

    private Integer CommonDivisor(Integer divisor)
    {
        for (int index = 0; index < Count && !divisor.IsOne; index++)
        {
            divisor = Integer.Gcd(terms[index].Coefficient, divisor);
        }

        return divisor;
    }

    private void DivideNumerator(Integer divisor)
    {
        foreach (ref LinearTerm term in terms.AsSpan(0, Count))
        {
            term = new LinearTerm(term.Unknown, Integer.FloorDiv(term.Coefficient, divisor));
        }

        Constant = Integer.FloorDiv(Constant, divisor);
    }

    private Integer Find(int unknown)
    {
        (int low, int high) = (0, Count - 1);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = terms[middle].Unknown < unknown ? (middle + 1, high) : (low, middle);
        }

        return terms[low].Unknown == unknown ? terms[low].Coefficient : default;
    }
}
