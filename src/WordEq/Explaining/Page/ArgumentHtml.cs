using System.Text;
using WordEq.Formats;
using WordEq.Limits;

namespace WordEq.Explaining;

/// <summary>The part of a page that shows a refutation, as a tree that folds.</summary>
internal sealed class ArgumentHtml(Html html)
{
    // A tree with more cases than this starts with only its top unfolded.
    private const int MostCasesUnfolded = 40;

    // Deeper cases keep the margin of their parent, so that they keep some width.
    private const int DeepestIndent = 6;

    public string Of(Explanation explanation)
    {
        var (cases, boards) = (explanation.Cases, new BoardHtml(html));
        string sketches = string.Concat(explanation.Blame.OfType<Equation>().Take(Tuning.MaxEquationsDrawn).Select(boards.Sketch));
        var blamed = explanation.Blame.Select(constraint => $"<li>{html.Formula(TextFormatWriter.Write(constraint))}</li>");
        string folding = cases.Count == 1 ? ""
            : "<span id=\"folding\" hidden><button id=\"unfold\">Unfold all</button> <button id=\"fold\">Fold all</button></span>";
        return $"""
            {sketches}{(sketches == "" ? "" : "<p class=\"note\">The variables are not drawn to scale.</p>")}
            <div class="heading"><h2>Why</h2>{folding}</div>
            <p class="note">{html.Of(ArgumentGuide.Notation(cases))}</p>
            <div id="case-" class="argument">{Tree(cases)}</div>
            <p>{html.Of(ArgumentGuide.Conclusion(explanation))}</p>
            <ul class="values">{string.Concat(blamed)}</ul>
            """;
    }

    private static string Outcome(ExplanationCase each) => each.Ending switch
    {
        CaseEnding.Contradiction => "✗ contradiction",
        CaseEnding.Repeat => each.Repeats == "" ? "↺ the problem again" : $"↺ case {each.Repeats} again",
        _ => $"{each.CaseCount} cases",
    };

    private string Tree(IReadOnlyList<ExplanationCase> cases)
    {
        var (tree, open) = (new StringBuilder($"<p>{html.Of(cases[0].Opening.ReasonProse)}</p>{Body(cases[0])}"), 0);
        foreach (var each in cases.Skip(1))
        {
            tree.Insert(tree.Length, "</details>", open - each.Depth + 1);
            open = each.Depth;
            bool isUnfolded = cases.Count <= MostCasesUnfolded || (each.Depth == 1 && each.Ending == CaseEnding.Split);
            string attributes = $"{(isUnfolded ? " open" : "")}{(each.Depth > DeepestIndent ? " class=\"deep\"" : "")}";
            string summary = $"<b>Case {each.Number}.</b> {html.Of(each.Opening.ReasonProse)} "
                + $"<span class=\"outcome\">{Outcome(each)}</span>";
            tree.Append($"\n<details id=\"case-{each.Number}\"{attributes}><summary>{summary}</summary>" + Body(each));
        }

        return tree.Insert(tree.Length, "</details>", open).ToString();
    }

    private string Body(ExplanationCase each)
    {
        var deductions = each.Deductions.Select(line => $"<p>{html.Of(line.ReasonProse)}</p>{Display(line.ResultProse)}");
        string ending = each.Ending switch
        {
            CaseEnding.Contradiction => $"<p class=\"fails\">{html.Of(each.ReasonProse)}</p>",
            CaseEnding.Repeat => $"<p class=\"repeats\">{html.Of(each.ReasonProse)} <a href=\"#case-{each.Repeats}\">Go there</a></p>",
            _ => $"<p><b>{Titles.Of(each.Move!)}</b> <small>{each.Move}</small><br>{html.Of(each.ReasonProse)}</p>",
        };
        return $"{Display(each.Opening.ResultProse)}{string.Concat(deductions)}{ending}";
    }

    private string Display(string prose) => prose == "" ? "" : $"<p class=\"display\">{html.Of(prose)}</p>";
}
