namespace WordEq.Tests.Support;

/// <summary>Values for the words X and Y and the exponents n and m.</summary>
internal sealed record ExponentValues(string X, string Y, int N, int M)
{
    public const int MaxExponent = 3;

    private static readonly string[] ShortWords = ["", "a", "b", "aa", "ab", "ba", "bb"];

    /// <summary>All with words of up to two letters, and small exponents.</summary>
    public static IEnumerable<ExponentValues> Small { get; } =
    [
        .. from x in ShortWords
           from y in ShortWords
           from n in Enumerable.Range(0, MaxExponent + 1)
           from m in Enumerable.Range(0, MaxExponent + 1)
           select new ExponentValues(x, y, n, m),
    ];
}

/// <summary>A piece of a problem in the text format, and its value on plain strings. That is null if an exponent is negative.</summary>
internal sealed record Written<T>(string Text, Func<ExponentValues, T?> Value);

/// <summary>Makes problems with unknown exponents, with an evaluation that shares nothing with the library.</summary>
internal sealed class ExponentProblems(int seed)
{
    private static readonly (string Text, Func<ExponentValues, int> Value)[] Exponents =
    [
        ("n", each => each.N), ("n", each => each.N), ("m", each => each.M), ("m", each => each.M), ("2", _ => 2), ("0", _ => 0),
        ("(n + 1)", each => each.N + 1), ("(2m)", each => 2 * each.M), ("{n + m}", each => each.N + each.M),
        ("(n - 1)", each => each.N - 1), ("(m - n)", each => each.M - each.N), ("(n·m + 1)", each => (each.N * each.M) + 1),
    ];

    private static readonly (string Text, Func<ExponentValues, bool> Holds)[] Comparisons =
    [
        ("n ≥ 1", each => each.N >= 1), ("m > 1", each => each.M > 1), ("n != m", each => each.N != each.M),
        ("n = 2", each => each.N == 2), ("n + m = 3", each => each.N + each.M == 3), ("|X| = m", each => each.X.Length == each.M),
        ("|X| > |Y|", each => each.X.Length > each.Y.Length), ("|Y| = 2", each => each.Y.Length == 2),
        ("|X| ≥ 1", each => each.X.Length >= 1),
    ];

    private static readonly string[] Patterns = ["(ab)*", "a*b*", ".*ba.*", "(..)*a", "[ab]{2,4}"];

    private readonly Random random = new(seed);

    /// <summary>The declarations, and a constraint that makes both n and m exponents without restricting them.</summary>
    private const string Frame = "@vars X Y; ε^(n + m) = ε\n";

    public static bool Solves(ExponentValues values, IEnumerable<Written<bool?>> constraints) =>
        constraints.All(constraint => constraint.Value(values) == true);

    public static string TextOf(IEnumerable<Written<bool?>> constraints) =>
        Frame + string.Join('\n', constraints.Select(each => each.Text));

    /// <param name="hasConditions">Whether there may be more than equations and linear constraints.</param>
    public List<Written<bool?>> Any(bool hasConditions) =>
        [Equation(), .. Enumerable.Range(0, random.Next(1, 4)).Select(_ => hasConditions ? Formula() : Plain())];

    /// <summary>Constraints that hold for values whose words are often powers of one word.</summary>
    public List<Written<bool?>> Planted()
    {
        string root = Pick<string>(["a", "ab", "aab", "ba"]);
        var values = new ExponentValues(Value(), Value(), random.Next(5), random.Next(5));
        return [True(Equation), True(Equation), True(Formula), True(Formula)];

        string Value() => Repeat(root, random.Next(3))! + root[..(random.Next(3) == 0 ? 1 : 0)];

        Written<bool?> True(Func<Written<bool?>> make) =>
            Enumerable.Range(0, int.MaxValue).Select(_ => make()).First(each => each.Value(values) == true);
    }

    private static string? Repeat(string? word, int count) =>
        word is null || count < 0 ? null : string.Concat(Enumerable.Repeat(word, count));

    private static Written<bool?> Both<T>(Written<T> left, string sign, Written<T> right, Func<T, T, bool> holds) => new(
        $"{left.Text} {sign} {right.Text}",
        values => left.Value(values) is { } one && right.Value(values) is { } other ? holds(one, other) : null);

    private T Pick<T>(T[] choices) => choices[random.Next(choices.Length)];

    private Written<bool?> Formula()
    {
        if (random.Next(4) > 0)
        {
            return Atom();
        }

        var (left, right) = (Atom(), Atom());
        var (sign, holds) = Pick<(string, Func<bool?, bool?, bool>)>([
            ("or", (p, q) => p == true || q == true),
            ("=>", (p, q) => p == false || q == true),
            ("and not", (p, q) => p == true && q == false)]);
        return Both(left, sign, right, holds);
    }

    private Written<bool?> Atom()
    {
        var (word, pattern, length) = (Side(), Pick(Patterns), random.Next(7));
        return random.Next(7) switch
        {
            0 => Both(word, "!=", Side(), (left, right) => left != right),
            1 => About($"{word.Text} in /{pattern}/", text => System.Text.RegularExpressions.Regex.IsMatch(text, $"^({pattern})$")),
            2 => About($"|{word.Text}| = {length}", text => text.Length == length),
            _ => Plain(),
        };

        Written<bool?> About(string text, Func<string, bool> holds) =>
            new(text, values => word.Value(values) is { } value ? holds(value) : null);
    }

    private Written<bool?> Plain()
    {
        var (text, holds) = Pick(Comparisons);
        return random.Next(4) == 0 ? Equation() : new(text, values => holds(values));
    }

    private Written<bool?> Equation() => Both(Side(), "=", Side(), (left, right) => left == right);

    private Written<string> Side(int depth = 0)
    {
        var parts = Enumerable.Range(0, random.Next(1, 4 - Math.Min(depth, 1))).Select(_ => Part(depth)).ToList();
        return new(
            string.Join(' ', parts.Select(part => part.Text)),
            values => parts.ConvertAll(part => part.Value(values)) is var words && words.Contains(null) ? null : string.Concat(words));
    }

    private Written<string> Part(int depth)
    {
        if (random.Next(2 + (4 * depth * depth)) > 0)
        {
            return Pick<Written<string>>([new("X", each => each.X), new("Y", each => each.Y), new("a", _ => "a"), new("b", _ => "b")]);
        }

        var (repeated, (exponent, count)) = (Side(depth + 1), Pick(Exponents));
        return new($"({repeated.Text})^{exponent}", values => Repeat(repeated.Value(values), count(values)));
    }
}
