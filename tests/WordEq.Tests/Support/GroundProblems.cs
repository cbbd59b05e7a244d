using WordEq.Solving;

namespace WordEq.Tests.Support;

/// <summary>Problems in which some variables are defined down to letters.</summary>
internal static class GroundProblems
{
    private static readonly string[] Languages = [".*bb.*", "(ab)*", "(..)*", "a.*", ".*ba", "(a|ba)*b?", "(a*ba*b)*a*", "...?.?.?"];
    private static readonly string[] Relations = ["=", "=", "=", ">", ">=", "<", "<=", "!="];

    /// <summary>Defines F0 = a, F1 = ab and so on.</summary>
    public static string Fibonacci(int last) =>
        "F0 = a, F1 = ab" + string.Concat(Enumerable.Range(2, last - 1).Select(i => $", F{i} = F{i - 1} F{i - 2}"));

    /// <summary>Defines the Thue–Morse words T0 = a, T1 = ab and so on, and their complements U0, U1 and so on.</summary>
    public static string ThueMorse(int last) => "T0 = a, U0 = b"
        + string.Concat(Enumerable.Range(1, last).Select(i => $", T{i} = T{i - 1} U{i - 1}, U{i} = U{i - 1} T{i - 1}"));

    /// <summary>Short words G and H, and a few questions about them and X, Y and Z, in any order.</summary>
    public static Problem Next(RandomProblems random, bool hasConditions)
    {
        List<string> constraints = [Either("G", random.Word("ab", 1, 4)), Either("H", Side("abGG", 2, 4))];
        constraints.AddRange(Enumerable.Range(0, random.Next(1, 3)).Select(_ => Question()));
        var problem = ProblemReader.Parse("@int K; " + string.Join(", ", constraints.OrderBy(_ => random.Next(0, 100))));
        int[]? alphabet = random.Next(0, 9) switch { 0 => ['a'], 1 => ['a', 'b'], _ => null };
        return problem.WithNonEmpty(random.Next(0, 3) == 0).WithAlphabet(alphabet);

        string Question() => random.Next(0, hasConditions ? 13 : 9) switch
        {
            0 or 1 => Either("H", Side("abGXYZ", 1, 4)),
            2 or 3 => Either(Side("GH", 1, 2), $"X {Side("abbG", 1, 2)} {Side("XYYZ", 1, 2)}"),
            4 => Either(Side("abGHXYZ", 1, 3), Side("abGHXYZ", 1, 3)),
            5 => Either(random.Word("XYZ", 1, 1), Side("abGHXYZ", 1, 3)),
            6 or 7 => $"{Length()} {Pick(Relations)} {Pick([$"{random.Next(0, 4)}", Length(), "K + 1"])}",
            8 => $"{random.Next(1, 2)}*K = {Pick([$"{random.Next(0, 4)}", Length()])}",
            9 => Either("H", $"{Side("abX", 0, 1)} ({Side("abG", 1, 2)})^K {Side("abY", 0, 1)}"),
            10 => $"{Side("abGHXY", 1, 2)} != {Side("abGHXY", 1, 2)}",
            _ => $"{Side("GHHXY", 1, 3)} in /{Pick(Languages)}/",
        };

        string Length() => Pick(["", "", "", "2*", "|Y| + "]) + $"|{random.Word("GHXXYZ", 1, 1)}|";

        string Side(string symbols, int shortest, int longest) => string.Join(' ', random.Word(symbols, shortest, longest).Select(Raised));

        string Raised(char symbol) =>
            random.Next(0, 11) switch { 0 => $"{symbol}^{random.Next(0, 4)}", 1 => $"({symbol} a)^3", _ => $"{symbol}" };

        string Either(string one, string other) => random.Next(0, 1) == 0 ? $"{one} = {other}" : $"{other} = {one}";

        string Pick(string[] choices) => choices[random.Next(0, choices.Length - 1)];
    }

    /// <summary>Gives the problem to the stage, though its words are short. Null if the work was not enough.</summary>
    public static WordEq.Solving.Outcome? ThroughStage(Problem problem, Pipeline rest, int shortWord) =>
        rest.Budget.Within(300_000, () => new GrammarStage(GrammarInput.Atoms, shortWord).Solve(problem, rest));
}
