using System.Numerics;
using WordEq.Limits;

namespace WordEq.Formats;

/// <summary>Reads a regular expression that lies between two offsets of a source; docs/text-format.md describes the syntax.</summary>
internal sealed class RegexReader(SourceText source, int start, int stop)
{
    public const string Operators = @"\/.|&~*+?()[]{}^$";

    // Groups are read by recursion. Nobody writes deeper ones by hand.
    private const int MaxDepth = 200;

    private readonly string text = source.Text;
    private int at = start;

    private char Next => at < stop ? text[at] : '\n';

    public Language Read()
    {
        var language = Union(0);
        return at == stop ? language : throw source.Error(at, $"unexpected {source.NameOfCharacter(at)}");
    }

    private static Language Ranges(string ends) => Language.Union(ends.Chunk(2).Select(range => Language.Range(range[0], range[1])));

    private static Language OtherLetter(Language letters) => Language.Intersect(Language.AnyLetter, letters.Complement());

    private bool Skip(char mark)
    {
        bool found = at < stop && text[at] == mark;
        at += found ? 1 : 0;
        return found;
    }

    private Language Union(int depth) =>
        Language.Union(Separated('|', () => Language.Intersect(Separated('&', () => Concatenation(depth)))));

    private List<Language> Separated(char mark, Func<Language> read)
    {
        List<Language> parts = [read()];
        while (Skip(mark))
        {
            parts.Add(read());
        }

        return parts;
    }

    private Language Concatenation(int depth)
    {
        var parts = new List<Language>();
        while (at < stop && Next is not ('|' or '&' or ')'))
        {
            bool isNegated = Skip('~');
            var part = Repeated(Atom(depth));
            parts.Add(isNegated ? part.Complement() : part);
        }

        return Language.Concat(parts);
    }

    private Language Repeated(Language atom)
    {
        var repeated = Skip('*') ? atom.Repeat(0) : Skip('+') ? atom.Repeat(1) : Skip('?') ? atom.Repeat(0, 1) : Skip('{') ? Counted(atom)
            : atom;
        return Next is '*' or '+' or '?' or '{' ? throw source.Error(at, "a repetition of a repetition needs parentheses") : repeated;
    }

    private Language Counted(Language atom)
    {
        int open = at - 1;
        var least = Number();
        var most = Skip(',') ? Number() : least;
        return least is null || !Skip('}') ? throw source.Error(open, "expected {n}, {n,} or {n,m}")
            : least > most ? throw source.Error(open, "the first count is greater than the second")
            : atom.Repeat(least.Value, most);
    }

    private BigInteger? Number()
    {
        int first = at;
        while (char.IsAsciiDigit(Next))
        {
            at++;
        }

        return at == first ? null : DecimalDigits.Parse(text.AsSpan(first..at));
    }

    private Language Atom(int depth)
    {
        int open = at;
        if (Skip('('))
        {
            var inner = depth < MaxDepth ? Union(depth + 1) : throw source.Error(open, $"groups nest at most {MaxDepth} deep");
            return Skip(')') ? inner : throw source.Error(open, "this ( is not closed");
        }

        return Skip('.') ? Language.AnyLetter
            : Skip('[') ? Set(open)
            : Next is '^' or '$' ? throw source.Error(at, $"the whole word is matched, so leave {Next} out; the letter is \\{Next}")
            : Next != '\\' && Operators.Contains(Next) ? throw source.Error(at, $"unexpected '{Next}'; the letter is \\{Next}")
            : Class() ?? Language.Constant(Letter());
    }

    private Language Set(int open)
    {
        var (isNegated, parts) = (Skip('^'), new List<Language>());
        while (!Skip(']'))
        {
            int place = at < stop ? at : throw source.Error(open, "this [ is not closed");
            if (Class() is { } named)
            {
                parts.Add(named);
                continue;
            }

            int first = Letter(), last = at + 1 < stop && text[at + 1] != ']' && Skip('-') ? Letter() : first;
            parts.Add(first <= last ? Language.Range(first, last) : throw source.Error(place, "this range is reversed"));
        }

        return isNegated ? OtherLetter(Language.Union(parts)) : Language.Union(parts);
    }

    private Language? Class()
    {
        char name = Next == '\\' && at + 1 < stop ? text[at + 1] : '\0';
        string? ends = name switch { 'd' or 'D' => "09", 'w' or 'W' => "09AZ__az", 's' or 'S' => "\t\r  ", _ => null };
        at += ends is null ? 0 : 2;
        return ends is null ? null : char.IsAsciiLetterUpper(name) ? OtherLetter(Ranges(ends)) : Ranges(ends);
    }

    private int Letter()
    {
        int place = at;
        bool isEscaped = Skip('\\');
        if (isEscaped && Next == 'u')
        {
            int length = text.AsSpan(at..stop).StartsWith("u{") ? text.AsSpan(place..stop).IndexOf('}') + 1 : 6;
            at = Math.Min(stop, place + length);
            return Quoting.Unescape(text.AsSpan(place..at)) is [int code and not '\\'] ? code
                : at > place + 2 && Quoting.Unescape(text.AsSpan(place..at)) is ['\\'] ? '\\'
                : throw source.Error(place, @"expected \u{…} with a hexadecimal number up to 2FFFF");
        }

        int letter = at >= stop ? throw source.Error(place, "expected a letter")
            : at + 1 < stop && char.IsSurrogatePair(text, at) ? char.ConvertToUtf32(text[at++], text[at++]) : text[at++];
        return letter > Term.MaxLetter ? throw source.Error(place, "letters run up to U+2FFFF")
            : !isEscaped || letter > 127 || !char.IsAsciiLetterOrDigit((char)letter) ? letter
            : letter switch { 'n' => '\n', 'r' => '\r', 't' => '\t', _ => throw source.Error(place, $"\\{(char)letter} is no escape") };
    }
}
