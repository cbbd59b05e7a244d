using WordEq.Arithmetic;
using WordEq.Automata;
using WordEq.Formats;
using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Solutions;

/// <summary>Writes a pattern as a person would: <c>X = (ab)^n a, n ≥ 0</c>, or <c>X = w, Y = a w b, for any word w</c>.</summary>
internal sealed class PatternText
{
    private const string WordNames = "wuvzts";
    private const string ParameterNames = "nkmij";

    private readonly Pattern pattern;
    private readonly SymbolTable table;
    private readonly AutomatonText automata;
    private readonly VariableNames variableNames;
    private readonly State last;
    private readonly int[][] values;

    // The parameters in the equations at the start of the path, and in those at its end.
    private readonly int[] startParameters;
    private readonly int[] lastParameters;

    // The unknowns that the path brings in, which may have any value that its constraints allow.
    private readonly int[] freeWords;
    private readonly int[] freeParameters;

    private readonly Dictionary<int, string> names;
    private readonly Dictionary<int, string> positiveParameters;
    private readonly Notation notation;

    private PatternText(Pattern path, State start, AutomatonText automata, VariableNames variableNames)
    {
        (table, this.automata, this.variableNames) = (start.Table, automata, variableNames);
        last = path.Node.State;
        startParameters = [.. start.WordParameters().Order()];
        lastParameters = [.. last.WordParameters().Order()];
        bool sharesParameters = startParameters.Length + lastParameters.Length > 0;
        pattern = sharesParameters ? path : Parametrisation.Of(path);
        values = Array.ConvertAll(pattern.Values, table.Tidied);

        int[] lastVariables = path.Translate([.. path.Node.Variables]);
        freeWords = [.. pattern.Variables.Except(lastVariables)];
        freeParameters = [.. MentionedParameters().Except(startParameters)];
        names = ChooseNames(lastVariables, automata.Problem);
        positiveParameters = ChoosePositiveParameters();
        notation = new(table) { Names = names, PositiveNames = positiveParameters, MaxSymbols = int.MaxValue };
    }

    private Wording Wording => variableNames.Wording;

    /// <param name="pattern">A path.</param>
    /// <param name="start">The state at its start, whose parameters and fresh letters keep their names.</param>
    /// <param name="variables">The variables that it has values for.</param>
    /// <param name="target">The name of the last node, if it is not an end. Its symbols are shown with a prime.</param>
    /// <param name="automata">For the problem, whose names are taken.</param>
    /// <param name="names">The names of the variables, and the wording.</param>
    public static string Of(
        Pattern pattern, State start, IReadOnlyList<int> variables, string? target, AutomatonText automata, VariableNames names) =>
        new PatternText(pattern, start, automata, names).Write(variables, target);

    /// <summary>The single letters, and then the second of them with 1, 2, 3 and so on.</summary>
    private static IEnumerable<string> Candidates(string letters)
    {
        var numbered = Enumerable.Range(1, int.MaxValue - 1).Select(number => $"{letters[1]}{number}");
        return letters.Select(letter => $"{letter}").Concat(numbered);
    }

    private static bool SaysNonEmpty(PolynomialConstraint constraint) =>
        constraint.Value.Unknowns.FirstOrDefault() is var word && !Symbol.IsParameter(word) && constraint == Pattern.Positive(word);

    private static string NameAtNode(int parameter) => $"n{parameter + 1}";

    private string Write(IReadOnlyList<int> variables, string? target)
    {
        int[][] shown = target is null ? Array.ConvertAll(values, value => Folded(value)) : values;
        string[] formulas =
        [
            .. variables.Zip(shown, (variable, value) => $"{variableNames.Of(variable)} = {notation.Of(value)}"),
            .. ChangedStartParameters(),
            .. PrimedSymbols(),
            .. pattern.Constraints.Where(each => !SaysNonEmpty(each)).Distinct().Select(notation.Of),
            .. freeParameters.Select(LeastValue),
        ];
        List<string> clauses = [.. formulas.Select(Wording.Formula), .. Quantifiers()];
        if (target is not null)
        {
            clauses.Add($"then {Wording.Formula(target)} for the primed names");
        }

        return clauses.Count == 0 ? "true" : string.Join(", ", clauses);
    }

    private IEnumerable<string> ChangedStartParameters()
    {
        foreach (int parameter in startParameters)
        {
            string value = notation.Of(pattern.Given[parameter]);
            if (value != NameAtNode(parameter))
            {
                yield return $"{NameAtNode(parameter)} = {value}";
            }
        }
    }

    /// <summary>What the parameters and the fresh letters of the last node stand for.</summary>
    private IEnumerable<string> PrimedSymbols()
    {
        foreach (int parameter in lastParameters)
        {
            yield return $"{NameAtNode(parameter)}′ = {notation.Of(ValueOfLast(parameter))}";
        }

        foreach (int letter in last.Letters.Where(letter => letter >= table.CharacterCount))
        {
            yield return $"{notation.Name(letter)}′ = {notation.Of(table.Tidied(pattern.Translate([letter])))}";
        }
    }

    private string LeastValue(int parameter) => $"{names[parameter]} ≥ {(positiveParameters.ContainsKey(parameter) ? 1 : 0)}";

