using System.Numerics;
using WordEq.Limits;

namespace WordEq.Smt;

/// <summary>Values that meet the relevant atoms. A variable that none of them speaks of is empty or zero.</summary>
internal sealed class Candidate(Func<string, Word> wordOf, Func<string, BigInteger> integerOf)
{
    private readonly Dictionary<string, Word> words = [];

    /// <summary>The proposal that it meets. It is known while refiners check it.</summary>
    public Proposal? Proposal { get; set; }

    public List<WordAtom> Atoms => Proposal!.WordAtoms;

    public IEnumerable<IRefiner> Refiners => Proposal!.Definitions.Select(each => each.Refiner).OfType<IRefiner>();

    public static Candidate Of(Model model) =>
        new(name => model.Words.GetValueOrDefault(name, Word.Empty), model.Integers.GetValueOrDefault);

    public Word WordOf(string name) => words.TryGetValue(name, out var word) ? word : words[name] = wordOf(name);

    public BigInteger IntegerOf(string name) => integerOf(name);

    /// <summary>The term must be basic.</summary>
    public Word ValueOf(Term term)
    {
        if (term is VariableTerm variable)
        {
            return WordOf(variable.Name);
        }

        var names = FormulaNode.VariablesOf([term]).Distinct().ToLookup(each => each.Sort, each => each.Name);
        return ModelOf(names[Sort.Word], names[Sort.Number]).Spell(term);
    }

    public BigInteger ValueOf(LinearSum sum) => sum.Lengths.Select(each => each.Value.Times(WordOf(each.Key).Length))
        .Concat(sum.Integers.Select(each => each.Value.Times(IntegerOf(each.Key))))
        .Aggregate(sum.Constant, BigInteger.Add);

    /// <summary>The value of a basic word or sum, as a constant.</summary>
    public FormulaNode ConstantFor(FormulaNode basic) =>
        basic is Term word ? Term.Of(ValueOf(word)) : LinearSum.Of(ValueOf((LinearSum)basic));

    public Model ModelOf(IEnumerable<string> wordVariables, IEnumerable<string> integerVariables) => new(
        wordVariables.Select(name => KeyValuePair.Create(name, WordOf(name))),
        integerVariables.Select(name => KeyValuePair.Create(name, IntegerOf(name))));
}
