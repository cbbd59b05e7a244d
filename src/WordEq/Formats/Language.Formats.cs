using System.Runtime.CompilerServices;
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

    /// <summary>The expression, as <see cref="Parse"/> reads it.</summary>
    /// <exception cref="InputException">It is nested too deeply to be written.</exception>
    public override string ToString() => Kind switch
    {
        LanguageKind.Word => string.Concat(Letters.Select(Escaped)),
        LanguageKind.Range => Letters is [0, Term.MaxLetter] ? "." : $"[{Escaped(Letters[0])}-{Escaped(Letters[1])}]",
        LanguageKind.Complement => $"~{Parts[0].Within(LanguageKind.Repeat)}",
        LanguageKind.Repeat => Parts[0].Within(LanguageKind.Range) + (Least.IsZero && Most is null ? "*" : Least.IsOne && Most is null ? "+"
            : Least.IsZero && Most == 1 ? "?" : Least == Most ? $"{{{Least}}}" : $"{{{Least},{Most}}}"),
        LanguageKind.Union when Parts is [] => "[]",
        LanguageKind.Intersection when Parts is [] => ".*",
        _ => string.Join(
            Kind switch { LanguageKind.Union => "|", LanguageKind.Intersection => "&", _ => "" }, Parts.Select(part => part.Within(Kind))),
    };

    /// <summary>The expression in SMT-LIB.</summary>
    internal string ToSmtLib() => Guarded().Kind switch
    {
        LanguageKind.Word => $"(str.to_re {Quoting.Quote(Letters)})",
        LanguageKind.Range =>
            Letters is [0, Term.MaxLetter] ? "re.allchar" : $"(re.range {Quoting.Quote(Letters[..1])} {Quoting.Quote(Letters[1..])})",
        LanguageKind.Complement => $"(re.comp {Parts[0].ToSmtLib()})",
        LanguageKind.Repeat when Most is not null => Most == 0 ? "(str.to_re \"\")" : $"((_ re.loop {Least} {Most}) {Parts[0].ToSmtLib()})",
        LanguageKind.Repeat => Least > 1 ? Concat(Parts[0].Repeat(Least, Least), Parts[0].Repeat(0)).ToSmtLib()
            : $"(re.{(Least.IsZero ? '*' : '+')} {Parts[0].ToSmtLib()})",
        _ when Parts is [] =>
            Kind switch { LanguageKind.Union => "re.none", LanguageKind.Intersection => "re.all", _ => "(str.to_re \"\")" },
        _ => $"(re.{Kind switch { LanguageKind.Union => "union", LanguageKind.Intersection => "inter", _ => "++" }} "
            + $"{string.Join(' ', Parts.Select(part => part.ToSmtLib()))})",
    };

    private static string Escaped(int letter) => letter is < ' ' or > '~' ? $"\\u{{{letter:x}}}"
        : letter == '-' || RegexReader.Operators.Contains((char)letter) ? $"\\{(char)letter}" : $"{(char)letter}";

    private Language Guarded() => RuntimeHelpers.TryEnsureSufficientExecutionStack() ? this
        : throw new InputException("a regular expression is nested too deeply to be written", isUnsupported: true);

    /// <summary>In parentheses if it binds less tightly than its place needs. The kinds are declared in that order.</summary>
    private string Within(LanguageKind place) =>
        (Guarded().Kind != LanguageKind.Word ? Kind : Letters.Length == 1 ? LanguageKind.Range : LanguageKind.Concat) < place ? $"({this})"
            : ToString();
}
