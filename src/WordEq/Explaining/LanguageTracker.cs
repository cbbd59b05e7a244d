using WordEq.Automata;
using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Paper;

namespace WordEq.Explaining;

/// <summary>
/// Carries the languages of variables through a run that follows a solution. What a variable gives up at an end is taken off its
/// language. A language is always about what fresh letters expand to.
/// </summary>
internal sealed class LanguageTracker(SortedDictionary<int, Automaton> languages, Budget budget)
{
    private readonly Dictionary<int, Word> expansions = [];

    /// <summary>What is left of the regular constraints.</summary>
    public Conditions Conditions => new([.. languages.Reverse().Select(each => new Restriction([each.Key], each.Value))], []);

    /// <summary>Follows the steps up to a derivation.</summary>
    /// <returns>What the languages ask of the lengths of the blocks that were cut off.</returns>
    public List<string> Follow(IEnumerable<InverseOperator> operators, Derivation after)
    {
        var demands = new List<string>();
        foreach (var step in operators)
        {
            if (step is LetterRule rule)
            {
                expansions[rule.Letter] = Spell(rule.Word, after);
            }
            else if (step is Substitution(int variable, int[] word) && languages.Remove(variable, out var language))
            {
                int place = word.Contains(variable) ? Array.IndexOf(word, variable) : word.Length;
                language = word[..place].Aggregate(language, (rest, symbol) => Cut(rest, symbol, End.First));
                language = word.Skip(place + 1).Reverse().Aggregate(language, (rest, symbol) => Cut(rest, symbol, End.Last));
                if (place < word.Length)
                {
                    languages[variable] = language;
                }
            }
        }

        return demands;

        Automaton Cut(Automaton language, int symbol, End end)
        {
            if (Symbol.IsBlock(symbol) && Demand(language, after.State.Table[symbol], end, after) is { } demand)
            {
                demands.Add(demand);
            }

            return Without(language, Spell([symbol], after), end);
        }
    }

    private Word Spell(ReadOnlySpan<int> symbols, Derivation after) =>
        after.State.Table.Spell(symbols, letter => expansions[letter], parameter => after.Guide!.Parameters[parameter]);

    private Automaton Without(Automaton language, Word word, End end)
    {
        int[] steps = WordSteps.Of(language, word, budget);
        return end == End.First ? language.From(steps[0], budget) : language.Until(state => language.Accepts(steps[state]), budget);
    }

    /// <summary>Copy by copy the language runs into a cycle. The lengths with the same place on it leave the same language.</summary>
    private string? Demand(Automaton language, Block block, End end, Derivation after)
    {
        var (once, length) = (Spell(block.Base, after), after.Guide!.Evaluate(block.Exponent));
        var places = new Dictionary<Automaton, int>();
        for (language = Without(language, once, end); places.TryAdd(language, places.Count + 1);)
        {
            language = Without(language, once, end);
        }

        var (first, period, name) = (places[language], places.Count + 1 - places[language], after.Notation.Of(block.Exponent));
        string? residue = period > 1 ? $"{name} ≡ {length % period} (mod {period})" : null;
        return length < first ? $"{name} = {length}"
            : first == 1 ? residue
            : $"{name} ≥ {first}{(residue is null ? "" : $", {residue}")}";
    }
}
