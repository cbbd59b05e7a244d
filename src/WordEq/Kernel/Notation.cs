using System.Text;
using WordEq.Arithmetic;
using WordEq.Automata;
using WordEq.Formats;
using WordEq.Limits;

namespace WordEq.Kernel;

/// <summary>Writes the symbols of states for people. Fresh letters are ⟨1⟩, ⟨2⟩, …, and parameters n1, n2, ….</summary>
/// <param name="Table">The symbols.</param>
internal sealed record Notation(SymbolTable Table)
{
    /// <summary>Parameters that are shown as a positive unknown of this name, which is one more than the parameter.</summary>
    public IReadOnlyDictionary<int, string> PositiveNames { get; init; } = new Dictionary<int, string>();

    /// <summary>Names for variables and parameters, in place of the usual ones.</summary>
    public IReadOnlyDictionary<int, string> Names { get; init; } = new Dictionary<int, string>();

    /// <summary>Longer words are shown with their middle left out.</summary>
    public int MaxSymbols { get; init; } = 400;

    /// <summary>Writes the automata of regular constraints. Only a state without any can be written if it is null.</summary>
    public AutomatonText? Automata { get; init; }

    /// <summary>A sum that is at least zero, or zero, or not, with its negative summands moved to the right.</summary>
    public static string Comparison(Polynomial value, Sign sign, Func<int, string> nameOf)
    {
        var right = Polynomial.NegativePart(value);
        var left = value + right;
        return sign == Sign.NonNegative && left.IsConstant ? $"{Sum(right, nameOf)} ≤ {Sum(left, nameOf)}"
            : $"{Sum(left, nameOf)} {(sign == Sign.Zero ? "=" : sign == Sign.NonZero ? "≠" : "≥")} {Sum(right, nameOf)}";
    }

    public static string Sum(Polynomial value, Func<int, string> nameOf)
    {
        var text = new StringBuilder();
        foreach (var (monomial, coefficient) in value.Summands)
        {
            Append(coefficient, string.Join('·', monomial.Factors.Select(nameOf)));
        }

        if (value.IsConstant || !value.Constant.IsZero)
        {
            Append(value.Constant, "");
        }

        return text.ToString();

        void Append(Integer coefficient, string name) => text
            .Append(coefficient.Sign < 0 ? text.Length == 0 ? "-" : " - " : text.Length == 0 ? "" : " + ")
            .Append(Integer.Abs(coefficient).IsOne && name != "" ? "" : Integer.Abs(coefficient).ToString())
            .Append(name);
    }

    /// <summary>A base, in parentheses unless it is one symbol, to a power.</summary>
    public static string Power(string word, bool isOneSymbol, string exponent)
    {
        bool isNumber = exponent.All(char.IsAsciiDigit);
        bool isOneToken = isNumber || (!char.IsAsciiDigit(exponent[0]) && !exponent.AsSpan().ContainsAny(' ', '·'));
        string shownBase = isOneSymbol ? word : $"({word})";
        return isOneToken ? $"{shownBase}^{exponent}" : $"{shownBase}^({exponent})";
    }

    public string Name(int symbol)
    {
        if (Symbol.IsVariable(symbol))
        {
            return Names.GetValueOrDefault(symbol) ?? Table.NameOf(symbol);
        }

        if (Symbol.IsBlock(symbol))
        {
            var block = Table[symbol];
            bool isOneLetter = block.Base is [int only] && !Symbol.IsBlock(only);
            return Power(Of(block.Base), isOneLetter, Of(block.Exponent));
        }

        return symbol < Table.CharacterCount ? ModelText.Constant([Table.CodePoint(symbol)]) : $"⟨{symbol - Table.CharacterCount + 1}⟩";
    }

    public string Of(ReadOnlySpan<int> word)
    {
        if (word.Length > MaxSymbols)
        {
            return $"{Of(word[..(MaxSymbols / 2)])} … {Of(word[^(MaxSymbols / 2)..])}";
        }

        var text = new StringBuilder();
        for (int i = 0; i < word.Length; i++)
        {
            string name = Name(word[i]);
            bool joins = i == 0 || (Symbol.IsLetter(word[i]) && Symbol.IsLetter(word[i - 1]) && text[^1] != '"' && name[0] != '"');
            text.Append(joins ? "" : " ").Append(name);
        }

        return word.IsEmpty ? "ε" : text.ToString();
    }

    /// <summary>A word whose letters are a state's.</summary>
    public string Of(Word word) => word.Length <= MaxSymbols / 4
        ? Of([.. word.Letters()])
        : $"{Of([.. word.Letters().Take(MaxSymbols / 16)])} … ({word.Length.InDecimal()} letters)";

    public string Of(Polynomial value) => Sum(Shifted(value), Unknown);

    public string Of(PolynomialConstraint constraint) => Comparison(Shifted(constraint.Value), constraint.Sign, Unknown);

    public string Of(State state)
    {
        string[] parts =
        [
            .. state.Equations.Take(MaxSymbols).Select(equation => $"{Of(equation.Left)} = {Of(equation.Right)}"),
            .. state.Equations.Length > MaxSymbols ? ["…"] : Array.Empty<string>(),
            .. Of(state.Conditions),
            .. state.Constraints.Select(Of),
        ];
        return parts is [] ? "ε = ε" : string.Join(", ", parts);
    }

    /// <summary>The conditions, but for those that only keep variables to the problem's alphabet.</summary>
    public IEnumerable<string> Of(Conditions conditions) =>
    [
        .. conditions.Differences.Select(Of),
        .. conditions.Restrictions.Where(each => !each.Word.All(Symbol.IsVariable) || !Automata!.AllowsAll(each.Automaton))
            .Select(each => $"{Of(each.Word)} in {Automata!.Of(each.Automaton, MaxSymbols)}"),
        .. conditions.Tallies.Select(Of),
    ];

    public string Of(Tally tally) => $"|{Of(tally.Word)}|_{Of(Table[tally.Counter].Base)} = {Of(Table[tally.Counter].Exponent)}";

    /// <summary>A space, "in" and the language; nothing if every value is in it.</summary>
    public string In(Automaton automaton) => Automata!.AllowsAll(automaton) ? "" : $" in {Automata.Of(automaton, MaxSymbols)}";

    private string Of(Difference difference) => difference.Kind == DifferenceKind.Aperiodic
        ? $"{string.Join(" and ", difference.Left.Distinct().Select(Name))} are not all powers of one word"
        : $"{Of(difference.Left)} ≠ {Of(difference.Right)}";

    /// <summary>The polynomial in terms of the positive unknowns.</summary>
    public Polynomial Shifted(Polynomial value) =>
        value.Substitute(unknown => Polynomial.Unknown(unknown) - (PositiveNames.ContainsKey(unknown) ? 1 : 0));

    public string Unknown(int unknown) =>
        PositiveNames.GetValueOrDefault(unknown)
            ?? (Symbol.IsParameter(unknown) ? Names.GetValueOrDefault(unknown) ?? $"n{unknown + 1}" : $"|{Name(unknown)}|");
}
