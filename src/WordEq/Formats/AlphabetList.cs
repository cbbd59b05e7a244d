using System.Text;
using WordEq.Words;

namespace WordEq.Formats;

/// <summary>An alphabet as people type it: ab, or a list of single letters such as a,b or {a, b}.</summary>
internal static class AlphabetList
{
    /// <summary>The letters of a list, and for any other text its characters.</summary>
    /// <param name="text">The value of an option.</param>
    /// <param name="isMentioned">Whether the problem has a letter. If not, one in italics or other type stands for the plain one.</param>
    /// <param name="warn">Is told if the characters look like another notation for a set.</param>
    public static int[] Parse(string text, Predicate<int> isMentioned, Action<string> warn)
    {
        string? listed = Whole(text);
        if (listed is null && LooksLikeASet(text))
        {
            warn($"each character of the alphabet '{text}' is read as a letter; list letters as abc or a,b,c");
        }

        int[] letters = CodePoints.Of(listed ?? text);
        return letters.Any(letter => letter > Term.MaxLetter) ? throw new InputException("letters run up to U+2FFFF")
            : Array.ConvertAll(letters, letter => StyledLetters.Of(letter) is var (plain, _) && !isMentioned(letter) ? plain : letter);
    }

    /// <summary>Whether some of the characters seem to be there only to list the others, as in a-z, [ab] or "a b".</summary>
    public static bool LooksLikeASet(string text) => text is ['{', _, .., '}'] or ['[', _, .., ']'] or ['"', _, .., '"']
        || text.Contains("..", StringComparison.Ordinal)
        || (text is [var first, ' ' or '-' or ',' or ';', var third, ..] && char.IsLetterOrDigit(first)
            && (char.IsLetterOrDigit(third) || third == ' '));

    /// <summary>Takes a list off the start of a text, if it has braces or else ends where a statement may.</summary>
    public static string? Take(ref ReadOnlySpan<char> text)
    {
        var rest = text.TrimStart(" \t");
        int length = rest is ['{', ..] ? rest.IndexOfAny('}', '\n') + 1 : BareLength(rest);
        string? letters = Whole(new(rest[..length]));
        text = letters is null ? text : rest[length..];
        return letters;
    }

    /// <summary>Capitals and quotes are left out, since they may start the next statement.</summary>
    private static int BareLength(ReadOnlySpan<char> text)
    {
        int length = 0;
        for (var rest = text; rest is [var letter, .. var after] && char.IsLetterOrDigit(letter) && !char.IsUpper(letter);)
        {
            after = after.TrimStart(" \t");
            length = after is [] or [',' or ';' or '\n' or '#', ..] ? text.Length - after.Length : length;
            rest = after is [',', .. var next] ? next.TrimStart(" \t") : [];
        }

        return length;
    }

    private static string? Whole(string text)
    {
        string trimmed = text.Trim();
        bool hasBraces = trimmed is ['{', .., '}'];
        string[] items = (hasBraces ? trimmed[1..^1] : trimmed).Split(',', StringSplitOptions.TrimEntries);
        return (hasBraces || items.Length > 1) && Array.TrueForAll(items, IsOneLetter) ? string.Concat(items) : null;
    }

    private static bool IsOneLetter(string item) =>
        item.Length > 0 && Rune.TryGetRuneAt(item, 0, out var rune) && rune.Utf16SequenceLength == item.Length;
}
