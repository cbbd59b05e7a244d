using System.Numerics;
using WordEq.Arithmetic;
using WordEq.Automata;
using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Words;

namespace WordEq.Search;

/// <summary>Applies the inverse operators of a path, from the solved state back to the problem.</summary>
internal sealed class ModelBuilder
{
    private readonly SymbolTable table;
    private readonly Word filler;
    private readonly Dictionary<int, Integer> numbers = [];
    private readonly Dictionary<int, Word> values = [];

    private ModelBuilder(SymbolTable table, Word filler) => (this.table, this.filler) = (table, filler);

    /// <summary>A plain letter that values may use.</summary>
    public static Word Filler(Problem problem) =>
        Word.Of(problem.Alphabet is [_, ..] alphabet && !alphabet.Contains('a') ? alphabet[0] : 'a');

    /// <summary>What the path leaves free is as short as it may be, and made of one plain letter.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="solved">The last state.</param>
    /// <param name="operators">The inverse operators, from the problem on.</param>
    /// <param name="budget">The limits.</param>
    /// <param name="given">Values, over the last state's letters, for variables that it still has.</param>
    public static Model Build(
        Problem problem, State solved, List<InverseOperator> operators, Budget budget, IReadOnlyDictionary<int, Word>? given = null)
    {
        var builder = new ModelBuilder(solved.Table, Filler(problem));
        builder.ChooseNumbers(operators);
        builder.SpellLetters(operators, budget);
        builder.SpellVariables(solved, operators, given, budget);
        return new(
            problem.WordVariables.Select((name, i) => KeyValuePair.Create(name, builder.values[Symbol.Variable(i)])),
            problem.IntegerVariables.Select((name, i) => KeyValuePair.Create(
                name, builder.Evaluate(Polynomial.Unknown(2 * i) - Polynomial.Unknown((2 * i) + 1)))));
    }

    private void ChooseNumbers(List<InverseOperator> operators)
    {
        foreach (var step in Enumerable.Reverse(operators))
        {
            if (step is Assignment assignment)
            {
                numbers[assignment.Parameter] = Evaluate(assignment.Value);
            }
            else if (step is Family family)
            {
                foreach (var (unknown, value) in family.Example)
                {
                    numbers[unknown] = value;
                }
            }
        }
    }

    private void SpellLetters(List<InverseOperator> operators, Budget budget)
    {
        foreach (var step in operators)
        {
            if (step is LetterRule rule)
            {
                values[rule.Letter] = Spell(rule.Word);
            }
            else if (step is FreeLetter free)
            {
                values[free.Letter] = SpellFree(free, budget);
            }
        }
    }

    private Word SpellFree(FreeLetter free, Budget budget) => (free.Automaton, free.Length) switch
    {
        (null, null) => filler,
        (null, { } length) => filler.Power(Evaluate(length)),
        ({ } words, null) => Word.Of(words.Intersect(Automaton.OfWord([], budget).Complement(), budget).ShortestWord()),
        ({ } words, { } length) => words.WordOfLength(Evaluate(length), budget),
    };

    private void SpellVariables(State solved, List<InverseOperator> operators, IReadOnlyDictionary<int, Word>? given, Budget budget)
    {
        for (int variable = 0; variable < solved.NonEmpty.Length; variable++)
        {
            int symbol = Symbol.Variable(variable);
            values[symbol] = given?.GetValueOrDefault(symbol) is { } value ? value.Map(letter => Spell([letter]))
                : filler.Power((BigInteger)numbers.GetValueOrDefault(symbol, solved.NonEmpty[variable] ? 1 : 0));
        }

        foreach (var step in Enumerable.Reverse(operators))
        {
            if (step is Substitution substitution)
            {
                values[substitution.Variable] = Spell(substitution.Word);
            }
            else if (step is ChosenWord chosen)
            {
                values[chosen.Variable] = chosen.Value;
            }
            else if (step is AcceptedWord accepted)
            {
                values[accepted.Variable] = accepted.Automaton.WordOfLength(Evaluate(accepted.Length), budget);
            }
        }
    }

    private BigInteger Evaluate(Polynomial value) => (BigInteger)value.Evaluate(numbers.GetValueOrDefault);

    private Word Spell(ReadOnlySpan<int> symbols) => table.Spell(symbols, symbol => values[symbol], numbers.GetValueOrDefault);
}