    /// <summary>One clause for the free words that may be empty, one for the others, and one for each language.</summary>
    private IEnumerable<string> Quantifiers()
    {
        foreach (var words in freeWords.GroupBy(RangeOf, word => names[word]).OrderBy(group => group.Key.IsNonEmpty))
        {
            string adjective = words.Key.IsNonEmpty ? "non-empty " : "";
            string noun = words.Count() > 1 ? "words" : "word";
            yield return $"for any {adjective}{noun} {Wording.Formula(string.Join(", ", words) + words.Key.Language)}";
        }
    }

    /// <summary>The shorter way to say which values a free word has: with the adjective, or by its language alone.</summary>
    private (bool IsNonEmpty, string Language) RangeOf(int word)
    {
        var automaton = pattern.Languages.GetValueOrDefault(word, Automaton.All);
        bool isNonEmpty = !automaton.Accepts(0) || pattern.Constraints.Exists(each => SaysNonEmpty(each) && each.Value.Mentions(word));
        if (automata.AllowsAnyLetters(automaton))
        {
            return (isNonEmpty, "");
        }

        string withEmptyWord = $" in {automata.Of(automaton.WithEmptyWord(new()))}";
        string exact = isNonEmpty ? $" in {automata.Of(automaton.WithoutEmptyWord(new()))}" : withEmptyWord;
        return exact.Length <= withEmptyWord.Length + QuantifierClause.NonEmpty.Length ? (false, exact) : (true, withEmptyWord);
    }

    private Polynomial ValueOfLast(int parameter) => pattern.Translate(Polynomial.Unknown(parameter));

    private IEnumerable<int> MentionedParameters()
    {
        Polynomial[] written =
        [
            .. values.Select(value => table.Length(value)),
            .. pattern.Constraints.Select(each => each.Value),
            .. lastParameters.Select(ValueOfLast),
            .. startParameters.Select(each => pattern.Given[each]),
        ];
        return written.SelectMany(each => each.Unknowns).Where(Symbol.IsParameter);
    }

    /// <param name="lastVariables">The variables of the last node, as the pattern numbers them.</param>
    /// <param name="problem">The problem.</param>
    private Dictionary<int, string> ChooseNames(int[] lastVariables, Problem problem)
    {
        var shown = values.SelectMany(table.LettersOf).Where(letter => letter < table.CharacterCount).Select(table.CodePoint);
        var letters = shown.Concat(automata.WrittenLetters).ToHashSet();
        var taken = Enumerable.Range(0, table.VariableCount).Select(index => table.NameOf(Symbol.Variable(index))).ToHashSet();
        taken.UnionWith(problem.IntegerVariables.Except(problem.ExponentVariables));
        var forWords = Candidates(WordNames).Where(name => !taken.Contains(name) && !IsLetter(name));
        var forParameters = Candidates(ParameterNames).Where(name => !taken.Contains(name));

        var chosen = freeWords.Zip(forWords).Concat(freeParameters.Zip(forParameters))
            .ToDictionary(each => each.First, each => Wording.Name(each.Second));
        foreach (var (variable, own) in lastVariables.Zip(pattern.Node.Variables))
        {
            chosen[variable] = $"{variableNames.Of(own)}′";
        }

        return chosen;

        bool IsLetter(string name) => name is [char letter] && letters.Contains(letter);
    }

    /// <summary>The parameters that are counted from one: <c>a^(n + 1), n ≥ 0</c> reads better as <c>a^n, n ≥ 1</c>.</summary>
    private Dictionary<int, string> ChoosePositiveParameters()
    {
        var positive = new Dictionary<int, string>();
        var exponents = values.SelectMany(Exponents).ToList();
        foreach (int parameter in freeParameters)
        {
            if (!exponents.Exists(exponent => exponent.Mentions(parameter)))
            {
                continue;
            }

            var shifted = exponents.ConvertAll(exponent => exponent.Substitute(parameter, Polynomial.Unknown(parameter) - 1));
            if (shifted.TrueForAll(exponent => exponent.IsNatural))
            {
                exponents = shifted;
                positive[parameter] = names[parameter];
            }
        }

        return positive;
    }

    private IEnumerable<Polynomial> Exponents(int[] word) =>
        word.Where(Symbol.IsBlock).SelectMany(block => Exponents([.. table[block].Base]).Prepend(table[block].Exponent));

    /// <summary>The word with each repetition of free words as a power: w u w u w becomes (w u)^2 w.</summary>
    private int[] Folded(ReadOnlySpan<int> word)
    {
        var folded = new List<int>();
        while (!word.IsEmpty)
        {
            var (period, copies) = (1, 1);
            for (int length = 1; length <= Math.Min(Tuning.LongestPeriod, word.Length / 2); length++)
            {
                int count = word[..length].NextNonLetter(0) == length ? 1 : 1 + (word.CommonPrefixLength(word[length..]) / length);
                (period, copies) = count > 1 && count * length > copies * period ? (length, count) : (period, copies);
            }

            folded.Add(copies > 1 ? table.Power(Folded(word[..period]), Polynomial.Of(copies))
                : Symbol.IsBlock(word[0]) ? table.Power(Folded(table[word[0]].Base), table[word[0]].Exponent)
                : word[0]);
            word = word[(period * copies)..];
        }

        return [.. folded];
    }
}
