using WordEq.Limits;
using WordEq.Words;

namespace WordEq.Checking;

/// <summary>
/// Compares the words of a proof's opening with the problem's terms. Both are spelled with a letter of its own for each variable, and
/// for each power with an unknown exponent. Two such powers share a letter if their bases and their exponents are the same.
/// </summary>
internal sealed class Spelling(Problem problem, Budget budget)
{
    private readonly Dictionary<string, int> numbers =
        problem.WordVariables.Index().Concat(problem.IntegerVariables.Index()).ToDictionary(each => each.Item, each => each.Index);
    private readonly List<Word> variables =
        [.. problem.WordVariables.Select((_, number) => WordCompression.Letter(Symbols.FirstFresh + number))];
    private readonly Dictionary<Term, Word> spelled = [];
    private readonly HashSet<FormulaNode> seen = [];
    private readonly List<(Word Base, string Exponent)> powers = [];
    private readonly HashSet<string> naturals = [];

    // An exponent with a negative summand is a parameter of its own, which makes it natural.
    private readonly Dictionary<string, Sum> namedExponents = [];

    /// <summary>What those parameters stand for.</summary>
    public List<Fact> Definitions { get; } = [];

    public int Parameters => (2 * problem.IntegerVariables.Length) + namedExponents.Count;

    /// <summary>The difference of two parameters; or one parameter, if an exponent of the terms so far has the variable.</summary>
    public Sum Integer(string name) =>
        Sum.Unknown($"n{2 * numbers[name]}") - (naturals.Contains(name) ? 0 : Sum.Unknown($"n{(2 * numbers[name]) + 1}"));

    /// <summary>The next variable stands for this word.</summary>
    public void Abbreviate(int[] word, Symbols symbols) => variables.Add(Spell(word, symbols));

    public bool IsSame(int[] word, Symbols symbols, Term term)
    {
        var (one, other) = (Spell(word, symbols), Spell(term));
        return one.Length == other.Length && one.CommonPrefixLength(other, budget, word.Length) == other.Length;
    }

    private Word Spell(int[] word, Symbols symbols) => Word.Concat(word.Select(symbol =>
    {
        if (!Symbols.IsBlock(symbol))
        {
            return symbol >= 0 ? WordCompression.Letter(symbol) : variables[(-1 - symbol) / 2];
        }

        var (repeated, exponent) = (Spell(symbols.Base(symbol), symbols), symbols.Exponent(symbol));
        return exponent.Unknowns.Any() ? LetterFor(repeated, exponent) : repeated.Power(exponent.Constant);
    }));

    private Word Spell(Term root)
    {
        foreach (var term in FormulaNode.BottomUp([root], seen).OfType<Term>())
        {
            budget.Spend(1 + term.Arguments.Length);
            spelled[term] = term switch
            {
                ConstantTerm constant => Word.FromLetters(constant.Letters.AsMemory()),
                VariableTerm variable => variables[numbers[variable.Name]],
                PowerTerm power => spelled[power.Base].Power(power.Exponent),
                UnknownPowerTerm power => LetterFor(spelled[power.Base], Exponent(power.Exponent)),
                _ => Word.Concat(((ConcatTerm)term).Parts.Select(part => spelled[part])),
            };
        }

        return spelled[root];
    }

    private Sum Exponent(LinearSum written)
    {
        naturals.UnionWith(written.Integers.Keys);
        var sum = Sum.Total(written.Integers.Select(each => each.Value * Integer(each.Key))) + written.Constant;
        if (sum.IsNatural)
        {
            return sum;
        }

        if (namedExponents.TryAdd($"{sum}", Sum.Unknown($"n{Parameters}")))
        {
            Definitions.Add(Fact.Zero(namedExponents[$"{sum}"] - sum));
        }

        return namedExponents[$"{sum}"];
    }

    private Word LetterFor(Word repeated, Sum exponent)
    {
        if (repeated.Length.IsZero)
        {
            return repeated;
        }

        string text = $"{exponent}";
        budget.Spend(powers.Count);
        int index = powers.FindIndex(known => known.Exponent == text && known.Base.Equals(repeated, budget));
        if (index < 0)
        {
            index = powers.Count;
            powers.Add((repeated, text));
        }

        return WordCompression.Letter(Symbols.FirstFresh + problem.WordVariables.Length + index);
    }
}
