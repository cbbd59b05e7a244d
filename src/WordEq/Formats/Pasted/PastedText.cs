using System.Text;

namespace WordEq.Formats;

/// <summary>Turns what is pasted from LaTeX, a PDF, Markdown or a web page into the plain text format.</summary>
internal static class PastedText
{
    public static SourceText ToPlain(SourceText source, ReadOptions options, Doubts doubts)
    {
        source = new MarkupRewriter(source, doubts).Run();
        source = Ascii.IsValid(source.Text) ? source : new TypographyRewriter(source, options.Variables ?? [], doubts).Run();
        source = source.Text.AsSpan().ContainsAny(@"\$&%{") ? new LatexRewriter(source, doubts).Run() : source;
        return new PunctuationRewriter(source, options.Variables ?? []).Run();
    }
}
