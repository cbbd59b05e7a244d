using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;
using WordEq.Limits;

namespace WordEq.Formats;

/// <summary>Writes a basic language as <see cref="RegexReader"/> reads it.</summary>
internal sealed class RegexWriter
{
    private readonly StringBuilder text = new();

    /// <summary>From the loosest to the tightest.</summary>
    private enum Binding
    {
        Union,
        Intersection,
        Concatenation,
        Complement,
        Repetition,
        Atom,
    }

    public static string Write(Language language)
    {
        var writer = new RegexWriter();
        writer.Write(language, Binding.Union);
        return writer.text.ToString();
    }

    private static Word WordOf(Language language) => Model.Empty.Spell((Term)language.Arguments[0]);

    /// <summary>The text of a set such as [ab] or [^a-z], if the language is what the reader makes of one.</summary>
    private static string? Set(Language language)
    {
        if (language.Operator == Operator.Intersection
            && language.Arguments is [{ Operator: Operator.AnyLetter }, { Operator: Operator.Complement } rest])
        {
            return Members((Language)rest.Arguments[0]) is { } others ? $"[^{others}]" : null;
        }

        return language.Operator == Operator.Union && Members(language) is { } members ? $"[{members}]" : null;

        static string? Members(Language letters)
        {
            var ranges = (letters.Operator == Operator.Union ? letters.Parts : [letters])
                .Select(part => part.Operator == Operator.Range ? part.RangeEnds() : null).ToList();
            return ranges.Contains(null) ? null : string.Concat(ranges.Select(ends => ends!.Value)
                .Select(ends => ends.First == ends.Last ? Escaped(ends.First) : $"{Escaped(ends.First)}-{Escaped(ends.Last)}"));
        }
    }

    private static Binding BindingOf(Language language) => language.Operator switch
    {
        Operator.Union => Binding.Union,
        Operator.Intersection or Operator.Difference => Binding.Intersection,
        Operator.LanguageConcat => Binding.Concatenation,
        Operator.ToLanguage => WordOf(language).Length.IsOne ? Binding.Atom : Binding.Concatenation,
        Operator.Complement => Binding.Complement,
        Operator.NoWord or Operator.AnyLetter or Operator.Range => Binding.Atom,
        _ => Binding.Repetition,
    };

    public static string Escaped(int letter)
    {
        if (letter is < ' ' or > '~')
        {
            return $"\\u{{{letter:x}}}";
        }

        return letter == '-' || RegexReader.Operators.Contains((char)letter) ? $"\\{(char)letter}" : $"{(char)letter}";
    }

    private static string Range((int First, int Last)? ends) => ends switch
    {
        null => "[]",
        (0, Term.MaxLetter) => ".",
        var (first, last) => $"[{Escaped(first)}-{Escaped(last)}]",
    };

    private static string Count(BigInteger least, BigInteger? most) => most switch
    {
        null when least.IsZero => "*",
        null when least.IsOne => "+",
        _ when least.IsZero && most == 1 => "?",
        _ => least == most ? $"{{{least.InDecimal()}}}" : $"{{{least.InDecimal()},{most?.InDecimal()}}}",
    };

    /// <summary>In parentheses if it binds less tightly than its place needs.</summary>
    private void Write(Language language, Binding place)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new InputException("a regular expression is nested too deeply to be written", isUnsupported: true);
        }

        if (Set(language) is { } set)
        {
            text.Append(set);
            return;
        }

        bool isGrouped = BindingOf(language) < place;
        text.Append(isGrouped ? "(" : "");
        WriteBare(language);
        text.Append(isGrouped ? ")" : "");
        TermWriter.CheckLength(text.Length);
    }

    private void WriteBare(Language language)
    {
        switch (language.Operator)
        {
            case Operator.NoWord:
            case Operator.Loop when language.Counts!.Value.Least > language.Counts.Value.Most:
                text.Append("[]");
                break;
            case Operator.AllWords or Operator.AnyLetter:
                text.Append(language.Operator == Operator.AllWords ? ".*" : ".");
                break;
            case Operator.Range:
                text.Append(Range(language.RangeEnds()));
                break;
            case Operator.ToLanguage:
                TermWriter.CheckLength(WordOf(language).Length);
                text.AppendJoin("", WordOf(language).Letters().Select(Escaped));
                break;
            case Operator.Complement:
                text.Append('~');
                Write(language.Parts.First(), Binding.Repetition);
                break;
            case Operator.Union:
                WriteJoined(language.Parts, "|", Binding.Union);
                break;
            case Operator.Intersection:
                WriteJoined(language.Parts, "&", Binding.Intersection);
                break;
            case Operator.Difference:
                WriteJoined(language.Parts.Select((part, index) => index == 0 ? part : part.Complement()), "&", Binding.Intersection);
                break;
            case Operator.LanguageConcat:
                WriteJoined(language.Parts, "", Binding.Concatenation);
                break;
            default:
                Write(language.Parts.First(), Binding.Atom);
                text.Append(Count(language.Counts!.Value.Least, language.Counts.Value.Most));
                break;
        }
    }

    private void WriteJoined(IEnumerable<Language> parts, string separator, Binding place)
    {
        foreach (var (index, part) in parts.Index())
        {
            text.Append(index == 0 ? "" : separator);
            Write(part, place);
        }
    }
}
