namespace WordEq.Tests.Proofs;

/// <summary>Values for the words x and y, the integer i and the Booleans p and q.</summary>
internal sealed record FormulaValues(string X, string Y, int I, bool P, bool Q);

/// <summary>An SMT-LIB term, and its value on plain strings and numbers.</summary>
internal sealed record Sample<T>(string Text, Func<FormulaValues, T> Value);

/// <summary>Makes formulas without string functions, with an evaluation that shares nothing with the library.</summary>
internal sealed class FormulaSamples(int seed)
{
    public const string Declarations =
        "(declare-const x String)(declare-const y String)(declare-const i Int)(declare-const p Bool)(declare-const q Bool)";

    private static readonly string[] ShortWords = ["", "a", "b", "c", "aa", "ab", "ba", "bb"];

    private static readonly FormulaValues[] SmallValues =
    [
        .. from x in ShortWords
           from y in ShortWords
           from i in Enumerable.Range(-3, 8)
           from truths in Enumerable.Range(0, 4)
           select new FormulaValues(x, y, i, truths % 2 == 1, truths > 1),
    ];

    private static readonly (string Text, string Pattern)[] Languages =
    [
        ("(re.* (str.to_re \"a\"))", "a*"), ("(re.* (str.to_re \"ab\"))", "(ab)*"), ("(re.++ re.all (str.to_re \"b\"))", ".*b"),
        ("(re.comp (re.++ (str.to_re \"a\") re.all))", "([^a].*)?"), ("(re.opt (re.range \"a\" \"b\"))", "[ab]?"),
    ];

    private readonly Random random = new(seed);

    // Formulas contradict each other more often if they share atoms.
    private readonly List<Sample<bool>> atoms = [];

    public static Problem ProblemOf(IEnumerable<Sample<bool>> assertions, string? alphabet = null, bool nonEmpty = false)
    {
        var problem = ProblemReader.Parse(ScriptOf(assertions)).WithNonEmpty(nonEmpty);
        return alphabet is null ? problem : problem.WithAlphabet(alphabet);
    }

    public static string ScriptOf(IEnumerable<Sample<bool>> assertions) =>
        Declarations + string.Concat(assertions.Select(each => $"\n(assert {each.Text})"));

    public static bool HasSmallSolution(List<Sample<bool>> assertions, string? alphabet = null, bool nonEmpty = false) => SmallValues
        .Where(values => alphabet is null || (values.X + values.Y).All(alphabet.Contains))
        .Where(values => !nonEmpty || (values.X != "" && values.Y != ""))
        .Any(values => assertions.TrueForAll(each => each.Value(values)));

    public List<Sample<bool>> Assertions()
    {
        atoms.Clear();
        return [.. Enumerable.Range(0, random.Next(2, 7)).Select(_ => Formula(2))];
    }

    /// <summary>The assertions with one of them negated, which mostly leaves as many variables and clauses.</summary>
    public List<Sample<bool>> Neighbour(List<Sample<bool>> assertions)
    {
        int changed = random.Next(assertions.Count);
        return [.. assertions.Select((each, index) => index == changed ? Not(each) : each)];
    }

    private static Sample<TResult> Apply<T, TResult>(string name, Sample<T>[] arguments, Func<T[], TResult> value) => new(
        $"({name} {string.Join(' ', arguments.Select(each => each.Text))})",
        values => value(Array.ConvertAll(arguments, each => each.Value(values))));

    private static Sample<bool> Not(Sample<bool> formula) => Apply("not", [formula], each => !each[0]);

    private static Sample<int> Number(int value) => new(value < 0 ? $"(- {-value})" : $"{value}", _ => value);

    private static Sample<T> If<T>(Sample<bool> condition, Sample<T> then, Sample<T> otherwise) => new(
        $"(ite {condition.Text} {then.Text} {otherwise.Text})", values => (condition.Value(values) ? then : otherwise).Value(values));

    private static Sample<bool> Chain(string name, Sample<int>[] values, Func<int, int, bool> holds) =>
        Apply(name, values, each => each.Zip(each.Skip(1), holds).All(link => link));

    private static int Remainder(int dividend, int divisor) => ((dividend % divisor) + Math.Abs(divisor)) % divisor;

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private Sample<T>[] Several<T>(Func<Sample<T>> make) => [.. Enumerable.Range(0, Pick(2, 2, 2, 3)).Select(_ => make())];

