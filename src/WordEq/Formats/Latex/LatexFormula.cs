using System.Text;
using WordEq.Words;

namespace WordEq.Formats;

/// <summary>
/// Turns formulas, as the program shows them in text, into LaTeX: <c>X1 = (ab)^(n + 1) ⟨2⟩, Y in /a*/</c>. The result is for text mode,
/// with each formula between dollars, so TeX breaks it to any width; set it <c>\raggedright</c>.
/// </summary>
/// <remarks>
/// Small letters are the letters of a word, unless they are a declared name, have digits after them, or stand in an exponent or after a
/// number. A name in backquotes is always a name.
/// </remarks>
internal sealed class LatexFormula
{
    private static readonly (string Text, string Latex)[] Signs =
    [
        ("<=>", @"\Leftrightarrow"), ("=>", @"\Rightarrow"), ("!=", @"\neq"), ("<=", @"\leq"), (">=", @"\geq"), (":=", ":="), ("=", "="),
        ("<", "<"), (">", ">"), ("+", "+"), ("-", "-"),
    ];

    private static readonly (string Text, string Latex)[] Connectives = [("and", @"\land"), ("or", @"\lor")];

    private readonly string text;
    private readonly LatexNames names;
    private readonly StringBuilder latex = new();
    private LatexLine line = new();
    private int at;
    private int exponentDepth;

    private LatexFormula(string text, LatexNames names) => (this.text, this.names) = (text, names);

    /// <summary>Whether the text is in the text format, where "and", "or" and "not" are operators.</summary>
    private bool IsTextFormat { get; init; }

    private bool HasMarkedNames { get; init; }

    private ReadOnlySpan<char> Rest => text.AsSpan(at);

    /// <summary>Words, sums, regular expressions between slashes, and relations of them, with commas between.</summary>
    public static string Of(string text, LatexNames names) => new LatexFormula(text, names).Translate();

    /// <summary>The same for a text whose names, but for capitals with an index, are all in backquotes.</summary>
    public static string OfMarked(string text, LatexNames names) => new LatexFormula(text, names) { HasMarkedNames = true }.Translate();

    public static string Of(Constraint constraint, LatexNames names) =>
        new LatexFormula(TextFormatWriter.Write(constraint), names) { IsTextFormat = true, HasMarkedNames = true }.Translate();

    /// <summary>The name in backquotes.</summary>
    public static string Marked(string name) => $"`{name.Replace("`", "``", StringComparison.Ordinal)}`";

    private string Translate()
    {
        while (at < text.Length)
        {
            if (Skip(", "))
            {
                AddProse(", ");
            }
            else if (Rest is ['⟨', >= 'a' and <= 'z', ..])
            {
                int end = Rest.IndexOf('⟩') is >= 0 and int close ? at + close + 1 : text.Length;
                AddProse($" {LatexText.Of(text[at..end])}");
                at = end;
            }
            else
            {
                AddToken();
            }
        }

        AddProse("");
        return latex.ToString();
    }

    private void AddProse(string prose)
    {
        latex.Append(line.Width == 0 ? "" : $"${line}$").Append(prose);
        line = new();
    }

    private void AddToken()
    {
        if (Skip(" ") || TryMembership() || TryName() || TrySign())
        {
            return;
        }

        if (char.IsAsciiDigit(text[at]))
        {
            line.AddNumber(While(char.IsAsciiDigit));
            if (Skip(" letters)"))
            {
                line.Add(@"\text{ letters})");
            }
        }
        else if (char.IsAsciiLetterLower(text[at]))
        {
            line.AddLetters(CodePoints.Of(While(char.IsAsciiLetterLower)));
        }
        else if (Skip("\""))
        {
            line.AddLetters(Quoting.Unescape(Enclosed('"')));
        }
        else if (Skip("/"))
        {
            at = new LatexRegex(text, at, line).Translate();
        }
        else if (Rest is ['|', '_', _, ..])
        {
            AddCountedLetter();
        }
        else if (Skip("^"))
        {
            AddExponent();
        }
        else
        {
            AddCharacter();
        }
    }

    private void AddCharacter()
    {
        int character = char.IsSurrogatePair(text, at) ? char.ConvertToUtf32(text[at++], text[at]) : text[at];
        at++;
        if (character == '′')
        {
            line.AddPrime();
        }
        else if (character is '≠' or '≤' or '≥' or '→' or '↦' or '∈' or '∉')
        {
            line.AddOperator(LatexText.Sign(character)!);
        }
        else
        {
            line.Add(character is '(' or ')' or ',' ? $"{(char)character}" : LatexText.Sign(character) ?? LatexLetters.Word([character]));
        }
    }

