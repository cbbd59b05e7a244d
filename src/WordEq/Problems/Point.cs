namespace WordEq.Problems;

/// <summary>The values of some arguments: each a <see cref="Word"/>, a big integer, a <see cref="bool"/> or a language's key.</summary>
internal sealed record Point(object[] Values)
{
    public bool Equals(Point? other) => other is not null && Values.SequenceEqual(other.Values);

    public override int GetHashCode() => Values.Aggregate(0, HashCode.Combine);
}
