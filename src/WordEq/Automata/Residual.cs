using System.Numerics;

namespace WordEq.Automata;

internal enum ResidualKind
{
    EmptyWord,

    /// <summary>One letter of a set.</summary>
    Letters,

    /// <summary>A head, then a tail.</summary>
    Concat,

    /// <summary>Without parts, it has no word.</summary>
    Union,
    Intersection,
    Complement,

    /// <summary>Copies of one part. The least count is zero if that part has the empty word.</summary>
    Loop,
}

/// <summary>What is left to be read, as a regular expression. Its <see cref="Derivatives"/> has one object for each shape.</summary>
internal sealed class Residual(ResidualKind kind, Residual[] parts, int[] edges, BigInteger least = default, BigInteger? most = null)
{
    /// <summary>Bounds on lengths stop growing here. As an upper bound it stands for none.</summary>
    public const long Far = 1L << 60;

    public static IEqualityComparer<Residual> ByShape { get; } = new SameShape();

    public ResidualKind Kind => kind;

    public Residual[] Parts => parts;

    /// <summary>Of a set of letters: ascending, the first letter of each range and the first after it.</summary>
    public int[] Edges => edges;

    /// <summary>Of a loop. Without a most there is no limit.</summary>
    public (BigInteger Least, BigInteger? Most) Counts => (least, most);

    public Residual[] Alternatives => kind == ResidualKind.Union ? parts : [this];

    public int Id { get; private set; }

    public bool HasEmptyWord { get; private set; }

    /// <summary>No word is shorter.</summary>
    public long Shortest { get; private set; }

    /// <summary>No word is longer.</summary>
    public long Longest { get; private set; }

    /// <summary>A guess at how far a search is from a word. Each part of an intersection counts.</summary>
    public long Distance { get; private set; }

    /// <summary>The length of the chain of its tails.</summary>
    public int Factors { get; private set; } = 1;

    public bool IsAll => kind == ResidualKind.Loop && least.IsZero && most is null && parts[0].Edges is [0, Automaton.MaxLetter + 1];

    public bool StartsWithAll => kind == ResidualKind.Concat && parts[0].IsAll;

    /// <summary>The nearest of its tails that starts with any word, and so has all its words.</summary>
    public Residual? WiderTail { get; private set; }

    /// <summary>Remembers the sets of letters that are tested on the first letter, by ascending id.</summary>
    public int[]? Tests { get; set; }

    public bool Has(int letter) => Array.BinarySearch(edges, letter) is var at && (at >= 0 ? at % 2 == 0 : ~at % 2 == 1);

    /// <summary>Works out the facts of a shape that is new.</summary>
    public void Register(int id)
    {
        Id = id;
        (HasEmptyWord, Shortest, Longest, Distance) = kind switch
        {
            ResidualKind.EmptyWord => (true, 0, 0, 0),
            ResidualKind.Letters => (false, 1, 1, 1),
            ResidualKind.Complement => (!parts[0].HasEmptyWord, 0, Far, 1),
            ResidualKind.Loop =>
                (least.IsZero, Times(least, parts[0].Shortest), Times(most ?? Far, parts[0].Longest), Times(least, parts[0].Distance)),
            _ => FactsOfParts(),
        };
        (Shortest, Distance) = HasEmptyWord ? (0, 0) : (Math.Max(1, Shortest), Distance);
        if (kind == ResidualKind.Concat)
        {
            Factors = parts[1].Factors + 1;
            WiderTail = parts[1].StartsWithAll ? parts[1] : parts[1].WiderTail;
        }
    }

    private static long Times(BigInteger count, long length) =>
        (long)Int128.Min(Far, (Int128)(count < Far ? (long)count : Far) * length);

    private static long Sum(long one, long other) => Math.Min(Far, one + other);

    private (bool, long, long, long) FactsOfParts()
    {
        var (hasEmptyWord, shortest, longest, distance) =
            kind == ResidualKind.Union ? (false, Far, 0L, Far) : (true, 0L, kind == ResidualKind.Concat ? 0 : Far, 0L);
        foreach (var part in parts)
        {
            hasEmptyWord = kind == ResidualKind.Union ? hasEmptyWord || part.HasEmptyWord : hasEmptyWord && part.HasEmptyWord;
            distance = kind == ResidualKind.Union ? Math.Min(distance, part.Distance) : Sum(distance, part.Distance);
            (shortest, longest) = kind switch
            {
                ResidualKind.Union => (Math.Min(shortest, part.Shortest), Math.Max(longest, part.Longest)),
                ResidualKind.Concat => (Sum(shortest, part.Shortest), Sum(longest, part.Longest)),
                _ => (Math.Max(shortest, part.Shortest), Math.Min(longest, part.Longest)),
            };
        }

        return (hasEmptyWord, shortest, longest, distance);
    }

    private sealed class SameShape : IEqualityComparer<Residual>
    {
        public bool Equals(Residual? x, Residual? y) => x!.Kind == y!.Kind && x.Counts == y.Counts
            && x.Parts.AsSpan().SequenceEqual(y.Parts, ReferenceEqualityComparer.Instance) && x.Edges.AsSpan().SequenceEqual(y.Edges);

        public int GetHashCode(Residual obj)
        {
            int hash = obj.Kind == ResidualKind.Letters ? StateSets.Comparer.GetHashCode(obj.Edges)
                : HashCode.Combine((int)obj.Kind, obj.Counts.Least.GetHashCode(), obj.Counts.Most.GetValueOrDefault().GetHashCode());
            foreach (var part in obj.Parts)
            {
                hash = HashCode.Combine(hash, part.Id);
            }

            return hash;
        }
    }
}
