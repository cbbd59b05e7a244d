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

    public static bool Matches(Language language, string word) => language.Kind switch
    {
        LanguageKind.Word => word.Select(letter => (int)letter).SequenceEqual(language.Letters),
        LanguageKind.Range => word is [char letter] && language.Letters[0] <= letter && letter <= language.Letters[1],
        LanguageKind.Complement => !Matches(language.Parts[0], word),
        LanguageKind.Union => language.Parts.Any(part => Matches(part, word)),
        LanguageKind.Intersection => language.Parts.All(part => Matches(part, word)),
        LanguageKind.Concat => MatchInTurn(language.Parts, word),
        _ => Enumerable.Range((int)language.Least, word.Length + 1)
            .Any(copies => !(copies > language.Most) && MatchInTurn([.. Enumerable.Repeat(language.Parts[0], copies)], word)),
    };

    private static bool MatchInTurn(Language[] parts, string word) => parts
        .Aggregate<Language, List<int>>([0], (starts, part) =>
            [.. Enumerable.Range(0, word.Length + 1)
                .Where(stop => starts.Exists(start => start <= stop && Matches(part, word[start..stop])))])
        .Contains(word.Length);
}
