using System.Collections;
using System.Collections.Immutable;
using System.Numerics;
using WordEq.Limits;
using Summand = System.Collections.Generic.KeyValuePair<string, System.Numerics.BigInteger>;

namespace WordEq.Problems;

/// <summary>
/// The non-zero coefficients of some names, ordered by name. Immutable. A few are an array. Many are a tree, whose parts sums can
/// share, so that adding up one summand after another does not take quadratic time.
/// </summary>
internal sealed class Coefficients : IReadOnlyDictionary<string, BigInteger>
{
    private const int MaxFew = 48;

    private readonly Summand[] few = [];
    private readonly ImmutableSortedDictionary<string, BigInteger>? many;

    private Coefficients(Summand[] few) => this.few = few;

    private Coefficients(ImmutableSortedDictionary<string, BigInteger> many) => this.many = many;

    public static Coefficients None { get; } = new(few: []);

    public int Count => many?.Count ?? few.Length;

    public ReadOnlySpan<Summand> Summands => many is null ? few : [.. many];

    public IEnumerable<string> Keys => Count == 0 ? [] : this.Select(each => each.Key);

    public IEnumerable<BigInteger> Values => Count == 0 ? [] : this.Select(each => each.Value);

    public BigInteger this[string key] =>
        TryGetValue(key, out var value) ? value : throw new KeyNotFoundException($"The sum has no '{key}'.");

    public static Coefficients Of(string name) => new([new(name ?? throw new ArgumentNullException(nameof(name)), BigInteger.One)]);

    public bool ContainsKey(string key) => TryGetValue(key, out _);

    public bool TryGetValue(string key, out BigInteger value)
    {
        foreach (var (name, coefficient) in few)
        {
            if (name == key)
            {
                value = coefficient;
                return true;
            }
        }

        value = default;
        return many is not null && many.TryGetValue(key, out value);
    }

    public bool AllHaveSign(int sign)
    {
        foreach (var summand in Summands)
        {
            if (summand.Value.Sign != sign)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The factor is not zero.</summary>
    public Coefficients Times(BigInteger factor) => Count == 0 ? this
        : From(Array.ConvertAll(Summands.ToArray(), each => new Summand(each.Key, each.Value.Times(factor))));

    public Coefficients Without(Func<string, bool> isDropped) => Count == 0 ? this : From([.. this.Where(each => !isDropped(each.Key))]);

    public Coefficients Plus(Coefficients other) => Count < other.Count ? other.Plus(this)
        : other.Count == 0 ? this
        : many is null ? From(Merged(few, other.Summands))
        : new(Added(many, other.Summands));

    public IEnumerator<Summand> GetEnumerator() => (many ?? (IEnumerable<Summand>)few).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static Coefficients From(Summand[] ordered) =>
        ordered.Length <= MaxFew ? new(ordered) : new(ImmutableSortedDictionary.CreateRange(StringComparer.Ordinal, ordered));

    private static Summand[] Merged(ReadOnlySpan<Summand> left, ReadOnlySpan<Summand> right)
    {
        var (merged, count) = (new Summand[left.Length + right.Length], 0);
        while (!left.IsEmpty || !right.IsEmpty)
        {
            int order = left.IsEmpty ? 1 : right.IsEmpty ? -1 : string.CompareOrdinal(left[0].Key, right[0].Key);
            merged[count] = order < 0 ? left[0] : order > 0 ? right[0] : new(left[0].Key, left[0].Value + right[0].Value);
            count += merged[count].Value.IsZero ? 0 : 1;
            left = order <= 0 ? left[1..] : left;
            right = order >= 0 ? right[1..] : right;
        }

        return count == merged.Length ? merged : merged[..count];
    }

    private static ImmutableSortedDictionary<string, BigInteger> Added(
        ImmutableSortedDictionary<string, BigInteger> sum, ReadOnlySpan<Summand> summands)
    {
        foreach (var (name, coefficient) in summands)
        {
            var total = sum.GetValueOrDefault(name) + coefficient;
            sum = total.IsZero ? sum.Remove(name) : sum.SetItem(name, total);
        }

        return sum;
    }
}
