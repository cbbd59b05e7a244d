namespace WordEq.Arithmetic;

/// <summary>A product of one or more unknowns. Nearly all have one factor, which needs no allocation.</summary>
internal readonly struct Monomial : IEquatable<Monomial>, IComparable<Monomial>
{
    private readonly int[]? others;

    public Monomial(int unknown) => First = unknown;

    private Monomial(int[] sortedFactors) => (First, others) = (sortedFactors[0], sortedFactors[1..]);

    /// <summary>The smallest factor.</summary>
    public int First { get; }

    public bool IsLinear => others is null;

    public int[] Factors => [First, .. others ?? []];

    public static Monomial operator *(Monomial left, Monomial right)
    {
        int[] factors = [.. left.Factors, .. right.Factors];
        Array.Sort(factors);
        return new Monomial(factors);
    }

    public bool Has(int unknown) => First == unknown || (others is not null && others.Contains(unknown));

    public int CompareTo(Monomial other) =>
        First != other.First ? First.CompareTo(other.First) : others == other.others ? 0 : others.AsSpan().SequenceCompareTo(other.others);

    public bool Equals(Monomial other) => CompareTo(other) == 0;

    public override bool Equals(object? obj) => obj is Monomial other && Equals(other);

    public override int GetHashCode() => others is null ? First : (First * 31) + others[0] + (others.Length << 16);
}
