using System.Globalization;

namespace WordEq.Formats;

/// <summary>
/// Spells a regular expression, as <see cref="RegexWriter"/> and <see cref="Expression"/> write it, in the notation of textbooks:
/// Σ is any letter, ∪ and ∩ join languages, and ¬ is the complement.
/// </summary>
internal sealed class LatexRegex(string text, int at, LatexLine line)
{
    private const string Operators = "/|&()~*+?{.[";

    /// <summary>Adds the expression up to the closing slash or the end of the text.</summary>
    /// <returns>The offset after it.</returns>
    public int Translate()
    {
        for (bool lacksOperand = true; ;)
        {
            char next = at < text.Length ? text[at] : '/';
            if (lacksOperand && next is '/' or '|' or '&' or ')')
            {
                line.AddLetters([]);
            }

            if (next == '/')
            {
                return Math.Min(at + 1, text.Length);
            }

            lacksOperand = next is '|' or '&' or '(' or '~';
            if (Operators.Contains(next))
            {
                at++;
                AddOperator(next);
            }
            else
            {
                line.AddLetters(ReadLetters());
            }
        }
    }

    private void AddOperator(char sign)
    {
        switch (sign)
        {
            case '|' or '&':
                line.AddOperator(sign == '|' ? @"\cup" : @"\cap");
                break;
            case '*' or '+' or '?':
                line.AddSuperscript($"{sign}");
                break;
            case '{':
                AddCounts();
                break;
            case '[':
                AddSet();
                break;
            case '(' when Skip(')'):
                line.AddLetters([]);
                break;
            default:
                line.Add(sign == '~' ? @"\neg " : sign == '.' ? @"\Sigma " : $"{sign}");
                break;
        }
    }

    private void AddCounts()
    {
        string[] counts = UpTo('}').Split(',');
        var exponent = new LatexLine();
        if (counts is [_, ""])
        {
            exponent.Add(@"{\geq}");
        }

        exponent.AddNumber(counts[0]);
        if (counts is [_, not "" and var most])
        {
            exponent.Add("..");
            exponent.AddNumber(most);
        }

        line.AddExponent(exponent);
    }

    private void AddSet()
    {
        if (Skip(']'))
        {
            line.Add(@"\emptyset ");
            return;
        }

        bool isNegated = Skip('^');
        line.Add(isNegated ? @"(\Sigma \setminus \{" : @"\{", isNegated ? 4 : 1);
        for (bool isFirst = true; at < text.Length && !Skip(']'); isFirst = false)
        {
            if (!isFirst)
            {
                line.Add(Skip('-') ? @",\dots," : ",");
            }

            line.AddLetters([ReadLetter()]);
        }

        line.Add(isNegated ? @"\})" : @"\}");
    }

    private List<int> ReadLetters()
    {
        var letters = new List<int>();
        while (at < text.Length && !Operators.Contains(text[at]))
        {
            letters.Add(ReadLetter());
        }

        return letters;
    }

    private int ReadLetter()
    {
        if (Skip('\\') && text.AsSpan(at).StartsWith("u{"))
        {
            return int.Parse(UpTo('}').AsSpan(2), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
        }

        return at < text.Length ? text[at++] : '\\';
    }

    private string UpTo(char close)
    {
        int end = text.IndexOf(close, at) is >= 0 and int found ? found : text.Length;
        string inner = text[at..end];
        at = Math.Min(end + 1, text.Length);
        return inner;
    }

    private bool Skip(char expected)
    {
        bool found = at < text.Length && text[at] == expected;
        at += found ? 1 : 0;
        return found;
    }
}
