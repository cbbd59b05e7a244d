namespace WordEq.Explaining;

/// <summary>The details of a step, under the labels that every format for people gives them.</summary>
internal static class StepRows
{
    /// <param name="step">The step.</param>
    /// <param name="shown">The equations that the reader has just seen, if any.</param>
    public static IEnumerable<(string Label, IReadOnlyList<string> Items)> Of(ExplanationStep step, string? shown)
    {
        (string Label, IReadOnlyList<string> Items)[] rows =
        [
            ("before", step.Before == shown || step.Before == step.After ? [] : [step.Before]),
            ("popped", step.Popped),
            ("system", step.System),
            ("fresh", step.FreshLetters),
            ("equation", [step.After]),
            ("solution", step.Solution),
        ];
        return rows.Where(row => row.Items.Count > 0);
    }

    /// <summary>The lines of the model, each without the comment on its length.</summary>
    public static IEnumerable<string> Values(Model model)
    {
        using var text = new StringWriter(System.Globalization.CultureInfo.InvariantCulture);
        Formats.ModelText.Write(model, text, showsLengths: false);
        return text.ToString().Split('\n', StringSplitOptions.RemoveEmptyEntries);
    }
}
