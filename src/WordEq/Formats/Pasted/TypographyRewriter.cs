using System.Text;

namespace WordEq.Formats;

/// <summary>Spells typeset characters plainly: styled letters, raised and lowered ones, ligatures, bars and invisible marks.</summary>
internal sealed class TypographyRewriter(SourceText source, IReadOnlyList<string> names, Doubts doubts) : Rewriter(source)
{
    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴺᴿᵀ";
    private const string RaisedPlain = "0123456789+-()abcdefghijklmnoprstuvwxyzNRT";
    private const string Lowered = "₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ";
    private const string LoweredPlain = "0123456789aehijklmnoprstuvx";

    private readonly TypeFaces faces = new(source, doubts);

    /// <summary>Soft hyphens, joiners, marks of direction, the invisible operators of mathematics, and variation selectors.</summary>
    public static bool IsInvisible(char unit) => unit is '\u00AD' or (>= '\u200C' and <= '\u200F') or (>= '\u202A' and <= '\u202E')
        or (>= '\u2060' and <= '\u2062') or (>= '\u2066' and <= '\u2069') or (>= '\uFE00' and <= '\uFE0F');

    protected override bool Rewrite()
    {
        char next = Text[At];
        if (Rest is ['\\', '#' or '"', ..])
        {
            return Keep(2);
        }

        if (char.IsAscii(next))
        {
            faces.Note(next, "", At);
            return false;
        }

        if (names.Where(name => Rest.StartsWith(name)).MaxBy(name => name.Length) is [_, ..] declared)
        {
            return Keep(declared.Length);
        }

        Rune.DecodeFromUtf16(Rest, out var rune, out int length);
        if (StyledLetters.Of(rune.Value) is var (plain, isSetApart))
        {
            faces.Note(plain, isSetApart ? rune.ToString() : "", At);
            return Replace(length, $"{plain}");
        }

        return Raised.Contains(next) ? RewriteRaised()
            : Lowered.Contains(next) ? RewriteLowered()
            : Plain(next) is { } spelling && Replace(1, spelling);
    }

    private static string? Plain(char unit) => unit switch
    {
        '∣' or '│' or 'ǀ' or '‖' or '∥' or '⎪' or '⏐' => "|",
        '‐' or '‑' or '‒' or '—' => "-",
        '∗' or '⁎' or '⋆' => "*",
        'ˆ' => "^",
        'ʹ' or 'ʼ' or '´' => "'",
        '″' => "''",
        '‴' => "'''",
        '。' => ".",
        '、' => ",",
        'ﬀ' => "ff",
        'ﬁ' => "fi",
        'ﬂ' => "fl",
        'ﬃ' => "ffi",
        'ﬄ' => "ffl",
        'ﬅ' or 'ﬆ' => "st",
        _ => IsInvisible(unit) ? "" : null,
    };

    /// <summary>The plain spelling of the characters of one kind that come next.</summary>
    private string RunOf(string kind, string plain) =>
        string.Concat(Rest[..^Rest.TrimStart(kind).Length].ToArray().Select(unit => plain[kind.IndexOf(unit)]));

    private bool RewriteRaised()
    {
        string exponent = RunOf(Raised, RaisedPlain);
        return exponent.All(char.IsAsciiDigit) ? Keep(exponent.Length) : Replace(exponent.Length, $"^{{{exponent}}}");
    }

    /// <summary>The lexer reads digits after a capital: X₁ is X1.</summary>
    private bool RewriteLowered()
    {
        string index = RunOf(Lowered, LoweredPlain);
        return index.All(char.IsAsciiDigit) && char.IsUpper(Previous) ? Keep(index.Length) : Replace(index.Length, $"_{{{index}}}");
    }
}
