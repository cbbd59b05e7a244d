using System.Collections.Immutable;
using System.Numerics;
using WordEq.Arithmetic;
using WordEq.Kernel;
using WordEq.Limits;
using WordEq.Words;

namespace WordEq.Paper;

/// <summary>A solution of a state, over the state's letters. It answers guesses, and is compressed along with the state.</summary>
internal sealed record SolutionGuide(ImmutableDictionary<int, Word> Values, ImmutableDictionary<int, Integer> Parameters)
{
    public static SolutionGuide Of(State start, Problem problem, Model solution)
    {
        var letters = Enumerable.Range(0, start.Table.CharacterCount).ToDictionary(start.Table.CodePoint, WordCompression.Letter);
        var guide = new SolutionGuide(
            problem.WordVariables.Index()
                .ToImmutableDictionary(each => Symbol.Variable(each.Index), each => solution[each.Item].Map(letter => letters[letter])),
            []);

        // The equations that define auxiliary variables come first, in the order of those variables.
        foreach (var definition in start.Equations.Take(start.Table.VariableCount - problem.WordVariables.Length))
        {
            guide = guide.With(definition.Left[0], guide.Spell(start.Table, definition.Right));
        }

        return guide;
    }

    public int OuterLetter(int variable, End end) =>
        Values[variable] is { Length.IsZero: false } value ? value[end == End.First ? 0 : value.Length - 1] : Symbol.None;

    /// <summary>The length of the longest block at this end of a non-empty value.</summary>
    public BigInteger OuterBlock(int variable, End end)
    {
        var (outer, whole) = (Word.RuleMap<Run>(), Values[variable]);
        foreach (var rule in Word.BottomUp([whole]))
        {
            var (near, far) = end == End.First || rule.Second is null ? (rule.First, rule.Second) : (rule.Second, rule.First);
            var letters = rule.Literal.Span;
            outer[rule] = near is null ? new(letters.At(end), 1 + end.CommonLength(letters, letters.Skip(end, 1)))
                : outer[near].Count < near.Length ? outer[near]
                : far is null ? outer[near] with { Count = rule.Length }
                : outer[near] with { Count = near.Length + (outer[far].Symbol == outer[near].Symbol ? outer[far].Count : 0) };
        }

        return outer[whole].Count;
    }

    public SolutionGuide Without(int variable, End end, BigInteger count) =>
        With(variable, Values[variable].Slice(end == End.First ? count : 0, Values[variable].Length - count));

    public SolutionGuide With(int variable, Word value) => this with { Values = Values.SetItem(variable, value) };

    public BigInteger Evaluate(Polynomial value) => (BigInteger)value.Evaluate(parameter => Parameters[parameter]);

    public Word Spell(SymbolTable table, ReadOnlySpan<int> symbols) => Word.Concat(symbols.ToArray().Select(symbol =>
        Symbol.IsLetter(symbol) ? WordCompression.Letter(symbol)
            : Symbol.IsVariable(symbol) ? Values[symbol]
            : Spell(table, table[symbol].Base).Power(Evaluate(table[symbol].Exponent))));

    /// <summary>The words that the left sides spell.</summary>
    public Word[] Words(State state) => Array.ConvertAll(state.Equations, equation => Spell(state.Table, equation.Left));

    /// <summary>The pairs of different letters that cross the border of a variable.</summary>
    public HashSet<LetterPair> CrossingPairs(State state) =>
    [
        .. state.Equations.SelectMany(equation => new[] { equation.Left.ToArray(), equation.Right.ToArray() })
            .SelectMany(side => side.Zip(side.Skip(1)))
            .Where(pair => Symbol.IsVariable(pair.First) || Symbol.IsVariable(pair.Second))
            .Select(pair => new LetterPair(Outer(state, pair.First, End.Last), Outer(state, pair.Second, End.First))),
    ];

    /// <summary>Compresses the values too. Blocks that are written nowhere get further letters, added to the rules.</summary>
    public SolutionGuide CompressBlocks(State state, Func<int, bool> isCompressed, List<LetterRule> rules, Budget budget)
    {
        var (table, first) = (state.Table, state.NextLetter - rules.Count);
        var letters = rules.ToDictionary(
            rule => new Run(table[rule.Word[0]].Base[0], Evaluate(table[rule.Word[0]].Exponent)), rule => rule.Letter);
        return Compress(WordCompression.OfBlocks(
            run =>
            {
                if (isCompressed(run.Symbol) && run.Count > 1 && letters.TryAdd(run, first + rules.Count))
                {
                    rules.Add(new(letters[run], [table.Power([run.Symbol], Polynomial.Of(run.Count))]));
                }

                return letters.TryGetValue(run, out int letter) ? WordCompression.Letter(letter)
                    : WordCompression.Letter(run.Symbol).Power(run.Count);
            },
            budget));
    }

    /// <inheritdoc cref="CompressBlocks"/>
    public SolutionGuide CompressPairs(State state, PairSet pairs, List<LetterRule> rules, Budget budget)
    {
        int first = state.NextLetter - rules.Count;
        var letters = rules.ToDictionary(rule => new LetterPair(rule.Word[0], rule.Word[1]), rule => rule.Letter);
        var chosen = pairs.Pairs.ToHashSet();
        return Compress(WordCompression.OfPairs(
            letter => pairs.Partners(letter, End.First).Any(),
            letter => pairs.Partners(letter, End.Last).Any(),
            (left, right) =>
            {
                if (chosen.Contains(new(left, right)) && letters.TryAdd(new(left, right), first + rules.Count))
                {
                    rules.Add(new(first + rules.Count, [left, right]));
                }

                return letters.TryGetValue(new(left, right), out int letter) ? letter : null;
            },
            budget));
    }

    private int Outer(State state, int symbol, End end) =>
        Symbol.IsVariable(symbol) ? OuterLetter(symbol, end) : state.Table.OuterLetter(symbol, end);

    private SolutionGuide Compress(WordCompression compression) => this with
    {
        Values = Values.OrderByDescending(each => each.Key).ToImmutableDictionary(each => each.Key, each => compression.Apply(each.Value)),
    };
}
