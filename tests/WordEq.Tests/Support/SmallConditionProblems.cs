namespace WordEq.Tests.Support;

/// <summary>Seeded problems with regular constraints and disequalities, in the text format. Most have short solutions.</summary>
internal sealed class SmallConditionProblems(int seed)
{
    private static readonly string[] Expressions =
    [
        "a*", "(ab)*", "(..)*", ".*b.*", "a*b*", "a|ab|bb", ".{1,2}", "b?(aa)*", "[ab]*a", "(a|bb)+", "a*b", "[^a]*", "(ab)*a", ".*ab.*",
    ];

    private readonly RandomProblems problems = new(seed);
    private readonly Random random = new(seed);

    /// <summary>At most one equation, one or two conditions of each kind, and now and then a constraint on lengths.</summary>
    public string Next()
    {
        string variables = random.Next(4) == 0 ? "XYZ" : "XY";
        List<string> lines = random.Next(6) switch
        {
            0 => [],
            1 => [problems.Equation("ab" + variables, 4)],
            2 => [problems.Planted(problems.Values("XY", "ab", 0), "ab", 4)],
            3 => [problems.BalancedEquation(variables, 4)],
            _ => [problems.BalancedEquation("ab" + variables + variables, 4)],
        };
        var (memberships, disequalities) = random.GetItems([(1, 0), (2, 0), (0, 1), (1, 1), (1, 1), (2, 1), (0, 2)], 1)[0];
        lines.AddRange(Enumerable.Range(0, memberships).Select(_ => Membership(variables)));
        lines.AddRange(Enumerable.Range(0, disequalities)
            .Select(_ => $"{problems.Word(variables, 1, 2)} != {problems.Word("ab" + variables + variables, 1, 3)}"));
        lines.AddRange(random.Next(6) == 0 ? [problems.LengthConstraint("XY")] : []);
        return string.Join(", ", lines);
    }

    private string Membership(string variables)
    {
        string word = random.Next(3) == 0 ? problems.Word("ab" + variables + variables, 2, 3) : problems.Word(variables, 1, 1);
        string expression = random.Next(3) == 0 ? $"{RandomLanguages.Next(random, 2)}" : Expressions[random.Next(Expressions.Length)];
        return $"{word} {(random.Next(5) == 0 ? "not in" : "in")} /{expression}/";
    }
}
