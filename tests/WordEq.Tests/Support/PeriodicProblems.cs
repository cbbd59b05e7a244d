using System.Text;

namespace WordEq.Tests.Support;

/// <summary>Seeded problems in the text format that are rich in squares, overlaps and commuting values.</summary>
internal sealed class PeriodicProblems(int seed)
{
    private const int LongestSide = 10;

    private readonly RandomProblems random = new(seed);

    /// <summary>One or two equations that some values solve, perhaps with a length, or a demand that two do not commute.</summary>
    public string Planted(bool mayDiffer = true)
    {
        var values = Values();
        string variables = string.Concat(values.Keys);
        List<string> lines = [$"@vars {string.Join(' ', values.Keys)}", Equation(values)];
        if (random.Next(0, 2) == 0)
        {
            lines.Add(Equation(values));
        }

        var (one, other) = (random.Word(variables, 1, 1), random.Word(variables, 1, 1));
        if (mayDiffer && RandomProblems.Spell(one + other, values) != RandomProblems.Spell(other + one, values))
        {
            lines.Add($"{one}{other} != {other}{one}");
        }

        if (random.Next(0, 2) == 0)
        {
            lines.Add($"|{one}| {(random.Next(0, 1) == 0 ? "=" : ">=")} {values[one[0]].Length}");
        }

        return string.Join("; ", values.ContainsValue("") ? lines : ["@nonempty", .. lines]);
    }

    /// <summary>One or two equations that some values solve, and the lengths of all those values.</summary>
    public string WithLengths()
    {
        var values = Values();
        var equations = Enumerable.Range(0, random.Next(1, 2)).Select(_ => Equation(values));
        return string.Join("; ", equations.Concat(values.Select(each => $"|{each.Key}| = {each.Value.Length}")));
    }

    /// <summary>A planted problem with one symbol of its first equation changed. Most have no solution, for no plain reason.</summary>
    public string NearMiss()
    {
        string[] lines = Planted().Split("; ");
        int line = Array.FindIndex(lines, each => each[0] != '@');
        char[] equation = [.. lines[line]];
        int[] places = [.. Enumerable.Range(0, equation.Length).Where(place => char.IsAsciiLetter(equation[place]))];
        var (one, other) = (places[random.Next(0, places.Length - 1)], places[random.Next(0, places.Length - 1)]);
        (equation[one], equation[other]) = (equation[other], random.Next(0, 1) == 0 ? equation[one] : random.Word("abXY", 1, 1)[0]);
        lines[line] = new(equation);
        return string.Join("; ", lines);
    }

    /// <summary>An equation between products of squares, cubes and overlaps, with or without letters.</summary>
    public string OfSquares()
    {
        bool hasLetters = random.Next(0, 2) > 0;
        string symbols = hasLetters ? "XYZXYZab" : "XYZ";
        string equation = $"{Side(symbols, 1, 3)} = {Side(symbols, 2, 3)}";
        return hasLetters ? equation : $"@vars X Y Z; {equation}; {(random.Next(0, 1) == 0 ? "XY != YX" : "|X| = |Y| + 1")}";
    }

    /// <summary>Powers and fractional powers of one word and of its conjugate, with a stray word now and then.</summary>
    private Dictionary<char, string> Values()
    {
        string head = random.Word("ab", 1, 3), tail = random.Word("ab", 0, 2);
        return "XYZW"[..random.Next(2, 4)].ToDictionary(variable => variable, _ => random.Next(0, 4) switch
        {
            0 => Repeated(head + tail, 0, 4) + head,
            1 => Repeated(tail + head, 0, 3) + tail,
            2 => Repeated(head, 1, 4),
            3 => Repeated(head + tail, 1, 3),
            _ => random.Word("ab", 0, 4),
        });
    }

    private string Equation(Dictionary<char, string> values)
    {
        string variables = string.Concat(values.Keys);
        for (int tries = 0; ; tries++)
        {
            // Values that nothing but letters can spell anew get them in the end.
            bool hasLetters = tries > 20 || random.Next(0, 1) == 0;
            string left = Side(variables + variables + (hasLetters ? "ab" : ""), 2, 3);
            string right = Covered(RandomProblems.Spell(left, values), values, left[0], hasLetters);
            if (right.Length is > 0 and <= LongestSide && right != left && (hasLetters || !right.Any(char.IsLower)))
            {
                return $"{left} = {right}";
            }
        }
    }

    /// <summary>Spells the word with variables where they fit, and does not start with the one that is given.</summary>
    private string Covered(string word, Dictionary<char, string> values, char first, bool hasLetters)
    {
        var side = new StringBuilder();
        for (int place = 0; place < word.Length; place += values.GetValueOrDefault(side[^1])?.Length ?? 1)
        {
            string fitting = string.Concat(values.Keys.Where(variable =>
                values[variable] != "" && word.AsSpan(place).StartsWith(values[variable]) && (place > 0 || variable != first)));
            side.Append(fitting != "" && (!hasLetters || random.Next(0, 5) > 0) ? random.Word(fitting, 1, 1)[0] : word[place]);
        }

        return side.ToString();
    }

    private string Side(string symbols, int fewestPieces, int mostPieces) =>
        string.Concat(Enumerable.Range(0, random.Next(fewestPieces, mostPieces)).Select(_ => Piece(symbols)));

    private string Piece(string symbols)
    {
        string one = random.Word(symbols, 1, 1);
        return random.Next(0, 7) switch
        {
            0 or 1 => Repeated(one, 2, 3),
            2 => Repeated(one + random.Word(symbols, 1, 1), 2, 2),
            3 => one + random.Word(symbols, 1, 1) + one,
            _ => one,
        };
    }

    private string Repeated(string word, int fewest, int most) => string.Concat(Enumerable.Repeat(word, random.Next(fewest, most)));
}
