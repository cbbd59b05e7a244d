using System.Numerics;
using System.Runtime.CompilerServices;

namespace WordEq.Checking;

/// <summary>What a regular expression is made of. Parts and words are compared by reference.</summary>
internal sealed record ExpressionShape(
    ShapeKind Kind, RegularExpression[] Parts, BigInteger Least = default, BigInteger? Most = null, Word? Word = null)
{
    public bool Equals(ExpressionShape? other) =>
        other is not null
            && Kind == other.Kind
            && Least == other.Least
            && Most == other.Most
            && ReferenceEquals(Word, other.Word)
            && Parts.AsSpan().SequenceEqual(other.Parts);

    public override int GetHashCode()
    {
        int hash = HashCode.Combine((int)Kind, Least.GetHashCode(), Most.GetHashCode(), RuntimeHelpers.GetHashCode(Word));
        foreach (var part in Parts)
        {
            hash = HashCode.Combine(hash, part.Id);
        }

        return hash;
    }
}

internal enum ShapeKind
{
    /// <summary>The empty word.</summary>
    Empty,

    /// <summary>One letter, from the least to the most.</summary>
    Range,

    /// <summary>One long word, still compressed.</summary>
    Literal,

    /// <summary>Two parts: a head, then a tail.</summary>
    Concat,

    Union,

    Intersection,

    Complement,

    /// <summary>
    /// Two parts: what is left of a copy that was begun, then from the least to the most copies of a body. The most is never
    /// zero, and the least is zero if the body accepts the empty word.
    /// </summary>
    Repeat,
}
