namespace WordEq.Formats;

/// <summary>The signs of the text format, in all their spellings.</summary>
internal static class Signs
{
    private static readonly (TokenKind Kind, string Value, string Spellings)[] Table =
    [
        (TokenKind.Relation, "=", "= == === ≐ := ≔ ≡ ≈ ≗ ≜ ≟ .= =?"),
        (TokenKind.Relation, "!=", "!= !== ≠ <> =/= /= ~= =!= ≢ ≉ =\u0338 \u0338= ≡\u0338 \u0338≡ ≐\u0338"),
        (TokenKind.Relation, "<", "<"),
        (TokenKind.Relation, ">", ">"),
        (TokenKind.Relation, "<=", "<= =< ≤ ⩽ ≦"),
        (TokenKind.Relation, ">=", ">= ≥ ⩾ ≧"),
        (TokenKind.Connective, "not", "¬"),
        (TokenKind.Connective, "and", @"∧ ⋀ /\"),
        (TokenKind.Connective, "or", @"∨ ⋁ \/"),
        (TokenKind.Connective, "=>", "=> ==> ⇒ → ⟹ =⇒"),
        (TokenKind.Connective, "<=>", "<=> <==> ⇔ ↔ ⟺ ⇐⇒"),
        (TokenKind.Membership, "in", "∈ ∊"),
        (TokenKind.Membership, "not in", "∉ ∈\u0338 \u0338∈ /∈"),
        (TokenKind.Mark, "(", "("),
        (TokenKind.Mark, ")", ")"),
        (TokenKind.Mark, "|", "|"),
        (TokenKind.Mark, "+", "+"),
        (TokenKind.Mark, "*", "*"),
        (TokenKind.Mark, "-", "- − –"),
        (TokenKind.Mark, "·", "· ⋅ ∙ • ∘ ◦ ⌢ ⁀ × ++ ."),
    ];

    private static readonly Dictionary<char, List<SpelledSign>> ByFirstCharacter = Index();

    /// <summary>The longest sign that starts the text.</summary>
    public static SpelledSign? At(ReadOnlySpan<char> text)
    {
        SpelledSign? longest = null;
        foreach (var sign in text.IsEmpty ? [] : ByFirstCharacter.GetValueOrDefault(text[0]) ?? [])
        {
            longest = text.StartsWith(sign.Spelling) && sign.Spelling.Length > (longest?.Spelling.Length ?? 0) ? sign : longest;
        }

        return longest;
    }

    private static Dictionary<char, List<SpelledSign>> Index()
    {
        var index = new Dictionary<char, List<SpelledSign>>();
        foreach (var (kind, value, spellings) in Table)
        {
            foreach (string spelling in spellings.Split(' '))
            {
                index.TryAdd(spelling[0], []);
                index[spelling[0]].Add(new(kind, value, spelling));
            }
        }

        return index;
    }
}

/// <summary>One spelling of a token.</summary>
internal sealed record SpelledSign(TokenKind Kind, string Value, string Spelling);
