using System.Text;

namespace WordEq.Formats;

/// <summary>Warns where a regular expression between slashes has a letter that is a sign, or nothing, in the notation of papers.</summary>
internal static class RegexWarnings
{
    public static void Check(SourceText source, Token regex, Doubts doubts)
    {
        string text = regex.Value;
        for (int at = 0; at < text.Length && doubts.AreHeard; at += text[at] == '\\' ? 2 : 1)
        {
            if (OtherMeaning(text.AsSpan(0, at), text.AsSpan(at)) is { } meaning)
            {
                int offset = regex.Start + 1 + at;
                doubts.Warn(source, offset, $"between slashes, {source.NameOfCharacter(offset)} is read as a letter; {meaning}");
                return;
            }
        }
    }

    private static string? OtherMeaning(ReadOnlySpan<char> before, ReadOnlySpan<char> rest) => rest switch
    {
        ['ε' or 'ϵ', ..] => "the empty word is ()",
        ['Σ', ..] => "any letter is .",
        ['∪', ..] => "a union is |",
        ['∗' or '⁺' or '²' or '³', ..] => "repetitions are *, + and {2}",
        [' ', '|', ' ', ..] or [' ', '+', ' ', ..] => "a union is | without spaces",
        [',', .. var after] when before is [.., '[', var one] && char.IsLetterOrDigit(one) && after is [not ']', ..] => "a set is [ab]",
        _ => Rune.DecodeFromUtf16(rest, out var rune, out _) == 0 && StyledLetters.Of(rune.Value) is var (plain, _)
            ? $"it is not the plain {plain}"
            : null,
    };
}
