namespace WordEq.Formats;

/// <summary>Recognises a statement such as "for any non-empty words w, u", perhaps with "in /a*/" after it.</summary>
internal static class QuantifierClause
{
    public const string Opening = "for any ";

    public const string NonEmpty = "non-empty ";

    /// <summary>Null unless such a clause starts at the offset and fills its statement up to such a language.</summary>
    public static Token? At(string text, int start)
    {
        int at = start;
        if (!Skip(Opening))
        {
            return null;
        }

        string adjective = Skip(NonEmpty) ? NonEmpty : "";
        if (!Skip("words ") && !Skip("word "))
        {
            return null;
        }

        var names = new List<Token>();
        while (NameAt(text, at) is { } name)
        {
            names.Add(name);
            at = name.End;
            SkipSpaces();
            if (!Skip(","))
            {
                break;
            }
        }

        return names is [.., var last] ? new(TokenKind.Quantifier, adjective, start, last.End) { Inner = names } : null;

        bool Skip(string expected)
        {
            bool found = text.AsSpan(at).StartsWith(expected);
            at += found ? expected.Length : 0;
            SkipSpaces();
            return found;
        }

        void SkipSpaces() => at = text.Length - text.AsSpan(at).TrimStart(" \t").Length;
    }

    /// <summary>A small letter and perhaps digits, with nothing after them in the statement but a language.</summary>
    private static Token? NameAt(string text, int start)
    {
        if (start == text.Length || !char.IsLower(text[start]) || text[start] is 'ε' or 'ϵ')
        {
            return null;
        }

        var rest = text.AsSpan(start + 1).TrimStart("0123456789");
        int end = text.Length - rest.Length;
        bool endsStatement = rest.TrimStart(" \t\r") is [] or [',' or ';' or '#' or '\n', ..];
        bool hasLanguage = rest is [' ' or '\t', ..]
            && rest.TrimStart(" \t") is ['i', 'n', .. var after] && after.TrimStart(" \t") is ['/', ..];
        return endsStatement || hasLanguage ? new(TokenKind.Variable, text[start..end], start, end) : null;
    }
}
