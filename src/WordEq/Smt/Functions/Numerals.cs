using WordEq.Automata;
using WordEq.Limits;
using static WordEq.Relation;
using static WordEq.Smt.Definitions;

namespace WordEq.Smt;

/// <summary><c>str.to_int</c> and <c>str.from_int</c>: what is stated at once. <see cref="Digits"/> does the rest.</summary>
internal sealed class Numerals(Definitions definitions)
{
    private readonly Dictionary<FlatWord, LinearSum> values = [];

    public Language Any { get; } = Language.Range('0', '9').Repeat(1);

    public Language Zeros { get; } = Language.Text("0").Repeat(0);

    /// <summary>The numerals without a needless zero.</summary>
    public Language Shortest { get; } =
        Language.Union(Language.Text("0"), Language.Concat(Language.Range('1', '9'), Language.Range('0', '9').Repeat(0)));

    private Circuit Circuit => definitions.Circuit;

    /// <summary>The numerals whose value is at least that of these digits, which do not start with zero.</summary>
    public Language From(int[] digits)
    {
        var digit = Language.Range('0', '9');
        var asLong = Language.Intersect(digit.Repeat(digits.Length, digits.Length), WordOrder.Below(digits).Complement());
        var longer = Language.Concat(Language.Range('1', '9'), digit.Repeat(digits.Length));
        var language = Language.Concat(Zeros, Language.Union(asLong, longer));

        // A state counts the digits after the leading zeros, and compares them. That is quicker than by the expression.
        language.Compiled = definitions.Expressions.Try(() => Automaton.Explore<(int Read, int Sign)>(
            Automaton.CutsAround(Enumerable.Range('0', 10)),
            (0, 0),
            (state, letter) => state.Read < 0 || letter is < '0' or > '9' ? (-1, 0)
                : state.Read == 0 && letter == '0' ? state
                : state.Read == digits.Length ? (state.Read, 1)
                : (state.Read + 1, state.Sign != 0 ? state.Sign : Math.Sign(letter - digits[state.Read])),
            state => state.Read == digits.Length && state.Sign >= 0,
            definitions.Budget));
        return language;
    }

    public LinearSum ToInteger(Term word)
    {
        var flat = definitions.Words[word];
        if (flat.Letters is { } letters)
        {
            return LinearSum.Of(Digits.ValueOf(letters.AsSpan()));
        }

        if (!values.TryGetValue(flat, out var value))
        {
            values[flat] = value = definitions.NewNatural() - 1;
            var (definition, isNumeral) = (definitions.Define([value], word), definitions.Is(value, AtLeast, 0));
            definition.Application = new(Operator.ToInteger, [word], [value]);
            var parts = PartsOf(flat);
            definition.Refiner = new Digits(definitions, word, value) { Parts = parts };
            definition.Demand(Circuit.Same(isNumeral, definitions.Atoms.In(word, Any)));
            if (parts is var (high, tail, low))
            {
                definition.Demand(Circuit.Or(!isNumeral, FollowsFromParts(value, high, Length(tail), low)));
            }
        }

        return value;
    }

    public Term FromInteger(LinearSum number)
    {
        var word = definitions.NewWord();
        var definition = definitions.Define([word]);
        definition.Application = new(Operator.FromInteger, [number], [word]);
        var spellsIt = Circuit.And(
            definitions.Atoms.In(word, Shortest),
            definitions.Is(ToInteger(word), Equal, number),
            definitions.Is(number, AtLeast, 10 * (Length(word) - 1)));
        definition.Demand(Circuit.If(definitions.Is(number, AtLeast, 0), spellsIt, definitions.Is(Length(word), Equal, 0)));
        return word;
    }

    private (LinearSum High, Term Tail, LinearSum Low)? PartsOf(FlatWord word) =>
        word.Pieces is { Length: > 1 and <= Tuning.MaxPiecesOfNumeral } pieces && definitions.TermOf(pieces[^1]) is var tail
            ? (ToInteger(definitions.TermOf(pieces[..^1])), tail, ToInteger(tail))
            : null;

    /// <summary>What the value of a numeral has to do with those of its parts. An empty part has the value -1.</summary>
    private Literal FollowsFromParts(LinearSum value, LinearSum high, LinearSum lowDigits, LinearSum low)
    {
        var isShifted = lowDigits.IsConstant
            ? definitions.Is(value, Equal, (LongArithmetic.Power(10, (int)lowDigits.Constant) * high) + low)
            : Circuit.If(
                definitions.Is(low, Less, 0), definitions.Is(value, Equal, high), definitions.Is(value, AtLeast, (10 * high) + low));
        return Circuit.If(definitions.Is(high, Greater, 0), isShifted, Circuit.If(
            definitions.Is(low, Less, 0), definitions.Is(value, Equal, 0), definitions.Is(value, Equal, low)));
    }
}
