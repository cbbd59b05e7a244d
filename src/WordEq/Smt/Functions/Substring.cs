using static WordEq.Relation;
using static WordEq.Smt.Definitions;

namespace WordEq.Smt;

/// <summary><c>str.substr</c>: the result is cut out in full, or reaches the end of the word, or is empty.</summary>
internal static class Substring
{
    public static Term Reduce(Definitions definitions, Term whole, LinearSum start, LinearSum length)
    {
        var (before, result, after) = (definitions.NewWord(), definitions.NewWord(), definitions.NewWord());
        var placed = Is(Length(before), Equal, start);
        var empty = new Equation(result, Term.Empty);
        definitions.OneOf(
            [placed, new Equation(whole, Term.Concat(before, result, after)), Is(Length(result), Equal, length), Is(length, Greater, 0)],
            [placed, new Equation(whole, before + result), Is(Length(result), Less, length), Is(Length(result), Greater, 0)],
            [empty, Is(start, AtLeast, Length(whole))],
            [empty, Is(start, Less, 0)],
            [empty, Is(length, AtMost, 0)]);
        return result;
    }
}
