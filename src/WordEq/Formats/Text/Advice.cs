using System.Globalization;

namespace WordEq.Formats;

/// <summary>What to tell of notations that people write and the text format lacks.</summary>
internal static class Advice
{
    public const string NoMaps = "reversal, inverses and morphisms cannot be expressed";
    public const string Ellipsis = "dots cannot stand for what is left out; write it all out, or as a power such as a^n";
    public const string Remainder = "there is no 'mod'; for a remainder, write @int K; |X| = 2K + 1";
    public const string Division = "there is no division; multiply the other side, as in 2|X| = |Y|";
    public const string Star = "a star or plus makes a language, not a word; write X in /(ab)*/, or a power such as (ab)^n";
    public const string Negative = $"this exponent is negative, and {NoMaps}";

    private const string AsLetter = "to use it as a letter, put it in quotes";

    /// <summary>Whether a per cent sign that starts the text has a number, a length or the name of a number after it.</summary>
    public static bool IsRemainder(ReadOnlySpan<char> text) => text[1..].TrimStart(' ') switch
    {
        [(>= '0' and <= '9') or '|', ..] => true,
        [var name, .. var rest] => char.IsAsciiLetter(name) && rest.TrimStart(' ') is [] or ['\n' or '\r' or '$' or ',', ..],
        _ => false,
    };

    /// <summary>Why no token starts at this offset.</summary>
    public static string ForCharacter(SourceText source, int offset)
    {
        var rest = source.Text.AsSpan(offset);
        if (char.GetUnicodeCategory(rest[0]) == UnicodeCategory.NonSpacingMark)
        {
            return $"U+{(int)rest[0]:X4} is a decomposed accent; write the accented letter as one character (Unicode NFC). "
                + $"If it is a bar or tilde: {NoMaps}";
        }

        string name = source.NameOfCharacter(offset);
        string? cause = rest[0] switch
        {
            '&' => "the operator is 'and'",
            '!' => "the operator is 'not'",
            '~' or '∼' => "the operator is 'not', and X is conjugate to Y if X = UV, Y = VU",
            '\'' or '‘' or '’' or '„' or '”' or '«' => "a prime follows a variable, and constants take the quotes \"…\"",
            '_' => "only a capital takes an index, right after it as in X_1; name other variables with --vars x_1,x_2",
            '[' or ']' => "words are grouped with ( ) and have no positions; for a part of X, write X = UYV, |U| = 2",
            '{' or '}' => "a set follows '∈', as in X ∈ {a, b}*, or is the alphabet, as in Σ = {a, b}; a power is a^3",
            '/' => $"comments start with #, a regular expression follows 'in', and {Division}",
            '%' => Remainder,
            ':' => "a constraint has no name or heading; # starts a comment",
            '?' => "write only the constraints, without a question; an unknown letter is a variable with |X| = 1",
            '∅' => "the empty word is ε",
            '∃' => "leave it out, since a solution gives every variable a value",
            '∀' => "'for all' cannot be expressed; look for a counterexample instead",
            '…' or '⋯' or '⋮' => Ellipsis,
            '⊑' or '⊏' or '≼' or '⪯' or '≺' or '⊆' or '⊂' => "X is a prefix of Y if XU = Y, and a factor if UXV = Y",
            '∪' or '∩' or '∖' => "sets follow '∈', and equations of languages cannot be expressed",
            '¯' or '†' or '˜' => NoMaps,
            '\uFFFD' => "it marks a character that was lost in copying",
            _ => null,
        };
        return cause is not null ? $"unexpected {name}; {cause}; {AsLetter}"
            : name.StartsWith('\'') ? $"unexpected {name}; {AsLetter}"
            : $"unexpected {name}";
    }

    /// <summary>Why the text after a caret is no exponent, if it is a known notation.</summary>
    public static string? ForExponent(ReadOnlySpan<char> text) => text is ['-' or '−', ..] ? Negative : text.TrimStart("{(") switch
    {
        ['*', ..] or ['+', '}' or ')', ..] => Star,
        ['+', ..] when text[0] == '+' => Star,
        ['ω' or '∞', ..] => "infinite words cannot be expressed",
        ['r', 'e', 'v', ..] or ['†', ..] => NoMaps,
        _ => null,
    };

    /// <summary>Why small letters cannot stand in a sum or after a constraint.</summary>
    public static string ForLetters(string letters) => letters == "mod" ? Remainder
        : letters.Length == 1 ? $"{letters} is a letter, not a number; write a length as |X|, and an unknown number as in @int N; |X| = 2N"
        : $"unexpected '{letters}'; text cannot be read here, so put it after # and part constraints with commas";
}
