using WordEq.Formats;
using WordEq.Limits;

namespace WordEq.Explaining;

/// <summary>Writes an explanation as one self-contained page. It can be read without its script, which steps and plots.</summary>
internal static class ExplanationPage
{
    public static string Of(Explanation explanation)
    {
        var html = new Html(explanation.Problem?.WordVariables ?? []);
        var constraints = explanation.Problem?.Constraints ?? [];
        List<string> named = [.. constraints.Take(Tuning.MaxEquationsDrawn).Select(Heading)];
        string others = constraints.Length > named.Count ? $" <small>and {constraints.Length - named.Count} more</small>" : "";
        string verdict = explanation.Result.Status switch
        {
            Status.Sat => "has a solution",
            Status.Unsat => "has no solution",
            _ => "unknown",
        };
        string body = explanation.Cases.Count > 0 ? new ArgumentHtml(html).Of(explanation)
            : explanation.Result.Model is { } model ? new RunHtml(html).Of(explanation, model)
            : $"<p>The answer is unknown: <b>{Html.Escaped(explanation.Result.Reason ?? "")}</b>. {explanation.Conclusion}</p>";

        // With no "<" in it, the data cannot end its script element.
        string data = ExplanationJson.Of(explanation).Replace("<", "\\u003c", StringComparison.Ordinal);
        return $"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{Html.Escaped(named.FirstOrDefault("wordeq"))}: {verdict}</title>
            <style>
            {Resource("page.css")}</style>
            </head>
            <body>
            <header>
            <h1 id="title">{(named is [] ? "wordeq" : string.Join(",&ensp; ", named.Select(html.Formula)))}{others}</h1>
            <p class="verdict">{verdict}</p>
            </header>
            <main>
            {body}
            </main>
            <script id="run" type="application/json">{data}</script>
            <script>
            {Resource("page.js")}</script>
            </body>
            </html>

            """;
    }

    private static string Heading(Constraint constraint)
    {
        const int Longest = 160;
        string text = PartsWrittenOut(constraint) > Tuning.MaxFormulaShown ? "…" : TextFormatWriter.Write(constraint);
        return text.Length <= Longest ? text : $"{string.Concat(text.EnumerateRunes().Take(Longest))} …";
    }

    /// <summary>With shared terms that can be exponential in the size of the problem.</summary>
    private static double PartsWrittenOut(Constraint constraint)
    {
        var parts = new Dictionary<FormulaNode, double>();
        foreach (var node in FormulaNode.BottomUp([constraint]))
        {
            parts[node] = 1 + node.Arguments.Sum(argument => parts[argument]);
        }

        return parts[constraint];
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(Explanation).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