    /// <summary>The end of |X|_a. A fresh letter is a number between angles.</summary>
    private void AddCountedLetter()
    {
        var outer = line;
        (line, at) = (new(), at + "|_".Length);
        bool isFresh = text[at] == '⟨';
        do
        {
            AddToken();
        }
        while (isFresh && at < text.Length && text[at - 1] != '⟩');

        outer.Add($"|_{{{line}}}", 1 + line.Width);
        line = outer;
    }

    private void AddExponent()
    {
        var outer = line;
        line = new();
        exponentDepth++;
        if (Skip("("))
        {
            for (int depth = 0; at < text.Length && !(depth == 0 && Skip(")")); AddToken())
            {
                depth += text[at] == '(' ? 1 : text[at] == ')' ? -1 : 0;
            }
        }
        else if (Skip("|"))
        {
            line.Add("|");
            while (at < text.Length && !Skip("|"))
            {
                AddToken();
            }

            line.Add("|");
        }
        else if (at < text.Length)
        {
            AddToken();
        }

        exponentDepth--;
        outer.AddExponent(line);
        line = outer;
    }

    private bool TryMembership()
    {
        // Outside the text format, "not" can be the last letters of the word.
        bool isNegated = (IsTextFormat || !HasMarkedNames) && Rest.StartsWith("not in ");
        var rest = Rest[(isNegated ? "not ".Length : 0)..];
        if (rest is not (['i', 'n', ' ', '/', ..] or ['i', 'n', ' ', '⟨', >= 'a' and <= 'z', ..]))
        {
            return false;
        }

        at = text.Length - rest.Length + "in ".Length;
        line.AddOperator(isNegated ? @"\notin" : @"\in");
        return true;
    }

    private bool TrySign()
    {
        foreach (var (spelling, sign) in IsTextFormat ? Signs.Concat(Connectives) : Signs)
        {
            if (IsWhole(spelling) && Skip(spelling))
            {
                line.AddOperator(sign);
                return true;
            }
        }

        if (IsTextFormat && Skip("not "))
        {
            line.Add(@"\neg\, ");
            return true;
        }

        return false;
    }

    private bool TryName()
    {
        if (ReadName() is not { } name)
        {
            return false;
        }

        names.Add(name, isPrimed: Rest.StartsWith('′'), line);
        if (names.AsOneSymbol(name) is null && Rest is [' ', not ('=' or '!' or '≠'), ..])
        {
            line.Add(@"\,", 0);
        }

        return true;
    }

    private string? ReadName()
    {
        if (!HasMarkedNames && Array.Find(names.Declared, IsWhole) is { } declared)
        {
            at += declared.Length;
            return declared;
        }

        if (Skip("`"))
        {
            return Enclosed('`');
        }

        bool isNumber = exponentDepth > 0 || (at > 0 && char.IsAsciiDigit(text[at - 1])) || Rest is [_, >= '0' and <= '9', ..];
        bool startsName = char.IsUpper(text[at]) || (char.IsAsciiLetterLower(text[at]) && isNumber);
        return startsName ? While(unit => char.IsLetterOrDigit(unit) || unit is '_' or '\'') : null;
    }

    /// <summary>Whether this comes next, and is not just the start of a longer name.</summary>
    private bool IsWhole(string token) => Rest.StartsWith(token)
        && !(char.IsLetterOrDigit(token[^1]) && Rest[token.Length..] is [var next, ..] && (char.IsLetterOrDigit(next) || next == '\''));

    /// <summary>The text up to the closing mark. Inside, the mark is doubled.</summary>
    private string Enclosed(char mark)
    {
        var content = new StringBuilder();
        while (at < text.Length && !(Skip($"{mark}") && !Rest.StartsWith(mark)))
        {
            content.Append(text[at++]);
        }

        return content.ToString();
    }

    private string While(Func<char, bool> belongs)
    {
        int start = at;
        while (at < text.Length && belongs(text[at]))
        {
            at++;
        }

        return text[start..at];
    }

    private bool Skip(string expected)
    {
        bool found = Rest.StartsWith(expected);
        at += found ? expected.Length : 0;
        return found;
    }
}
