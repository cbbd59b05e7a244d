using System.Text;

namespace WordEq.Tests.Support;

/// <summary>Seeded random problems, in the text format so that a failure can be pasted into the program.</summary>
internal sealed class RandomProblems(int seed)
{
    private static readonly string[] Relations = ["=", "!=", "<", "<=", ">", ">="];
    private static readonly string[] Expressions = ["a*", "(ab)*", "(..)*", ".*b.*", "a*b*", "a|ab|bb", ".{1,2}", "b?(aa)*"];

    private readonly Random random = new(seed);

    public int Next(int least, int most) => random.Next(least, most + 1);

    public string Word(string symbols, int shortest, int longest) =>
        new(random.GetItems<char>(symbols, Next(shortest, longest)));

    /// <summary>An equation whose ends do not clash at once.</summary>
    public string Equation(string symbols, int longestSide)
    {
        while (true)
        {
            string left = Word(symbols, 1, longestSide), right = Word(symbols, 1, longestSide);
            if (!(char.IsLower(left[0]) && char.IsLower(right[0])) && !(char.IsLower(left[^1]) && char.IsLower(right[^1])))
            {
                return $"{left} = {right}";
            }
        }
    }

    /// <summary>The sides are anagrams, so counting letters tells nothing.</summary>
    public string BalancedEquation(string symbols, int longestSide)
    {
        char[] side = [.. Word(symbols, 2, longestSide)];
        string left = new(side);
        random.Shuffle(side);
        return $"{left} = {new string(side)}";
    }

    /// <summary>Each side has each variable once, and the same letters, so the search runs in circles.</summary>
    public string QuadraticEquation()
    {
        char[] side = [.. "XYZ" + Word("abc", 3, 6)];
        random.Shuffle(side);
        string left = new(side);
        random.Shuffle(side);
        return $"{left} = {new string(side)}";
    }

    public string LengthConstraint(string variables) =>
        $"{Next(1, 3)}|{Word(variables, 1, 1)}| {Relations[Next(0, 5)]} {Next(0, 2)}|{Word(variables, 1, 1)}| + {Next(0, 4)}";

    /// <summary>One or two short equations over a, b, X, Y, Z, with up to this many constraints on lengths.</summary>
    public string Small(int lengthConstraints = 0) => string.Join(", ", [
        .. Enumerable.Range(0, Next(0, 3) == 0 ? 2 : 1)
            .Select(_ => Next(0, 2) == 0 ? BalancedEquation("abXYZ", 6) : Equation("abXYZ", 6)),
        .. Enumerable.Range(0, Next(0, lengthConstraints)).Select(_ => LengthConstraint("XYZ"))]);

    /// <summary>
    /// A problem over X, Y and perhaps Z with one or two integer variables, which may be negative. It has up to four
    /// constraints on sums, many of them ≠. With conditions it also has a regular constraint or a ≠ on words, or both.
    /// </summary>
    public string WithIntegers(bool hasConditions)
    {
        string integers = Next(0, 1) == 0 ? "N" : "NM";
        string variables = Next(0, 2) == 0 ? "XYZ" : "XY";
        List<string> lines = [$"@int {string.Join(' ', integers.ToCharArray())}", $"@vars {string.Join(' ', variables.ToCharArray())}"];
        lines.Add(Next(0, 4) switch
        {
            0 => Equation("ab" + variables, 4),
            1 => BalancedEquation("ab" + variables, 5),
            2 => Planted(Values("XY", "ab", 0), "ab", 4),
            3 => $"{variables} = {Word("ab", 1, 4)}",
            _ => $"{Word(variables, 1, 2)} = {Word("ab" + variables, 1, 3)}",
        });
        for (int left = Next(1, 4); left > 0; left--)
        {
            lines.Add(IntegerConstraint(variables, integers));
        }

        if (hasConditions)
        {
            string disequality = $"{Word(variables, 1, 2)} != {Word("ab" + variables, 1, 2)}";
            string membership = $"{Word(variables, 1, 2)} {OneOf("in", "in", "not in")} /{OneOf(Expressions)}/";
            lines.Add(OneOf(disequality, membership, $"{disequality}, {membership}"));
        }

        return string.Join("; ", lines);
    }

    /// <summary>A constraint on sums: a divisibility, a ≠, bounds on an integer, or any comparison.</summary>
    public string IntegerConstraint(string variables, string integers)
    {
        string integer = Word(integers, 1, 1);
        string length = $"|{Word(variables, 1, 2)}|";
        return Next(0, 8) switch
        {
            0 => $"{length} = {Next(2, 3)}{integer} + {Next(0, 2)}",
            1 => $"{integer} != {OneOf(length, $"{Next(-2, 2)}", Word(integers, 1, 1))}",
            2 => $"{Next(-3, 0)} <= {integer} <= {OneOf(length, $"{Next(-1, 2)}")}",
            3 => LengthConstraint(variables),
            4 or 5 => $"{Sum(variables, integers)} != {Next(-3, 3)}",
            _ => $"{Sum(variables, integers)} {OneOf(Relations)} {Next(-3, 3)}",
        };
    }

    /// <summary>Values that share factors and periods, as those of hard equations do.</summary>
    public Dictionary<char, string> Values(string variables, string letters, int shortest)
    {
        var values = new Dictionary<char, string>();
        foreach (char variable in variables)
        {
            string piece = Next(0, 2) == 0 && values.Count > 0
                ? values.Values.ElementAt(Next(0, values.Count - 1)) + Word(letters, 0, 1)
                : Word(letters, 1, 3);
            values[variable] = string.Concat(Enumerable.Repeat(piece, Next(shortest, piece.Length > 6 ? 1 : 3))) + Word(letters, 0, 1);
        }

        return values;
    }

    /// <summary>An equation that the values solve: one word, covered with variables in two ways.</summary>
    public string Planted(Dictionary<char, string> values, string letters, int longestSide)
    {
        string left = Word(letters + string.Concat(values.Keys) + string.Concat(values.Keys), 2, longestSide);
        string word = Spell(left, values);
        var right = new StringBuilder();
        for (int place = 0; place < word.Length;)
        {
            char[] fitting = [.. values.Keys.Where(variable => word.AsSpan(place).StartsWith(values[variable]))];
            char symbol = fitting.Length > 0 && Next(0, 3) > 0 ? fitting[Next(0, fitting.Length - 1)] : word[place];
            right.Append(symbol);
            place += values.GetValueOrDefault(symbol)?.Length ?? 1;
        }

        return $"{left} = {(right.Length == 0 ? "ε" : right)}";
    }

    public static string Spell(string side, Dictionary<char, string> values) =>
        string.Concat(side.Select(symbol => values.GetValueOrDefault(symbol) ?? symbol.ToString()));

    private string OneOf(params string[] choices) => choices[Next(0, choices.Length - 1)];

    /// <summary>A multiple of an integer variable, and up to two more summands of either sign.</summary>
    private string Sum(string variables, string integers)
    {
        var sum = new StringBuilder($"{Next(1, 3)}{Word(integers, 1, 1)}");
        for (int left = Next(0, 2); left > 0; left--)
        {
            string unknown = Next(0, 2) == 0 ? Word(integers, 1, 1) : $"|{Word(variables, 1, 1)}|";
            sum.Append(OneOf(" + ", " - ")).Append(Next(1, 3)).Append(unknown);
        }

        return sum.ToString();
    }
}
