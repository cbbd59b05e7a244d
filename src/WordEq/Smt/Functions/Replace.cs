namespace WordEq.Smt;

/// <summary><c>str.replace</c>: the part is found, is missing, or is empty.</summary>
internal static class Replace
{
    public static Term Reduce(Definitions definitions, Term whole, Term part, Term other)
    {
        var (result, before, after) = (definitions.NewWord(), definitions.NewWord(), definitions.NewWord());
        var found = new Equation(whole, Term.Concat(before, part, after));
        definitions.OneOf(
            [found, new Equation(result, Term.Concat(before, other, after)), .. IndexOf.IsFirst(definitions, before, part)],
            [new Avoidance(whole, part), new Equation(result, whole)],
            [new Equation(part, Term.Empty), new Equation(result, other + whole)]);
        return result;
    }
}
