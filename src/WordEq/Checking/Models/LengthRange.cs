using System.Numerics;

namespace WordEq.Checking;

/// <summary>No word of an expression is shorter or longer. Both stop growing at one number, which as the longest sets no limit.</summary>
internal readonly record struct LengthRange(long Shortest, long Longest)
{
    private const long Unlimited = long.MaxValue / 4;

    public static LengthRange Of(ExpressionShape shape) => shape.Kind switch
    {
        ShapeKind.Empty => new(0, 0),
        ShapeKind.Range => new(1, 1),
        ShapeKind.Literal => new(Capped(shape.Word!.Length), Capped(shape.Word.Length)),
        ShapeKind.Concat => shape.Parts[0].Lengths.Then(shape.Parts[1].Lengths, 1, 1),
        ShapeKind.Repeat => shape.Parts[0].Lengths.Then(shape.Parts[1].Lengths, shape.Least, shape.Most ?? Unlimited),
        ShapeKind.Union when shape.Parts is not [] =>
            new(shape.Parts.Min(part => part.Lengths.Shortest), shape.Parts.Max(part => part.Lengths.Longest)),
        ShapeKind.Intersection => new(shape.Parts.Max(part => part.Lengths.Shortest), shape.Parts.Min(part => part.Lengths.Longest)),
        _ => new(0, Unlimited),
    };

    private static long Capped(BigInteger length) => (long)BigInteger.Min(length, Unlimited);

    private LengthRange Then(LengthRange copy, BigInteger least, BigInteger most) =>
        new(Capped(Shortest + (least * copy.Shortest)), Capped(Longest + (most * copy.Longest)));
}
