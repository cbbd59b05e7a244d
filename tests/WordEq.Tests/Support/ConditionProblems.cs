namespace WordEq.Tests.Support;

/// <summary>Seeded conjunctions in the text format that have disequalities or regular constraints. Most have no solution.</summary>
internal sealed class ConditionProblems(int seed)
{
    private static readonly string[] Patterns =
    [
        "a*", "(ab)*", "(ab)*a", "a*b*", "(aa)*", "(aaa)+b?", ".*ba.*", "~(.*aa.*)", "(..)*a", "[ab]{2,4}", "[ab]", "[a-c]", ".", "..",
        "ab", "a|bb", "(a|bab)*", "b.*", "(...)*|a", "[^a]+", "[ab]{70}", "(ab|ba){0,80}", "(a.){65,}",
    ];

    private static readonly string[] Restrictions = ["@nonempty", "@alphabet \"a\"", "@alphabet \"ab\"", "@alphabet \"ac\""];

    private static readonly string[] Exponents = ["n", "n", "m", "(n + 1)", "(2m)", "(m - 1)", "(n·m)", "2", "0", "70"];

    private readonly Random random = new(seed);
    private readonly PeriodicProblems periodic = new(seed);

    public string Next() => random.Next(7) switch
    {
        0 => $"{periodic.NearMiss()}; {Pick("XY != YX", "X != Y", "XYX != YXX")}",
        1 => $"{periodic.OfSquares()}; {Pick("XY != YX", "XZY != YZX", Condition(hasPowers: false))}",
        2 => OfFewLetters(),
        4 => $"{periodic.OfSquares()}; {EachIn(Pick("(..)*", "[ab]*", "~(.*aa.*)", ".*a.*"), Pick("XY", "XYZ", "ZYX"))}",
        var kind => Mixed(hasPowers: kind == 3),
    };

    private static string EachIn(string pattern, string variables) =>
        string.Join("; ", variables.Select(variable => $"{variable} in /{pattern}/"));

    private string Mixed(bool hasPowers)
    {
        List<string> lines = ["@vars X Y Z", .. Restrictions.Where(_ => random.Next(8) == 0).DistinctBy(line => line[1])];
        for (int count = random.Next(1, 4); count > 0; count--)
        {
            lines.Add(random.Next(5) switch
            {
                0 => $"|{Side(hasPowers: false)}| {Pick("=", "=", "<", ">")} {Pick("1", "2", "5", "|Y|", "|X| + 1", "141")}",
                1 or 2 => Condition(hasPowers),
                _ => $"{Side(hasPowers)} = {Side(hasPowers)}",
            });
        }

        return string.Join("; ", [.. lines, Condition(hasPowers)]);
    }

    /// <summary>Short words that must all differ, where there are hardly enough letters.</summary>
    private string OfFewLetters()
    {
        string letters = Pick("[ab]", "[ab]", "[a-c]", "[ac]", "[ab]b", "a[bd]", "[ab]?");
        string[] lines = ["X != Y", "Y != Z", "X != Z", $"X in /{letters}/", $"Y in /{letters}/", $"Z in /{letters}/"];
        lines[random.Next(lines.Length)] = random.Next(3) == 0 ? Condition(hasPowers: false) : lines[0];
        return random.Next(2) == 0
            ? string.Join("; ", ["@vars X Y Z", .. lines])
            : $"@vars X Y Z; {Pick(Restrictions)}; {string.Join("; ", lines[..3])}; |X| = |Y| = |Z| = 1";
    }

    private string Condition(bool hasPowers) => random.Next(6) switch
    {
        < 2 => $"{Side(hasPowers)} != {Side(hasPowers)}",
        2 => $"{Side(hasPowers)} in /~({Pick(Patterns[..^3])})/",
        _ => $"{Side(hasPowers)} in /{Pick(Patterns)}/",
    };

    private string Side(bool hasPowers) => string.Join(' ', Enumerable.Range(0, random.Next(1, 4)).Select(_ =>
        hasPowers && random.Next(3) == 0 ? $"({Side(random.Next(4) == 0)})^{Pick(Exponents)}" : Pick("a", "b", "X", "X", "Y", "Y", "Z")));

    private string Pick(params string[] choices) => choices[random.Next(choices.Length)];
}
