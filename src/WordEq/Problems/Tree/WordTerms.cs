namespace WordEq.Problems;

/// <summary>Makes terms that spell words. Words that share a rule get terms that share a part.</summary>
internal sealed class WordTerms
{
    private readonly Dictionary<Word, Term> terms = Word.RuleMap<Term>();
    private readonly HashSet<Word> seen = Word.RuleSet();

    public Term Of(Word word)
    {
        foreach (var rule in Word.BottomUp([word], seen))
        {
            terms[rule] = rule.IsLiteral ? Term.Constant(rule.Literal.Span)
                : rule.IsBlock ? terms[rule.First!].Power(rule.Exponent)
                : terms[rule.First!] + terms[rule.Second!];
        }

        return terms[word];
    }
}
