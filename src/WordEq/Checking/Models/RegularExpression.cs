using System.Numerics;
using WordEq.Limits;

namespace WordEq.Checking;

/// <summary>
/// A regular expression of one <see cref="Matcher"/>. The matcher keeps one object for each shape, so expressions are
/// compared by reference.
/// </summary>
internal sealed class RegularExpression(ExpressionShape shape, int id)
{
    // Past this many copies, counting them is cheaper than making a state for each.
    private const int ManyCopies = 64;

    /// <summary>Its place among the expressions of its matcher.</summary>
    public int Id => id;

    public ShapeKind Kind => shape.Kind;

    public RegularExpression[] Parts => shape.Parts;

    public BigInteger Least => shape.Least;

    public BigInteger? Most => shape.Most;

    public Word? Word => shape.Word;

    public bool AcceptsEmpty { get; } = shape.Kind switch
    {
        ShapeKind.Empty => true,
        ShapeKind.Concat or ShapeKind.Intersection => Array.TrueForAll(shape.Parts, part => part.AcceptsEmpty),
        ShapeKind.Union => Array.Exists(shape.Parts, part => part.AcceptsEmpty),
        ShapeKind.Complement => !shape.Parts[0].AcceptsEmpty,
        ShapeKind.Repeat => shape.Parts[0].AcceptsEmpty && shape.Least.IsZero,
        _ => false,
    };

    /// <summary>A length that all of its words have; null if the shape shows none.</summary>
    public BigInteger? FixedLength { get; } = shape.Kind switch
    {
        ShapeKind.Empty => BigInteger.Zero,
        ShapeKind.Range => BigInteger.One,
        ShapeKind.Literal => shape.Word!.Length,
        ShapeKind.Concat => shape.Parts[0].FixedLength + shape.Parts[1].FixedLength,
        ShapeKind.Union => CommonLength(shape.Parts),
        ShapeKind.Intersection => Array.Find(shape.Parts, part => part.FixedLength is not null)?.FixedLength,
        ShapeKind.Repeat when shape.Least == shape.Most => shape.Parts[0].FixedLength + shape.Parts[1].FixedLength?.Times(shape.Least),
        _ => null,
    };

    public LengthRange Lengths { get; } = LengthRange.Of(shape);

    /// <summary>Whether it holds a long word or many copies, and so has far more derivatives than its size suggests.</summary>
    public bool IsLong { get; } = shape.Kind == ShapeKind.Literal
        || (shape.Kind == ShapeKind.Repeat && (shape.Most ?? shape.Least) > ManyCopies)
        || Array.Exists(shape.Parts, part => part.IsLong);

    private static BigInteger? CommonLength(RegularExpression[] parts)
    {
        var length = parts.FirstOrDefault()?.FixedLength;
        return Array.TrueForAll(parts, part => part.FixedLength == length) ? length : null;
    }
}
