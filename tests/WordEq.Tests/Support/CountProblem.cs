namespace WordEq.Tests.Support;

/// <summary>A random problem over X and Y with counts of letters, and its meaning on plain strings.</summary>
internal sealed record CountProblem(string Text, Func<string, string, bool> Holds)
{
    private static readonly (string Text, Func<string, bool> Has)[] Languages =
    [
        ("(ab)*", word => word == string.Concat(Enumerable.Repeat("ab", word.Length / 2))),
        ("a*b*", word => word.TrimStart('a').TrimStart('b') == ""),
        ("~(.*aa.*)", word => !word.Contains("aa", StringComparison.Ordinal)),
        ("a*(cb*c)?", word => word.TrimStart('a') is "" or ['c', .., 'c'] && word.TrimStart('a').Replace("b", "") is "" or "cc"),
        ("c*|b(ab)*", word => word.Trim('c') == "" || word == "b" + string.Concat(Enumerable.Repeat("ab", word.Length / 2))),
    ];

    public Problem Problem => ProblemReader.Parse(Text);

    public static CountProblem Next(Random random, bool hasFormulas = true)
    {
        List<CountProblem> parts = [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => Comparison(random))];
        parts.AddRange(random.Next(4) > 0 ? [Sides(random, areEqual: true)] : []);
        parts.AddRange(random.Next(6) == 0 ? [Sides(random, areEqual: false)] : []);
        parts.AddRange(random.Next(3) == 0 ? [Membership(random)] : []);
        if (hasFormulas && random.Next(5) == 0)
        {
            var (one, other) = (parts[0], random.Next(2) == 0 ? Comparison(random) : Sides(random, areEqual: true));
            parts[0] = new($"{one.Text} or not {other.Text}", (x, y) => one.Holds(x, y) || !other.Holds(x, y));
        }

        string text = string.Join("; ", parts.Select(part => part.Text).Prepend("@vars X Y"));
        return new(text, (x, y) => parts.TrueForAll(part => part.Holds(x, y)));
    }

    /// <summary>The solutions over these letters, up to a length of each value.</summary>
    public IEnumerable<(string X, string Y)> Solutions(string letters, int maxLength)
    {
        List<string> words = [""];
        for (int i = 0; i < words.Count && words[i].Length < maxLength; i++)
        {
            words.AddRange(letters.Select(letter => words[i] + letter));
        }

        return from x in words from y in words where Holds(x, y) select (x, y);
    }

    private static string Spell(string side, string x, string y) => side.Replace("X", x).Replace("Y", y);

    private static string Side(Random random, int longest) => new(random.GetItems<char>("XXYYab", random.Next(1, longest + 1)));

    private static CountProblem Sides(Random random, bool areEqual)
    {
        string left = Side(random, 4), right = Side(random, 4);
        right = random.Next(2) == 0 ? right : string.Concat(left.OrderBy(_ => random.Next()));
        return new($"{left} {(areEqual ? "=" : "!=")} {right}", (x, y) => Spell(left, x, y) == Spell(right, x, y) == areEqual);
    }

    private static CountProblem Membership(Random random)
    {
        var (word, (language, has)) = (random.Next(3) == 0 ? Side(random, 2) : "X", Languages[random.Next(Languages.Length)]);
        return new($"{word} in /{language}/", (x, y) => has(Spell(word, x, y)));
    }

    private static (string Text, Func<string, string, int> Value) Measure(Random random, string letters)
    {
        string word = random.Next(4) == 0 ? Side(random, 3) : random.Next(2) == 0 ? "X" : "Y";
        char letter = letters[random.Next(letters.Length)];
        return letter == ' '
            ? ($"|{word}|", (x, y) => Spell(word, x, y).Length)
            : ($"|{word}|_{letter}", (x, y) => Spell(word, x, y).Count(each => each == letter));
    }

    private static CountProblem Comparison(Random random)
    {
        var (left, right) = (Measure(random, "aabbc"), Measure(random, "aab "));
        var (factor, constant, relation) = (random.Next(3), random.Next(3), random.Next(6));
        string text = $"{left.Text} {new[] { "=", "=", "=", "!=", "<", ">=" }[relation]} {factor}{right.Text} + {constant}";
        return new(text, (x, y) => left.Value(x, y).CompareTo((factor * right.Value(x, y)) + constant) is var order
            && relation switch { < 3 => order == 0, 3 => order != 0, 4 => order < 0, _ => order >= 0 });
    }
}
