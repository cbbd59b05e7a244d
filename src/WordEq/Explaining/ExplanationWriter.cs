using System.Text;
using WordEq.Formats;
using static WordEq.Formats.ModelJson;

namespace WordEq.Explaining;

/// <summary>Writes an explanation as text, as JSON, and as a page that shows that JSON.</summary>
internal static class ExplanationWriter
{
    private const int Width = 100;

    public static string Text(Explanation explanation)
    {
        var text = new StringBuilder();
        Paragraph(explanation.Introduction);
        int phase = 0;
        string? shown = null;
        foreach (var step in explanation.Steps)
        {
            text.Append(step.Phase != phase ? $"\n== Phase {phase = step.Phase} ==\n\n" : "\n");
            Paragraph($"{step.Move}. {step.Purpose}");
            Row("before", step.Before == shown || step.Before == step.After ? [] : [step.Before]);
            Row("popped", step.Popped);
            Row("system", step.System);
            Row("fresh", step.FreshLetters);
            Row("equation", [shown = step.After]);
            Row("solution", step.Solution);
            Row("length", step.SolutionLength is { } length ? [$"equation {step.EquationLength}", $"solution {length}"] : []);
        }

        text.Append('\n');
        Paragraph(explanation.Conclusion);
        text.AppendJoin("", explanation.Blame.Select(constraint => $"  {TextFormatWriter.Write(constraint)}\n"));
        Row("grammar", [.. explanation.Result.Status == Status.Sat ? explanation.Steps.SelectMany(step => step.FreshLetters) : []]);
        return text.Append('\n').Append(explanation.Result).ToString().TrimStart('\n');

        void Row(string label, IReadOnlyList<string> items)
        {
            if (items.Count > 0)
            {
                text.Append("  ").Append(label.PadRight(10))
                    .AppendJoin(items.Sum(item => item.Length + 3) > Width ? "\n            " : ";  ", items).Append('\n');
            }
        }

        void Paragraph(string words)
        {
            string line = "";
            foreach (string word in words.Split(' '))
            {
                if (line.Length + word.Length >= Width)
                {
                    text.Append(line).Append('\n');
                    line = "";
                }

                line += line == "" ? word : $" {word}";
            }

            text.Append(line).Append('\n');
        }
    }

    public static string Json(Explanation explanation)
    {
        var steps = explanation.Steps.Select(step =>
            $"{{\"phase\": {step.Phase}, \"move\": {Quote(step.Move)}, \"purpose\": {Quote(step.Purpose)}, "
            + $"\"before\": {Quote(step.Before)}, \"after\": {Quote(step.After)}, \"popped\": {List(step.Popped)}, "
            + $"\"freshLetters\": {List(step.FreshLetters)}, \"system\": {List(step.System)}, \"solution\": {List(step.Solution)}, "
            + $"\"equationLength\": {step.EquationLength}, "
            + $"\"solutionLength\": {(step.SolutionLength is { } length ? $"\"{length}\"" : "null")}}}");
        return $"{explanation.Result.ToJson()[..^1]},\n \"introduction\": {Quote(explanation.Introduction)},\n"
            + $" \"conclusion\": {Quote(explanation.Conclusion)},\n \"answer\": {Quote(explanation.Result.ToString())},\n"
            + $" \"blame\": {List(explanation.Blame.Select(TextFormatWriter.Write))},\n"
            + $" \"steps\": [\n  {string.Join(",\n  ", steps)}]}}\n";

        static string List(IEnumerable<string> items) => $"[{string.Join(", ", items.Select(Quote))}]";
    }

    public static string Html(Explanation explanation)
    {
        using var page = new StreamReader(typeof(Explanation).Assembly.GetManifestResourceStream("explanation.html")!);

        // With no "<" in it, the data cannot end its script element. The page shows it as text nodes only.
        return page.ReadToEnd()
            .Replace("RUN_AS_JSON", Json(explanation).Replace("<", "\\u003c", StringComparison.Ordinal), StringComparison.Ordinal);
    }
}
