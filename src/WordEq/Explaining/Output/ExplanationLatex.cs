using System.Text;
using WordEq.Formats;

namespace WordEq.Explaining;

/// <summary>
/// Writes an explanation as a LaTeX fragment. It is all paragraphs, which TeX breaks to any column. Cases are set off by a margin, since
/// lists nest only four deep.
/// </summary>
internal sealed class ExplanationLatex
{
    // Deeper cases are told apart by their numbers alone, so that a narrow column keeps some width.
    private const int DeepestIndent = 5;

    private readonly StringBuilder latex = new();
    private readonly LatexNames names;

    private ExplanationLatex(Explanation explanation) => names = new(explanation.Problem is not { } problem ? [] :
    [
        .. problem.WordVariables,
        .. problem.IntegerVariables,
        .. explanation.Steps.Select(step => step.Followed?.After.Notation).OfType<Kernel.Notation>()
            .SelectMany(notation => notation.PositiveNames.Values),
    ]);

    public static string Of(Explanation explanation)
    {
        var writer = new ExplanationLatex(explanation);
        if (explanation.Cases.Count > 0)
        {
            writer.WriteArgument(explanation);
        }
        else if (explanation.Result.Model is { } model)
        {
            writer.WriteRun(explanation, model);
        }
        else
        {
            writer.Paragraph($"The answer is unknown ({LatexText.Of(explanation.Result.Reason ?? "")}). {explanation.Conclusion}");
        }

        return "% Written by wordeq explain. It needs only \\usepackage{amsmath,amssymb}.\n"
            + LatexText.Wrapped($"\\par\\begingroup\\raggedright\n{writer.latex}\\endgroup");
    }

    private static string Number(string number) => number.Replace(".", @".\allowbreak{}", StringComparison.Ordinal);

    // Long case numbers in a sentence must be breakable too.
    private static string Words(string words) => string.Join(' ', words.Split(' ').Select(word => string.Join(
        @"\allowbreak{}", word.EnumerateRunes().Chunk(LatexLine.PieceLength).Select(part => LatexText.Of(string.Concat(part))))));

    private string Set(string prose) => Prose.Render(prose, Words, formula => LatexFormula.Of(Prose.Shortened(formula), names));

    private void WriteArgument(Explanation explanation)
    {
        Paragraph(Set(ArgumentGuide.Notation(explanation.Cases)));
        foreach (var each in explanation.Cases)
        {
            int indent = Math.Min(each.Depth, DeepestIndent);
            string heading = each.Depth == 0 ? "" : $@"\textbf{{Case {Number(each.Number)}.}} ";
            latex.Append("\\smallskip\n");
            Paragraph(heading + Set(each.Opening.ReasonProse), indent);
            Paragraph(Set(each.Opening.ResultProse), indent + 2);
            foreach (var deduction in each.Deductions)
            {
                Paragraph(Set(deduction.ReasonProse), indent);
                Paragraph(Set(deduction.ResultProse), indent + 2);
            }

            Paragraph(Set(each.ReasonProse) + (each.Ending == CaseEnding.Contradiction ? @" \emph{Contradiction.}" : ""), indent);
        }

        latex.Append("\\smallskip\n");
        Paragraph(Set(ArgumentGuide.Conclusion(explanation)));
        foreach (var constraint in explanation.Blame)
        {
            Paragraph(Set(Prose.Formula(TextFormatWriter.Write(constraint))), indent: 2);
        }
    }

    private void WriteRun(Explanation explanation, Model model)
    {
        Paragraph(Set(explanation.IntroductionProse));
        var (phase, shown) = (0, (string?)null);
        foreach (var step in explanation.Steps)
        {
            latex.Append(step.Phase != phase ? $"\\medskip\\textbf{{Phase {phase = step.Phase}}}\\par\\nobreak\n" : "");
            latex.Append("\\smallskip\n");
            Paragraph($@"\textbf{{{step.Title}}}{(step.Phase == 0 ? "" : $@" (\textsf{{{step.Move}}})")}. {Words(step.Purpose)}");
            foreach (var (label, items) in StepRows.Of(step, shown))
            {
                Paragraph($@"\emph{{{label}:}} {string.Join("; ", items.Select(item => Set(Prose.Mixed(item))))}", indent: 2);
            }

            shown = step.After;
        }

        latex.Append("\\medskip\n");
        Paragraph(Words(explanation.Conclusion));
        foreach (string value in StepRows.Values(model))
        {
            Paragraph(Set(Prose.Formula(value)), indent: 2);
        }
    }

    private void Paragraph(string text, int indent = 0) =>
        latex.Append(text == "" ? "" : indent == 0 ? $"{text}\\par\n" : $"{{\\leftskip={indent}em\\relax {text}\\par}}\n");
}
