using WordEq.Arithmetic;
using WordEq.Kernel;
using WordEq.Limits;

namespace WordEq.Solutions;

/// <summary>Writes a pattern as a person would: <c>X = (ab)^n a, n ≥ 0</c>, or <c>X = w, Y = a w b, for any word w</c>.</summary>
internal static class PatternText
{
    // Enough for the systems that a person would solve by hand.
    private const long WorkToSolveSystem = 100_000;

    /// <param name="pattern">A path.</param>
    /// <param name="start">The state at its start, whose parameters and fresh letters keep their names.</param>
    /// <param name="variables">The variables that it has values for.</param>
    /// <param name="target">The name of the last node, if it is not an end. Its symbols are shown with a prime.</param>
    public static string Of(Pattern pattern, State start, IReadOnlyList<int> variables, string? target)
    {
        var (table, last) = (start.Table, pattern.Node.State);
        int[] inner = pattern.Translate([.. last.Variables]);
        int[] given = [.. start.WordParameters().Order()], passed = [.. last.WordParameters().Order()];
        pattern = given.Length + passed.Length == 0 ? Parametrised(pattern) : pattern;

        var letters = Enumerable.Range(0, table.CharacterCount).Select(table.CodePoint).ToHashSet();
        var taken = Enumerable.Range(0, table.VariableCount).Select(index => table.NameOf(Symbol.Variable(index))).ToHashSet();
        int[] free = [.. pattern.Variables.Except(inner)];
        var names = free.Zip(Names("wuvzts", name => taken.Contains(name) || (name.Length == 1 && letters.Contains(name[0]))))
            .ToDictionary();
        foreach (var (variable, own) in inner.Zip(last.Variables))
        {
            names[variable] = $"{table.NameOf(own)}′";
        }

        int[][] values = Array.ConvertAll(pattern.Values, value => Tidied(table, value));
        int[] parameters = [.. values.SelectMany(value => table.Length(value).Unknowns)
            .Concat(pattern.Constraints.SelectMany(each => each.Value.Unknowns))
            .Concat(passed.SelectMany(each => pattern.Translate(Polynomial.Unknown(each)).Unknowns))
            .Concat(given.SelectMany(each => pattern.Given[each].Unknowns))
            .Where(Symbol.IsParameter).Distinct().Except(given)];
        foreach (var (parameter, name) in parameters.Zip(Names("nkmij", taken.Contains)))
        {
            names[parameter] = name;
        }

        // a^(n + 1), n ≥ 0 reads better as a^n, n ≥ 1.
        var exponents = values.SelectMany(value => Exponents(table, value)).ToList();
        var positive = new Dictionary<int, string>();
        foreach (int parameter in parameters.Where(each => exponents.Exists(exponent => exponent.Mentions(each))))
        {
            var shifted = exponents.ConvertAll(exponent => exponent.Substitute(parameter, Polynomial.Unknown(parameter) - 1));
            if (shifted.TrueForAll(exponent => exponent.IsNatural))
            {
                (exponents, positive[parameter]) = (shifted, names[parameter]);
            }
        }

        var notation = new Notation(table) { Names = names, PositiveNames = positive, MaxSymbols = int.MaxValue };
        var nonEmpty = pattern.Constraints.Where(each => !Symbol.IsParameter(each.Value.Unknowns.FirstOrDefault())).ToList();
        var words = free.ToLookup(variable => nonEmpty.Exists(each => each.Value.Mentions(variable)), variable => names[variable]);
        return string.Join(", ", [
            .. variables.Zip(values, (variable, value) => $"{table.NameOf(variable)} = {notation.Of(value)}"),
            .. given.Select(each => $"n{each + 1} = {notation.Of(pattern.Given[each])}")
                .Where(text => text.Split(" = ").Distinct().Count() > 1),
            .. passed.Select(each => $"n{each + 1}′ = {notation.Of(pattern.Translate(Polynomial.Unknown(each)))}"),
            .. last.Letters.Where(letter => letter >= table.CharacterCount)
                .Select(letter => $"{notation.Name(letter)}′ = {notation.Of(Tidied(table, pattern.Translate([letter])))}"),
            .. pattern.Constraints.Except(nonEmpty).Select(notation.Of),
            .. parameters.Select(parameter => $"{names[parameter]} ≥ {(positive.ContainsKey(parameter) ? 1 : 0)}"),
            .. words.OrderBy(group => group.Key).Select(group =>
                $"for any {(group.Key ? "non-empty " : "")}word{(group.Count() > 1 ? "s" : "")} {string.Join(", ", group)}"),
            .. target is null ? [] : new[] { $"then {target} for the primed names" }]) is { Length: > 0 } text ? text : "true";
    }

    private static IEnumerable<string> Names(string letters, Func<string, bool> isTaken) =>
        letters.Select(letter => $"{letter}").Concat(Enumerable.Range(1, int.MaxValue - 1).Select(number => $"{letters[1]}{number}"))
            .Where(name => !isTaken(name));

    private static IEnumerable<Polynomial> Exponents(SymbolTable table, int[] word) =>
        word.Where(Symbol.IsBlock).SelectMany(block => Exponents(table, [.. table[block].Base]).Prepend(table[block].Exponent));

    private static int[] Tidied(SymbolTable table, int[] word)
    {
        while (table.Tidy(word) is { } tidy)
        {
            word = tidy;
        }

        return word;
    }

    /// <summary>Linear equalities whose solutions are one point, or one ray, are solved: 3n = 2m becomes n = 2k, m = 3k.</summary>
    private static Pattern Parametrised(Pattern pattern)
    {
        var system = pattern.Constraints.Where(each => each.Sign == Sign.Zero).Select(each => each.Value).ToList();
        int[] unknowns = [.. system.SelectMany(each => each.Unknowns).Distinct()];
        var budget = new Budget();
        if (system.Count == 0 || system.Exists(each => each.Summands.ToArray().Any(summand => !summand.Monomial.IsLinear))
            || budget.Within(WorkToSolveSystem, () => Tuple.Create(MinimalSolutions.Of(
                [.. system.Select(each => Array.ConvertAll(unknowns, each.CoefficientOf))], [.. system.Select(each => -each.Constant)],
                    unknowns.Length, budget)))
                is not { Item1: ([var least], { Count: <= 1 } periods) })
        {
            return pattern;
        }

        var step = Polynomial.Unknown(int.MaxValue);
        return unknowns.Index().Aggregate(
            pattern, (solved, each) => solved.With(each.Item, (step * (periods.FirstOrDefault()?[each.Index] ?? 0)) + least[each.Index]));
    }
}
