namespace WordEq.Explaining;

/// <summary>What a reader of a refutation is told before and after its cases.</summary>
internal static class ArgumentGuide
{
    /// <summary>Explains the signs that these cases use, and no others.</summary>
    public static string Notation(IReadOnlyList<ExplanationCase> cases)
    {
        string[] texts = [.. cases.SelectMany(each => (string[])
            [each.Assumption, each.Equations, each.Reason, .. each.Deductions.SelectMany(line => new[] { line.Reason, line.Result })])];
        (string Sign, string Meaning)[] signs =
        [
            ("→", $"{Sentences.Arrow}."),
            ("n1", $"{Prose.Formula("n1, n2, …")} are natural numbers, and may be 0."),
            ("|_", $"{Prose.Formula("|X|_a")} is how often the letter {Prose.Formula("a")} occurs in {Prose.Formula("X")}."),
            ("1'", "Variables that the problem does not have are new ones, and have a prime."),
            ("⟨1⟩", $"{Prose.Formula("⟨1⟩, ⟨2⟩, …")} are fresh letters: a solution is compressed along with the equation."),
            ("primitive", "A primitive word is not empty, and no power of a shorter word."),
        ];
        var used = signs.Where(each => Array.Exists(texts, text => text.Contains(each.Sign, StringComparison.Ordinal)));
        return string.Join(' ', used.Select(each => each.Meaning));
    }

    /// <summary>It ends in the words that introduce the constraints that are to blame.</summary>
    public static string Conclusion(Explanation explanation) => $"{Summary(explanation.Cases)} {explanation.AboutBlame}";

    private static string Summary(IReadOnlyList<ExplanationCase> cases) =>
        cases.Count == 1 && cases[0].Ending == CaseEnding.Contradiction ? "So there is no solution."
        : cases.All(each => each.Ending != CaseEnding.Repeat) && IsComplete(cases) ? "Every case is impossible, so there is no solution."
        : "Every case is impossible, or leads back to a case with a shorter solution. "
            + "Solutions cannot get shorter for ever, so there is none.";

    private static bool IsComplete(IReadOnlyList<ExplanationCase> cases) => cases.Sum(each => (long)each.CaseCount) == cases.Count - 1;
}
