namespace WordEq.Smt;

// Hands each string function to its file. Null stands for an operator that has none.
internal sealed partial class Encoder
{
    public OpenMembership Memberships => field ??= new(this);

    private WordOrder Order => field ??= new(definitions);

    private LetterCase LetterCase => field ??= new(definitions);

    private Replacements Replacements => field ??= new(this);

    private FormulaNode? StringFunction(FormulaNode node) => (node.Operator, node.Arguments) switch
    {
        (Operator.Substring, [var whole, var start, var length]) =>
            Substring.Reduce(definitions, WordFor(whole), SumFor(start), SumFor(length)),
        (Operator.Replace, [var whole, var part, var other]) => Replace.Reduce(definitions, WordFor(whole), WordFor(part), WordFor(other)),
        (Operator.IndexOf, [var whole, var part, var start]) => IndexOf.Reduce(definitions, WordFor(whole), WordFor(part), SumFor(start)),
        (Operator.ToCode, [var word]) => definitions.Codes.ToCode(WordFor(word)),
        (Operator.FromCode, [var code]) => definitions.Codes.FromCode(SumFor(code)),
        (Operator.ToInteger, [var word]) => definitions.Numerals.ToInteger(WordFor(word)),
        (Operator.FromInteger, [var number]) => definitions.Numerals.FromInteger(SumFor(number)),
        (Operator.ToLower or Operator.ToUpper, [var word]) => LetterCase.Reduce(WordFor(word), node.Operator == Operator.ToLower),
        (Operator.ReplaceAll, [var whole, var part, var other]) => Replacements.All(WordFor(whole), WordFor(part), WordFor(other)),
        (Operator.Count, [var word, var letter]) =>
            LinearSum.LengthOf(WordFor(word)) - LinearSum.LengthOf(Replacements.All(WordFor(word), WordFor(letter), Term.Empty)),
        (Operator.ReplaceMatch, [var whole, Language pattern, var other]) when OpenMembership.Takes(pattern) =>
            Replacements.FirstMatch(WordFor(whole), pattern, WordFor(other)),
        (Operator.ReplaceAllMatches, [var whole, Language pattern, var other]) when OpenMembership.Takes(pattern) =>
            Replacements.AllMatches(WordFor(whole), pattern, WordFor(other)),
        _ => null,
    };

    private Literal? StringPredicate(Constraint node) => (node.Operator, node.Arguments) switch
    {
        (Operator.PrefixOf or Operator.SuffixOf, [var part, var whole]) =>
            Affix.Reduce(definitions, WordFor(part), WordFor(whole), isPrefix: node.Operator == Operator.PrefixOf),
        (Operator.Contains, [var whole, var part]) => definitions.Occurrences.Any(WordFor(whole), WordFor(part)).Literal,
        (Operator.Precedes, [var one, var other]) => Order.Precedes(WordFor(one), WordFor(other)),
        (Operator.PrecedesOrEquals, [var one, var other]) => !Order.Precedes(WordFor(other), WordFor(one)),
        (Operator.In, [var word, Language pattern]) when OpenMembership.Takes(pattern) => Memberships.Reduce(WordFor(word), pattern),
        _ => null,
    };
}
