using static WordEq.Relation;
using static WordEq.Smt.Definitions;

namespace WordEq.Smt;

/// <summary><c>str.indexof</c>: the part is found, is missing, or is empty; or the start is out of range.</summary>
internal static class IndexOf
{
    public static LinearSum Reduce(Definitions definitions, Term whole, Term part, LinearSum start)
    {
        var result = definitions.NewInteger();
        var (skipped, before, after) = (definitions.NewWord(), definitions.NewWord(), definitions.NewWord());
        var placed = Is(Length(skipped), Equal, start);
        var found = new Equation(whole, Term.Concat(skipped, before, part, after));
        var missing = Is(result, Equal, -1);
        definitions.OneOf(
            [placed, found, Is(result, Equal, start + Length(before)), .. IsFirst(definitions, before, part)],
            [placed, new Equation(whole, skipped + after), new Avoidance(after, part), missing],
            [new Equation(part, Term.Empty), Is(start, AtLeast, 0), Is(start, AtMost, Length(whole)), Is(result, Equal, start)],
            [missing, Is(start, Less, 0)],
            [missing, Is(start, Greater, Length(whole))]);
        return result;
    }

    /// <summary>The part is not empty, and its occurrence after this prefix is its first.</summary>
    public static Constraint[] IsFirst(Definitions definitions, Term before, Term part)
    {
        if (part is ConstantTerm { Letters.Length: > 0 } constant)
        {
            return [new Avoidance(before + Term.Constant(constant.Letters.AsSpan()[..^1]), part)];
        }

        var (most, last) = (definitions.NewWord(), definitions.NewWord());
        return [new Equation(part, most + last), Is(Length(last), Equal, 1), new Avoidance(before + most, part)];
    }
}
