using WordEq.Formats;

namespace WordEq;

public sealed partial class Language
{
    /// <summary>Reads a regular expression as the text format has it between slashes, such as <c>a(ba)*</c>.</summary>
    /// <exception cref="InputException">The text is malformed.</exception>
    public static Language Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var source = new SourceText(text, null);
        return new RegexReader(source, 0, source.Text.Length).Read();
    }

    /// <summary>The expression, as <see cref="Parse"/> reads it; or in SMT-LIB, if it has variables or string functions.</summary>
    /// <exception cref="InputException">It is nested too deeply to be written.</exception>
    public override string ToString() => IsBasic ? RegexWriter.Write(this) : base.ToString();

    /// <summary>Stands for it as an argument of a quantifier: equal keys mean equal languages. Null if it is not basic.</summary>
    internal string? Key => IsBasic ? field ??= SmtLibTermWriter.WithLets(this) : null;
}
