namespace WordEq.Tests.Support;

/// <summary>Random regular expressions over a and b, and a matcher that follows the definitions.</summary>
internal static class RandomLanguages
{
    public static Language Next(Random random, int depth) => (depth == 0 ? random.Next(4) : random.Next(4, 12)) switch
    {
        0 => Language.Text("a"),
        1 => Language.Text("b"),
        2 => random.Next(2) == 0 ? Language.Text("ab") : Language.Text(""),
        3 => random.Next(2) == 0 ? Language.Range('a', 'b') : Language.AnyLetter,
        4 or 5 => Language.Concat(Next(random, depth - 1), Next(random, random.Next(depth))),
        6 => Language.Union(Next(random, depth - 1), Next(random, random.Next(depth))),
        7 => Language.Intersect(Next(random, depth - 1), Next(random, depth - 1).Repeat(0)),
        8 => Next(random, depth - 1).Complement(),
        9 => Next(random, depth - 1).Repeat(random.Next(3), random.Next(4)),
        _ => Next(random, depth - 1).Repeat(random.Next(2)),
    };

    public static List<string> Words(string letters, int longest) =>
        longest == 0 ? [""] : ["", .. Words(letters, longest - 1).SelectMany(word => letters.Select(letter => word + letter))];

    public static bool Matches(Language language, string word) => (language.Operator, language.Arguments) switch
    {
        (Operator.NoWord, _) => false,
        (Operator.AllWords, _) => true,
        (Operator.AnyLetter, _) => word.Length == 1,
        (Operator.ToLanguage, [ConstantTerm only]) => word.Select(letter => (int)letter).SequenceEqual(only.Letters),
        (Operator.Range, [ConstantTerm first, ConstantTerm last]) =>
            word is [char one] && first.Letters[0] <= one && one <= last.Letters[0],
        (Operator.Complement, [Language inner]) => !Matches(inner, word),
        (Operator.Union, _) => language.Parts.Any(part => Matches(part, word)),
        (Operator.Intersection, _) => language.Parts.All(part => Matches(part, word)),
        (Operator.LanguageConcat, _) => MatchInTurn([.. language.Parts], word),
        _ => Enumerable.Range((int)language.Counts!.Value.Least, word.Length + 1)
            .Where(copies => !(copies > language.Counts.Value.Most))
            .Any(copies => MatchInTurn([.. Enumerable.Repeat(language.Parts.First(), copies)], word)),
    };

    private static bool MatchInTurn(Language[] parts, string word) => parts
        .Aggregate<Language, List<int>>([0], (starts, part) =>
            [.. Enumerable.Range(0, word.Length + 1)
                .Where(stop => starts.Exists(start => start <= stop && Matches(part, word[start..stop])))])
        .Contains(word.Length);
}
