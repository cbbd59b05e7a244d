using System.Numerics;
using System.Text;

namespace WordEq.Explaining;

/// <summary>Sets text and formulas in HTML. Variables get their colours, and exponents are raised.</summary>
/// <param name="variables">The problem's word variables.</param>
internal sealed class Html(IReadOnlyList<string> variables)
{
    // As many as the style sheet has.
    private const int Colours = 6;

    private readonly Dictionary<string, int> numbers = variables.Index().ToDictionary(each => each.Item, each => each.Index);
    private readonly int[] nameLengths =
        [.. variables.Select(name => name.Length).Where(length => length > 0).Distinct().OrderDescending()];

    public static string Escaped(string text) => new StringBuilder(text)
        .Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;").ToString();

    /// <summary>A number that may be astronomical. A long one is rounded.</summary>
    public static string Number(BigInteger number)
    {
        if (number < 10_000_000)
        {
            return FormattableString.Invariant($"{number}");
        }

        double logarithm = BigInteger.Log10(number) + 1e-9;
        return FormattableString.Invariant($"≈{Math.Floor(10 * Math.Pow(10, logarithm % 1)) / 10:0.0}·10<sup>{(long)logarithm}</sup>");
    }

    /// <summary>The class of a variable's colour. New variables take the next colours as they come.</summary>
    public string ColourOf(string name)
    {
        numbers.TryAdd(name, numbers.Count);
        return $"v{numbers[name] % Colours}";
    }

    public string Of(string prose) => Prose.Render(prose, Escaped, Formula);

    public string Formula(string formula)
    {
        var (html, rest) = (new StringBuilder("<span class=\"math\">"), Prose.Shortened(formula));
        for (int at = 0; at < rest.Length;)
        {
            AddToken(rest, ref at, html, isRaised: false);
        }

        return html.Append("</span>").ToString();
    }

    private static int EndOfRun(string text, int at, Func<char, bool> belongs)
    {
        while (at < text.Length && belongs(text[at]))
        {
            at++;
        }

        return at;
    }

    /// <summary>Past the mark that closes a constant, a name or a regular expression.</summary>
    private static int EndOfEnclosed(string text, int start)
    {
        int at = start + 1;
        while (at < text.Length && text[at] != text[start])
        {
            at += text[at] == '\\' ? 2 : 1;
        }

        return Math.Min(at + 1, text.Length);
    }

    private static bool ContinuesName(char unit) => char.IsLetterOrDigit(unit) || unit is '_' or '\'';

    private void AddToken(string text, ref int at, StringBuilder html, bool isRaised)
    {
        int start = at;
        char first = text[at];
        if (DeclaredAt(text, at) is { } declared)
        {
            at += declared.Length;
            html.Append(Variable(declared));
        }
        else if (first is '"' or '/' or '`')
        {
            at = EndOfEnclosed(text, at);
            html.Append(first == '`' ? Variable(text[start..at].Trim('`')) : $"<code>{Escaped(text[start..at])}</code>");
        }
        else if (first is '^' or '_' && at + 1 < text.Length)
        {
            at++;
            AddScript(first == '^' ? "sup" : "sub", text, ref at, html, isRaised);
        }
        else if (char.IsUpper(first))
        {
            at = EndOfRun(text, at, ContinuesName);
            html.Append(Variable(text[start..at]));
        }
        else if (text.AsSpan(at) is ['n', >= '0' and <= '9', ..] or ['x' or 'y', '_', _, ..])
        {
            int index = at + (first == 'n' ? 1 : 2);
            at = first == 'n' ? EndOfRun(text, index, char.IsAsciiDigit) : index + (DeclaredAt(text, index)?.Length ?? 0);
            at = EndOfRun(text, at, unit => first != 'n' && ContinuesName(unit));
            html.Append("<i>").Append(first).Append("</i><sub>").Append(Escaped(text[index..at])).Append("</sub>");
        }
        else if (text.AsSpan(at) is [' ', 'i', 'n', ' ', '/' or '⟨', ..] or [' ', '!' or '<' or '>', '=', ' ', ..] or [' ', '-', ' ', ..])
        {
            at = text.IndexOf(' ', at + 1);
            html.Append(text[start + 1] switch { 'i' => " ∈", '!' => " ≠", '<' => " ≤", '>' => " ≥", _ => " −" });
        }
        else
        {
            at = char.IsAsciiDigit(first) ? EndOfRun(text, at, char.IsAsciiDigit)
                : char.IsAsciiLetterLower(first) ? EndOfRun(text, at, char.IsAsciiLetterLower)
                : first == '⟨' ? Math.Min(EndOfRun(text, at, unit => unit != '⟩') + 1, text.Length)
                : at + 1;
            html.Append(Escaped(text[start..at]));
        }
    }

    private void AddScript(string tag, string text, ref int at, StringBuilder html, bool isRaised)
    {
        // The notation has no exponent in an exponent, so an odd name cannot nest them without end.
        if (isRaised)
        {
            html.Append(text[at - 1]);
            return;
        }

        html.Append('<').Append(tag).Append('>');
        if (text[at] == '(')
        {
            at++;
            for (int depth = 0; at < text.Length && !(depth == 0 && text[at] == ')'); AddToken(text, ref at, html, isRaised: true))
            {
                depth += text[at] == '(' ? 1 : text[at] == ')' ? -1 : 0;
            }

            at++;
        }
        else
        {
            AddToken(text, ref at, html, isRaised: true);
        }

        html.Append("</").Append(tag).Append('>');
    }

    private string? DeclaredAt(string text, int at)
    {
        foreach (int length in nameLengths.Where(length => at + length <= text.Length))
        {
            bool goesOn = at + length < text.Length && ContinuesName(text[at + length]) && ContinuesName(text[at + length - 1]);
            if (!goesOn && text.Substring(at, length) is var name && numbers.TryGetValue(name, out int number) && number < variables.Count)
            {
                return name;
            }
        }

        return null;
    }

    private string Variable(string name)
    {
        string stem = name.TrimEnd('\''), primes = new('′', name.Length - stem.Length);
        bool hasIndex = stem.Length > 1 && char.IsLetter(stem[0]) && stem[1..].All(char.IsAsciiDigit);
        return $"<var class=\"{ColourOf(name)}\">{(hasIndex ? $"{stem[0]}<sub>{stem[1..]}</sub>" : Escaped(stem))}{primes}</var>";
    }
}