    private Sample<bool> Equality<T>(Sample<T>[] values) => random.Next(3) > 0
        ? Apply("=", values, each => each.Distinct().Count() == 1)
        : Apply("distinct", values, each => each.Distinct().Count() == each.Length);

    private Sample<bool> Formula(int depth)
    {
        return (depth == 0 ? 0 : random.Next(12)) switch
        {
            < 2 => Leaf(),
            < 4 => Not(Inner()),
            4 => Apply("and", Several(Inner), each => !each.Contains(false)),
            < 7 => Apply("or", Several(Inner), each => each.Contains(true)),
            7 => Apply("xor", Several(Inner), each => each.Count(truth => truth) % 2 == 1),
            8 => Apply("=>", Several(Inner), each => each.SkipLast(1).Contains(false) || each[^1]),
            9 => Equality(Several(Inner)),
            10 => If(Inner(), Inner(), Inner()),
            _ => Let(Inner(), Inner()),
        };

        Sample<bool> Inner() => Formula(depth - 1);

        static Sample<bool> Let(Sample<bool> bound, Sample<bool> body) =>
            new($"(let ((p {bound.Text})) {body.Text})", values => body.Value(values with { P = bound.Value(values) }));
    }

    private Sample<bool> Leaf()
    {
        if (random.Next(6) == 0)
        {
            return Pick<Sample<bool>>(new("p", each => each.P), new("q", each => each.Q), new("true", _ => true), new("false", _ => false));
        }

        if (random.Next(6) >= atoms.Count)
        {
            atoms.Add(Atom(1));
            return atoms[^1];
        }

        return Pick([.. atoms]);
    }

    private Sample<bool> Atom(int depth)
    {
        var (language, pattern) = Pick(Languages);
        return random.Next(13) switch
        {
            < 4 => Equality(Several(() => Word(depth))),
            < 6 => Equality(Several(() => Integer(depth))),
            6 => Chain("<", Several(() => Integer(depth)), (left, right) => left < right),
            7 => Chain("<=", Several(() => Integer(depth)), (left, right) => left <= right),
            8 => Chain(">", Several(() => Integer(depth)), (left, right) => left > right),
            9 => Chain(">=", Several(() => Integer(depth)), (left, right) => left >= right),
            10 => Apply("(_ divisible 2)", [Integer(depth)], each => each[0] % 2 == 0),
            _ => In(Word(depth)),
        };

        Sample<bool> In(Sample<string> word) => new(
            $"(str.in_re {word.Text} {language})",
            values => System.Text.RegularExpressions.Regex.IsMatch(word.Value(values), $"^({pattern})$"));
    }

    private Sample<string> Word(int depth)
    {
        string constant = Pick(ShortWords);
        return (depth == 0 ? 0 : random.Next(8)) switch
        {
            < 4 => Pick<Sample<string>>(new("x", each => each.X), new("y", each => each.Y), new($"\"{constant}\"", _ => constant)),
            < 7 => Apply("str.++", Several(() => Word(random.Next(8) / 7)), each => string.Concat(each)),
            _ => If(Atom(0), Word(0), Word(0)),
        };
    }

    private Sample<int> Integer(int depth)
    {
        int factor = Pick(2, 3, -2);
        return (depth == 0 ? random.Next(7) : random.Next(16)) switch
        {
            < 3 => Number(random.Next(-1, 4)),
            < 5 => new("i", each => each.I),
            < 9 => Apply("str.len", [Word(depth)], each => each[0].Length),
            9 => Apply("+", Several(Inner), each => each.Sum()),
            10 => Apply("-", Several(Inner), each => each[0] - each[1..].Sum()),
            11 => Apply("*", [Number(factor), Inner()], each => factor * each[1]),
            12 => Apply("abs", [Inner()], each => Math.Abs(each[0])),
            13 => Apply("div", [Inner(), Number(factor)], each => (each[0] - Remainder(each[0], factor)) / factor),
            14 => Apply("mod", [Inner(), Number(factor)], each => Remainder(each[0], factor)),
            _ => If(Atom(0), Inner(), Inner()),
        };

        Sample<int> Inner() => Integer(random.Next(8) / 7);
    }
}
