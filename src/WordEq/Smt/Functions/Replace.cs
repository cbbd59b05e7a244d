namespace WordEq.Smt;

/// <summary><c>str.replace</c>: the other word takes the place of the first occurrence, if there is one.</summary>
internal static class Replace
{
    public static Term Reduce(Definitions definitions, Term whole, Term part, Term other)
    {
        var (circuit, result) = (definitions.Circuit, definitions.NewWord());
        var (any, first) = (definitions.Occurrences.Any(whole, part), definitions.Occurrences.First(whole, part));
        var isReplaced = circuit.And(first.Literal, definitions.Equal(result, Term.Concat(first.Before, other, first.After)));
        definitions.Define([result]).Demand(circuit.If(any.Literal, isReplaced, definitions.Equal(result, whole)));
        return result;
    }
}
