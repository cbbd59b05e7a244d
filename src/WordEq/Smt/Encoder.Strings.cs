namespace WordEq.Smt;

// Hands each string function to its file. Null stands for an operator that has none.
internal sealed partial class Encoder
{
    private FormulaNode? StringFunction(FormulaNode node) => (node.Operator, node.Arguments) switch
    {
        (Operator.Substring, [var whole, var start, var length]) =>
            Substring.Reduce(definitions, WordFor(whole), SumFor(start), SumFor(length)),
        (Operator.Replace, [var whole, var part, var other]) => Replace.Reduce(definitions, WordFor(whole), WordFor(part), WordFor(other)),
        (Operator.IndexOf, [var whole, var part, var start]) => IndexOf.Reduce(definitions, WordFor(whole), WordFor(part), SumFor(start)),
        (Operator.ToCode, [var word]) => definitions.Codes.ToCode(WordFor(word)),
        (Operator.FromCode, [var code]) => definitions.Codes.FromCode(SumFor(code)),
        _ => null,
    };

    private Literal? StringPredicate(Constraint node) => (node.Operator, node.Arguments) switch
    {
        (Operator.PrefixOf or Operator.SuffixOf, [var part, var whole]) =>
            Affix.Reduce(definitions, WordFor(part), WordFor(whole), isPrefix: node.Operator == Operator.PrefixOf),
        (Operator.Contains, [var whole, var part]) => definitions.Occurrences.Any(WordFor(whole), WordFor(part)).Literal,
        (Operator.In, [var word, Language { IsBasic: false } pattern]) =>
            PointValues.ForPredicate(this, node, new OpenMembership(this).Reduce(WordFor(word), pattern)),
        _ => null,
    };
}
