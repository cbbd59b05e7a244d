using System.Globalization;
using System.Text;
using WordEq.Words;

namespace WordEq.Formats;

/// <summary>String literals, which the text format takes from SMT-LIB: "" is a quote, and \u{…} is any letter.</summary>
internal static class Quoting
{
    /// <summary>The letters of a literal's content, whose doubled quotes have been undone.</summary>
    public static int[] Unescape(ReadOnlySpan<char> text)
    {
        var letters = new List<int>(text.Length);
        for (int at; (at = text.IndexOf("\\u")) >= 0;)
        {
            letters.AddRange(CodePoints.Of(text[..at]));
            var rest = text[(at + 2)..];
            bool braced = rest.StartsWith('{');
            int close = rest[..Math.Min(rest.Length, 7)].IndexOf('}');
            var digits = braced ? rest[1..Math.Max(close, 1)] : rest.Length >= 4 ? rest[..4] : [];
            if (!digits.ContainsAnyExcept("0123456789abcdefABCDEF")
                && int.TryParse(digits, NumberStyles.AllowHexSpecifier, null, out int letter) && letter <= Term.MaxLetter)
            {
                letters.Add(letter);
                text = rest[(digits.Length + (braced ? 2 : 0))..];
            }
            else
            {
                letters.Add('\\');
                text = text[(at + 1)..];
            }
        }

        letters.AddRange(CodePoints.Of(text));
        return [.. letters];
    }

    /// <summary>A literal in printable ASCII.</summary>
    public static string Quote(IEnumerable<int> letters)
    {
        var text = new StringBuilder("\"");
        foreach (int letter in letters)
        {
            if (letter == 'u' && text[^1] == '\\')
            {
                text.Append("u{5c}");
            }

            _ = letter == '"' ? text.Append("\"\"")
                : letter is >= ' ' and <= '~' ? text.Append((char)letter)
                : text.Append(CultureInfo.InvariantCulture, $"\\u{{{letter:x}}}");
        }

        return text.Append('"').ToString();
    }
}
