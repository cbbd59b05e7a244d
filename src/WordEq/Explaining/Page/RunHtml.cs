using WordEq.Limits;
using WordEq.Paper;

namespace WordEq.Explaining;

/// <summary>The part of a page that shows a solution, and the steps of its run.</summary>
internal sealed class RunHtml(Html html)
{
    private readonly BoardHtml boards = new(html);

    public string Of(Explanation explanation, Model model)
    {
        var equations = explanation.Problem!.Constraints.OfType<Equation>().ToList();
        var drawn = equations.Take(Tuning.MaxEquationsDrawn).Select(equation => boards.Of(Boards.Of(equation, model)));
        return $"""
            <section aria-label="The solution">
            {string.Concat(drawn)}{Undrawn(equations.Count)}
            <ul class="values">{string.Concat(StepRows.Values(model).Select(value => $"<li>{html.Formula(value)}</li>"))}</ul>
            </section>
            <nav aria-label="Steps" hidden>
            <button id="back">← Back</button>
            <input id="slider" type="range" min="0" aria-label="Step">
            <span id="position" aria-live="polite"></span>
            <button id="next">Next →</button>
            </nav>
            {string.Join('\n', explanation.Steps.Select(Step))}
            <section class="step"><h2>The end</h2><p>{Html.Escaped(explanation.Conclusion)}</p></section>
            <aside>
            <section><h2>How to read this</h2><p>{html.Of(explanation.IntroductionProse)}</p>
            <p class="note">The keys ← and → go through the steps; Home and End go to the first and the last.</p></section>
            <section><h2>Lengths by phase</h2>
            <svg id="plot" viewBox="0 0 400 240" role="img" aria-label="Lengths of the equation and the solution by phase"></svg></section>
            <section><h2>The fresh letters so far</h2><ul id="grammar" tabindex="0"></ul></section>
            </aside>
            """;
    }

    private static string Undrawn(int equations) => equations <= Tuning.MaxEquationsDrawn ? ""
        : $"<p class=\"note\">The first {Tuning.MaxEquationsDrawn} of {equations} equations are drawn.</p>";

    private string Step(ExplanationStep step)
    {
        string phase = step.Phase > 0 ? $"Phase {step.Phase}: " : "";
        string name = step.Move == "Start" ? "" : $" <small>{Html.Escaped(step.Move)}</small>";
        var rows = StepRows.Of(step, shown: null).Select(row => $"<dt>{row.Label}</dt><dd class=\"{row.Label}\">"
            + $"{string.Concat(row.Items.Select(item => $"<span>{html.Of(Prose.Mixed(item))}</span> "))}</dd>");
        return $"<section class=\"step\"><h2>{phase}{step.Title}{name}</h2><p>{Html.Escaped(step.Purpose)}</p>"
            + $"{(step.Followed is { } move ? Picture(move) : "")}<dl class=\"details\">{string.Concat(rows)}</dl></section>";
    }

    private string Picture(ScheduledMove move)
    {
        string after = string.Concat(Boards.Of(move.After, move.After).Select(boards.Of)) + Undrawn(move.After.State.Equations.Length);
        if (move.Phase == 0)
        {
            return after;
        }

        var marked = Boards.Of(move.Before, move.After).ToList();
        bool pops = marked.Exists(board => board.Sides.SelectMany(side => side).Any(piece => piece.PoppedFirst + piece.PoppedLast > 0));
        bool compresses = marked.Exists(board => board.Pairs.Count + board.Blocks.Count > 0);
        string legend = (pops ? "<span class=\"key pop\"></span> is popped out of its variable " : "")
            + (compresses ? "<span class=\"key brace\"></span> becomes the fresh letter below it" : "");
        return $"<div class=\"boards\"><figure><figcaption>Before</figcaption>{string.Concat(marked.Select(boards.Of))}"
            + $"<p class=\"note\">{legend}</p></figure><figure><figcaption>After</figcaption>{after}</figure></div>";
    }
}
