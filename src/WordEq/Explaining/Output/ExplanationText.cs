using System.Text;
using WordEq.Formats;
using WordEq.Limits;

namespace WordEq.Explaining;

/// <summary>Writes an explanation as text.</summary>
internal sealed class ExplanationText
{
    private const int Width = 100;

    // Deeper cases are told apart by their numbers alone, so that their lines keep some width.
    private const int DeepestIndent = 12;

    // Holds a short formula together while a paragraph is broken into lines.
    private const char Tie = '\uFDD1';

    private readonly StringBuilder text = new();

    public static string Of(Explanation explanation)
    {
        var writer = new ExplanationText();
        if (explanation.Cases.Count > 0)
        {
            writer.WriteArgument(explanation.Cases);
        }
        else
        {
            writer.WriteSteps(explanation);
        }

        writer.WriteEnd(explanation);
        return writer.text.ToString().TrimStart('\n');
    }

    private void WriteSteps(Explanation explanation)
    {
        Paragraph(explanation.IntroductionProse);
        int phase = 0;
        string? shown = null;
        foreach (var step in explanation.Steps)
        {
            text.Append(step.Phase != phase ? $"\n== Phase {phase = step.Phase} ==\n\n" : "\n");
            Paragraph($"{step.Move}. {step.Purpose}");
            foreach (var (label, items) in StepRows.Of(step, shown))
            {
                Row(label, items);
            }

            shown = step.After;
            Row("length", step.SolutionLength?.InDecimal() is { } length ? [$"equation {step.EquationLength}", $"solution {length}"] : []);
        }
    }

    private void WriteArgument(IReadOnlyList<ExplanationCase> cases)
    {
        Paragraph(ArgumentGuide.Notation(cases));
        foreach (var each in cases)
        {
            int indent = 2 * Math.Min(each.Depth, DeepestIndent);
            text.Append('\n');
            Paragraph(each.Depth == 0 ? each.Opening.ReasonProse : $"Case {each.Number}. {each.Opening.ReasonProse}", indent, indent - 2);
            Display(each.Equations, indent);
            foreach (var deduction in each.Deductions)
            {
                Paragraph(deduction.ReasonProse, indent);
                Display(deduction.Result, indent);
            }

            Paragraph(each.Ending == CaseEnding.Contradiction ? $"{each.ReasonProse} Contradiction." : each.ReasonProse, indent);
        }
    }

    private void WriteEnd(Explanation explanation)
    {
        text.Append('\n');
        Paragraph(explanation.Cases.Count > 0 ? ArgumentGuide.Conclusion(explanation) : explanation.Conclusion);
        text.AppendJoin("", explanation.Blame.Select(constraint => $"  {TextFormatWriter.Write(constraint)}\n"));
        Row("grammar", [.. explanation.Result.Status == Status.Sat ? explanation.Steps.SelectMany(step => step.FreshLetters) : []]);
        text.Append('\n').Append(explanation.Result);
    }

    private void Display(string formula, int indent) => text.Append(formula == "" ? "" : $"{new string(' ', indent + 4)}{formula}\n");

    private void Row(string label, IReadOnlyList<string> items)
    {
        if (items.Count > 0)
        {
            text.Append("  ").Append(label.PadRight(10))
                .AppendJoin(items.Sum(item => item.Length + 3) > Width ? "\n            " : ";  ", items).Append('\n');
        }
    }

    private void Paragraph(string prose, int indent = 0, int? firstIndent = null)
    {
        string tied = Prose.Render(prose, words => words, formula => formula.Length < Width / 2 ? formula.Replace(' ', Tie) : formula);
        var (margin, line) = (Math.Max(0, firstIndent ?? indent), "");
        foreach (string word in tied.Split(' '))
        {
            if (line != "" && margin + line.Length + word.Length >= Width)
            {
                EndLine();
            }

            line += line == "" ? word : $" {word}";
        }

        EndLine();

        void EndLine()
        {
            text.Append(' ', margin).Append(line.Replace(Tie, ' ')).Append('\n');
            (margin, line) = (indent, "");
        }
    }
}
