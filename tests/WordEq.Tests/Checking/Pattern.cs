using WordEq.Checking;

namespace WordEq.Tests.Checking;

/// <summary>A regular expression twice over: how to build it in a matcher, and what it means by definition.</summary>
/// <param name="Text">For messages.</param>
/// <param name="Build">Builds it.</param>
/// <param name="Ends">Where in a word its matches end, from one start.</param>
internal sealed record Pattern(string Text, Func<Matcher, RegularExpression> Build, Func<string, int, IEnumerable<int>> Ends)
{
    private readonly Dictionary<(string, int), HashSet<int>> known = [];

    /// <summary>A long pattern has some counts and words that are large enough for the matcher to treat them apart.</summary>
    public static Pattern Next(Random random, int depth, bool isLong = false)
    {
        Pattern Part() => Next(random, random.Next(2) == 0 ? depth - 1 : random.Next(depth), isLong);
        Pattern[] Parts() => [.. Enumerable.Range(0, random.Next(12) == 0 ? 0 : random.Next(2, 4)).Select(_ => Part())];
        int Count() => random.Next(4) + (isLong && random.Next(3) == 0 ? 63 : 0);
        int? Most() => random.Next(3) == 0 ? null : Count();
        Pattern TwoCounts(Pattern body) => Union(body.Repeat(Count(), Most()), body.Repeat(Count(), Most()));

        return (depth == 0 ? random.Next(4) : random.Next(4, 14)) switch
        {
            0 => Range('a' + random.Next(2), 'a' + random.Next(2)),
            1 => Range(0, Term.MaxLetter),
            2 when isLong => Literal(NextWord(random, 1).Power(Count()) + NextWord(random, 0)),
            2 or 3 => Literal(NextWord(random, 0)),
            4 or 5 or 6 => Concat(Parts()),
            7 or 8 => Union(Parts()),
            9 => Intersect(Parts()),
            10 => Part().Complement(),
            11 => TwoCounts(Part()),
            _ => Part().Repeat(Count(), Most()),
        };
    }

    /// <summary>A word over a and b, with powers and shared rules.</summary>
    public static Word NextWord(Random random, int depth)
    {
        if (depth == 0)
        {
            return Word.Of(random.GetItems<int>(['a', 'a', 'b'], random.Next(3)));
        }

        var part = NextWord(random, depth - 1);
        return random.Next(3) switch
        {
            0 => part.Power(random.Next(1, 9)),
            1 => part + NextWord(random, random.Next(depth)) + part,
            _ => part + NextWord(random, depth - 1),
        };
    }

    public static Pattern Literal(Word word)
    {
        string letters = word.ToText();
        return new(
            $"'{letters}'",
            matcher => matcher.Literal(word),
            (text, start) => text.AsSpan(start).StartsWith(letters) ? [start + letters.Length] : []);
    }

    public static Pattern Range(int first, int last) => new(
        $"[{first}-{last}]",
        matcher => matcher.Range(first, last),
        (text, start) => start < text.Length && first <= text[start] && text[start] <= last ? [start + 1] : []);

    public static Pattern Concat(params Pattern[] parts) => new(
        Show("concat", parts),
        matcher => matcher.Concat(parts.Select(part => part.Build(matcher))),
        (text, start) => parts.Aggregate(new HashSet<int> { start }, (starts, part) => part.After(text, starts)));

    public static Pattern Union(params Pattern[] parts) => new(
        Show("union", parts),
        matcher => matcher.Union(parts.Select(part => part.Build(matcher))),
        (text, start) => parts.SelectMany(part => part.From(text, start)));

    public static Pattern Intersect(params Pattern[] parts) => new(
        Show("intersect", parts),
        matcher => matcher.Intersect(parts.Select(part => part.Build(matcher))),
        (text, start) => Places(text, start).Where(end => parts.All(part => part.From(text, start).Contains(end))));

    public Pattern Complement() => new(
        $"~{Text}", matcher => matcher.Complement(Build(matcher)), (text, start) => Places(text, start).Except(From(text, start)));

    public Pattern Repeat(int least, int? most) => new(
        $"({Text}){{{least},{most}}}",
        matcher => matcher.Repeat(Build(matcher), least, most),
        (text, start) => EndsOfCopies(text, start, least, most ?? least + text.Length));

    public bool Matches(string text) => From(text, 0).Contains(text.Length);

    public HashSet<int> From(string text, int start) =>
        known.TryGetValue((text, start), out var ends) ? ends : known[(text, start)] = [.. Ends(text, start)];

    private static string Show(string name, Pattern[] parts) => $"{name}({string.Join(", ", parts.Select(part => part.Text))})";

    private static IEnumerable<int> Places(string text, int start) => Enumerable.Range(start, text.Length - start + 1);

    private HashSet<int> After(string text, HashSet<int> starts) => [.. starts.SelectMany(start => From(text, start))];

    private HashSet<int> EndsOfCopies(string text, int start, int least, int most)
    {
        HashSet<int> ends = [];
        HashSet<int> reached = [start];
        for (int copies = 0; copies <= most && reached.Count > 0; copies++)
        {
            if (copies >= least)
            {
                reached.ExceptWith(ends);
                ends.UnionWith(reached);
            }

            reached = After(text, reached);
        }

        return ends;
    }
}
